import { describe, expect, test } from 'vitest';
import { QUICK_SAVE } from '../../src/session/game/saves.js';
import { EACH_ENGINE, startGame } from './harness.js';

describe.each(EACH_ENGINE)('in $engine', (row) => {
  const stateOf = async (seat) => (await seat.game()).present.state;

  test('each undo takes back one move', async () => {
    const { ana } = await startGame(row);
    const before = [];
    for (const line of row.moves) {
      before.push(await stateOf(ana));
      await ana.type(line);
    }
    for (const state of before.reverse()) {
      expect(await stateOf(ana)).not.toBe(state);
      await ana.undo();
      expect(await stateOf(ana)).toBe(state);
    }
  });

  test('a restore returns to the save, and can be undone', async () => {
    const { ana } = await startGame(row);
    await ana.type(row.moves[0]);
    await ana.type('save');
    const saved = await stateOf(ana);
    await ana.type(row.moves[1]);
    const later = await stateOf(ana);
    expect(later).not.toBe(saved);
    await ana.move({ kind: 'restore', name: QUICK_SAVE });
    expect(await stateOf(ana)).toBe(saved);
    await ana.undo();
    expect(await stateOf(ana)).toBe(later);
  });

  test('an event that arrives twice is played once', async () => {
    const { ana } = await startGame(row);
    await ana.type(row.moves[0], { eventId: '7' });
    const once = await stateOf(ana);
    expect((await ana.type(row.moves[0], { eventId: '7' })).kind).toBe('repeated');
    expect(await stateOf(ana)).toBe(once);
  });
});

test('undo goes back 50 turns', async () => {
  const { ana } = await startGame();
  for (let ring = 0; ring < 50; ring++) await ana.type('ring bell');
  for (let ring = 0; ring < 50; ring++) await ana.undo();
  await expect(ana.undo()).rejects.toThrow(/nothing left/);
  expect((await ana.type('ring bell')).text).toBe('Ring number 1');
});

test('undo names a choice by its words, not its number', async () => {
  const { ana } = await startGame({ story: 'crossroads' });
  await ana.type('2');
  expect((await ana.undo()).output.blocks[0].text).toBe('Undone: Go to the mill');
});
