import { expect, test } from 'vitest';
import { startBot } from '../discord/harness.js';
import { playOnBothShards, ringAll } from './belfry.js';

test('one process serves as many shards as Discord advises', async () => {
  const { discord } = await startBot({ shards: 2 });
  expect(discord.gateway.identifies.map(({ shard }) => shard).sort()).toEqual([0, 1]);
  expect(await ringAll(await playOnBothShards(discord))).toEqual([1, 1, 1]);
});
