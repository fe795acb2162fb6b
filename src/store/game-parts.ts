import { DamagedRecord } from './envelope.js';
import { keys } from './keys.js';
import type { Batch, Records } from './records.js';
import type { GameRecord, GameSnapshot, Log, LogEntries, LogKind, Scope, SnapshotRef } from './shapes.js';

/** A log's tail becomes a page once it is this long, in characters of JSON. */
const PAGE_SIZE = 2_000;

export const emptyLog = <Entry>(): Log<Entry> => ({ pages: [], tail: [] });

export function pageNumbers(log: Log<unknown>): number[] {
  return log.pages.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

/** The snapshots that a game can still go to. */
export function liveSnapshots({ present, history, saves }: GameRecord): Set<number> {
  return new Set([present, ...history, ...saves.map((save) => save.moment)].map(([id]) => id));
}

/** Reads and writes the pieces of one game that never change: its snapshots, and the pages of its logs. */
export class GameParts {
  constructor(
    private readonly records: Records,
    private readonly batch: Batch,
    private readonly scope: Scope,
    private readonly game: string,
    private readonly next: GameRecord['next'],
  ) {}

  addSnapshot(snapshot: GameSnapshot): SnapshotRef {
    const id = this.next.moment++;
    return [id, this.batch.share(keys.snapshot(this.scope, this.game, id), snapshot)];
  }

  /** Undefined if it is damaged or gone. */
  async snapshot(id: number): Promise<GameSnapshot | undefined> {
    try {
      return await this.records.getPending(this.batch, keys.snapshot(this.scope, this.game, id));
    } catch (error) {
      if (error instanceof DamagedRecord) return undefined;
      throw error;
    }
  }

  /** For one that is no longer the present. Kept in the cache, it would only push out the games that are being played. */
  retireSnapshot(id: number): void {
    this.batch.retired.add(keys.snapshot(this.scope, this.game, id));
  }

  removeSnapshot(id: number): void {
    this.batch.remove(keys.snapshot(this.scope, this.game, id));
  }

  /** Leaves `log` as it was, since older snapshots go on pointing to it. */
  append<Kind extends LogKind>(
    kind: Kind,
    log: Log<LogEntries[Kind]>,
    entries: LogEntries[Kind][],
  ): Log<LogEntries[Kind]> {
    if (entries.length === 0) return log;
    const tail = [...log.tail, ...entries];
    if (JSON.stringify(tail).length < PAGE_SIZE) return { pages: log.pages, tail };
    const page = this.next[kind]++;
    this.batch.put(keys.page(this.scope, this.game, kind, page), tail);
    const run = log.pages.at(-1);
    const continues = run !== undefined && run[1] === page - 1;
    return { pages: continues ? log.pages.with(-1, [run[0], page]) : [...log.pages, [page, page]], tail: [] };
  }

  /** Drops the oldest page of a log that no snapshot shares, once it has more than `pages`. */
  trim<Entry>(kind: LogKind, log: Log<Entry>, pages: number): Log<Entry> {
    const [run] = log.pages;
    if (!run || run[1] - run[0] < pages) return log;
    this.batch.remove(keys.page(this.scope, this.game, kind, run[0]));
    return { ...log, pages: log.pages.with(0, [run[0] + 1, run[1]]) };
  }

  /** All of a log, or at least its `last` entries. */
  async read<Kind extends LogKind>(
    kind: Kind,
    log: Log<LogEntries[Kind]>,
    last = Infinity,
  ): Promise<LogEntries[Kind][]> {
    const wanted = pageNumbers(log)
      .slice(-last)
      .map((page) => keys.page(this.scope, this.game, kind, page));
    const stored = await this.records.getEach(wanted);
    const pages = wanted.map(
      (key, index): LogEntries[Kind][] => stored[index] ?? JSON.parse(this.batch.writes.get(key) ?? '[]'),
    );
    return [...pages.flat(), ...log.tail];
  }
}
