// The bot in the test's own process, on a clock that only the test moves.
import { expect, onTestFinished } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { runBot } from '../../src/discord/bot.js';
import { createLog } from '../../src/ops/log.js';
import { readSettings, SETTING_NAMES } from '../../src/settings.js';
import { SETTINGS } from '../hosting/belfry.js';
import { collect, openForTest, sqliteStore } from '../store/stores.js';
import { openDiscord } from './local/setup.js';
import { until } from './local/wait.js';

class ManualClock {
  private time = Date.now();
  private readonly timers = new Set<{ at: number; callback: () => unknown }>();

  now() {
    return this.time;
  }

  after(ms: number, callback: () => unknown) {
    const timer = { at: this.time + ms, callback };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  get waiting() {
    return this.timers.size;
  }

  /** Runs each timer that falls due, to its end. */
  async advance(ms: number) {
    const end = this.time + ms;
    for (;;) {
      const [next] = [...this.timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      if (!next) break;
      this.timers.delete(next);
      this.time = Math.max(this.time, next.at);
      await next.callback();
    }
    this.time = end;
  }
}

export async function startTimedBot({ env = {}, ...options } = {}) {
  const discord = await openDiscord(options);
  const clock = new ManualClock();
  const given = { ...SETTINGS, DATABASE_URL: sqliteStore.freshUrl(), ...env, DISCORD_API_URL: discord.apiUrl };
  const settings = readSettings(SETTING_NAMES, given, '');
  const logs = [];
  const log = createLog({ output: { write: (line) => logs.push(JSON.parse(line)) } });
  let stop: () => Promise<void>;

  async function start() {
    const stopping = new AbortController();
    const before = logs.length;
    const running = runBot({ settings, token: discord.token, commands: COMMANDS, log, signal: stopping.signal, clock });
    stop = () => {
      stopping.abort();
      return running;
    };
    await until(() => logs.slice(before).some(({ msg }) => msg.startsWith('Invite')));
  }

  async function stored() {
    await discord.quiet(50);
    return collect((await openForTest(settings.DATABASE_URL)).entries(''));
  }

  await start();
  onTestFinished(async () => {
    await stop();
    expect(logs.filter(({ level }) => level === 'error')).toEqual([]);
  });
  return { discord, clock, stored, start, stop: () => stop() };
}

/** Seats in one new channel. Ana has started the belfry there, and Mo has Manage Server. */
export async function gather(discord, channel = discord.channel()) {
  const [ana, bo, cy] = ['Ana', 'Bo', 'Cy'].map((name) => discord.user(name).in(channel));
  const mo = discord.user('Mo', { manages: true }).in(channel);
  const opening = await ana.slash('play', { story: 'belfry' });
  return { channel, ana, bo, cy, mo, opening };
}

export const act = (seat, command: string) => seat.slash('do', { command });

export const privately = (pattern: RegExp) => ({ ephemeral: true, text: expect.stringMatching(pattern) });
