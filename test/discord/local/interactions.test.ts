import { expect, test } from 'vitest';
import { ManualClock } from '../../clock.js';
import { Bot, ECHO_BOT } from './bot.js';
import { connect } from './client.js';
import { openDiscord, startBotProcess } from './setup.js';

const row = (...components) => ({ type: 1, components });
const button = (id) => ({ type: 2, style: 2, label: id, custom_id: id });

test('a bot in another process answers, and again after it is killed', async () => {
  const { discord, bot } = await startBotProcess({ command: ECHO_BOT });
  const seat = discord.user('Ana').in(discord.channel());
  expect((await seat.slash('do', { command: 'north' })).text).toBe('Nothing happens.');
  await bot.restart();
  expect((await seat.slash('do', { command: 'north' })).text).toBe('Nothing happens.');
  expect(discord.gateway.identifies).toHaveLength(2);
});

test('a bad token ends the bot, and the error shows its output', async () => {
  const discord = await openDiscord();
  const bot = new Bot(discord, { command: ECHO_BOT, env: { DISCORD_TOKEN: 'wrong' } });
  await expect(bot.start()).rejects.toThrow(/invalid token/);
  expect(discord.takeRejections()).toMatchObject([{ reason: '401: Unauthorized' }]);
});

test('subcommands carry files, users and channels', async () => {
  const { discord, channel, ana, receive } = await connect();
  const values = { file: { name: 'my tale.ink', data: 'Once.' }, who: ana, where: channel };
  const { interaction } = await receive(discord.user('Mo', { manages: true }).in(channel).slash('admin add', values));
  const { options } = interaction;
  expect(options.getSubcommand()).toBe('add');
  expect(options.getMember('who').displayName).toBe('Ana');
  expect(options.getChannel('where').id).toBe(channel.id);
  expect(await (await fetch(options.getAttachment('file').url)).text()).toBe('Once.');
  expect(interaction.memberPermissions.has('ManageGuild')).toBe(true);
});

test('a user can send only what the bot registered', async () => {
  const { channel, ana } = await connect();
  const seat = ana.in(channel);
  expect(() => seat.slash('dance')).toThrow('not registered');
  expect(() => seat.slash('do', { speed: 1 })).toThrow('no option');
  expect(() => seat.slash('do', { command: 'x'.repeat(21) })).toThrow('does not take');
  expect(() => seat.slash('admin add')).toThrow('hidden from Ana');
  expect(() => seat.slash('admin add', {}, { force: true })).toThrow('needs file');
  expect(() => ana.in(ana.dm).slash('admin add')).toThrow('not offered here');
});

test('a deferred reply gathers its edits, files and follow-ups', async () => {
  const { receive } = await connect();
  const { pending, interaction } = await receive();
  await interaction.deferReply({ flags: 'Ephemeral' });
  const files = [{ name: 'map.png', attachment: Buffer.from([0, 255]), description: 'A map' }];
  await interaction.editReply({ content: '**One**\\.', embeds: [{ image: { url: 'attachment://map.png' } }], files });
  const reply = await pending;
  expect(reply).toMatchObject({ plain: 'One.', deferred: true, ephemeral: true });
  expect(reply.files).toMatchObject([{ name: 'map.png', data: Buffer.from([0, 255]), description: 'A map' }]);

  const followUp = await interaction.followUp({ embeds: [{ title: 'Two', description: 'Three' }] });
  await interaction.editReply({ content: 'One', embeds: [], attachments: [] });
  expect(reply).toMatchObject({ text: 'One\nTwo\nThree', files: [], ephemeral: false });
  await interaction.deleteReply(followUp);
  expect(reply.text).toBe('One');
});

test('buttons, menus and modals reach the bot', async () => {
  const { ana, receive } = await connect();
  const first = await receive();
  const menu = { type: 3, custom_id: 'more', options: [{ label: 'Job', value: 'j' }] };
  await first.interaction.reply({ content: 'Hello', components: [row(button('fish')), row(menu)] });
  const reply = await first.pending;
  expect(reply.labels).toEqual(['fish']);

  const picked = await receive(ana.select(reply, 'Job'));
  await picked.interaction.update(`Picked ${picked.interaction.values}`);
  expect(reply.text).toBe('Picked j');

  const pressed = await receive(ana.press(reply, 'fish'));
  const input = { type: 18, label: 'Line', component: { type: 4, style: 1, custom_id: 'line' } };
  await pressed.interaction.showModal({ title: 'Type', custom_id: 'type', components: [input] });
  const typed = await receive(ana.submit(await pressed.pending, 'north'));
  expect(typed.interaction.message.id).toBe(reply.messages[0].id);
  await typed.interaction.reply(typed.interaction.fields.getTextInputValue('line'));
  expect((await typed.pending).text).toBe('north');
});

test('autocomplete, in a DM', async () => {
  const { ana, receive } = await connect();
  const { pending, interaction } = await receive(ana.in(ana.dm).autocomplete('do', { command: 'no' }));
  expect(interaction.inGuild()).toBe(false);
  await interaction.respond([{ name: 'north', value: `${interaction.options.getFocused()}rth` }]);
  expect(await pending).toMatchObject([{ value: 'north' }]);
});

test('mentions ping unless the bot turns them off', async () => {
  const { ana, receive } = await connect();
  const { pending, interaction } = await receive();
  await interaction.reply(`@everyone ${ana.mention}`);
  await interaction.followUp({ content: ana.mention, allowedMentions: { parse: [] } });
  expect((await pending).pings).toEqual([ana.mention]);
});

test('a second acknowledgement, an expired token and a missed deadline are rejected', async () => {
  const { discord, receive } = await connect();
  const { pending, interaction } = await receive();
  const both = await Promise.allSettled([interaction.reply('One'), interaction.reply('Two')]);
  expect(both.map((result) => result.reason?.code).sort()).toEqual([40060, undefined]);
  pending.interaction.expire();
  await expect(interaction.followUp('Late')).rejects.toMatchObject({ code: 50027 });

  discord.deadline = 20;
  const late = await receive();
  await expect(late.pending).rejects.toThrow('No answer to /do');
  await expect(late.interaction.reply('Late')).rejects.toMatchObject({ code: 10062 });
  expect(discord.takeRejections().map(({ code }) => code)).toEqual([40060, 50027, 10062, 10062]);
});

test('on a test’s clock, the deadline is three seconds', async () => {
  const clock = new ManualClock();
  const { discord, receive } = await connect({ clock, deadline: undefined });
  const [prompt, late] = [await receive(), await receive()];
  await clock.advance(2999);
  await prompt.interaction.reply('In time');
  await clock.advance(1);
  await expect(late.interaction.reply('Late')).rejects.toMatchObject({ code: 10062 });
  expect(discord.takeRejections().map(({ code }) => code)).toEqual([10062, 10062]);
});

const many = (length, make) => Array.from({ length }, (_, index) => make(String(index)));
const text = (length) => 'x'.repeat(length);
const select = (options) => ({
  type: 3,
  custom_id: 'menu',
  options: many(options, (id) => ({ label: id, value: id })),
});

test('each limit lets its size through and rejects one more', async () => {
  const { discord, channel, receive } = await connect({ schema: false });
  channel.server.attachmentSizeLimit = 100;
  const { interaction } = await receive();
  await interaction.reply('Ready');
  const limits = [
    [2000, (size) => ({ content: text(size) })],
    [4096, (size) => ({ embeds: [{ description: text(size) }] })],
    [6000, (size) => ({ embeds: [{ description: text(3000) }, { description: text(size - 3000) }] })],
    [10, (size) => ({ embeds: many(size, (title) => ({ title })) })],
    [5, (size) => ({ components: many(size, (id) => row(button(id))) })],
    [5, (size) => ({ components: [row(...many(size, button))] })],
    [1, (size) => ({ components: many(size, () => row(button('same'))) })],
    [80, (size) => ({ components: [row(button(text(size)))] })],
    [100, (size) => ({ components: [row({ ...button('a'), custom_id: text(size) })] })],
    [25, (size) => ({ components: [row(select(size))] })],
    [100, (size) => ({ files: [{ name: 'a.txt', attachment: Buffer.alloc(size) }] })],
    [10, (size) => ({ files: many(size, (name) => ({ name, attachment: Buffer.alloc(1) })) })],
  ];
  for (const [limit, make] of limits) {
    await interaction.followUp(make(limit));
    await expect(interaction.followUp(make(limit + 1)), String(make)).rejects.toThrow(/Invalid Form Body|too large/);
  }
  await expect(interaction.followUp(' ')).rejects.toMatchObject({ code: 50006 });
  const svg = {
    embeds: [{ image: { url: 'attachment://a.svg' } }],
    files: [{ name: 'a.svg', attachment: Buffer.of(1) }],
  };
  await expect(interaction.followUp(svg)).rejects.toThrow('cannot show attachment://a.svg');
  expect(discord.takeRejections()).toHaveLength(limits.length + 2);
});

test('Components V2 is read like any other message, and has its own limits', async () => {
  const { discord, ana, receive } = await connect();
  const first = await receive();
  await first.interaction.reply({ content: 'A tally', components: [row(button('vote'))] });
  const reply = await first.pending;
  const { interaction } = await receive(ana.press(reply, 'vote'));

  const words = (content) => ({ type: 10, content });
  const section = {
    type: 9,
    components: [words('Mara')],
    accessory: { type: 11, media: { url: 'attachment://a.png' } },
  };
  const files = ['a.png', 'a.svg'].map((name) => ({ name, attachment: Buffer.of(1) }));
  const components = [section, words('Quay'), { type: 13, file: { url: 'attachment://a.svg' } }, row(button('fish'))];
  const layout = { flags: 'IsComponentsV2', components, files };
  await expect(interaction.update({ ...layout })).rejects.toThrow('takes no content');
  await interaction.update({ ...layout, content: null });
  expect(reply).toMatchObject({ text: 'Mara\nQuay', labels: ['fish'], files: { length: 2 } });
  await expect(interaction.editReply('Plain again')).rejects.toThrow('takes no content');

  const send = (parts, more = {}) => interaction.followUp({ flags: 'IsComponentsV2', components: parts, ...more });
  await send(many(40, () => words(text(100))));
  await expect(send(many(41, words))).rejects.toThrow('40');
  await expect(send([words(text(4000)), words('x')])).rejects.toThrow('all text displays');
  await expect(send([section])).rejects.toThrow('not attached');
  await expect(send([section], { files })).rejects.toThrow('no component shows a.svg');
  expect(discord.takeRejections()).toHaveLength(6);
  expect((await receive(ana.press(reply, 'fish'))).interaction.message.components).toHaveLength(4);
});

test('malformed commands are rejected', async () => {
  const { discord, client } = await connect({ schema: false });
  const option = (name, required) => ({ type: 3, name, description: name, required });
  const register = (command) => client.application.commands.set([{ name: 'a', description: 'a', ...command }]);
  await expect(register({ name: 'Play' })).rejects.toThrow('not a valid name');
  await expect(register({ description: text(101) })).rejects.toThrow('description');
  await expect(register({ options: [option('a', false), option('b', true)] })).rejects.toThrow('follows an optional');
  expect(discord.takeRejections()).toHaveLength(3);
});

test('the schema judges requests, and passes the messages that are sent back', async ({ skip }) => {
  skip(!process.env.DISCORD_OPENAPI, 'DISCORD_OPENAPI is not set');
  const { discord, receive } = await connect();
  const { pending, interaction } = await receive();
  await expect(interaction.reply({ embeds: [{ title: 'a', color: -1 }] })).rejects.toThrow('/data/embeds/0/color');
  expect(discord.takeRejections()).toHaveLength(1);

  const files = [{ name: 'a.txt', attachment: Buffer.of(1) }];
  await interaction.reply({ embeds: [{ title: 'a' }], components: [row(button('a'))], files });
  const sent = JSON.parse(JSON.stringify((await pending).messages[0].payload()));
  const fault = (body) => discord.schema.responseFault('POST', '/channels/{channel_id}/messages', 200, body);
  expect(fault(sent)).toBeUndefined();
  expect(fault({ ...sent, author: undefined })).toContain('author');
});
