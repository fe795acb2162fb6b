// What a player is told when the store fails must match what the store holds.
import { describe, expect, test } from 'vitest';
import { explainFailure } from '../../src/discord/handlers/failures.js';
import { StoryError } from '../../src/engine/engine.js';
import { forgetScope } from '../../src/session/channel/forget.js';
import { setMode } from '../../src/session/channel/modes/modes.js';
import { playStory } from '../../src/session/channel/starting.js';
import { attempt, settle, wasSettled } from '../../src/session/game/moves.js';
import { StoreError } from '../../src/store/backends/key-value.js';
import { DamagedRecord } from '../../src/store/envelope.js';
import { EACH_ENGINE, startGame } from './harness.js';

const fail = () => Promise.reject(new StoreError('The store is away.'));

/** Fails every write, after making it if it `lands`. Returns a function that ends the outage. */
function breakWrites(store, { lands, readsFail }) {
  const working = { ...store };
  store.setMany = async (entries) => {
    if (lands) await working.setMany(entries);
    if (readsFail) store.getMany = fail;
    return fail();
  };
  return () => Object.assign(store, working);
}

async function toldOf(task: Promise<unknown>) {
  const error = await task.then(
    () => expect.fail('It did not fail.'),
    (failure) => failure,
  );
  let text = '';
  const tell = async ([post]) => {
    text = post.content;
  };
  const app = { log: { error() {}, warn() {} }, metrics: { storeError() {} } };
  await explainFailure({ app, reply: { show: tell, ephemeral: tell } }, error, true);
  return text;
}

const movesOf = async (seat) => (await seat.game()).present.moves;

describe.each(EACH_ENGINE)('a move in $engine whose write fails', (row) => {
  const [line] = row.moves;

  test('is answered as usual if it was stored all the same', async () => {
    const { ana, store } = await startGame(row);
    const before = await movesOf(ana);
    breakWrites(store, { lands: true, readsFail: false });
    expect((await ana.type(line)).kind).toBe('played');
    expect(await movesOf(ana)).toBe(before + 1);
  });

  test('is said not to be made if it was not stored', async () => {
    const { ana, store } = await startGame(row);
    const before = await movesOf(ana);
    breakWrites(store, { lands: false, readsFail: false });
    expect(await toldOf(ana.type(line))).toMatch(/so that move was not made/);
    expect(await movesOf(ana)).toBe(before);
  });

  test.each([true, false])('is said to be unsure if it cannot be checked (stored: %s)', async (lands) => {
    const { ana, store } = await startGame(row);
    const before = await movesOf(ana);
    const mend = breakWrites(store, { lands, readsFail: true });
    expect(await toldOf(ana.type(line))).toMatch(/cannot tell whether/);
    mend();
    expect(await movesOf(ana)).toBe(before + Number(lands));
  });
});

const ring = (channel, actor) => attempt(channel, { actor, move: { kind: 'line', line: 'ring bell' }, eventId: '1' });
const story = { id: 'crossroads', title: 'Crossroads', hash: 'crossroads', trusted: true };

describe.each([
  ['a move', 'free', ring],
  ['a vote', 'vote', ring],
  ['a start', 'free', (channel, actor) => playStory(channel, actor, { id: story.id, prepare: async () => story })],
  ['a change of mode', 'free', (channel, actor) => setMode(channel, actor, 'driver')],
])('%s', (_, mode, task) => {
  test.each([new StoreError(), new StoryError(), new DamagedRecord(), new TypeError()])(
    'is said to be stored if showing it fails (%#)',
    async (failure) => {
      const { ana } = await startGame({ mode });
      const told = await toldOf(ana.run((...args) => task(...args).then(() => Promise.reject(failure))));
      expect(told).toMatch(/^That was stored/);
    },
  );
});

test('joining the rota by a refused move is not taken for a stored move', async () => {
  const { bo } = await startGame({ mode: 'turns' });
  expect(await toldOf(bo.type('ring bell'))).toMatch(/joined the rota.*not made/);
});

test('a vote whose result was stored unnoticed is told apart from one that was called off', async () => {
  const { ana, store } = await startGame({ mode: 'vote' });
  const { ballot } = await ana.type('ring bell');
  const mend = breakWrites(store, { lands: true, readsFail: true });
  await expect(ana.run(settle)).rejects.toThrow(StoreError);
  mend();
  expect(await ana.run((channel) => wasSettled(channel, ballot))).toBe(true);
  const next = await ana.type('ring bell');
  await ana.setMode('free');
  expect(await ana.run((channel) => wasSettled(channel, next.ballot))).toBe(false);
});

test('a vote ends even if the story fails on its winner', async () => {
  const { ana, services } = await startGame({ mode: 'vote' });
  await ana.type('ring bell');
  services.engineFor = () => Promise.reject(new StoryError('It broke.'));
  await expect(ana.run(settle)).rejects.toThrow('It broke.');
  expect(await ana.run(async ({ ballot }) => ballot)).toBeUndefined();
});

test('a deletion that stops halfway does not say that the game is safe', async () => {
  const { store, sessions } = await startGame();
  const { deleteMany } = store;
  store.deleteMany = (keys) => (keys[0].startsWith('game:') ? fail() : deleteMany(keys));
  expect(await toldOf(forgetScope(sessions, '100'))).toMatch(/some of it may be gone/);
});
