import { describe, expect, test } from 'vitest';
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
});
