import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Socket } from 'node:net';
import { parse } from 'node:path';
import type { PoolLimits } from './limits.js';
import { workerProgram } from './program.js';
import { readablePaths } from './readable.js';

const SHELL = '/bin/sh';
const WASM_PAGES_PER_MB = 16;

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

// Each line it reads lists the living workers. Its input ends when the bot does, however that comes about.
const GUARD = `
  trap '' HUP INT TERM
  while read -r line; do workers=$line; done
  [ -z "$workers" ] || kill -9 $workers`;

interface Command {
  file: string;
  args: string[];
  cwd: string;
}

/** Starts confined processes, and sees that none outlives this one, even if it is too busy to notice. */
export class Launcher {
  readonly #ownProgram: string | undefined;
  readonly #limits: PoolLimits;
  readonly #living = new Set<ChildProcess>();
  // Windows has no such shell, and ends a process's children with it.
  readonly #hasShell = process.platform !== 'win32' && existsSync(SHELL);
  #command: Command | undefined;
  #guard: ChildProcess | undefined;

  constructor(program: string | undefined, limits: PoolLimits) {
    this.#ownProgram = program;
    this.#limits = limits;
  }

  launch(): ChildProcess {
    this.#command ??= this.#makeCommand();
    const { file, args, cwd } = this.#command;
    const child = spawn(file, args, { env: {}, cwd, stdio: ['pipe', 'ignore', 'pipe', 'pipe'], windowsHide: true });
    release(child);
    if (child.pid === undefined) return child;
    this.#living.add(child);
    child.once('exit', () => {
      this.#living.delete(child);
      this.#tellGuard();
    });
    this.#tellGuard();
    return child;
  }

  /** Resolves once every process has gone. */
  async close(): Promise<void> {
    const children = [...this.#living];
    await Promise.all(children.map(end));
    if (this.#guard) await end(this.#guard);
  }

  #makeCommand(): Command {
    const usual = workerProgram();
    const program = this.#ownProgram ?? usual;
    const args = nodeArguments(program, this.#limits);
    const cwd = parse(program).root;
    if (!this.#hasShell) return { file: process.execPath, args, cwd };
    const confinement = ['-c', CONFINE, 'sh', String(this.#limits.processMb * 1024), program];
    return { file: SHELL, args: [...confinement, process.execPath, ...args], cwd };
  }

  #tellGuard(): void {
    if (!this.#hasShell) return;
    if (!this.#guard && this.#living.size > 0) {
      const guard = spawn(SHELL, ['-c', GUARD], { env: {}, stdio: ['pipe', 'ignore', 'ignore'] });
      const forget = () => {
        this.#guard = undefined;
      };
      this.#guard = guard.on('error', forget).on('exit', forget);
      release(guard);
    }
    this.#guard?.stdin?.write(`${Array.from(this.#living, ({ pid }) => pid).join(' ')}\n`);
  }
}

function nodeArguments(program: string, { heapMb, wasmMb }: PoolLimits): string[] {
  const knows = (flag: string) => process.allowedNodeEnvironmentFlags.has(flag);
  return [
    knows('--permission') ? '--permission' : '--experimental-permission',
    ...[...new Set([...readablePaths(), program])].map((path) => `--allow-fs-read=${path}`),
    // Node's SQLite opens files behind the permission model's back.
    ...['--no-experimental-sqlite'].filter(knows),
    '--no-warnings',
    `--max-old-space-size=${heapMb}`,
    `--wasm-max-mem-pages=${wasmMb * WASM_PAGES_PER_MB}`,
    program,
  ];
}

/** Neither the child nor its pipes keep this process alive, and a broken pipe shows only as the child's exit. */
function release(child: ChildProcess): void {
  child.unref();
  for (const pipe of child.stdio ?? []) (pipe as Socket | null)?.unref().on('error', () => {});
}

function end(child: ChildProcess): Promise<void> {
  return new Promise((resolve) => {
    child.ref();
    child.once('exit', () => resolve()).kill('SIGKILL');
  });
}
