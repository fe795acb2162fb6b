import { describe, expect, test } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { handOver } from '../../src/session/channel/modes/driver.js';
import { EACH_ENGINE, startGame } from './harness.js';

const ring = (seat) => seat.type('ring bell');

describe('turns', () => {
  test('skip an idle player, but not a second early', async () => {
    const { bo, clock } = await startGame({ mode: 'turns' });
    await expect(ring(bo)).rejects.toThrow(/joined the rota/);
    await clock.advance(59 * SECOND);
    await expect(ring(bo)).rejects.toThrow(/Ana's turn.*1 second/);
    await clock.advance(SECOND);
    expect((await ring(bo)).text).toMatch(/Skipped for being idle: Ana[\s\S]*Ring number 1/);
  });

  test('stop waiting for a player who is skipped twice running', async () => {
    const { bo, clock } = await startGame({ mode: 'turns' });
    await expect(ring(bo)).rejects.toThrow(/joined the rota/);
    for (let round = 0; round < 2; round++) {
      await clock.advance(60 * SECOND);
      expect((await ring(bo)).text).toContain('Skipped for being idle: Ana');
    }
    expect((await ring(bo)).text).toBe('Ring number 3');
  });

  // The Glulx story is left out, since it counts every line as a move.
  test.each(EACH_ENGINE.filter(({ story }) => story !== 'boathouse'))(
    'do not pass with a line that $engine does not understand',
    async (row) => {
      const { ana, bo } = await startGame({ ...row, mode: 'turns' });
      await expect(bo.type(row.moves[0])).rejects.toThrow(/joined the rota/);
      await ana.type('qwerty');
      await expect(bo.type(row.moves[0])).rejects.toThrow(/Ana's turn/);
    },
  );

  test.each(EACH_ENGINE)('pass with each move in $engine', async (row) => {
    const { ana, bo } = await startGame({ ...row, mode: 'turns' });
    const [first, second] = row.moves;
    await expect(bo.type(first)).rejects.toThrow(/Ana's turn/);
    await ana.type(first);
    await expect(ana.type(second)).rejects.toThrow(/Bo's turn/);
    await expect(ana.undo()).rejects.toThrow(/Bo's turn/);
    expect(await bo.type(second)).toMatchObject({ kind: 'played', by: ['Bo'] });
  });
});

describe('the driver', () => {
  test('is replaced when idle, and each move starts the wait again', async () => {
    const { ana, bo, clock } = await startGame({ mode: 'driver' });
    await clock.advance(100 * SECOND);
    await ana.type('look');
    await clock.advance(119 * SECOND);
    await expect(ring(bo)).rejects.toThrow(/Ana is driving/);
    await clock.advance(SECOND);
    expect((await ring(bo)).text).toMatch(/Bo takes over from Ana[\s\S]*Ring number 1/);
    await expect(ring(ana)).rejects.toThrow(/Bo is driving/);
  });

  test('is changed by the driver, the starter or a manager, and by nobody else', async () => {
    const { ana, bo, cy, mo } = await startGame({ mode: 'driver' });
    await expect(bo.run(handOver, bo.actor)).rejects.toThrow(/Ana is driving/);
    for (const [from, to] of [
      [mo, bo],
      [bo, cy],
      [ana, bo],
    ]) {
      await from.run(handOver, to.actor);
      await expect(ring(ana)).rejects.toThrow(`${to.actor.name} is driving`);
    }
  });

  test.each(EACH_ENGINE)('alone moves in $engine', async (row) => {
    const { ana, bo } = await startGame({ ...row, mode: 'driver' });
    await ana.type(row.moves[0]);
    expect((await ana.type('save')).text).toContain('Saved');
    for (const line of [row.moves[1], 'undo', 'restore', 'restart']) {
      await expect(bo.type(line), line).rejects.toThrow(/Ana is driving/);
    }
  });
});
