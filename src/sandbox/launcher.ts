import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { parse } from 'node:path';
import type { PoolLimits } from './limits.js';
import { workerProgram } from './program.js';
import { readablePaths } from './readable.js';
import { confinement, HAS_SHELL, SHELL } from './walls.js';

const WASM_PAGES_PER_MB = 16;
/** Less inlining halves the compiler's work, which pays for compiling more. Later versions of V8 lack the first flag. */
const OPTIMISE_SOONER = ['--interrupt-budget=15000', '--max-inlined-bytecode-size-cumulative=200'];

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
    if (!HAS_SHELL) return { file: process.execPath, args, cwd };
    return { file: SHELL, args: [...confinement(this.#limits, program), process.execPath, ...args], cwd };
  }

  #tellGuard(): void {
    // Windows ends a process's children with it.
    if (!HAS_SHELL) return;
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
    // A turn runs a great deal of code once each, which Node 20 takes thousands of turns to find worth optimising.
    ...(process.versions.node.startsWith('20.') ? OPTIMISE_SOONER : []),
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
