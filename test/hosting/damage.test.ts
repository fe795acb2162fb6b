import { expect, test } from 'vitest';
import { RECORD_VERSION } from '../../src/store/envelope.js';
import { startBot } from '../discord/harness.js';
import { collect, openForTest } from '../store/stores.js';
import { playBelfry, ringOf } from './belfry.js';

const cutShort = (record) => record.slice(0, record.length / 2);
const changeADigit = (record) => record.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + 1) % 10));

/** Rings three times, then alters the records that `choose` picks while the bot is down. */
async function playThenAlter(choose: (keys: string[]) => string[], alter) {
  const { discord, bot } = await startBot({ allowErrors: true });
  const game = await playBelfry(discord);
  for (let ring = 0; ring < 3; ring++) await game.ring();
  await bot.stop();

  const store = await openForTest(bot.env.DATABASE_URL);
  const stored = async () => new Map(await collect(store.entries('')));
  const before = await stored();
  const altered = choose([...before.keys()].sort()).map((key) => [key, alter(before.get(key))]);
  expect(altered).not.toEqual([]);
  await store.setMany(altered);
  await bot.start();

  async function expectSetAsideAndReported() {
    await bot.idle();
    const aside = [...(await stored())].filter(([key]) => key.startsWith('damaged:')).map(([, record]) => record);
    for (const [key, record] of altered) {
      expect(aside).toContain(record);
      expect(bot.output).toContain(key);
    }
  }
  return { bot, game, altered, stored, expectSetAsideAndReported };
}

const ofKind = (kind: string) => (keys) => keys.filter((key) => key.startsWith(`${kind}:`));

test.each([cutShort, changeADigit])('a damaged present falls back to the turn before: %o', async (damage) => {
  const latestSnapshot = (keys) => keys.filter((key) => key.includes(':moment:')).slice(-1);
  const { game, expectSetAsideAndReported } = await playThenAlter(latestSnapshot, damage);
  const reply = await game.ring();
  expect(reply.text).toMatch(/damaged/);
  expect(await game.timesRung()).toBe(ringOf(reply) || 2);
  expect(ringOf(reply) || 3).toBe(3);
  await expectSetAsideAndReported();
});

test.each(['game', 'channel'])('a damaged %s record loses nothing', async (kind) => {
  const { game, expectSetAsideAndReported } = await playThenAlter((keys) => ofKind(kind)(keys).slice(0, 1), cutShort);
  expect(ringOf(await game.ring())).toBe(4);
  await expectSetAsideAndReported();
});

test.each(['game', 'channel', 'story'])('with every %s record damaged, the channel can start again', async (kind) => {
  const { game, expectSetAsideAndReported } = await playThenAlter(ofKind(kind), cutShort);
  const reply = await game.ring();
  // A story can be mended from the host's own copy; the others cannot.
  if (ringOf(reply) !== 4) expect(reply.text).toMatch(/damaged/);
  await game.seat.slash('play', { story: 'belfry' });
  expect(ringOf(await game.ring())).toBeGreaterThan(0);
  await expectSetAsideAndReported();
});

test('a game from a newer version is refused, and left as it is', async () => {
  const fromTheFuture = (record) => record.replace(/\d+/, RECORD_VERSION + 1);
  const { bot, game, altered, stored } = await playThenAlter(ofKind('game'), fromTheFuture);
  expect((await game.ring()).text).toMatch(/newer version/);
  await game.seat.slash('play', { story: 'belfry' });
  await bot.idle();
  expect([...(await stored())]).toEqual(expect.arrayContaining(altered));
});
