import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { connect } from './client.js';
import { Intent } from './protocol.js';
import { openDiscord } from './setup.js';
import { until } from './wait.js';

test.each([
  [4004, { token: 'wrong' }],
  [4010, { shard: [2, 2] }],
  [4013, { intents: 2 ** 30 }],
  [4014, { intents: Intent.MessageContent }],
])('a login is closed with %i for %o', async (code, fields) => {
  const discord = await openDiscord({ schema: false });
  const socket = new WebSocket(discord.gateway.url);
  await once(socket, 'message');
  socket.send(JSON.stringify({ op: 2, d: { token: discord.token, intents: 1, ...fields } }));
  expect((await once(socket, 'close'))[0]).toBe(code);
  expect(discord.takeRejections()).toMatchObject([{ code }]);
});

test.each(['cut', 'reconnect', 4000])('events missed after a drop (%s) are replayed on resuming', async (how) => {
  const { discord, receive } = await connect();
  discord.gateway.drop(how);
  const { pending, interaction } = await receive();
  await interaction.reply('Back');
  expect((await pending).text).toBe('Back');
  expect(discord.gateway).toMatchObject({ resumes: 1, identifies: { length: 1 } });
});

test('events can be delivered twice', async () => {
  const { discord, client, receive } = await connect();
  const ids = [];
  client.on('interactionCreate', ({ id }) => ids.push(id));
  discord.gateway.duplicating = true;
  const { interaction } = await receive();
  await discord.gateway.delivered();
  expect(ids).toEqual([interaction.id, interaction.id]);
});

test('each server goes to its own shard, and DMs to the first', async () => {
  const { discord, client, ana } = await connect({ shards: 2 });
  const shards = [];
  client.ws.on('MESSAGE_CREATE', ({ content }, shard) => shards.push(`${content.at(-1)} on ${shard}`));
  const places = {
    a: discord.server('A', { shard: 0 }).channel(),
    b: discord.server('B', { shard: 1 }).channel(),
    c: ana.dm,
  };
  for (const [name, place] of Object.entries(places)) ana.in(place).post(`${discord.botUser.mention} ${name}`);
  await until(() => shards.length === 3);
  expect(shards.sort()).toEqual(['a on 0', 'b on 1', 'c on 0']);
});

test('a server with only the commands sends interactions and nothing else, and is closed to the bot', async () => {
  const { discord, client, ana, receive } = await connect();
  const heard = [];
  client.on('raw', ({ t: event }) => heard.push(event));
  const channel = discord.server('Commands only', { botUser: false }).channel();
  ana.in(channel).post(`${discord.botUser.mention} hello`);
  const { pending, interaction } = await receive(ana.in(channel).slash('do'));
  await interaction.reply('Here');
  expect((await pending).text).toBe('Here');
  expect(heard).toEqual(['INTERACTION_CREATE']);
  await expect(client.channels.fetch(channel.id, { force: true })).rejects.toMatchObject({ code: 50001 });
  expect(discord.takeRejections()).toHaveLength(1);
});
