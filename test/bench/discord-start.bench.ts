// Start-up with many stored games, against start-up with none. BENCH_FULL=1 for the full size.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openKeyValue } from '../../src/store/backends/open.js';
import { seal, unseal } from '../../src/store/envelope.js';
import { count } from '../../src/text.js';
import { FULL, hasProc, Player, residentMb, skipped, withBot } from './discord-load.js';
import { type Figure, median, timed } from './figures.js';

const GAMES = FULL ? 100_000 : 10_000;
const STARTS = 3;
/** Long enough for work that is put off until after the login to show in memory. */
const SETTLE_MS = 1500;

/** Copies the store's only game, with the channel that it is in, until there are `GAMES`. */
async function multiply(url: string, channelId: string) {
  const store = await openKeyValue(url);
  const all = [];
  for await (const entry of store.entries('')) all.push(entry);
  const gameId = all.find(([key]) => key.startsWith('game:'))[0].split(':')[2];
  const original = all.filter(([key]) => key.includes(gameId) || key.includes(channelId));
  const copy = (number: number) => {
    const renamed = (text) =>
      text.replaceAll(gameId, number.toString(16).padStart(gameId.length, '0')).replaceAll(channelId, number);
    return original.map(([key, record]) => [renamed(key), seal(renamed(unseal(record)))]);
  };
  let batch = [];
  for (let number = 1; number < GAMES; number++) {
    batch.push(...copy(number));
    if (batch.length < 5000 && number < GAMES - 1) continue;
    await store.setMany(batch);
    batch = [];
  }
  await store.close();
}

export default async function measure(): Promise<Figure[]> {
  if (!hasProc) return skipped('there is no /proc');
  return withBot({}, async (discord, bot) => {
    const full = bot.env.DATABASE_URL;
    const player = new Player(discord);
    for (let turn = 0; turn < 3; turn++) await player.turn();
    await bot.kill('SIGTERM');
    await multiply(full, player.seat.channel.id);

    async function start(DATABASE_URL: string) {
      const ms = await timed(async () => {
        await bot.start({ DATABASE_URL });
        await new Player(discord).turn();
      });
      await sleep(SETTLE_MS);
      const mb = residentMb(bot);
      await bot.kill('SIGTERM');
      return { ms, mb };
    }
    const runs = [];
    while (runs.length < STARTS) {
      runs.push({ none: await start(`sqlite://${join(bot.folder, 'empty.db')}`), many: await start(full) });
    }
    const typical = (store, figure) => median(runs.map((run) => run[store][figure]));
    const many = count(GAMES, 'stored game');
    return [
      { name: 'From launch to the first reply, an empty store', value: typical('none', 'ms'), unit: 'ms' },
      { name: `The same with ${many}, as a ratio`, value: typical('many', 'ms') / typical('none', 'ms'), atMost: 1.1 },
      { name: 'Resident after that, an empty store', value: typical('none', 'mb'), unit: 'MB' },
      { name: `The same with ${many}, as a ratio`, value: typical('many', 'mb') / typical('none', 'mb'), atMost: 1.1 },
    ];
  });
}
