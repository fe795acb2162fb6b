// Play and votes over a slow link, under Discord's rate limits, in real time.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { playBelfry, ringOf, ringsIn, SETTINGS } from '../hosting/belfry.js';
import { VERSES, withFair } from './fair.js';
import { act, seatPlayers, startBot } from './harness.js';
import { startBotProcess } from './local/setup.js';
import { until } from './local/wait.js';

const env = { ...SETTINGS, ...withFair() };
const resultIn = (channel) => until(() => channel.messages.find(({ text }) => / of \d+ votes\)/.test(text)));
// The bot's hello has buttons too, and may land in a channel that was made as it joined.
const withControls = (channel) =>
  channel.messages.filter(({ buttons }) => buttons.some(({ label }) => label === 'Type…'));

test('turns by command and chat arrive once each, and all but the last are tidied', async () => {
  const { discord } = await startBotProcess({ rough: true, env });
  const game = await playBelfry(discord);
  const turns = Array.from({ length: 16 }, (_, index) => (index % 2 ? game.ring() : game.ringByChat()));
  const rings = turns.map((_, index) => index + 1);
  expect((await Promise.all(turns)).map(ringOf)).toEqual(rings);
  await until(() => withControls(game.channel).length === 1 && ringsIn(game.channel).length === rings.length);
  // A chat turn that waits more than three seconds on the channel's rate limit may be overtaken.
  expect(ringsIn(game.channel).sort((a, b) => a - b)).toEqual(rings);
  expect(ringOf(withControls(game.channel)[0])).toBe(16);
});

test('turns that are sent together stay in order, although requests overtake each other', async () => {
  const { discord } = await startBot({ rough: true, env });
  const game = await playBelfry(discord);
  await Promise.all([game.ring(), game.ringByChat(), game.ring(), game.ring(), game.ringByChat(), game.ring()]);
  expect(ringsIn(game.channel)).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a 640 KB picture at 1 Mbit/s meets the three seconds, and a long turn waits out the rate limit', async () => {
  const { discord, bot } = await startBot({ rough: true, env });
  const ana = discord.user('Ana').in(discord.channel());
  await ana.slash('play', { story: 'fair' });
  const [picture] = (await act(ana, '1')).files;
  expect(picture.data.length).toBeGreaterThan(600_000);
  const ballad = await act(ana, '2');
  await bot.idle();
  expect(ballad.text.match(/Verse \d\./g)).toEqual(VERSES);
});

test.each(['commands', 'buttons', 'chat'])('200 voters by %s in one window are counted exactly', async (how) => {
  const { discord } = await startBotProcess({ rough: true, env });
  const { channel, ana, bo, cy } = await seatPlayers(discord);
  // Ana never votes, so the window runs its whole length.
  await ana.slash('mode', { mode: 'vote', seconds: 15 });
  const tally = await act(bo, 'down');
  await act(cy, 'ring bell');
  await tally.until(({ labels }) => labels.includes('ring bell'));
  const cast = {
    commands: (seat, line) => act(seat, line),
    buttons: (seat, line) => seat.user.press(tally, line),
    chat: (seat, line) => seat.post(`${discord.botUser.mention} ${line}`),
  };
  for (let voter = 0; voter < 198; voter++) {
    cast[how](discord.user(`V${voter}`).in(channel), voter < 98 ? 'down' : 'ring bell');
    await sleep((4 * SECOND) / 198);
  }
  expect((await resultIn(channel)).text).toMatch(/\(101 of 200 votes\)[\s\S]*Ring number 1/);
  await tally.until(({ text }) => text.includes('101 for ring bell · 99 for down'));
  expect(tally.messages[0].edits).toBeLessThan(50);
});

test('friends in a group DM play and vote', async () => {
  const { discord } = await startBotProcess({ rough: true, userInstall: true, env });
  const users = ['Ana', 'Bo', 'Cy'].map((name) => discord.user(name, { installed: true }));
  const { channel, seat } = await playBelfry(discord, discord.privateChat(...users), users[0]);
  await seat.slash('mode', { mode: 'vote', seconds: 5 });
  await Promise.all(users.map((user) => act(user.in(channel), 'ring bell')));
  expect((await resultIn(channel)).text).toContain('(3 of 3 votes)');
  await until(() => withControls(channel).length === 1);
});
