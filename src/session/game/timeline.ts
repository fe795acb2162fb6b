import { DamagedRecord } from '../../store/envelope.js';
import { type GameParts, liveSnapshots } from '../../store/game-parts.js';
import type { GameRecord, GameSnapshot, SnapshotRef } from '../../store/shapes.js';

export const UNDO_TURNS = 60;
export const UNDO_BYTES = 32 * 2 ** 20;
/** Corrections of the map have their own allowance, so that they never use up the undo of moves. */
export const UNDO_CORRECTIONS = 10;
export const NOTHING_TO_UNDO = 'There is nothing left to undo.';
/** Deleting takes a write of its own, so discarded snapshots wait until there are this many, or this much. */
const DELETE_AT_COUNT = 24;
const DELETE_AT_BYTES = 2 ** 20;

const sizeOf = (snapshots: SnapshotRef[]) => snapshots.reduce((sum, [, bytes]) => sum + bytes, 0);

/** A game's present snapshot and the ones that undo can reach. */
export class Timeline {
  constructor(
    private readonly record: GameRecord,
    private readonly parts: GameParts,
    public present: GameSnapshot,
  ) {}

  /** Falls back to the last good snapshot if the present one is damaged, and says whether it had to. */
  static async open(record: GameRecord, parts: GameParts): Promise<{ timeline: Timeline; fellBack: boolean }> {
    const stored = await parts.snapshot(record.present[0]);
    const present = stored ?? (await stepBack(record, parts));
    if (!present) throw new DamagedRecord();
    return { timeline: new Timeline(record, parts, present), fellBack: !stored };
  }

  /** Goes on to a snapshot from which undo comes back to this one. */
  advance(snapshot: GameSnapshot): void {
    this.push(snapshot, false);
  }

  /** The same for a correction of the map. */
  correct(snapshot: GameSnapshot): void {
    this.push(snapshot, true);
  }

  /** Changes the present without making a step for undo. */
  amend(snapshot: GameSnapshot): void {
    this.record.discarded.push(this.record.present);
    this.setPresent(snapshot);
  }

  async undo(): Promise<boolean> {
    const earlier = await stepBack(this.record, this.parts);
    if (earlier) this.present = earlier;
    return earlier !== undefined;
  }

  deleteDiscarded(): void {
    const { discarded } = this.record;
    if (discarded.length < DELETE_AT_COUNT && sizeOf(discarded) < DELETE_AT_BYTES) return;
    const live = liveSnapshots(this.record);
    for (const [id] of discarded.splice(0)) if (!live.has(id)) this.parts.removeSnapshot(id);
  }

  private push(snapshot: GameSnapshot, isCorrection: boolean): void {
    const { record } = this;
    const { history } = record;
    const corrections = history.filter(([id]) => record.beforeCorrections?.includes(id));
    if (isCorrection) corrections.push(record.present);
    history.push(record.present);
    for (let oldest = excess(history, corrections); oldest; oldest = excess(history, corrections)) {
      record.discarded.push(...history.splice(history.indexOf(oldest), 1));
      if (corrections[0] === oldest) corrections.shift();
    }
    record.beforeCorrections = corrections.length > 0 ? corrections.map(([id]) => id) : undefined;
    this.setPresent(snapshot);
  }

  private setPresent(snapshot: GameSnapshot): void {
    this.parts.retireSnapshot(this.record.present[0]);
    this.record.present = this.parts.addSnapshot(snapshot);
    this.present = snapshot;
  }
}

/** The step to drop, if undo is over a limit. A dropped correction stays, and is undone with the move before it. */
function excess(history: SnapshotRef[], corrections: SnapshotRef[]): SnapshotRef | undefined {
  if (corrections.length > UNDO_CORRECTIONS) return corrections[0];
  if (history.length - corrections.length > UNDO_TURNS) return history[0];
  if (history.length <= 1 || sizeOf(history) <= UNDO_BYTES) return undefined;
  return corrections.length > 1 ? corrections[0] : history[0];
}

async function stepBack(record: GameRecord, parts: GameParts): Promise<GameSnapshot | undefined> {
  for (let stored = record.history.pop(); stored; stored = record.history.pop()) {
    const snapshot = await parts.snapshot(stored[0]);
    if (!snapshot) continue;
    record.discarded.push(record.present);
    record.present = stored;
    return snapshot;
  }
  return undefined;
}
