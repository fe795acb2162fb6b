// Locks for a store on a server: leases, which their holders renew. All are in one value, which changes only by
// compare-and-swap, and are timed by the store's clock, since those of several machines may differ.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { LeaseCell } from './backend.js';
import { StoreError } from './key-value.js';
import { conflictBetween, type Lock, type LockOptions } from './lock.js';

const DEFAULT_LEASE_MS = 20_000;
const RENEWALS_PER_LEASE = 8;
const POLLS_PER_LEASE = 80;
/** The rest of the lease is left for the last write to arrive in. */
const WRITABLE_SHARE = 0.7;

const Lease = z.object({
  id: z.string(),
  claim: z.union([z.literal('all'), z.object({ ids: z.array(z.number()), count: z.number() })]),
  renewedAt: z.number(),
  ms: z.number(),
});
type Lease = z.output<typeof Lease>;

/** Throws a `Refusal` once a rival is seen to renew its lease. Waits out the lease of one that does not. */
export async function takeLease(cell: LeaseCell, label: string, options: LockOptions): Promise<Lock> {
  const { claim, leaseMs: ms = DEFAULT_LEASE_MS, signal } = options;
  let { onWait } = options;
  const id = randomUUID();
  const firstSeen = new Map<string, { renewedAt: number; at: number }>();
  const timeLeft = (rival: Lease, now: number) => {
    const seen = firstSeen.get(rival.id) ?? { renewedAt: rival.renewedAt, at: performance.now() };
    firstSeen.set(rival.id, seen);
    if (seen.renewedAt !== rival.renewedAt) throw conflictBetween(label, claim, rival.claim);
    // The time spent watching counts too, in case the store's clock has been put back.
    return rival.ms - Math.max(now - rival.renewedAt, performance.now() - seen.at);
  };
  for (;;) {
    const sinceAsked = stopwatch();
    let pause = 0;
    const isTaken = await update(cell, (leases, now) => {
      const rivals = leases.filter((lease) => conflictBetween(label, claim, lease.claim));
      const [last] = rivals
        .map((rival) => ({ ms: rival.ms, left: timeLeft(rival, now) }))
        .sort((a, b) => b.left - a.left);
      if (!last || last.left <= 0) {
        return [...leases.filter((lease) => !rivals.includes(lease)), { id, claim, renewedAt: now, ms }];
      }
      // Not before renewals have been missed, so that a refusal is the only line printed.
      if (last.left < last.ms * WRITABLE_SHARE) {
        onWait?.(last.left);
        onWait = undefined;
      }
      pause = last.ms / POLLS_PER_LEASE;
      return undefined;
    });
    if (isTaken) return holdLease(cell, { id, ms }, sinceAsked, options.onLost);
    await sleep(pause, undefined, { signal });
  }
}

function holdLease(
  cell: LeaseCell,
  { id, ms }: Pick<Lease, 'id' | 'ms'>,
  sinceTaken: () => number,
  onLost?: () => void,
): Lock {
  let sinceRenewal = sinceTaken;
  let isPresent = true;
  let renewing: Promise<void> | undefined;
  // A lease that ran out while the store was away is still ours, unless another process has removed it.
  const renewNow = async () => {
    const sinceAsked = stopwatch();
    isPresent = await update(cell, (leases, now) =>
      leases.some((lease) => lease.id === id)
        ? leases.map((lease) => (lease.id === id ? { ...lease, renewedAt: now } : lease))
        : undefined,
    );
    sinceRenewal = sinceAsked;
    if (!isPresent) onLost?.();
  };
  const renew = () => {
    renewing ??= renewNow().finally(() => {
      renewing = undefined;
    });
    return renewing;
  };
  const timer = setInterval(() => renew().catch(() => {}), ms / RENEWALS_PER_LEASE).unref();
  return {
    async isHeld() {
      const isStale = () => isPresent && sinceRenewal() > ms * WRITABLE_SHARE;
      // The first renewal may be one that began before this process stalled.
      if (isStale()) await renew();
      if (isStale()) await renew();
      if (isStale()) throw new StoreError('The store answers too slowly for its lock to be kept.');
      return isPresent;
    },
    async release() {
      clearInterval(timer);
      onLost = undefined;
      // If the store is away, the lease runs out by itself.
      await Promise.allSettled([renewing, update(cell, (leases) => leases.filter((lease) => lease.id !== id))]);
    },
  };
}

/** False if `change` gave undefined, and so nothing was written. */
async function update(cell: LeaseCell, change: (leases: Lease[], now: number) => Lease[] | undefined) {
  for (;;) {
    const { value, now } = await cell.read();
    const leases = change(parseLeases(value), now);
    if (!leases) return false;
    if (await cell.swap(value, JSON.stringify(leases))) return true;
  }
}

/** A damaged value counts as no leases, or no bot could ever start again. */
function parseLeases(value: string): Lease[] {
  try {
    return z.array(Lease).parse(JSON.parse(value));
  } catch {
    return [];
  }
}

/** The steady clock stands still while the machine sleeps, and the wall clock can be put back, so the larger counts. */
function stopwatch(): () => number {
  const [steady, wall] = [performance.now(), Date.now()];
  return () => Math.max(performance.now() - steady, Date.now() - wall);
}
