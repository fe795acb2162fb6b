import { randomUUID } from 'node:crypto';
import type { KeyValue } from './backends/key-value.js';
import { seal } from './envelope.js';

/** Throws a `StoreError` unless the store takes a write, which a full disk does not although it still answers reads. */
export async function probeStore(store: KeyValue): Promise<void> {
  const key = `probe:${randomUUID()}`;
  await store.setMany([[key, seal('true')]]);
  await store.deleteMany([key]);
}
