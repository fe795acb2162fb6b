// What is kept in memory between turns must never differ from what is stored.
import { expect, test, vi } from 'vitest';
import { attempt } from '../../src/session/game/moves.js';
import { keys } from '../../src/store/keys.js';
import { startGame } from './harness.js';

test('a turn reads nothing from the store, and only an undo fetches an earlier snapshot', async () => {
  const { ana, store } = await startGame();
  await ana.type('ring bell');
  const reads = vi.spyOn(store, 'getMany');
  await ana.type('ring bell');
  await ana.type('ring bell');
  expect(reads).not.toHaveBeenCalled();
  await ana.undo();
  expect(reads.mock.calls).toEqual([[[expect.stringContaining(':moment:')]]]);
  expect((await ana.type('ring bell')).text).toContain('Ring number 3');
});

test.each(['ring bell', 'undo', 'save here', 'restart'])(
  'a task that stores one move and fails to store “%s” leaves no trace of it',
  async (line) => {
    const { ana, bo, store, services } = await startGame();
    await ana.type('save here');
    const task = async (channel) => {
      const play = (actor, typed) =>
        attempt(channel, { actor, move: { kind: 'line', line: typed }, eventId: actor.id, confirmed: true });
      await play(ana.actor, 'ring bell');
      await channel.aliasOf(bo.actor);
      vi.spyOn(store, 'setMany').mockRejectedValueOnce(new Error('The store is away.'));
      await play(bo.actor, line);
    };
    await expect(ana.run(task)).rejects.toThrow();
    const { scope, id, record } = await ana.game();
    expect(record).toEqual(await services.records.fresh(keys.game(scope, id)));
  },
);
