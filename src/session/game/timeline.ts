import { DamagedRecord } from '../../store/envelope.js';
import { type GameParts, liveSnapshots } from '../../store/game-parts.js';
import type { GameRecord, GameSnapshot, SnapshotRef } from '../../store/shapes.js';

export const UNDO_TURNS = 60;
export const UNDO_BYTES = 32 * 2 ** 20;
/** Deleting takes a write of its own, so discarded moments wait until there are this many, or this much. */
const SWEEP_COUNT = 24;
const SWEEP_BYTES = 2 ** 20;

const sizeOf = (moments: SnapshotRef[]) => moments.reduce((sum, [, bytes]) => sum + bytes, 0);

/** A game's present moment and the ones that undo can reach. */
export class Timeline {
  constructor(
    private readonly record: GameRecord,
    private readonly parts: GameParts,
    public present: GameSnapshot,
  ) {}

  /** Falls back to the last good moment if the present one is damaged, and says whether it had to. */
  static async open(record: GameRecord, parts: GameParts): Promise<{ timeline: Timeline; fellBack: boolean }> {
    const stored = await parts.snapshot(record.present[0]);
    const present = stored ?? (await stepBack(record, parts));
    if (!present) throw new DamagedRecord();
    return { timeline: new Timeline(record, parts, present), fellBack: !stored };
  }

  /** Goes on to a moment from which undo comes back to this one. */
  advance(moment: GameSnapshot): void {
    const { history } = this.record;
    history.push(this.record.present);
    while (history.length > UNDO_TURNS || (history.length > 1 && sizeOf(history) > UNDO_BYTES)) {
      this.record.discarded.push(...history.splice(0, 1));
    }
    this.record.present = this.parts.addSnapshot(moment);
    this.present = moment;
  }

  /** Changes the present without making a step for undo. */
  amend(moment: GameSnapshot): void {
    this.record.discarded.push(this.record.present);
    this.record.present = this.parts.addSnapshot(moment);
    this.present = moment;
  }

  async undo(): Promise<boolean> {
    const earlier = await stepBack(this.record, this.parts);
    if (earlier) this.present = earlier;
    return earlier !== undefined;
  }

  sweep(): void {
    const { discarded } = this.record;
    if (discarded.length < SWEEP_COUNT && sizeOf(discarded) < SWEEP_BYTES) return;
    const live = liveSnapshots(this.record);
    for (const [id] of discarded.splice(0)) if (!live.has(id)) this.parts.removeSnapshot(id);
  }
}

async function stepBack(record: GameRecord, parts: GameParts): Promise<GameSnapshot | undefined> {
  for (let stored = record.history.pop(); stored; stored = record.history.pop()) {
    const moment = await parts.snapshot(stored[0]);
    if (!moment) continue;
    record.discarded.push(record.present);
    record.present = stored;
    return moment;
  }
  return undefined;
}
