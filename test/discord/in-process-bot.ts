import { COMMANDS } from '../../commands/index.js';
import { runBot } from '../../src/discord/bot.js';
import { InFlight } from '../../src/discord/gateway/in-flight.js';
import { createLog } from '../../src/ops/log.js';
import { EnginePool } from '../../src/sandbox/pool.js';
import { readSettings, SETTING_NAMES } from '../../src/settings.js';
import { openKeyValue } from '../../src/store/backends/open.js';
import type { ManualClock } from '../clock.js';
import { collect } from '../store/stores.js';
import type { LocalDiscord } from './local/discord.js';
import { localSites } from './local/sites.js';
import { until } from './local/wait.js';

/** Outlives each bot, so that a test pays neither for new story processes nor for compiling a source again. */
class SharedPool extends EnginePool {
  private readonly compiled = new Map();

  override async compile(source) {
    const files = [...source.files].map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]);
    const key = JSON.stringify([source.main, files]);
    if (!this.compiled.has(key)) this.compiled.set(key, await super.compile(source));
    return this.compiled.get(key);
  }

  override async close() {}
}

const pool = new SharedPool();

/** The whole bot, in the test's own process and on the test's clock. */
export class InProcessBot {
  /** The log of every run so far. */
  output = '';
  private inFlight = new InFlight();
  private stopping = new AbortController();
  private running: Promise<void>;

  constructor(
    private readonly discord: LocalDiscord,
    private readonly clock: ManualClock,
    readonly env: Record<string, string | undefined>,
  ) {
    discord.bots.push(this);
  }

  get logs() {
    return (this.output.match(/.+/g) ?? []).map((line) => JSON.parse(line));
  }

  /** Starts it without waiting for it to log in. */
  launch() {
    const { discord, clock, env } = this;
    const { token } = discord;
    const settings = readSettings(SETTING_NAMES, { ...env, ...localSites(env), DISCORD_API_URL: discord.apiUrl }, '');
    const write = (line: string) => {
      this.output += line;
    };
    const log = createLog({ token, databaseUrl: settings.DATABASE_URL, output: { write } });
    this.stopping = new AbortController();
    this.inFlight = new InFlight();
    const { signal } = this.stopping;
    this.running = runBot({ settings, token, commands: COMMANDS, log, signal, clock, pool, inFlight: this.inFlight });
    return this;
  }

  /** Resolves once it has logged in, registered its commands, and taken up what an earlier run left. */
  async start() {
    const before = this.output.length;
    this.launch();
    const registered = until(
      () => this.output.includes('"Invite ', before),
      () => `the bot to log in.${this.discord.diagnosis()}`,
    );
    await Promise.race([this.running, registered]);
    await this.idle();
    return this;
  }

  /** Resolves once it has read every event sent so far, and finished all that they set off. */
  async idle() {
    await this.discord.gateway.delivered();
    await until(
      () => this.inFlight.size === 0,
      () => `the bot to finish its work.${this.discord.diagnosis()}`,
    );
  }

  /** Every key and record in the store, once the bot is idle. */
  async stored() {
    await this.idle();
    const store = await openKeyValue(this.env.DATABASE_URL);
    return collect(store.entries('')).finally(() => store.close());
  }

  stop() {
    this.stopping.abort();
    return this.running;
  }

  async restart() {
    await this.stop();
    return this.start();
  }

  /** Stops it, and leaves any failure to whoever awaited `start` or `stop`. */
  async close() {
    await this.stop()?.catch(() => {});
  }
}
