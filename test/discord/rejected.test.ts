// Whatever Discord makes of a rich message, the turn arrives.
import { afterEach, expect, test } from 'vitest';
import { plainerPosts } from '../../src/discord/views/plain.js';
import { playBelfry, ringOf, ringsIn } from '../hosting/belfry.js';
import { withFair } from './fair.js';
import { act, shareBot } from './harness.js';

const { discord, bot, clock } = shareBot({ env: withFair() });

afterEach(() => {
  discord.takesGalleryEdits = true;
});

async function withPictureMap() {
  const game = await playBelfry(discord);
  await game.seat.slash('settings', { map: 'image' });
  await bot.idle();
  return game;
}

test.each([
  ['callback', 400, 'ring', 'Invalid Form Body'],
  ['callback', 413, 'ring', 'too large'],
  ['post', 400, 'ringByChat', 'Invalid Form Body'],
])('a %s that meets %s becomes text with a text map and its controls', async (route, status, how, reason) => {
  const game = await withPictureMap();
  const logged = bot.output.length;
  discord.fail(route, status);
  const turn = await game[how]();
  expect(turn.files).toEqual([]);
  expect(turn.messages[0].content).toMatch(/Ring number 1[\s\S]*```[\s\S]*did not accept the pictures/);
  expect(bot.output.slice(logged)).toMatch(new RegExp(`${reason}.*sent again as plain text`));

  await game.seat.user.press(turn, 'down');
  await bot.idle();
  expect(turn).toMatchObject({ buttons: [], text: expect.stringMatching(/Ring number 1$/) });
});

test('if the controls are rejected too, the text says how to go on', async () => {
  const game = await withPictureMap();
  discord.fail('callback', 400, { times: 2 });
  const turn = await game.ring();
  expect(turn).toMatchObject({ buttons: [], text: expect.stringMatching(/Ring number 1[\s\S]*Play with \/do.*down/) });
});

test('a vote’s result falls back too', async () => {
  const game = await withPictureMap();
  await game.seat.slash('mode', { mode: 'vote' });
  await game.ring();
  discord.fail('followUp', 400);
  await clock.advance(15_000);
  expect(ringsIn(game.channel)).toEqual([1]);
  expect(game.channel.messages.at(-1).files).toEqual([]);
});

test('a picture that cannot be edited into a deferred answer comes as a new message', async () => {
  const ana = discord.user('Ana').in(discord.channel());
  await ana.slash('play', { story: 'fair' });
  discord.takesGalleryEdits = false;
  const turn = await act(ana, '1');
  expect(turn).toMatchObject({ deferred: true, files: { length: 1 }, text: expect.stringContaining('town lies') });
  expect(discord.takeRejections()).toHaveLength(1);
  expect(ana.channel.messages).toHaveLength(2);
});

test('a map that cannot be redrawn in place comes as a new message', async () => {
  const game = await withPictureMap();
  const map = await game.seat.slash('map', { style: 'tiles' });
  discord.takesGalleryEdits = false;
  const redrawn = await game.seat.user.press(map, 'Picture');
  expect(redrawn.files.map(({ name }) => name)).toContain('map.png');
  expect(discord.takeRejections()).toHaveLength(1);
  expect(ringOf(await game.ring())).toBe(1);
});

test('a full message keeps all its words, and drops what would stand in for its picture', () => {
  const words = 'a'.repeat(1995);
  const gallery = { type: 12, items: [{ media: { url: 'attachment://a.png' }, description: 'A long way down' }] };
  const post = { components: [gallery, { type: 10, content: words }], files: [{ name: 'a.png' }], keep: 2 };
  expect(plainerPosts(post)).toEqual([{ content: words, components: [], files: [], keep: words.length }]);
});
