// Deletes what nothing points to. Safe beside running games, in any process.
import { LRUCache } from 'lru-cache';
import { Refusal } from '../refusal.js';
import { DamagedRecord } from './envelope.js';
import { liveSnapshots, pageNumbers } from './game-parts.js';
import { type Key, keys, partsOf } from './keys.js';
import type { Records } from './records.js';
import type { DownloadedStory, GameRecord, Scope, UploadedStory } from './shapes.js';

type IsNeeded = (kind: string, id: number) => boolean | Promise<boolean>;

const DELETED_AT_ONCE = 500;

/** Snapshots and pages that their game can no longer reach. Returns how many there were. */
export async function collectParts(records: Records): Promise<number> {
  const damaged = new Set((await records.list('damaged:game:')).map((key) => partsOf(key).slice(1, 3).join(':')));
  const games = new LRUCache<string, IsNeeded>({ max: 1000 });
  const unused: string[] = [];
  let collected = 0;
  for await (const key of records.scan('part:')) {
    const [scope = '', game = '', kind = '', id] = partsOf(key);
    const name = `${scope}:${game}`;
    const isNeeded = games.get(name) ?? (await needsOf(records, scope, game, damaged.has(name)));
    games.set(name, isNeeded);
    if (await isNeeded(kind, Number(id))) continue;
    collected++;
    if (unused.push(key) === DELETED_AT_ONCE) await records.delete(unused.splice(0));
  }
  await records.delete(unused);
  return collected;
}

/** A part that a game has let go of never comes back into use, so an answer stays true while the game goes on. */
async function needsOf(records: Records, scope: Scope, game: string, wasDamaged: boolean): Promise<IsNeeded> {
  const record = await records.fresh(keys.game(scope, game)).catch(nullIfUnreadable);
  if (!record) return () => record === null || wasDamaged;
  const snapshots = liveSnapshots(record);
  let pages: Promise<Set<string> | undefined> | undefined;
  return async (kind, id) => {
    if (kind === 'moment') return id >= record.next.moment || snapshots.has(id);
    if (kind === 'transcript') return id >= (record.transcript.pages[0]?.[0] ?? 0);
    if ((kind !== 'atlas' && kind !== 'speech') || id >= record.next[kind]) return true;
    pages ??= pagesOf(records, scope, game, snapshots);
    return (await pages)?.has(`${kind}:${id}`) ?? true;
  };
}

/** Undefined if a snapshot has gone meanwhile, since a later one may have taken over its pages. */
async function pagesOf(records: Records, scope: Scope, game: string, snapshots: Set<number>) {
  const pages = new Set<string>();
  for (const id of snapshots) {
    const snapshot = await records.fresh(keys.snapshot(scope, game, id)).catch(nullIfUnreadable);
    if (!snapshot) return undefined;
    for (const kind of ['atlas', 'speech'] as const) {
      for (const page of pageNumbers(snapshot[kind])) pages.add(`${kind}:${page}`);
    }
  }
  return pages;
}

function nullIfUnreadable(error: unknown): null {
  if (error instanceof Refusal) return null;
  throw error;
}

/** Stories that no game plays and no server lists, and that nobody has asked for since `wantedBefore`. */
export async function collectStories(records: Records, wantedBefore: number, only?: string[]): Promise<number> {
  const unused = new Set(only ?? (await records.list('wanted:')).map((key) => partsOf(key)[0] ?? ''));
  const read = <Value>(key: Key<Value>) => readUnlessDamaged(records, key);
  for await (const key of records.scan('uploads:')) {
    for (const { hash } of (await read<UploadedStory[]>(key)) ?? []) unused.delete(hash);
  }
  for await (const key of records.scan('game:')) {
    if (unused.size === 0) break;
    unused.delete((await read<GameRecord>(key))?.story.hash ?? '');
  }
  const collected = new Set<string>();
  for (const hash of unused) {
    if (((await read(keys.storyWanted(hash))) ?? 0) > wantedBefore) continue;
    await records.delete([keys.story(hash)]);
    await records.deleteAll(keys.story(hash));
    await records.delete([keys.storyWanted(hash)]);
    collected.add(hash);
  }
  if (collected.size > 0) await deletePointers(records, collected);
  return collected.size;
}

/** A record from a newer version stops collection, since it may point to any story. */
const readUnlessDamaged = <Value>(records: Records, key: Key<Value>) =>
  records.fresh(key).catch((error) => (error instanceof DamagedRecord ? undefined : Promise.reject(error)));

/** The records that say which source or download became one of these stories. */
async function deletePointers(records: Records, hashes: Set<string>): Promise<void> {
  for (const key of [...(await records.list('prepared:')), ...(await records.list('download:'))]) {
    const pointer = await readUnlessDamaged<string | DownloadedStory>(records, key);
    if (hashes.has(typeof pointer === 'object' ? pointer.hash : (pointer ?? ''))) await records.delete([key]);
  }
}
