// Games as each released format stored them. A fixture is never regenerated: a new format adds one.
import { expect, test } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { restore } from '../../src/store/backup.js';
import { act, prepareBot } from '../discord/harness.js';
import { Server } from '../discord/local/places.js';
import { openForTest } from './stores.js';

const SERVER_ID = '1584461677749862449';

const GAMES = [
  { title: 'Harbour', line: 'yes', text: /No oil/, room: 'Wharf', mapped: 'Inn', saved: 'Inn' },
  { title: /fork/i, line: 'go south', text: /2 coins/, room: 'Road', mapped: 'Mill', saved: 'Road' },
  { title: /manor/i, line: 's', text: /score 5/, room: 'Hall', mapped: 'Bedroom', saved: 'Porch' },
  { title: /boathouse/i, line: 'u', text: /score 5/, room: 'Boathouse', mapped: 'Cellar', saved: 'Jetty' },
];
const CASES = [1, 2].flatMap((format) => GAMES.map((game) => ({ format, ...game })));

test.each(CASES)('a format $format game of $title goes on, with its map, saves and transcript', async (game) => {
  const { discord, bot } = await prepareBot({ env: { STORIES_DIR: undefined } });
  const fixture = packagePath(`test/store/fixtures/games-format-${game.format}.backup`);
  await restore(await openForTest(bot.env.DATABASE_URL), fixture);
  discord.servers.push(new Server(discord, SERVER_ID, 'Old friends'));
  const seat = discord.user('Bo', { manages: true }).in(discord.channel());
  await bot.start();

  await seat.user.select(await seat.slash('sessions'), game.title);
  const { text } = await act(seat, game.line);
  expect(text).toMatch(game.text);
  expect(text).toMatch(new RegExp(`-# ${game.room}[\\s\\S]*\`\`\``));
  expect((await seat.slash('map', { style: 'dot' })).files[0].text).toContain(game.mapped);
  expect((await seat.slash('restore', { name: 'early' })).text).toContain(`-# ${game.saved}`);
  expect((await seat.slash('transcript')).files[0].text).toMatch(/Ana > [\s\S]*Bo > /);
});
