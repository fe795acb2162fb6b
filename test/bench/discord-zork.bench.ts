// A turn of Zork I, from interaction to reply, against starting dfrotz for each turn. ZORK1 is the path of the game.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { packagePath } from '../../src/paths.js';
import { played, skipped, withBot } from './discord-load.js';
import { type Figure, median, timed } from './figures.js';

/** Once round the house, ending as it began. */
const LAP = [
  'open mailbox',
  'take leaflet',
  'north',
  'east',
  'examine window',
  'south',
  'inventory',
  'west',
  'put leaflet in mailbox',
  'close mailbox',
];
const WARM_LAPS = 60;
const LAPS = 30;

const findDfrotz = () =>
  [...process.env.PATH.split(delimiter), '/usr/games'].map((folder) => join(folder, 'dfrotz')).find(existsSync);

/** The median milliseconds of each way of playing. They take laps in turn, so that a busy spell falls on all. */
async function race(ways: ((command: string) => Promise<string> | string)[]) {
  const times = ways.map(() => []);
  for (let lap = -WARM_LAPS; lap < LAPS; lap++) {
    for (const [index, play] of ways.entries()) {
      const texts = [];
      for (const command of LAP) {
        const ms = await timed(async () => texts.push(await play(command)));
        if (lap >= 0) times[index].push(ms);
      }
      if (!texts[3].includes('Behind House')) throw new Error(`This is not how Zork I goes: ${texts.join('\n')}`);
    }
  }
  return times.map(median);
}

function runDfrotz(dfrotz: string, game: string, cwd: string, command: string) {
  const restore = existsSync(join(cwd, 'game.qzl')) ? ['-L', 'game.qzl'] : [];
  const options = { cwd, input: `${command}\nsave\nnext.qzl\n`, encoding: 'utf8', stdio: 'pipe' };
  const text = execFileSync(dfrotz, ['-m', '-p', '-q', ...restore, game], options);
  renameSync(join(cwd, 'next.qzl'), join(cwd, 'game.qzl'));
  return text;
}

async function compare(dfrotz: string, game: string, folder: string) {
  const command = [process.execPath, packagePath('test/bench/dfrotz-bot.js'), dfrotz, game];
  return withBot({ command }, (theirs) =>
    withBot({ env: { STORIES_DIR: folder } }, async (ours) => {
      const seats = [ours, theirs].map((discord) => discord.user('Player').in(discord.channel()));
      await seats[0].slash('play', { story: 'zork1' });
      const throughDiscord = seats.map(
        (seat) => async (line) => played(await seat.slash('do', { command: line })).text,
      );
      return race([...throughDiscord, (line) => runDfrotz(dfrotz, game, folder, line)]);
    }),
  );
}

export default async function measure(): Promise<Figure[]> {
  const dfrotz = findDfrotz();
  if (!process.env.ZORK1) return skipped('ZORK1 does not name the story file of Zork I');
  if (!dfrotz) return skipped('dfrotz is not installed');
  const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
  try {
    const game = join(folder, 'zork1.z3');
    copyFileSync(resolve(process.env.INIT_CWD ?? '.', process.env.ZORK1), game);
    const [ours, theirBot, alone] = await compare(dfrotz, game, folder);
    return [
      { name: 'Lanternfish, interaction to reply', value: ours, unit: 'ms' },
      { name: 'dfrotz alone: start, restore, move, save', value: alone, unit: 'ms' },
      { name: 'A bot that starts dfrotz, interaction to reply', value: theirBot, unit: 'ms' },
      { name: 'Times faster than dfrotz alone', value: alone / ours, atLeast: 3 },
      { name: 'Times faster than the bot that starts dfrotz', value: theirBot / ours, atLeast: 3 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
