import { describe, expect, test } from 'vitest';
import { forgetScope } from '../../src/session/channel/forget.js';
import { allParked, findParked, MAX_PARKED, park, parkedGames } from '../../src/session/channel/parking.js';
import { resumeGame } from '../../src/session/channel/starting.js';
import { collectParts } from '../../src/store/collect.js';
import { keys } from '../../src/store/keys.js';
import { startGame } from './harness.js';

const stop = (seat) =>
  seat.run(async (channel) => {
    const { id } = await park(channel);
    await channel.commit();
    return id;
  });
const listed = async (seat) => (await seat.run(parkedGames)).map(({ id }) => id);
const resume = async (seat, id) => seat.run(resumeGame, await seat.run(findParked, id));

/** Leaves the store as the last release would have: one list, and no players beyond those of the present run. */
async function storeUnsplit({ ana, services: { records } }, copies = 0) {
  const games = (await ana.run(allParked)).map(({ players, ...game }) => game);
  for (const { id } of games) {
    const { allPlayers, ...record } = await records.get(keys.game('100', id));
    await records.put(keys.game('100', id), record);
  }
  const list = [...games, ...Array.from({ length: copies }, (_, index) => ({ ...games[0], id: `copy${index}` }))];
  await records.deleteAll('list:100:parked');
  await records.put(keys.unsplitParked('100'), list);
  return list.map(({ id }) => id);
}

describe.each(['in pages', 'as one record'])('a game that was restarted, and is listed %s', (form) => {
  test('is for its channel, its players and Manage Server', async () => {
    const opened = await startGame();
    const { ana, bo, cy, mo } = opened;
    await bo.type('ring bell');
    await cy.in('other').play('belfry');
    await ana.move({ kind: 'restart' }, { confirmed: true });
    const id = await stop(ana);
    if (form === 'as one record') await storeUnsplit(opened);

    for (const seat of [ana.in('far'), bo.in('far'), mo.in('far'), cy]) expect(await listed(seat)).toEqual([id]);
    const stranger = cy.in('far');
    expect(await listed(stranger)).toEqual([]);
    await expect(resume(stranger, id)).rejects.toThrow(/no longer parked/);
    await expect(stranger.run(resumeGame, await ana.run(findParked, id))).rejects.toThrow(/no longer parked/);

    expect((await resume(bo.in('far'), id)).game.id).toBe(id);
    await stop(ana.in('far'));
    expect(await listed(bo)).toEqual([id]);
    expect(await listed(cy)).toEqual([]);
  });
});

async function withParked(games: number) {
  const opened = await startGame();
  await stop(opened.ana);
  return { ...opened, ids: await storeUnsplit(opened, games - 1) };
}

test('a full list stops only its owner, and only from starting another game', async () => {
  const { ana, bo, mo, ids } = await withParked(MAX_PARKED);
  await expect(ana.play('crossroads')).rejects.toThrow(/You have 500 parked games/);
  await bo.play('crossroads');
  expect((await bo.play('belfry', { fresh: true })).replaced).toBeDefined();
  await resume(ana.in('far'), ids[0]);
  await ana.in('third').play('crossroads');
  for (const channel of ['far', 'third']) await mo.in(channel).play('belfry', { fresh: true });
  expect(await listed(mo)).toHaveLength(MAX_PARKED + 2);
});

test('a list that was one record keeps every game, in order, when it is split', async () => {
  const { bo, mo, ids } = await withParked(45);
  expect(await listed(mo)).toEqual(ids);
  await bo.play('crossroads');
  const latest = await stop(bo);
  expect(await listed(mo)).toEqual([latest, ...ids]);
});

test('switching story writes no more with many parked games than with few', async () => {
  const written = async (games) => {
    const { bo, store } = await withParked(games);
    for (const story of ['crossroads', 'house']) await bo.play(story);
    const { setMany } = store;
    let characters = 0;
    store.setMany = (entries) => {
      characters += JSON.stringify(entries).length;
      return setMany(entries);
    };
    await bo.play('crossroads');
    return characters;
  };
  expect(await written(MAX_PARKED)).toBeLessThan((await written(20)) * 1.1);
});

test('of two channels that resume one game at once, one gets it', async () => {
  const { ana } = await startGame();
  const parked = await ana.run(findParked, await stop(ana));
  const results = await Promise.allSettled(['a', 'b'].map((id) => ana.in(id).run(resumeGame, parked)));
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('collection spares parked games, and forgetting the server deletes their list', async () => {
  const { ana, services, sessions, stored } = await startGame();
  await stop(ana);
  expect(await collectParts(services.records)).toBe(0);
  await forgetScope(sessions, '100');
  expect([...stored.keys()]).toEqual([]);
});
