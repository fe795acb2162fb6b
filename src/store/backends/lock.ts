// A bot caches what it reads, so two that serve one server would overwrite each other's turns. Each locks its shards.
import { Refusal } from '../../refusal.js';

/** The shards that a process serves. `all` also stands for a restore. */
export type Claim = 'all' | { ids: number[]; count: number };

export interface LockOptions {
  claim: Claim;
  /** On a server: how long the lock outlasts a process that has died. */
  leaseMs?: number;
  /** Called once, if the holder seems dead and its lease must run out first. */
  onWait?(ms: number): void;
  /** From then on every write fails. */
  onLost?(): void;
  /** Ends the wait, which then throws. */
  signal?: AbortSignal;
}

export interface Lock {
  /** Asked before every write. Throws if the store cannot say. */
  isHeld(): boolean | Promise<boolean>;
  release(): void | Promise<void>;
}

/** Why two claims cannot both stand, or undefined if they can. */
export function conflictBetween(label: string, ours: Claim, theirs: Claim): Refusal | undefined {
  if (ours === 'all' || theirs === 'all') return inUse(label);
  if (ours.count !== theirs.count) {
    return new Refusal(
      `Another Lanternfish process is using ${label} with SHARD_COUNT ${theirs.count}, not ${ours.count}. Stop it first.`,
    );
  }
  const shared = ours.ids.find((id) => theirs.ids.includes(id));
  return shared === undefined ? undefined : shardInUse(label, shared);
}

export const inUse = (label: string) =>
  new Refusal(`Another Lanternfish process is already using ${label}. Stop it first, or change DATABASE_URL.`);

export const shardInUse = (label: string, shard: number) =>
  new Refusal(`Another Lanternfish process is already using shard ${shard} of ${label}. Stop it, or change SHARD_IDS.`);
