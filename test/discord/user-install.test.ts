// Where the commands come with a person, and the bot's user is not there.
import { describe, expect, test } from 'vitest';
import { DAY, MINUTE, SECOND } from '../../src/clock.js';
import { playBelfry, ringOf, ringsIn } from '../hosting/belfry.js';
import { VERSES, withFair } from './fair.js';
import { act, privately, shareBot } from './harness.js';

const { discord, bot, clock } = shareBot({ userInstall: true, messageContent: true, env: withFair() });

const PLACES = {
  'a group DM': (users) => discord.privateChat(...users),
  'a DM between two people': ([ana, bo]) => discord.privateChat(ana, bo),
  'a server without the bot': () => discord.server('Elsewhere', { installed: false }).channel(),
};

/** Ana and Bo have installed it, and Cy has not. */
function gather(place: keyof typeof PLACES = 'a group DM') {
  const users = ['Ana', 'Bo', 'Cy'].map((name) => discord.user(name, { installed: name !== 'Cy' }));
  const channel = PLACES[place](users);
  const [ana, bo, cy] = users.map((user) => user.in(channel));
  const isStored = async () => JSON.stringify(await bot.stored()).includes(channel.id);
  return { channel, ana, bo, cy, isStored };
}

const forget = async (seat, label: string) => seat.user.press(await seat.slash('forget'), label);

describe.each(Object.keys(PLACES))('in %s', (place) => {
  test('friends share one game, which is apart from their own DMs, and earlier turns are tidied', async () => {
    const { ana, bo } = gather(place);
    const opening = await ana.slash('play', { story: 'belfry' });
    expect(opening.text).toMatch(/cannot read messages[\s\S]*deleted 30 days after/);
    expect(ringOf(await act(bo, 'ring bell'))).toBe(1);
    expect(ringOf(await act(ana, 'ring bell'))).toBe(2);
    expect(await act(ana.user.in(ana.user.dm), 'ring bell')).toMatchObject(privately(/No game/));
    await bot.idle();
    expect(opening.buttons).toEqual([]);
  });

  test('chat and threads are refused with the reason', async () => {
    const { ana } = gather(place);
    expect(await ana.slash('settings', { chat: 'on' })).toMatchObject(privately(/not a member|does not show me/));
    expect(await ana.slash('play', { story: 'belfry', thread: true })).toMatchObject(privately(/thread/));
  });
});

test('a friend who has not installed it plays by the controls, and cannot stop the game', async () => {
  const { ana, bo, cy } = gather();
  const opening = await ana.slash('play', { story: 'belfry' });
  expect(() => act(cy, 'look')).toThrow(/not offered/);
  expect(ringOf(await cy.user.submit(await cy.user.press(opening, 'Type…'), 'ring bell'))).toBe(1);
  expect(await bo.slash('stop')).toMatchObject(privately(/Ana.*group’s owner/));
});

test.each(['command', 'vote'])('a turn of nine messages by %s fits five follow-ups, and loses nothing', async (how) => {
  const { channel, ana } = gather();
  await ana.slash('play', { story: 'fair' });
  if (how === 'vote') await ana.slash('mode', { mode: 'vote' });
  await act(ana, '2');
  await clock.advance(15 * SECOND);
  const shown = channel.messages.flatMap(({ text, files }) => [text, ...files.map((file) => file.text)]).join('\n');
  expect(shown.match(/Verse \d\./g)).toEqual(VERSES);
  expect(channel.messages.at(-1).buttons.map(({ label }) => label)).toContain('Ride the wheel');
});

test('without Attach Files, a turn of nine messages is packed into six', async () => {
  const { channel, ana } = gather('a server without the bot');
  channel.deny('AttachFiles');
  await ana.slash('play', { story: 'fair' });
  const ballad = await act(ana, '2');
  await bot.idle();
  expect(ballad).toMatchObject({ files: [], messages: { length: 6 } });
  expect(ballad.text.match(/Verse \d\./g)).toEqual(VERSES);
  expect(ballad.labels).toContain('Ride the wheel');
});

test('a vote that outlives a restart waits for a voter, since nothing else can show its result', async () => {
  const { channel, ana, bo } = gather();
  await ana.slash('play', { story: 'belfry' });
  await ana.slash('mode', { mode: 'vote' });
  const tally = await act(ana, 'ring bell');
  await bot.restart();
  await clock.advance(MINUTE);
  expect(ringsIn(channel)).toEqual([]);
  expect(ringOf(await bo.user.press(tally, 'ring bell'))).toBe(1);
});

test('where a server hides external apps, the player is told, and keeps their earlier turns', async () => {
  const { channel, ana } = gather('a server without the bot');
  channel.server.allowsExternalApps = false;
  const opening = await ana.slash('play', { story: 'belfry' });
  expect(opening).toMatchObject(privately(/Only you can see/));
  await ana.user.press(opening, 'down');
  await bot.idle();
  expect(channel.messages).toHaveLength(2);
});

test('/forget unlinks a player, and the last one takes the group’s games along', async () => {
  const { ana, bo, isStored } = gather();
  await ana.slash('play', { story: 'belfry' });
  await act(bo, 'ring bell');
  await forget(ana.user.in(ana.user.dm), 'Forget me');
  expect(JSON.stringify(await bot.stored())).not.toContain(ana.user.id);
  expect(ringOf(await act(bo, 'ring bell'))).toBe(2);
  await forget(bo, 'Forget me');
  expect(await isStored()).toBe(false);
});

test('a group’s owner can forget the whole chat', async () => {
  const { ana, bo, isStored } = gather();
  await bo.slash('play', { story: 'belfry' });
  expect((await bo.slash('forget')).labels).not.toContain('Forget this chat');
  await forget(ana, 'Forget this chat');
  expect(await isStored()).toBe(false);
});

test('games are kept while they are played, and deleted 30 days after', async () => {
  const tables = [gather(), gather('a server without the bot')];
  const games = await Promise.all(tables.map(({ channel, ana }) => playBelfry(discord, channel, ana.user)));
  const stored = () => Promise.all(tables.map(({ isStored }) => isStored()));
  await clock.advance(20 * DAY);
  for (const game of games) await game.ring();
  await clock.advance(30 * DAY);
  expect(await stored()).toEqual([true, true]);
  await clock.advance(2 * DAY);
  expect(await stored()).toEqual([false, false]);
});
