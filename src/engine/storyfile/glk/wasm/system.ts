import { createHash } from 'node:crypto';
import type { Imports, Instance } from './instance.js';

/** The interpreter called `exit`, or gave up. */
export class Exit {
  constructor(readonly failed: boolean) {}
}

/** All that an interpreter can learn of the world outside. */
export interface Surroundings {
  instance(): Instance;
  /** Milliseconds since 1970. */
  now(): number;
  seed(): number;
  growHeap(size: number): void;
  /** Takes what would have gone to stdout or stderr. */
  complain(text: string): void;
}

const ENOSYS = 52;
const FAILING_SYSCALLS = 'fcntl64 getcwd getdents64 ioctl lstat64 mkdirat newfstatat openat readlinkat rmdir stat64';
const DAY = 86_400_000;

/** The operating system, as the C library sees it: no files, no environment, no signals, and a clock in UTC. */
export function systemImports(world: Surroundings): Imports {
  const exit = (status: number) => {
    throw new Exit(status !== 0);
  };
  const splitTime = (seconds: number, target: number) => {
    const date = new Date(Number(seconds) * 1000);
    const year = date.getUTCFullYear();
    const time = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
    const day = [date.getUTCDate(), date.getUTCMonth(), year - 1900, date.getUTCDay()];
    world.instance().writeWords(target, [...time, ...day, Math.floor((+date - Date.UTC(year, 0)) / DAY), 0, 0]);
  };
  return {
    ...Object.fromEntries(FAILING_SYSCALLS.split(' ').map((name) => [`syscall_${name}`, () => -ENOSYS])),
    fd_close: () => ENOSYS,
    fd_read: () => ENOSYS,
    fd_seek: () => ENOSYS,
    fd_write: (_descriptor, pieces, count, written) => {
      const instance = world.instance();
      let total = 0;
      for (let piece = pieces; piece < pieces + count * 8; piece += 8) {
        const length = instance.bytes.readUInt32LE(piece + 4);
        world.complain(instance.text(instance.bytes.readUInt32LE(piece), length));
        total += length;
      }
      instance.writeWords(written, [total]);
      return 0;
    },
    environ_get: () => 0,
    environ_sizes_get: (count, size) => {
      for (const target of [count, size]) world.instance().writeWords(target, [0]);
      return 0;
    },

    exit,
    proc_exit: exit,
    abort_js: () => exit(1),
    call_sighandler: () => exit(1),
    setitimer_js: () => 0,
    emscripten_runtime_keepalive_clear: () => 0,
    emscripten_resize_heap: (size) => {
      world.growHeap(size >>> 0);
      return 1;
    },

    emscripten_date_now: world.now,
    emscripten_get_now: world.now,
    clock_time_get: (_clock, _precision, target) => {
      world.instance().bytes.writeBigInt64LE(BigInt(world.now()) * 1_000_000n, target);
      return 0;
    },
    gmtime_js: splitTime,
    localtime_js: splitTime,
    tzset_js: (offset, daylight, ...names) => {
      for (const target of [offset, daylight]) world.instance().writeWords(target, [0]);
      for (const target of names) world.instance().bytes.write('UTC\0', target);
    },
    emglken_get_local_tz: () => 0,
    random_get: (target, length) => {
      const source = createHash('shake128', { outputLength: length }).update(`${world.seed()} ${world.now()}`);
      world.instance().bytes.set(source.digest(), target);
      return 0;
    },
  };
}
