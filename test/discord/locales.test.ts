// What someone sees who has set Discord to Spanish or German.
import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { definitionsOf } from '../../src/discord/gateway/definitions.js';
import { DESCRIPTIONS } from '../../src/discord/locales/descriptions.js';
import { act, shareBot } from './harness.js';

const { discord, bot } = shareBot();
const TITLE = 'El mercado nocturno';

const seatIn = (locale) => Object.assign(discord.user('Ana'), { locale }).in(discord.server().channel());
const withOptions = (definition) => [definition, ...(definition.options ?? []).flatMap(withOptions)];

test.each(['es-ES', 'es-419', 'de'])('every command and option is described in %s, in 100 characters', (locale) => {
  const definitions = definitionsOf(COMMANDS, true)
    .flatMap(withOptions)
    .filter(({ description }) => description);
  const faulty = definitions.filter(({ description, description_localizations: { [locale]: text = '' } }) => {
    return !text || text === description || text.length > 100;
  });
  expect(faulty.map(({ name, description }) => `${name}: ${description}`)).toEqual([]);
  const keys = COMMANDS.flatMap(({ name, options = {} }) => [
    name,
    ...Object.keys(options).map((it) => `${name}:${it}`),
  ]);
  expect(Object.keys(DESCRIPTIONS[locale]).sort()).toEqual(keys.sort());
});

test.each([
  ['es-419', 'mercado-nocturno'],
  ['es-ES', 'mercado-nocturno'],
  ['en-GB', 'night-market'],
  ['de', 'night-market'],
])('/play suggests the story for %s first', async (locale, id) => {
  const [first] = await seatIn(locale).autocomplete('play', { story: '' });
  expect(first.value).toBe(id);
});

test('the first games are those that the player can read', async () => {
  const { text } = await seatIn('es-419').slash('play');
  expect(text).toMatch(new RegExp(`${TITLE}.*The Night Market`, 's'));
  expect((await seatIn('en-US').slash('play')).text).not.toContain(TITLE);
});

test('a Spanish server’s welcome starts the story in one tap, and it opens and maps in Spanish', async () => {
  const server = Object.assign(discord.server('Amigos', { botUser: false }), { locale: 'es-ES' });
  const channel = server.channel();
  server.addBot();
  await bot.idle();
  const ana = discord.user('Ana');
  const opening = await ana.press(channel.messages[0], TITLE);
  await opening.until(({ text }) => text.includes('Para jugar aquí'));
  expect(opening.text).toContain(`Ana empezó ${TITLE}`);
  expect((await act(ana.in(channel), 'n. n. n. sube')).text).toContain('.baja.');
});
