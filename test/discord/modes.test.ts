import { describe, expect, test } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { ringOf, ringsIn } from '../hosting/belfry.js';
import { act, privately, seatPlayers, startBot } from './harness.js';
import { until } from './local/wait.js';

async function playIn(mode: string, options = {}) {
  const started = await startBot(options);
  const players = await seatPlayers(started.discord);
  await players.ana.slash('mode', { mode });
  return { ...started, ...players };
}

/** The newest public message, once the bot has finished. */
async function foot({ bot, channel }) {
  await bot.idle();
  return channel.messages.findLast(({ ephemeral }) => !ephemeral);
}

describe('vote', () => {
  test('counts lines that mean the same together, lets a vote change, and posts the result at the foot', async () => {
    const table = await playIn('free');
    const { ana, bo, cy, mo, clock } = table;
    await act(mo, 'look');
    await ana.slash('mode', { mode: 'vote' });
    const tally = await act(ana, 'ring bell');
    expect(await act(bo, 'd')).toMatchObject(privately(/Your vote/));
    await act(cy, 'Go DOWN');
    await tally.until(({ plain }) => plain.includes('2 · d · Bo, Cy'));
    ana.user.press(tally, 'd');
    await tally.until(({ plain }) => plain.includes('3 · d') && !plain.includes('ring bell'));
    mo.post('table talk');
    await clock.advance(14 * SECOND);
    expect(tally.text).toContain('closes');
    await clock.advance(SECOND);
    expect((await foot(table)).text).toMatch(/^\*\*Bo, Ana, Cy ▸ d\*\* \(3 of 3 votes\)[\s\S]*Steps go up/);
    expect(tally.messages[0]).toMatchObject({ text: '-# Vote closed: 3 for d. Bo’s move won.', buttons: [] });
  });

  test('keeps the exits on the tally, where a tap is a vote', async () => {
    const table = await playIn('vote');
    const tally = await act(table.ana, 'd');
    expect(tally.labels).toEqual(expect.arrayContaining(['north', 'south', 'east', 'west', 'down']));
    table.bo.user.press(tally, 'down');
    await table.clock.advance(15 * SECOND);
    expect((await foot(table)).text).toContain('(2 of 2 votes)');
  });

  test('gives a tie to the earliest and says so, and closes early once all agree', async () => {
    const { ana, bo, channel, clock } = await playIn('vote');
    const tally = await act(ana, 'ring bell');
    await act(bo, 'down');
    await clock.advance(15 * SECOND);
    await tally.until(({ text }) => text.includes('Ana’s move won the tie'));
    await act(ana, 'ring bell');
    expect((await act(bo, 'ring bell')).text).toContain('(2 of 2 votes)');
    expect(ringsIn(channel)).toEqual([1, 2]);
  });

  test('survives a restart', async () => {
    const table = await playIn('vote');
    const tally = await act(table.ana, 'ring bell');
    await table.bot.restart();
    await table.clock.advance(15 * SECOND);
    expect(ringOf(await foot(table))).toBe(1);
    expect(tally.text).toContain('Vote closed');
  });

  test('puts undo to the vote, typed or slashed, and refuses a closed vote’s button', async () => {
    const { ana, bo, clock } = await playIn('vote');
    const first = await act(ana, 'ring bell');
    const [stale] = first.buttons;
    await clock.advance(15 * SECOND);
    await bo.slash('undo');
    expect(await bo.user.use(stale)).toMatchObject(privately(/over/));
    expect((await act(ana, 'UNDO')).text).toContain('Undone: ring bell');
  });

  test('ends when the story fails on its winner, or the mode changes', async () => {
    const table = await playIn('vote');
    const { ana, clock, bot } = table;
    await act(ana, 'pull rope');
    await clock.advance(15 * SECOND);
    expect((await foot(table)).text).toMatch(/endless loop/);
    const abandoned = await act(ana, 'ring bell');
    await ana.slash('mode', { mode: 'free' });
    await clock.advance(15 * SECOND);
    await bot.idle();
    expect(abandoned.text).toMatch(/called off/);
    expect(ringOf(await act(ana, 'ring bell'))).toBe(1);
  });

  test('takes votes by chat', async () => {
    const table = await playIn('vote');
    const { mention } = table.discord.botUser;
    await table.ana.say(`${mention} ring bell`);
    table.bo.post(`${mention} ring the bell`);
    await table.clock.advance(15 * SECOND);
    expect((await foot(table)).text).toMatch(/2 of 2 votes[\s\S]*Ring number 1/);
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
