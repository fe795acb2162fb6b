// What the benchmarks that go through the local Discord share. They read a process's use of the machine from /proc.
import { existsSync, readFileSync } from 'node:fs';
import { packagePath } from '../../src/paths.js';
import { Bot, type BotOptions } from '../discord/local/bot.js';
import { LocalDiscord } from '../discord/local/discord.js';

/** Whether to run at the sizes that the targets name, which takes minutes. */
export const FULL = Boolean(process.env.BENCH_FULL);

const STORY = 'night-market';
const WALKTHROUGH = readFileSync(packagePath('stories', STORY, 'walkthrough.transcript'), 'utf8')
  .split(/^===/m)
  .map((game) => game.match(/(?<=^> ).*/gm))
  .find(Boolean);

export function skipped(reason: string) {
  console.warn(`Skipped: ${reason}.`);
  return [];
}

export const hasProc = existsSync('/proc/self/stat');

export function cpuMs(bot: Bot) {
  const [user, system] = readFileSync(`/proc/${bot.pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 13);
  return (Number(user) + Number(system)) * 10;
}

/** `VmHWM` is the most that it has ever been. */
export function residentMb(bot: Bot, field: 'VmRSS' | 'VmHWM' = 'VmRSS') {
  const status = readFileSync(`/proc/${bot.pid}/status`, 'utf8');
  return Math.round(Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)[1]) / 1024);
}

/** Runs `measure` against a bot with a Discord of its own. A run in which Discord rejected anything does not count. */
export async function withBot<T>(options: BotOptions, measure: (discord: LocalDiscord, bot: Bot) => Promise<T>) {
  const discord = await new LocalDiscord({ retain: false, schema: false }).listen();
  const bot = new Bot(discord, { ...options, env: { TURNS_PER_MINUTE: '0', ...options.env } });
  try {
    const result = await measure(discord, await bot.start());
    if (discord.rejections.length > 0) throw new Error(`The run had rejections.${discord.diagnosis()}`);
    return result;
  } finally {
    await bot.close();
    await discord.close();
  }
}

/** Refusals are private and cheap, so one must never be counted as a turn. */
export function played(reply) {
  if (reply.ephemeral) throw new Error(`A turn was refused: ${reply.text}`);
  return reply;
}

/** One user in one channel, who plays the starter story to its end, over and over. */
export class Player {
  readonly seat;
  private step = 0;

  constructor(discord: LocalDiscord, channel = discord.channel()) {
    this.seat = discord.user('Player').in(channel);
  }

  turn() {
    const command = WALKTHROUGH[this.step - 1];
    this.step = (this.step + 1) % (WALKTHROUGH.length + 1);
    return (command ? this.seat.slash('do', { command }) : this.seat.slash('play', { story: STORY })).then(played);
  }
}

/** Plays `turns` turns round-robin, 20 channels at a time. */
export async function roundRobin(players: { turn(): Promise<unknown> }[], turns: number) {
  const lanes = 20;
  const lane = async (_, first: number) => {
    for (let turn = first; turn < turns; turn += lanes) await players[turn % players.length].turn();
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}
