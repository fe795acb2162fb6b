import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unseal } from '../../src/store/envelope.js';
import { startBotProcess } from '../discord/local/setup.js';
import { collect, openForTest } from '../store/stores.js';
import { playBelfry, ringOf, SETTINGS } from './belfry.js';

const KILLS = Number(process.env.KILLS ?? 10);
const CHANNELS = 8;

/** Rings in one channel as fast as the bot answers, and holds each answer against the ones before it. */
class Ringer {
  answered = 0;
  /** Whether a turn went unanswered, and so may or may not have been played. */
  private inDoubt = false;
  private ringing = false;
  private pending;

  constructor(readonly game) {}

  async run() {
    this.ringing = true;
    while (this.ringing) {
      this.pending = this.game.ring();
      const reply = await this.pending;
      if (reply.text === '' && !this.ringing) this.inDoubt = true;
      else this.check(ringOf(reply) - 1, reply.text, 1);
    }
  }

  /** Sends no more, but still takes the answer to the turn in flight. */
  stop() {
    this.ringing = false;
  }

  giveUp() {
    this.pending.interaction.reply.stopWaiting();
  }

  async recount() {
    this.check(await this.game.timesRung(), 'the count after a restart', 0);
  }

  private check(before: number, seen: string, played: number) {
    expect(this.inDoubt ? [this.answered, this.answered + 1] : [this.answered], seen).toContain(before);
    this.answered = before + played;
    this.inDoubt = false;
  }
}

/** Keeps every channel busy for `delay`, then kills the bot. */
async function killUnderLoad(discord, ringers: Ringer[], delay: number, bot) {
  await Promise.all(ringers.map((ringer) => ringer.recount()));
  const interrupted = sleep(delay).then(async () => {
    const ended = bot.kill();
    for (const ringer of ringers) ringer.stop();
    await ended;
    // What the bot sent before it died may still be on its way.
    await discord.quiet(30);
    for (const ringer of ringers) ringer.giveUp();
  });
  await Promise.all([interrupted, ...ringers.map((ringer) => ringer.run())]);
}

test(`killed ${KILLS} times under load, it loses, repeats and tears nothing`, { timeout: KILLS * 20_000 }, async () => {
  const { discord, bot } = await startBotProcess({ env: SETTINGS, retain: false });
  const games = await Promise.all(Array.from({ length: CHANNELS }, () => playBelfry(discord)));
  const ringers = games.map((game) => new Ringer(game));

  for (const delay of fc.sample(fc.noBias(fc.integer({ min: 5, max: 400 })), { seed: 8, numRuns: KILLS })) {
    await killUnderLoad(discord, ringers, delay, bot);
    await bot.start();
  }

  for (const ringer of ringers) {
    await ringer.recount();
    expect(ringer.answered).toBeGreaterThan(0);
    const [transcript] = (await ringer.game.seat.slash('transcript')).files;
    const told = [...transcript.text.matchAll(/Ring number (\d+)/g)].map(([, ring]) => Number(ring));
    expect(told).toEqual(Array.from({ length: ringer.answered }, (_, index) => index + 1));
  }
  await bot.kill();
  const records = await collect((await openForTest(bot.env.DATABASE_URL)).entries(''));
  expect(records.length).toBeGreaterThan(CHANNELS);
  expect(records.filter(([key, record]) => key.startsWith('damaged:') || unseal(record) === undefined)).toEqual([]);
  console.info(`${ringers.reduce((sum, { answered }) => sum + answered, 0)} turns were played across ${KILLS} kills.`);
});
