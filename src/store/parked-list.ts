// A server's parked games, in small pages, so that parking or resuming one writes the same however many there are.
import { type Key, keys } from './keys.js';
import { Batch, type Records } from './records.js';
import type { ParkedGame, Scope } from './shapes.js';

const GAMES_PER_PAGE = 20;

/** Changes go into the batch. Hold the scope's lock from `open` until that is committed. */
export class ParkedList {
  private constructor(
    private readonly batch: Batch,
    private readonly scope: Scope,
    private readonly pages: ParkedGame[][],
  ) {}

  /** A list that was stored as one record is split into pages, in the same batch as the first change to it. */
  static async open(records: Records, scope: Scope, batch = new Batch()): Promise<ParkedList> {
    const read = <Value>(key: Key<Value>) => records.getPending(batch, key);
    // In this order, a split between the two reads shows games twice, which is mended below, and never hides them.
    const unsplit = (await read(keys.unsplitParked(scope))) ?? [];
    const length = (await read(keys.parkedPageCount(scope))) ?? 0;
    const pages = await Promise.all(
      Array.from({ length }, async (_, page) => (await read(keys.parkedPage(scope, page))) ?? []),
    );
    const list = new ParkedList(batch, scope, pages);
    if (unsplit.length === 0) return list;
    const listed = new Set(pages.flat().map(({ id }) => id));
    const missing = unsplit.filter(({ id }) => !listed.has(id));
    while (missing.length > 0) list.putPage(pages.length, missing.splice(0, GAMES_PER_PAGE));
    batch.put(keys.unsplitParked(scope), []);
    return list;
  }

  /** The latest first. */
  get games(): ParkedGame[] {
    return this.pages.flat().sort((a, b) => b.at - a.at);
  }

  /** Its time is made later than all others', since the list is ordered by time. */
  add(game: ParkedGame): void {
    const at = this.pages.flat().reduce((latest, other) => Math.max(latest, other.at + 1), game.at);
    const withRoom = this.pages.findIndex(({ length }) => length < GAMES_PER_PAGE);
    const page = withRoom < 0 ? this.pages.length : withRoom;
    this.putPage(page, [...(this.pages[page] ?? []), { ...game, at }]);
  }

  /** False if it is not there, or has been resumed and parked again since it was read. */
  remove({ id, at }: ParkedGame): boolean {
    for (const [page, games] of this.pages.entries()) {
      const others = games.filter((game) => game.id !== id || game.at !== at);
      if (others.length === games.length) continue;
      this.putPage(page, others);
      return true;
    }
    return false;
  }

  private putPage(page: number, games: ParkedGame[]): void {
    if (page === this.pages.length) this.batch.put(keys.parkedPageCount(this.scope), page + 1);
    this.pages[page] = games;
    this.batch.put(keys.parkedPage(this.scope, page), games);
  }
}
