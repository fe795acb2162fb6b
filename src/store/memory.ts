import type { RecordStore } from './records.js';

/** For games in the terminal, which last as long as the process. */
export function memoryStore(values = new Map<string, string>()): RecordStore {
  return {
    getMany: async (keys) => keys.map((key) => values.get(key)),
    async setMany(entries) {
      for (const [key, value] of entries) values.set(key, value);
    },
    async deleteMany(keys) {
      for (const key of keys) values.delete(key);
    },
    async *keys(prefix) {
      yield* [...values.keys()].filter((key) => key.startsWith(prefix));
    },
  };
}
