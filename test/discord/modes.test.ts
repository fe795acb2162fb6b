import { describe, expect, test } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { ringOf } from '../hosting/belfry.js';
import { act, privately, seatPlayers, startBot } from './harness.js';
import { until } from './local/wait.js';

async function playIn(mode: string, options = {}) {
  const started = await startBot(options);
  const players = await seatPlayers(started.discord);
  await players.ana.slash('mode', { mode });
  return { ...started, ...players };
}

const publicMessages = (channel) => channel.messages.filter((message) => !message.ephemeral);

describe('vote', () => {
  test('counts lines that mean the same together, lets a vote change, and turns the tally into the turn', async () => {
    const { ana, bo, cy, mo, clock } = await playIn('vote');
    await ana.slash('mode', { mode: 'free' });
    await act(mo, 'look');
    await ana.slash('mode', { mode: 'vote' });
    const tally = await act(ana, 'ring bell');
    expect(await act(bo, 'd')).toMatchObject(privately(/Your vote/));
    await act(cy, 'Go DOWN');
    await tally.until(({ plain }) => plain.includes('2 · d · Bo, Cy'));
    ana.user.press(tally, 'd');
    await tally.until(({ plain }) => plain.includes('3 · d') && !plain.includes('ring bell'));
    await clock.advance(14 * SECOND);
    expect(tally.text).toContain('Vote');
    await clock.advance(SECOND);
    expect(tally.text).toMatch(/Bo, Ana, Cy: d \(3 of 3 votes\)[\s\S]*Steps go up/);
  });

  test('gives a tie to the earliest, closes early once all have voted, and takes one message a turn', async () => {
    const { ana, bo, channel } = await playIn('vote');
    const before = publicMessages(channel).length;
    for (let turn = 1; turn <= 10; turn++) {
      const tally = await act(ana, 'ring bell');
      await act(bo, 'down');
      await tally.until((reply) => ringOf(reply) === turn);
    }
    expect(publicMessages(channel)).toHaveLength(before + 10);
  });

  test('survives a restart', async () => {
    const { ana, clock, bot } = await playIn('vote');
    const tally = await act(ana, 'ring bell');
    await bot.restart();
    await clock.advance(15 * SECOND);
    expect(ringOf(tally)).toBe(1);
  });

  test('puts undo to the vote, typed or slashed, and refuses a closed vote’s button', async () => {
    const { ana, bo, clock } = await playIn('vote');
    const first = await act(ana, 'ring bell');
    const [stale] = first.buttons;
    await clock.advance(15 * SECOND);
    const tally = await bo.slash('undo');
    expect(await bo.user.use(stale)).toMatchObject(privately(/over/));
    await act(ana, 'UNDO');
    await tally.until(({ text }) => text.includes('Undone: ring bell'));
  });

  test('ends when the story fails on its winner, or the mode changes', async () => {
    const { ana, clock } = await playIn('vote');
    const looping = await act(ana, 'pull rope');
    await clock.advance(15 * SECOND);
    expect(looping.text).toMatch(/endless loop/);
    const abandoned = await act(ana, 'ring bell');
    await ana.slash('mode', { mode: 'free' });
    await clock.advance(15 * SECOND);
    expect(abandoned.text).toMatch(/called off/);
    expect(ringOf(await act(ana, 'ring bell'))).toBe(1);
  });

  test('takes votes by chat', async () => {
    const { ana, bo, discord } = await playIn('vote');
    const tally = await ana.say(`${discord.botUser.mention} ring bell`);
    bo.post(`${discord.botUser.mention} ring the bell`);
    await tally.until(({ text }) => /2 of 2 votes[\s\S]*Ring number 1/.test(text));
  });
});

describe('turns', () => {
  test('go round the rota, for undo too', async () => {
    const { ana, bo } = await playIn('turns');
    await bo.slash('rota join');
    expect(await act(bo, 'ring bell')).toMatchObject(privately(/Ana's turn/));
    expect((await act(ana, 'ring bell')).text).toContain('next: Bo');
    for (const refused of [act(ana, 'ring bell'), ana.slash('undo'), act(ana, 'undo'), ana.slash('restart')]) {
      expect(await refused).toMatchObject(privately(/Bo's turn/));
    }
    expect((await act(bo, 'flibber')).text).toContain('next: Bo');
    expect(ringOf(await act(bo, 'ring bell'))).toBe(2);
    expect((await ana.slash('rota leave')).text).toContain('The order is: Bo.');
  });
});

describe('driver', () => {
  test('alone plays, and can hand over', async () => {
    const { ana, bo, opening } = await playIn('driver');
    await ana.slash('save', { name: 'start' });
    const tries = [
      act(bo, 'down'),
      bo.user.press(opening, 'down'),
      bo.slash('restore'),
      act(bo, 'restore'),
      bo.slash('driver'),
    ];
    for (const refused of tries) expect(await refused).toMatchObject(privately(/Ana is driving/));
    await ana.slash('driver', { player: bo.user });
    expect(ringOf(await act(bo, 'ring bell'))).toBe(1);
    expect(await act(ana, 'ring bell')).toMatchObject(privately(/Bo is driving/));
  });
});

test('a player who is too fast is told privately, and can play again soon', async () => {
  const { ana, bo, clock, discord } = await playIn('free', { env: { TURNS_PER_MINUTE: '2' } });
  await act(ana, 'ring bell');
  await act(ana, 'ring bell');
  expect(await act(ana, 'ring bell')).toMatchObject(privately(/2 turns a minute/));
  ana.post(`${discord.botUser.mention} ring bell`);
  await until(() => ana.user.dm.messages.some(({ text }) => text.includes('too fast')));
  expect(ringOf(await act(bo, 'ring bell'))).toBe(3);
  await clock.advance(30 * SECOND);
  expect(ringOf(await act(ana, 'ring bell'))).toBe(4);
});

test('a channel whose queue is full says so privately, and plays all the rest', async () => {
  const { ana, discord, bot } = await playIn('free');
  await bot.idle();
  const stall = discord.fail('callback', 'hang');
  const turns = Array.from({ length: 205 }, () => act(ana, 'ring bell'));
  expect(await turns.at(-1)).toMatchObject(privately(/moves waiting/));
  stall.end();
  const replies = await Promise.all(turns);
  const played = replies.filter(({ ephemeral }) => !ephemeral).map(ringOf);
  expect(played).toEqual(Array.from({ length: 200 }, (_, index) => index + 1));
});
