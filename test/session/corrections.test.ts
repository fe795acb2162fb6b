import { describe, expect, test } from 'vitest';
import { correctMap } from '../../src/session/game/corrections.js';
import { UNDO_CORRECTIONS, UNDO_TURNS } from '../../src/session/game/timeline.js';
import { EACH_ENGINE, startGame } from './harness.js';

const rename = async (seat, name) =>
  seat.run(correctMap, { kind: 'rename', room: (await seat.game()).scene.room.id, name });

test.each([
  ['driver', /is driving/],
  ['turns', /Ana's turn/],
  ['vote', /Only the player who started/],
])('in %s mode, the map is not for anyone to correct', async (mode, refusal) => {
  const { ana, bo } = await startGame({ mode });
  const before = (await ana.game()).record;
  await expect(rename(bo, 'Attic')).rejects.toThrow(refusal);
  expect((await ana.game()).record).toEqual(before);
  await rename(ana, 'Attic');
  await rename(ana, 'Loft');
  expect((await ana.game()).record.history).toHaveLength(2);
});

describe.each(EACH_ENGINE)('$engine', (row) => {
  test('after any number of corrections, the last few are undone one by one, and then each move', async () => {
    const { ana, bo } = await startGame(row);
    const states = [];
    for (const line of row.moves) {
      states.unshift((await ana.game()).present.state);
      await ana.type(line);
    }
    for (let count = 0; count <= UNDO_TURNS; count++) await rename(bo, `Room ${count}`);
    for (let count = 0; count < UNDO_CORRECTIONS; count++) expect((await ana.undo()).text).toContain('rename a room');
    for (const state of states) expect((await ana.undo()).game.present.state).toBe(state);
  });
});

test('corrections between moves leave undo its full reach, and no more', async () => {
  const { ana } = await startGame();
  for (let count = 0; count < UNDO_TURNS + 2; count++) {
    await ana.type('ring bell');
    await rename(ana, `Room ${count}`);
  }
  while ((await ana.game()).record.history.length > 0) await ana.undo();
  expect((await ana.game()).present.moves).toBe(2);
});
