// A German story in a channel: everything that can be tapped is in German, and plays.
import { expect, test } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { act, shareBot } from '../discord/harness.js';
import { isVisibleTo, takeStep } from '../preview/steps.js';

const { discord, bot } = shareBot({ env: { STORIES_DIR: packagePath('test/stories/languages') } });

async function begin() {
  const channel = discord.server().channel();
  const [ana, bo] = ['Ana', 'Bo'].map((name) => discord.user(name, { manages: true }).in(channel));
  const opening = await ana.slash('play', { story: 'muehle' });
  await bot.idle();
  async function tap(...steps) {
    for (const step of steps) {
      await takeStep(ana, step);
      await bot.idle();
    }
    return channel.messages.findLast((message) => isVisibleTo(ana.user, message));
  }
  return { ana, bo, opening, tap };
}

test('the buttons, the text box, the picker, the journal and the map are in the language of the story', async () => {
  const { ana, opening, tap } = await begin();
  expect(opening.labels).toEqual([
    'Norden',
    'Süden',
    'Osten',
    'Westen',
    'sprich mit dem jungen Gesellen',
    'Schreiben…',
    'umsehen',
    'Mehr…',
  ]);
  expect(opening.text).toMatch(/0 Punkte.*unerforscht/s);
  const box = await ana.user.press(opening, 'Schreiben…');
  expect(JSON.stringify(box.modal)).toContain('Was tust du?');
  await ana.user.submit(box, 'mach den Korb auf');
  expect((await tap('{rostiger Schlüssel}', '[nimm]')).text).toMatch(/nimm den rostigen Schlüssel.*\nGenommen/);
  expect((await tap('{Tür}', '[schließ mit… auf]', '[rostiger Schlüssel]')).text).toContain(
    'schließ die Tür mit dem rostigen Schlüssel auf',
  );
  expect((await tap('[Mehr…]', '[nochmal]')).text).toContain('Die schwere Eichentür ist nicht abgeschlossen.');
  expect((await tap('[Mehr…]', '[Tagebuch]')).text).toContain('Offene Ziele');
  expect((await tap('[Norden]', '/map')).text).toContain('2 Orte erkundet');
  expect((await tap('{Vor der Mühle}')).text).toContain('Auf dem Weg zu „Vor der Mühle“: Süden.');
  expect((await act(ana, 'rückgängig')).text).toContain('Mehlstaub liegt auf dem Mühlstein.');
});

test('in a vote, two ways to say one move count together, and a request is answered at once', async () => {
  const { ana, bo } = await begin();
  await ana.slash('mode', { mode: 'vote' });
  await act(bo, 'Osten');
  await act(ana, 'geh nach Osten');
  await bot.idle();
  expect(ana.channel.messages.map(({ text }) => text).join('\n')).toMatch(/2 · \W*Osten|2 for Osten/);
  expect((await act(bo, 'Tagebuch')).text).toContain('Offene Ziele');
});
