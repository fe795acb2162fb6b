// Serves whichever of the catalog's games are in a folder named `catalog` from a local Archive, and plays each by name.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { readCatalogs } from '../../src/library/catalog.js';
import { fileNameIn } from '../../src/library/downloads/unpack.js';
import { storyId } from '../../src/library/source/read.js';
import type { Figure } from '../bench/figures.js';
import { Bot } from '../discord/local/bot.js';
import { LocalDiscord } from '../discord/local/discord.js';
import { WAIT_LIMIT_MS } from '../discord/local/wait.js';
import { ARCHIVE, openSites } from '../library/local-sites.js';

/** Gets past a title page, a question, a menu or a prologue. */
const LINES = ['no', 'space', '1', 'space', 'space', 'no', 'space', 'space'];

/** The story must answer `inventory` at its own prompt. Each answer is printed, to be read. */
async function reachesFirstMove(seat, title: string): Promise<boolean> {
  const isTurn = ({ buttons }) => buttons.length > 0;
  const play = async (command: string) => (await seat.slash('do', { command })).until(isTurn);
  // Otherwise the bot might answer in the story's place.
  await seat.slash('settings', { assist: 'off' });
  let turn = await (await seat.slash('play', { story: title.toLowerCase() })).until(isTurn);
  if (turn.ephemeral) throw new Error(turn.text);
  for (const line of LINES) {
    const move = turn.labels.includes('look') && (await play('inventory'));
    if (move && !/yes or no/i.test(move.text)) {
      console.log(`${title}: ${move.plain.replace(/```[^`]*```|\s+/g, ' ').slice(0, 160)}`);
      return true;
    }
    turn = await play(line);
  }
  return false;
}

export default async function score(paths: string[]): Promise<Figure[]> {
  const folder = paths.find((path) => basename(path) === 'catalog');
  if (!folder) return [];
  const copies = new Map(readdirSync(folder).map((name) => [storyId(name), join(folder, name)]));
  const sites = await openSites();
  const found = readCatalogs(undefined).flatMap((entry) => {
    const copy = copies.get(storyId(entry.file ?? fileNameIn(entry.url)));
    if (!copy) return [];
    // A game from elsewhere moves to the local Archive, and keeps its hash.
    const path = entry.url.startsWith(ARCHIVE) ? entry.url.slice(ARCHIVE.length) : fileNameIn(entry.url);
    sites.archive.put(path, readFileSync(copy));
    return { ...entry, url: ARCHIVE + path };
  });
  const STORIES_DIR = mkdtempSync(join(tmpdir(), 'lanternfish-'));
  writeFileSync(join(STORIES_DIR, 'catalog.json'), JSON.stringify(found));
  const discord = await new LocalDiscord({ deadline: WAIT_LIMIT_MS }).listen();
  const bot = new Bot(discord, { env: { ...sites.env, STORIES_DIR, TURNS_PER_MINUTE: '0' } });
  let played = 0;
  try {
    await bot.start();
    for (const { title } of found) {
      const seat = discord.user('Ana').in(discord.server().channel('games', { nsfw: true }));
      if (await reachesFirstMove(seat, title).catch((error) => console.error(error.message))) played++;
      else console.error(`${title} did not reach its first move.`);
    }
  } finally {
    await bot.close();
    await discord.close();
    sites.close();
    rmSync(STORIES_DIR, { recursive: true });
  }
  return [
    { name: 'Catalog games with a copy', value: found.length, unit: '' },
    { name: 'Of those, played to a first move', value: played, unit: '', atLeast: found.length },
  ];
}
