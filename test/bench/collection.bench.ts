// Start-up and the first /stories with 2,000 files in STORIES_DIR, against none.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/paths.js';
import { played, withBot } from './discord-load.js';
import { type Figure, median, timed } from './figures.js';

const FILES = 2000;
const STARTS = 3;

/** A tenth are ink. No two are alike, so that each story file has to be run for its title. */
function fill(root: string) {
  const program = readFileSync(packagePath('test/stories/zcode/manor.z5'));
  for (let number = 0; number < FILES; number++) {
    const folder = join(root, `author-${number % 100}`);
    mkdirSync(folder, { recursive: true });
    if (number % 10 === 0) writeFileSync(join(folder, `tale-${number}.ink`), `# title: Tale ${number}\nHello.\n-> END`);
    else writeFileSync(join(folder, `game-${number}.z5`), Buffer.concat([program, Buffer.from(String(number))]));
  }
}

export default async function measure(): Promise<Figure[]> {
  const [empty, full] = ['empty', 'full'].map((name) => mkdtempSync(join(tmpdir(), `lanternfish-${name}-`)));
  fill(full);
  try {
    return await withBot({}, async (discord, bot) => {
      let starts = 0;
      async function start(STORIES_DIR: string) {
        await bot.kill('SIGTERM');
        const DATABASE_URL = `sqlite://${join(bot.folder, `${starts++}.db`)}`;
        const login = await timed(() => bot.start({ STORIES_DIR, DATABASE_URL }));
        const seat = discord.user('Player').in(discord.channel());
        return { login, list: await timed(async () => played(await seat.slash('stories'))) };
      }
      const runs = [];
      while (runs.length < STARTS) runs.push({ none: await start(empty), many: await start(full) });
      const typical = (folder, figure) => median(runs.map((run) => run[folder][figure]));
      const ratio = (figure) => typical('many', figure) / typical('none', figure);
      return [
        { name: 'From launch to login, with no files', value: typical('none', 'login'), unit: 'ms' },
        { name: 'The same with 2,000, as a ratio', value: ratio('login'), atMost: 1.1 },
        { name: 'The first /stories, straight after login, with no files', value: typical('none', 'list'), unit: 'ms' },
        { name: 'The same with 2,000, as a ratio', value: ratio('list'), atMost: 1.1 },
      ];
    });
  } finally {
    for (const folder of [empty, full]) rmSync(folder, { recursive: true });
  }
}
