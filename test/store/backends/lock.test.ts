import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { Refusal } from '../../../src/refusal.js';
import { sqlitePath } from '../../../src/store/backends/open.js';
import { posixTest } from '../../platform.js';
import { relayTo } from '../relay.js';
import { availableStores, collect, openForTest, serverStores, sqliteStore } from '../stores.js';

const shards = (count, ...ids) => ({ ids, count });

async function locked(url, claim, options = {}) {
  const store = await openForTest(url);
  await store.lock({ claim, leaseMs: 2000, ...options });
  return store;
}

describe.each(availableStores())('$name', ({ freshUrl }) => {
  it.each([
    ['all', 'all', /already using/],
    ['all', shards(2, 1), /already using/],
    [shards(2, 1), 'all', /already using/],
    [shards(4, 0, 2), shards(4, 1, 2), /shard 2 of/],
    [shards(2, 0), shards(3, 1), /SHARD_COUNT 2, not 3/],
  ])('a holder of %j refuses %j until it closes', async (first, second, message) => {
    const url = freshUrl();
    const holder = await locked(url, first);
    const error = await locked(url, second).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Refusal);
    expect(error.message).toMatch(message);
    await holder.setMany([['a', '1']]);
    await holder.close();
    const onWait = vi.fn();
    await locked(url, second, { onWait });
    expect(onWait).not.toHaveBeenCalled();
  });

  it('lets different shards write side by side, and lists no lock among the records', async () => {
    const url = freshUrl();
    const stores = await Promise.all([0, 1, 2].map((id) => locked(url, shards(3, id))));
    await Promise.all(stores.map((store, id) => store.setMany([[`${id}`, 'x']])));
    const copied = await collect((await openForTest(url)).snapshot());
    expect(copied.map(([key]) => key).sort()).toEqual(['0', '1', '2']);
  });

  it('gives the lock to one of several that ask at once', async () => {
    const url = freshUrl();
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => locked(url, 'all')));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected', 'rejected']);
  });
});

describe('a SQLite file', () => {
  posixTest('is locked under any of its names', async () => {
    const url = sqliteStore.freshUrl();
    await locked(url, 'all');
    symlinkSync(sqlitePath(url), `${sqlitePath(url)}-link`);
    await expect(locked(`${url}-link`, 'all')).rejects.toThrow(/already using/);
  });

  posixTest('takes no more writes from a holder whose lock file was deleted', async () => {
    const url = sqliteStore.freshUrl();
    const onLost = vi.fn();
    const first = await locked(url, 'all', { onLost });
    rmSync(`${sqlitePath(url)}.lock`);
    await locked(url, 'all');
    await expect(first.setMany([['a', '1']])).rejects.toThrow(/lost its lock/);
    expect(onLost).toHaveBeenCalled();
  });
});

for (const { name, freshUrl } of serverStores()) {
  describe(`a holder that is cut off from ${name}`, () => {
    async function cutOff() {
      const url = freshUrl();
      const relay = await relayTo(url);
      const onLost = vi.fn();
      const holder = await locked(relay.url, 'all', { leaseMs: 400, onLost });
      relay.cut();
      return { url, relay, holder, onLost };
    }

    it('is waited for and replaced, and then writes nothing', async () => {
      const { url, relay, holder, onLost } = await cutOff();
      const next = await locked(url, 'all');
      await relay.restore();
      await expect(holder.setMany([['a', 'late']])).rejects.toThrow(/lost its lock/);
      expect(onLost).toHaveBeenCalled();
      expect(await next.getMany(['a'])).toEqual([undefined]);
    });

    it('goes on if nobody replaced it, however long it was away', async () => {
      const { relay, holder, onLost } = await cutOff();
      await vi.waitFor(() => expect(holder.setMany([['a', '1']])).rejects.toThrow(/Could not lock/), 5000);
      await relay.restore();
      await holder.setMany([['a', '2']]);
      expect(onLost).not.toHaveBeenCalled();
    });
  });
}
