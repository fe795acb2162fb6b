// Plays Zork I through the built bot and the local Discord, with a kill half way. It looks for zork1.z3.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { withBot } from '../bench/discord-load.js';
import type { Figure } from '../bench/figures.js';

const BEFORE = ['north', 'east', 'open window', 'west', 'west', 'take lamp', 'move rug'];
const AFTER = ['light lamp', 'go to behind house', 'go to living room', 'open trap door', 'down'];
const ROOMS = ['West of House', 'North of House', 'Behind House', 'Kitchen', 'Living Room', 'Cellar'];

export default async function score(paths: string[]): Promise<Figure[]> {
  const STORIES_DIR = paths.find((path) => existsSync(join(path, 'zork1.z3')));
  if (!STORIES_DIR) return [];
  return withBot({ env: { STORIES_DIR } }, async (discord, bot) => {
    const seat = discord.user('Player').in(discord.channel());
    await seat.slash('play', { story: 'zork1' });
    for (const command of BEFORE) await seat.slash('do', { command });
    await bot.restart();
    for (const command of AFTER) await seat.slash('do', { command });
    const { rooms } = JSON.parse((await seat.slash('map', { style: 'json' })).files[0].text);
    const right = rooms.filter(({ name }, index) => name === ROOMS[index]).length;
    return [{ name: 'Zork I in Discord, across a kill: rooms mapped as walked', value: right, atLeast: ROOMS.length }];
  });
}
