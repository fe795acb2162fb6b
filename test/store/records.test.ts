import { expect, test } from 'vitest';
import { keys } from '../../src/store/keys.js';
import { memoryStore } from '../../src/store/memory.js';
import { Batch, Records } from '../../src/store/records.js';

/** Reads see the store as it is when they are asked, and answer when `answer` is called. */
function slowRecords() {
  const store = memoryStore();
  const waiting = [];
  const getMany = async (wanted) => {
    const values = await store.getMany(wanted);
    await new Promise((resolve) => waiting.push(resolve));
    return values;
  };
  const answer = async () => {
    await new Promise(setImmediate);
    return waiting.splice(0).map((resolve) => resolve()).length;
  };
  return { records: new Records({ ...store, getMany }), answer };
}

test('reads of one record share a fetch, which a write elsewhere does not keep from the cache', async () => {
  const { records, answer } = slowRecords();
  const read = () => Array.from({ length: 100 }, () => records.get(keys.scores('1')));
  const reads = read();
  await records.put(keys.scores('2'), []);
  expect(await answer()).toBe(1);
  await Promise.all(reads);
  read();
  expect(await answer()).toBe(0);
});

test('a read that raced a write of its own record does not outlive it', async () => {
  const { records, answer } = slowRecords();
  const stale = records.get(keys.scores('1'));
  await records.put(keys.scores('1'), []);
  await answer();
  expect([await stale, await records.get(keys.scores('1'))]).toEqual([undefined, []]);
});

test('a shared value is given back only while it is what is stored', async () => {
  const records = new Records(memoryStore());
  const share = (value) => {
    const batch = new Batch();
    batch.share(keys.scores('1'), value);
    return records.commit(batch);
  };
  const value = [1];
  await share(value);
  expect(await records.get(keys.scores('1'))).toBe(value);
  await share(value);
  await records.put(keys.scores('1'), [2]);
  expect(await records.get(keys.scores('1'))).toEqual([2]);
});
