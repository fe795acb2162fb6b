import { expect, test } from 'vitest';
import { connect } from './client.js';

test('without the intent, only DMs and mentions keep their content', async () => {
  const { discord, channel, ana, next } = await connect();
  const heard = async (place, content) => {
    ana.in(place).post(content);
    return (await next('messageCreate')).content;
  };
  expect(await heard(channel, '> north')).toBe('');
  expect(await heard(ana.dm, 'north')).toBe('north');
  expect(await heard(channel, `${discord.botUser.mention} north`)).toMatch(/north$/);
});

test('with the intent, chat is read, answered and edited', async () => {
  const intents = ['Guilds', 'GuildMessages', 'MessageContent'];
  const { discord, channel, ana, next } = await connect({ messageContent: true, intents });
  const pending = ana.in(channel).say('> north');
  const message = await next('messageCreate');
  await message.reply(`You said ${message.content}`);
  await message.channel.send('And more');
  expect((await pending).text).toBe('You said > north\nAnd more');

  channel.messages[0].edit({ content: '> south' });
  await discord.gateway.delivered();
  expect(message.content).toBe('> south');
});

test('posting needs its permissions, which discord.js can see', async () => {
  const { discord, channel, client } = await connect();
  const target = client.channels.cache.get(channel.id);
  const files = [{ name: 'a.txt', attachment: Buffer.of(1) }];
  for (const [permission, code] of Object.entries({ SendMessages: 50013, AttachFiles: 50013, ViewChannel: 50001 })) {
    channel.deny(permission);
    await expect(target.send({ files })).rejects.toMatchObject({ code });
    await discord.gateway.delivered();
    expect(target.permissionsFor(client.user).has(permission)).toBe(false);
  }
  channel.deny();
  await target.send({ files });
  expect(discord.takeRejections()).toHaveLength(3);
});

test('an archived thread takes no edits, and a post reopens it unless it is locked', async () => {
  const { discord, channel, client } = await connect();
  const made = await client.channels.cache.get(channel.id).threads.create({ name: 'A game' });
  const [thread] = channel.threads;
  const message = await made.send('One');
  thread.archive();
  await expect(message.edit('Two')).rejects.toMatchObject({ code: 50083 });
  await made.send('Three');
  expect(thread.archived).toBe(false);
  thread.archive({ locked: true });
  await expect(made.send('Four')).rejects.toMatchObject({ code: 160005 });
  expect(thread.messages.map(({ text }) => text)).toEqual(['One', 'Three']);
  expect(discord.takeRejections()).toHaveLength(2);
});

test('deletions, outages and removals are told apart', async () => {
  const { channel, next } = await connect();
  const { server } = channel;
  const steps = {
    threadDelete: () => channel.thread().delete(),
    channelDelete: () => channel.delete(),
    guildUnavailable: () => server.beginOutage(),
    guildAvailable: () => server.endOutage(),
    guildDelete: () => server.removeBot(),
    guildCreate: () => server.addBot(),
  };
  for (const [event, act] of Object.entries(steps)) {
    act();
    const subject = await next(event);
    expect((subject.guild ?? subject).id).toBe(server.id);
  }
});

test('a post is retried through 429, 500 and a reset, and doubles only without a nonce', async () => {
  const { discord, channel, client } = await connect();
  const target = client.channels.cache.get(channel.id);
  const faults = [429, 500, 'reset'].map((failure) => discord.fail('post', failure, { retryAfter: 0.01 }));
  await target.send('One');
  expect(faults.map(({ hits }) => hits)).toEqual([1, 1, 1]);
  discord.fail('post', 500, { applied: true });
  await target.send('Two');
  discord.fail('post', 500, { applied: true });
  await target.send({ content: 'Three', nonce: '3', enforceNonce: true });
  expect(channel.messages.map(({ text }) => text)).toEqual(['One', 'Two', 'Two', 'Three']);
});

test('a request hangs until the fault ends', async () => {
  const { discord, channel, client } = await connect();
  const fault = discord.fail('post', 'hang');
  const sending = client.channels.cache.get(channel.id).send('One');
  await fault.struck();
  expect(channel.messages).toEqual([]);
  fault.end();
  expect((await sending).content).toBe('One');
});
