// The usual way to test through Discord: the bot in this process, on a clock that only the test moves.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { ManualClock } from '../clock.js';
import { SETTINGS } from '../hosting/belfry.js';
import { InProcessBot } from './in-process-bot.js';
import { type DiscordOptions, LocalDiscord } from './local/discord.js';

interface Options extends DiscordOptions {
  /** Settings, over a new SQLite store, no rate limit, and the belfry in STORIES_DIR. */
  env?: Record<string, string | undefined>;
  /** Otherwise a test fails if the bot logs an error. */
  allowErrors?: boolean;
}

function assemble({ env = {}, allowErrors = false, ...options }: Options) {
  const clock = new ManualClock(() => bot.idle());
  const discord = new LocalDiscord({ ...options, clock });
  const bot = new InProcessBot(discord, clock, { ...SETTINGS, ...env });
  let folder: string;
  let logsChecked = 0;
  return {
    parts: { discord, bot, clock },
    async open() {
      folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
      bot.env.DATABASE_URL ??= `sqlite://${join(folder, 'games.db')}`;
      await discord.listen();
    },
    check() {
      const logs = bot.logs.slice(logsChecked);
      logsChecked += logs.length;
      expect(discord.takeRejections()).toEqual([]);
      if (!allowErrors) expect(logs.filter(({ level }) => level === 'error')).toEqual([]);
    },
    async close() {
      for (const fault of discord.rest.faults) fault.end();
      await Promise.all(discord.bots.map((each) => each.close()));
      await discord.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Inside a test: a local Discord, a clock, and a bot that has not been started. */
export async function prepareBot(options: Options = {}) {
  const { parts, open, check, close } = assemble(options);
  await open();
  onTestFinished(() => close().then(check));
  return parts;
}

/** Inside a test: the same, with the bot running. */
export async function startBot(options: Options = {}) {
  const parts = await prepareBot(options);
  await parts.bot.start();
  return parts;
}

/** At the top of a file or a `describe`: one bot for all its tests, which each make their own channels or servers. */
export function shareBot(options: Options = {}) {
  const { parts, open, check, close } = assemble(options);
  beforeAll(() => open().then(() => parts.bot.start()));
  afterEach(() => parts.bot.idle().then(check));
  afterAll(close);
  return parts;
}

/** Four players in a channel of a new server. Ana has started the belfry there, and Mo has Manage Server. */
export async function seatPlayers(discord, channel = discord.server().channel()) {
  const [ana, bo, cy] = ['Ana', 'Bo', 'Cy'].map((name) => discord.user(name).in(channel));
  const mo = discord.user('Mo', { manages: true }).in(channel);
  const opening = await ana.slash('play', { story: 'belfry' });
  return { channel, ana, bo, cy, mo, opening };
}

/** Ana has added a file from test/stories to a new server, and started it. */
export async function playUpload(discord, path: string) {
  const channel = discord.server().channel();
  const [ana, bo] = ['Ana', 'Bo'].map((name) => discord.user(name, { manages: true }).in(channel));
  const file = { name: basename(path), data: readFileSync(packagePath(`test/stories/${path}`)) };
  const added = await ana.user.in(channel.server.channel()).slash('library add', { file });
  const story = await added
    .until(({ text }) => text.includes('/play '))
    .then(({ text }) => /\/play ([\w-]+)/.exec(text)[1]);
  return { channel, ana, bo, opening: await ana.slash('play', { story }) };
}

export const act = (seat, command: string) => seat.slash('do', { command });

export const privately = (pattern: RegExp) => ({ ephemeral: true, text: expect.stringMatching(pattern) });
