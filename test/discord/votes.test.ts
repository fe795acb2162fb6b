// Votes when Discord or the store is slow, or the crowd is large.
import { expect, onTestFinished, test, vi } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { Records, UncertainWrite } from '../../src/store/records.js';
import { ringsIn } from '../hosting/belfry.js';
import { act, seatPlayers, shareBot } from './harness.js';

const { discord, bot, clock } = shareBot({ allowErrors: true });

async function seatVoters(seconds = 15) {
  const table = await seatPlayers(discord);
  await table.ana.slash('mode', { mode: 'vote', seconds });
  await bot.idle();
  const crowd = (size: number) =>
    Array.from({ length: size }, (_, index) => discord.user(`V${index}`).in(table.channel));
  return { ...table, crowd };
}

test('200 voters at once are counted exactly, while the tally’s edits hang and merge', async () => {
  const { channel, ana, crowd } = await seatVoters();
  const tally = await act(ana, 'down');
  const stall = discord.fail('editReply', 'hang');
  await Promise.all(crowd(199).map((seat, index) => act(seat, index < 100 ? 'down' : 'ring bell')));
  stall.end();
  await bot.idle();
  expect(tally.text).toContain('closes');
  await clock.advance(15 * SECOND);
  await bot.idle();
  expect(tally.text).toContain('101 for down · 99 for ring bell');
  expect(tally.messages[0].edits).toBeLessThanOrEqual(3);
  expect(channel.messages.findLast(({ ephemeral }) => !ephemeral).text).toContain('(101 of 200 votes)');
});

test('a vote that everyone awaited has joined still counts those who are in the queue', async () => {
  const { channel, ana, crowd } = await seatVoters();
  await act(ana, 'look');
  await clock.advance(15 * SECOND);
  const [first, ...rest] = crowd(5);
  const tally = await act(first, 'down');
  await Promise.all([ana, ...rest].map((seat) => act(seat, 'ring bell')));
  await bot.idle();
  expect(tally.text).toContain('Vote closed: 5 for ring bell · 1 for down');
  expect(ringsIn(channel)).toEqual([1]);
});

test('a vote that arrived in time counts, however long it waited in the queue', async () => {
  const { channel, bo, crowd } = await seatVoters(1);
  const stall = discord.fail('callback', 'hang');
  const tally = act(bo, 'down');
  await stall.struck();
  const votes = crowd(3).map((seat) => act(seat, 'ring bell'));
  await discord.gateway.delivered();
  const closing = clock.advanceWhileBusy(SECOND);
  stall.end();
  await Promise.all([closing, ...votes]);
  await bot.idle();
  expect((await tally).text).toContain('3 for ring bell · 1 for down');
  expect(ringsIn(channel)).toEqual([1]);
});

test.each([
  ['the mode changes', ({ ana }) => ana.slash('mode', { mode: 'free' })],
  ['the game is parked', ({ ana }) => ana.slash('stop')],
  ['the server is forgotten', async ({ mo }) => mo.user.press(await mo.slash('forget'), 'Forget this server')],
])('a tally is called off as soon as %s', async (_, callOff) => {
  const table = await seatVoters();
  const tally = await act(table.bo, 'ring bell');
  await callOff(table);
  await bot.idle();
  expect(tally).toMatchObject({ text: 'This vote was called off.', buttons: [] });
});

test('a ballot closes on time although the store could not say whether its first vote was kept', async () => {
  const { channel, ana } = await seatVoters();
  await clock.advance(SECOND);
  const { commit } = Records.prototype;
  const spy = vi.spyOn(Records.prototype, 'commit').mockImplementationOnce(async function (batch) {
    await commit.call(this, batch);
    throw new UncertainWrite('The link broke.');
  });
  onTestFinished(() => spy.mockRestore());
  expect((await act(ana, 'ring bell')).text).toContain('cannot tell');
  await clock.advance(15 * SECOND);
  expect(ringsIn(channel)).toEqual([1]);
});
