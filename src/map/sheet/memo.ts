import { LRUCache } from 'lru-cache';
import type { Atlas } from '../atlas.js';

const MAX_KEPT = 200;

/** Keeps the results of slow layout work, by key, until an atlas gains or loses a room or a link. */
export function layoutMemo<T extends object>(): (atlas: Atlas, key: string, work: () => T) => T {
  const memos = new WeakMap<Atlas, { changes: number; results: LRUCache<string, T> }>();
  return (atlas, key, work) => {
    const [known, changes] = [memos.get(atlas), atlas.changes.length];
    const results = known?.changes === changes ? known.results : new LRUCache<string, T>({ max: MAX_KEPT });
    memos.set(atlas, { changes, results });
    const result = results.get(key) ?? work();
    results.set(key, result);
    return result;
  };
}
