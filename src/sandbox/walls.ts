// The walls around a story's process that depend on the machine, and a check of which are up.
import { execFile } from 'node:child_process';
import { existsSync, readlinkSync } from 'node:fs';
import { promisify } from 'node:util';
import { DEFAULT_LIMITS, type PoolLimits } from './limits.js';
import { workerProgram } from './program.js';

export const SHELL = '/bin/sh';
export const HAS_SHELL = process.platform !== 'win32' && existsSync(SHELL);

// Arguments: the memory limit in KB, the worker's program, then the command. Where Linux lets ordinary users have
// namespaces, the worker gets one with no network. The trial run also proves that it can read its program from there.
const CONFINE = `
  PATH=/usr/bin:/bin
  ulimit -c 0
  ulimit -d "$1" 2>/dev/null
  program=$2
  shift 2
  if unshare --user --net test -r "$program" -a -x "$1" 2>/dev/null; then exec unshare --user --net "$@"; fi
  exec "$@"`;

const NETWORK_NAMESPACE = '/proc/self/ns/net';
const CHECK_MS = 10_000;

/** The shell's arguments that confine the command which follows them. */
export function confinement({ processMb }: PoolLimits, program: string): string[] {
  return ['-c', CONFINE, 'sh', String(processMb * 1024), program];
}

export interface Wall {
  isUp: boolean;
  /** What holds, or what does not and what to do about it. */
  message: string;
}

const wall = (isUp: boolean, up: string, down: string): Wall => ({ isUp, message: isUp ? up : down });

/** Confines a shell just as a story's process would be, and asks it what it finds. */
export async function checkWalls(limits = DEFAULT_LIMITS): Promise<Wall[]> {
  const isLinux = process.platform === 'linux' && HAS_SHELL && existsSync(NETWORK_NAMESPACE);
  const ask = [...confinement(limits, workerProgram()), SHELL, '-c', `ulimit -d; readlink ${NETWORK_NAMESPACE}`];
  const answer =
    isLinux && (await promisify(execFile)(SHELL, ask, { env: {}, timeout: CHECK_MS }).catch(() => undefined));
  const [kilobytes, namespace] = answer ? answer.stdout.split('\n') : [];
  return [
    wall(
      Number(kilobytes) <= limits.processMb * 1024,
      `A story's process can allocate ${limits.processMb} MB at most.`,
      "Only the heap and WebAssembly memory of a story's process are limited here. Cap the bot's memory as a whole.",
    ),
    wall(
      !!namespace && namespace !== readlinkSync(NETWORK_NAMESPACE),
      "A story's process has no network interface.",
      "A story's process gets no network namespace here. Add a firewall if this machine can reach anything private.",
    ),
    wall(
      isLinux,
      "A story's processor time is measured, between turns too.",
      "A story's processor time cannot be read here. Turns are limited by the clock, and nothing watches between them.",
    ),
  ];
}
