import { expect, test } from 'vitest';
import { Bot } from '../discord/local/bot.js';
import { openDiscord } from '../discord/local/setup.js';
import { serverStores } from '../store/stores.js';
import { playOnBothShards, ringAll, SETTINGS } from './belfry.js';

const stores = serverStores();
if (stores.length === 0) test.skip('shards in separate processes need Redis or PostgreSQL');

for (const store of stores) {
  test(`on ${store.name}, two processes serve two shards, and a third takes over from a killed one`, async () => {
    const discord = await openDiscord({ shards: 2 });
    const shared = { ...SETTINGS, DATABASE_URL: store.freshUrl(), SHARD_COUNT: '2' };
    const serve = (shard, more = {}) => new Bot(discord, { env: { ...shared, SHARD_IDS: shard, ...more } }).start();
    await serve('0');
    const doomed = await serve('1', { LEASE_SECONDS: '3' });
    expect(discord.gateway.identifies).toMatchObject([
      { shard: 0, shards: 2 },
      { shard: 1, shards: 2 },
    ]);
    const [even, odd, dm] = await playOnBothShards(discord);
    expect(await ringAll([even, odd, dm, odd])).toEqual([1, 1, 1, 2]);
    await odd.seat.slash('save', { name: 'two rings' });
    const lastSeen = await odd.ring();

    await doomed.kill();
    expect(await ringAll([even, dm])).toEqual([2, 2]);

    // The newcomer has no copy of the story on its disk: all that it needs is in the store.
    await serve('1', { STORIES_DIR: undefined });
    expect((await odd.seat.user.press(lastSeen, /down/i)).text).toContain('Steps go up');
    await odd.seat.slash('undo');
    expect(await ringAll([even, odd, dm])).toEqual([3, 4, 3]);
    await odd.seat.slash('restore', { name: 'two rings' });
    expect(await odd.timesRung()).toBe(2);
    for (const bot of discord.bots)
      expect(bot.output).not.toContain(new URL(shared.DATABASE_URL).password || discord.token);
  });
}
