import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../../src/paths.js';
import type { LocalDiscord } from './discord.js';
import { localSites } from './sites.js';
import { until } from './wait.js';

export const ECHO_BOT = [process.execPath, packagePath('test/discord/local/echo-bot.js')];
export const LANTERNFISH = [process.execPath, packagePath('dist/src/cli/main.js')];

const running = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

export interface BotOptions {
  /** Settings beside the token, the API's address and the database. One set to undefined is left out. */
  env?: Record<string, string | undefined>;
  /** The program and its arguments. The default is the built bot's `start`. */
  command?: string[];
}

/** A bot as a child process, with a working folder of its own that lasts across restarts. */
export class Bot {
  readonly folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
  readonly env: Record<string, string | undefined>;
  /** Standard output and standard error, of every run so far. */
  output = '';
  /** How the latest run ended. */
  exited: Promise<{ code: number | null; signal: string | null }>;
  private child: ChildProcess;
  private readonly command: string[];

  constructor(
    private readonly discord: LocalDiscord,
    { env = {}, command = [...LANTERNFISH, 'start'] }: BotOptions = {},
  ) {
    this.command = command;
    this.env = { DISCORD_TOKEN: discord.token, DATABASE_URL: `sqlite://${join(this.folder, 'games.db')}`, ...env };
    discord.bots.push(this);
  }

  get pid() {
    return this.child.pid;
  }

  get running() {
    return running.has(this.child);
  }

  /** The lines of output that are JSON, parsed. */
  get logs() {
    return (this.output.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));
  }

  /** Starts the process without waiting for it to log in. `env` changes the settings from now on. */
  spawn(env = {}) {
    if (this.running) throw new Error('The bot is already running.');
    Object.assign(this.env, env);
    // None of the developer's own settings is passed on, and no test can point the bot elsewhere.
    const { PATH, SystemRoot } = process.env;
    const child = spawn(this.command[0], this.command.slice(1), {
      cwd: this.folder,
      env: { PATH, SystemRoot, ...this.env, ...localSites(this.env), DISCORD_API_URL: this.discord.apiUrl },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const collect = (text) => {
      this.output += text;
    };
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', collect);
    this.child = child.on('error', collect);
    running.add(child);
    this.exited = new Promise((resolve) =>
      child.on('close', (code, signal) => {
        running.delete(child);
        resolve({ code, signal });
      }),
    );
    return this;
  }

  /** Resolves once every shard has logged in and there are commands to use. */
  async start(env = {}) {
    const { discord } = this;
    const before = discord.gateway.identifies.length;
    this.spawn(env);
    const shards = this.env.SHARD_IDS?.split(',').length ?? Number(this.env.SHARD_COUNT ?? discord.shards);
    await until(
      () => !this.running || (discord.gateway.identifies.length >= before + shards && discord.commands.length > 0),
      () => `the bot to log in.${discord.diagnosis()}`,
    );
    if (!this.running) throw new Error(`The bot ended as it started.${discord.diagnosis()}`);
    await discord.gateway.delivered();
    return this;
  }

  kill(signal: NodeJS.Signals = 'SIGKILL') {
    this.child?.kill(signal);
    return this.exited;
  }

  /** Kills it outright, and starts it again on the same database. */
  async restart(env = {}) {
    await this.kill();
    return this.start(env);
  }

  /** Resolves once the output matches. */
  printed(pattern: RegExp) {
    return until(
      () => pattern.exec(this.output),
      () => `the bot to print ${pattern}.${this.discord.diagnosis()}`,
    );
  }

  async close() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
