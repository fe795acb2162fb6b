import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { StoreError } from '../../../src/store/backends/key-value.js';
import { openKeyValue } from '../../../src/store/backends/open.js';
import { availableStores, collect, openForTest } from '../stores.js';

const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    fc.constantFrom('\0', '\u0001', '0000', '\ud800', '\udfff', '\ufeff', '\u{10ffff}', ':', '"', '\\', '{', 'NULL'),
  ),
});

describe.each(availableStores())('$name', ({ freshUrl }) => {
  it('keeps what was written for the next process', async () => {
    const url = freshUrl();
    const first = await openKeyValue(url);
    const written = first.setMany([
      ['a', '1'],
      ['empty', ''],
      ['gone', 'x'],
    ]);
    const deleted = first.deleteMany(['gone', 'never there']);
    await first.close();
    await Promise.all([written, deleted]);
    const second = await openForTest(url);
    expect(await second.getMany(['empty', 'gone', 'a', 'a'])).toEqual(['', undefined, '1', '1']);
  });

  it('holds any text as a key or a value', async () => {
    const store = await openForTest(freshUrl());
    const roundTrip = fc.asyncProperty(anyText, anyText, async (key, value) => {
      await store.setMany([[key, value]]);
      expect(await store.getMany([key])).toEqual([value]);
      expect(await collect(store.entries(''))).toEqual([[key, value]]);
      expect(await collect(store.keys(''))).toEqual([key]);
      await store.deleteMany([key]);
    });
    await fc.assert(roundTrip, { seed: 1, examples: [['__proto__', '\ufeffx']] });
  });

  it('applies writes that arrive together in the order they were called', async () => {
    const store = await openForTest(freshUrl());
    await Promise.all([
      store.setMany([['a', '1']]),
      store.setMany([['a', '2']]),
      store.setMany([['b', '1']]),
      store.deleteMany(['b', 'c']),
      store.setMany([['c', '1']]),
    ]);
    expect(await store.getMany(['a', 'b', 'c'])).toEqual(['2', undefined, '1']);
  });

  it('lists a prefix literally, across pages, while it is written to', async () => {
    const store = await openForTest(freshUrl());
    const prefix = 'a*[%_\\:';
    const wanted = Array.from({ length: 1200 }, (_, n) => [`${prefix}${'🐟'.repeat(n % 3)}${n}`, `value ${n}`]);
    const large = [1, 2, 3, 4, 5].map((n) => [`${prefix}large${n}`, 'é'.repeat(1_000_000)]);
    await store.setMany([...wanted, ...large, ['a', 'no'], ['ab[%_\\:1', 'no'], ['A*[%_\\:1', 'no'], ['b', 'no']]);
    const seen = [];
    for await (const entry of store.entries(prefix)) {
      if (seen.push(entry) % 400 === 0) await store.deleteMany([entry[0]]);
    }
    expect(seen).toHaveLength(1205);
    expect(new Map(seen)).toEqual(new Map([...wanted, ...large]));
  });

  it('refuses a whole write that has too long a key, and only that write', async () => {
    const store = await openForTest(freshUrl());
    const good = store.setMany([['good', '1']]);
    const bad = store.setMany([
      ['half', '1'],
      ['k'.repeat(2001), '1'],
    ]);
    await expect(bad).rejects.toThrow(/at most 2000 bytes/);
    await good;
    expect(await store.getMany(['good', 'half'])).toEqual(['1', undefined]);
  });

  it('keeps two open stores apart, and fails once closed', async () => {
    const [one, other] = [await openKeyValue(freshUrl()), await openKeyValue(freshUrl())];
    onTestFinished(() => other.close());
    await one.setMany([['a', '1']]);
    await one.close();
    expect(await other.getMany(['a'])).toEqual([undefined]);
    await expect(one.getMany(['a'])).rejects.toThrow(StoreError);
    await expect(one.setMany([['a', '2']])).rejects.toThrow(StoreError);
    await expect(collect(one.entries(''))).rejects.toThrow(StoreError);
  });
});

it.each([
  'mysql://user:hunter2@localhost/db',
  'user:hunter2@localhost',
  'sqlite://',
  'postgres://user:hunter2/x@localhost/db',
  'postgres://user:12/hunter2@localhost/db',
  'redis://user:12#hunter2@localhost',
  'redis://user:12?hunter2@localhost',
  'redis://user:hunter2@localhost?namespace=a;b',
])('refuses %s without repeating it', async (url) => {
  const error = await openKeyValue(url).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(StoreError);
  expect(error.message).toMatch(/database address/);
  expect(error.message).not.toContain('hunter2');
});
