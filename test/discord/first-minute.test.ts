// The welcome, a game's opening and /help.
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { ringOf } from '../hosting/belfry.js';
import { act, privately, seatPlayers, shareBot, startBot } from './harness.js';

const { discord, bot } = shareBot({ messageContent: true });

/** A server with two channels, which the bot joins once `prepare` has run. */
async function join(prepare = (_first) => {}) {
  const server = discord.server('Newcomers', { botUser: false });
  const channels = [server.channel(), server.channel()];
  prepare(channels[0]);
  server.addBot();
  await bot.idle();
  return { server, channels, counts: () => channels.map(({ messages }) => messages.length) };
}

describe('the welcome', () => {
  test('leads to a game in two taps', async () => {
    const [channel] = (await join()).channels;
    const [welcome] = channel.messages;
    expect(welcome.text).toContain('I play text adventures');
    const ana = discord.user('Ana');
    expect(await ana.press(welcome, 'How to play')).toMatchObject(privately(/Making a move/));
    const opening = await ana.select(await ana.press(welcome, 'Play'), 'The Belfry');
    await opening.until(({ text }) => text.includes('A bell and its rope'));
    expect(opening.ephemeral).toBe(false);
    expect(welcome.edits).toBe(0);
  });

  test('is said once, through an outage, a second invitation and a restart', async () => {
    const { server, counts } = await join();
    server.beginOutage();
    server.endOutage();
    server.removeBot();
    server.addBot();
    await bot.idle();
    await bot.restart();
    expect(counts()).toEqual([1, 0]);
  });

  test('goes where the bot may post', async () => {
    expect((await join((first) => first.deny('SendMessages'))).counts()).toEqual([0, 1]);
  });
});

describe('an opening', () => {
  test('says what works here, and its button turns chat on', async () => {
    const { ana, bo, opening } = await seatPlayers(discord);
    expect(opening.text).toMatch(/Tap a button, use <\/do:\d+>, or mention me/);
    expect(await bo.user.press(opening, 'Turn chat on')).toMatchObject(privately(/Manage Server/));
    expect((await ana.user.press(opening, 'Turn chat on')).text).toMatch(/starts with >/);
    expect(ringOf(await bo.say('>ring bell'))).toBe(1);
    const again = await ana.slash('play', { story: 'belfry', new: true });
    expect(again.text).toContain('start a message with >');
    expect(again.labels).not.toContain('Turn chat on');
  });

  test.each([
    { where: 'a DM', channel: (user) => user.dm, says: 'Type what you want to do' },
    {
      where: 'a server without the bot’s user',
      channel: () => discord.server('Guests', { botUser: false }).channel(),
      says: 'I cannot read messages here',
    },
  ])('in $where does not offer chat', async ({ channel, says }) => {
    const ana = discord.user('Ana');
    const opening = await ana.in(channel(ana)).slash('play', { story: 'belfry' });
    expect(opening.text).toContain(says);
    expect(opening.labels).not.toContain('Turn chat on');
  });

  test('does not offer chat without the Message Content intent', async () => {
    const { opening } = await seatPlayers((await startBot()).discord);
    expect(opening.text).toContain('mention me');
    expect(opening.labels).not.toContain('Turn chat on');
  });

  test('of the starter has its cover, which stays, and does not tell a server to just type', async () => {
    const ana = discord.user('Ana').in(discord.server().channel());
    const opening = await ana.slash('play', { story: 'night-market' });
    expect(opening.text).not.toMatch(/type what you want/i);
    await act(ana, 'look');
    await bot.idle();
    expect([opening.labels, opening.files.map(({ name }) => name)]).toEqual([[], ['cover.png']]);
  });
});

test('/help is short private pages, which between them link every command', async () => {
  const ana = discord.user('Ana');
  const help = await ana.in(discord.server().channel()).slash('help');
  const [message] = help.messages;
  const pages = [message.text];
  for (const topic of help.labels.filter((label) => label !== 'Play')) {
    await ana.press(message, topic);
    pages.push(message.text);
  }
  expect(message.ephemeral).toBe(true);
  expect(new Set(pages).size).toBe(5);
  // A phone shows about 25 lines of 40 characters, less the buttons.
  for (const page of pages) expect(page.replace(/:\d+>/g, '').length).toBeLessThan(600);
  for (const { name } of COMMANDS.filter(({ name }) => name !== 'help'))
    expect(pages.join()).toMatch(new RegExp(`</${name.split(' ')[0]}[ :]`));
  expect(pages.join()).toContain('`name`, `job` and `bye`');
});
