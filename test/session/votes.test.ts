import { expect, test } from 'vitest';
import { MINUTE } from '../../src/clock.js';
import { MAX_PROPOSALS } from '../../src/session/channel/modes/vote.js';
import { settle } from '../../src/session/game/moves.js';
import { startGame } from './harness.js';

const startVoting = (options = {}) => startGame({ ...options, mode: 'vote' });
const winner = (seat) => seat.run((channel) => settle(channel));

test.each([
  ['belfry', 'ring bell', 'd', 'Go DOWN', 'd'],
  ['belfry', 'down', 'x bell', 'look at the bell.', 'x bell'],
  ['crossroads', 'beg', '2', 'go to the mill', 'Go to the mill'],
])('in %s, “%s” loses to “%s” and “%s”, which mean the same', async (story, other, one, same, caption) => {
  const { ana, bo, cy } = await startVoting({ story });
  await ana.type(other);
  await bo.type(one);
  await cy.type(same);
  expect(await winner(ana)).toMatchObject({ caption, by: ['Bo', 'Cy'] });
});

test('a tie goes to the earliest proposal, and a second vote replaces the first', async () => {
  const { ana, bo } = await startVoting();
  await ana.type('ring bell');
  await bo.type('down');
  expect((await winner(ana)).caption).toBe('ring bell');
  await ana.type('ring bell');
  await bo.type('down');
  await ana.type('down');
  expect(await winner(ana)).toMatchObject({ caption: 'down', by: ['Bo', 'Ana'] });
  await expect(winner(ana)).rejects.toThrow(/over/);
});

test('a vote waits for everyone who has played in the last five minutes', async () => {
  const { ana, bo, cy, clock } = await startVoting();
  const settles = async (seat) => (await seat.type('ring bell')).settled;
  await settles(ana);
  await winner(ana);
  expect([await settles(bo), await settles(cy), await settles(ana)]).toEqual([false, false, true]);
  await winner(ana);
  await clock.advance(5 * MINUTE);
  expect([await settles(bo), await settles(cy)]).toEqual([false, true]);
});

test('a channel’s first vote and a tie stay open for those who have not played yet', async () => {
  const { ana, bo, cy } = await startVoting();
  await ana.type('ring bell');
  expect((await bo.type('ring bell')).settled).toBe(false);
  await winner(ana);
  await ana.type('ring bell');
  expect((await bo.type('down')).settled).toBe(false);
  expect((await cy.type('down')).settled).toBe(true);
});

test('a lone player waits out one vote, and no more', async () => {
  const { ana } = await startVoting();
  expect((await ana.type('ring bell')).settled).toBe(false);
  await winner(ana);
  expect((await ana.type('ring bell')).settled).toBe(true);
});

test('proposals that nobody backs make way for new ones', async () => {
  const { ana, bo } = await startVoting();
  await bo.type('ring bell');
  for (let guess = 0; guess < MAX_PROPOSALS; guess++) {
    expect((await ana.type(`say ${guess}`)).ballot.proposals.length).toBeLessThanOrEqual(MAX_PROPOSALS);
  }
  expect((await winner(ana)).caption).toBe('ring bell');
});

test('what could only fail is refused before anyone votes on it', async () => {
  const { ana } = await startVoting();
  await expect(ana.undo()).rejects.toThrow(/nothing left/);
  await expect(ana.type('restore')).rejects.toThrow(/no saves/);
});
