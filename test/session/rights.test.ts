import { describe, expect, test } from 'vitest';
import { editServer, requireAccess } from '../../src/session/channel/rights.js';
import { startGame } from './harness.js';

describe.each([
  ['changing the mode', (seat) => seat.setMode('vote')],
  ['replacing the game', (seat) => seat.play('belfry')],
])('%s', (_, change) => {
  test.each(['ana', 'mo'])('is for the starter and for Manage Server: %s', async (who) => {
    const seats = await startGame({ story: 'crossroads' });
    const channelRecord = () => seats.ana.run(async ({ record }) => record);
    const before = await channelRecord();
    await expect(change(seats.bo)).rejects.toThrow(/Only the player who started this game \(Ana\)/);
    expect(await channelRecord()).toEqual(before);
    await change(seats[who]);
    expect(await channelRecord()).not.toEqual(before);
  });

  test('is for anyone once the game has ended', async () => {
    const { ana, bo } = await startGame({ story: 'crossroads' });
    await ana.type('go to the mill');
    await expect(change(bo)).rejects.toThrow(/Only the player/);
    await ana.type('stay for good');
    await change(bo);
  });
});

test('a block holds in its own server, and not against Manage Server', async () => {
  const { services, bo, mo } = await startGame();
  const enter = ({ place, actor }) => requireAccess(services, place, actor);
  await editServer(services, bo.place.scope, (server) => ({ ...server, blocked: [bo.actor.id, mo.actor.id] }));
  await expect(enter(bo)).rejects.toThrow(/cannot play/);
  await enter(mo);
  await enter(bo.in('300', '101'));
});
