// A stored turn is shown even when what goes with it cannot be read.
import { expect, onTestFinished, test, vi } from 'vitest';
import { presentTurn } from '../../src/discord/presenters/turn.js';
import { paragraph } from '../../src/engine/turn.js';
import { Players } from '../../src/session/channel/players.js';
import { Game } from '../../src/session/game/game.js';
import { Records } from '../../src/store/records.js';
import { ringOf } from '../hosting/belfry.js';
import { act, seatPlayers, shareBot } from './harness.js';

const { discord } = shareBot({ allowErrors: true });

const fail = () => Promise.reject(new Error('The read failed.'));

function failAfterCommit(prototype, method) {
  const original = prototype[method];
  const commit = vi.spyOn(Records.prototype, 'commit');
  const read = vi.spyOn(prototype, method).mockImplementation(function (...args) {
    return commit.mock.calls.length > 0 ? fail() : original.apply(this, args);
  });
  onTestFinished(() => {
    commit.mockRestore();
    read.mockRestore();
  });
}

test.each([
  { extra: 'map', owner: Game, method: 'atlas', kept: 'Ana is driving', lost: '```' },
  { extra: 'driver’s name', owner: Players, method: 'nameOf', kept: '```', lost: 'driving' },
])('a turn is shown without its $extra', async ({ owner, method, kept, lost }) => {
  const { ana } = await seatPlayers(discord);
  await ana.slash('mode', { mode: 'driver' });
  failAfterCommit(owner.prototype, method);
  const reply = await act(ana, 'ring bell');
  expect(ringOf(reply)).toBe(1);
  expect(reply.text).toContain(kept);
  expect(reply.text).not.toContain(lost);
  expect(reply.buttons.map(({ label }) => label)).toContain('down');
});

test('a vote is shown without its voters’ names', async () => {
  const { ana } = await seatPlayers(discord);
  await ana.slash('mode', { mode: 'vote' });
  failAfterCommit(Players.prototype, 'nameOf');
  expect((await act(ana, 'ring bell')).text).toMatch(/1 · \*\*ring bell\*\*$/);
});

test('a turn is shown without its portrait, and with alt text for its picture', async () => {
  const app = { library: { picture: fail }, log: { error: vi.fn() } };
  const channel = { record: { settings: { map: 'off' }, mode: { kind: 'free' } } };
  const game = { id: 'a', record: {}, scene: { status: [], controls: [], choices: [], waiting: 'line' } };
  const blocks = [paragraph('Look.'), { kind: 'picture', name: 'sea.png', alt: 'The sea' }];
  const output = { speaker: { name: 'Nell', portrait: 'nell.png' }, blocks };
  expect(await presentTurn({ app, channel, uploadBytes: 1000 }, game, output, { heading: [] })).toMatchObject([
    { content: '**Nell**\nLook.\n-# Picture: The sea', files: [] },
  ]);
  expect(app.log.error).toHaveBeenCalledTimes(2);
});
