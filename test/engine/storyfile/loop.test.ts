import { describe, expect, test, vi } from 'vitest';
import { StoryFileEngine } from '../../../src/engine/storyfile/engine.js';
import { glkFormatOf } from '../../../src/engine/storyfile/glk/formats.js';
import { GlkInterpreter } from '../../../src/engine/storyfile/glk/interpreter.js';
import { readProgram } from '../../../src/engine/storyfile/glk/program.js';
import { GlkVm } from '../../../src/engine/storyfile/glk/vm.js';
import { LoadedGame } from '../../../src/engine/storyfile/loaded-game.js';
import { newNotes } from '../../../src/engine/storyfile/notes.js';
import { isOnlyParserError } from '../../../src/engine/storyfile/screen/replies.js';
import { ZcodeInterpreter } from '../../../src/engine/storyfile/zcode/interpreter.js';
import { plainText } from '../../../src/engine/turn.js';
import { Playthrough } from '../../../src/session/game/playthrough.js';
import { playLines } from './glk/games.js';
import { shedStory } from './sheds.js';

describe.each([
  ['zcode', new ZcodeInterpreter(shedStory('zcode').program, 'The Shed')],
  ['glulx', new GlkInterpreter(new GlkVm(glkFormatOf('glulx'), readProgram(shedStory('glulx'))), 7000)],
])('in %s', (_, interpreter) => {
  const engine = new StoryFileEngine(interpreter);
  const play = (...lines) => playLines(engine, 1, lines);
  async function inSession(...lines) {
    const game = await Playthrough.start(engine, 1);
    let screen = game.opening;
    for (const line of lines) screen = await game.play(line);
    return { ...screen, text: plainText(screen.blocks) };
  }

  test.each([
    ['qwerty', true],
    ['qwerty. take lamp', true],
    ['qwerty. n', true],
    ['take lamp. qwerty', false],
    ['pull bolt. qwerty', false],
    ['n. qwerty', false],
    ['ask dog', false],
  ])('%j is idle: %s', async (line, idle) => {
    expect((await play(line)).turn.idle).toBe(idle);
  });

  test('a line that saves and also moves is a move', async () => {
    expect((await play('save. take lamp. qwerty')).turn).toMatchObject({ request: { kind: 'save' }, idle: false });
  });

  test('undo after a chain that ends in an error takes back that chain alone', async () => {
    const { text, scene } = await inSession('n', 'pull bolt. qwerty', 'undo', 'look');
    expect([scene.room.name, text]).toEqual(['Shed', expect.stringContaining('The bolt is shut.')]);
  });

  test('a chain stops at a way that is shut, and says so', async () => {
    expect((await play('s. n')).text).toBe("You can't go that way.\n\n[Stopped there, before: n]");
  });

  test('go to can stand anywhere in a chain', async () => {
    expect((await inSession('n', 's', 'n', 'go to yard. take lamp')).text).toMatch(/Going to Yard.*Taken\.$/s);
    expect((await inSession('n', 's', 'take lamp. go to shed. i')).text).toMatch(/Going to Shed.*You have a lamp\.$/s);
  });

  test('the story’s own go to is played once', async () => {
    const { state } = await play();
    const send = vi.spyOn(interpreter, 'send');
    const { scene, turn } = await playLines(engine, state, ['go to well']);
    const sent = send.mock.calls.filter(([line]) => line === 'go to well');
    expect([scene.room.name, turn.request, sent.length]).toEqual(['Well', undefined, 1]);
    send.mockRestore();
  });

  test('a map that the story lacks is asked of the bot, and changes nothing', async () => {
    const { state } = await play();
    expect(await playLines(engine, state, ['map'])).toMatchObject({ state, turn: { request: { kind: 'map' } } });
  });

  test('a room’s name is a heading', async () => {
    expect((await play('n')).turn.blocks[0].spans[0]).toEqual({ style: 'heading', text: 'Shed' });
  });

  test('a menu’s items are controls, and are picked by name', async () => {
    expect((await play('hint')).scene.controls.map(({ label }) => label)).toContain('The bolt');
    expect((await play('hint', 'the bolt')).text).toMatch(/> The bolt\s+Pull it\.$/);
    expect((await play('hint', 'n', 'The lamp')).text).toContain('Take it.');
  });

  test('lines tried in scratch copies see nothing of each other, and leave the game as it was', () => {
    const game = new LoadedGame(interpreter, newNotes());
    game.observe(interpreter.start(1));
    const tried = game.tryEach(['take lamp', 'i', 'n']);
    expect(tried).toMatchObject([{ text: 'Taken.' }, { text: 'You have nothing.' }, { moved: true }]);
    expect(game.send('look').text).toMatch(/^Yard.*A lamp is here/s);
  });
});

test.each([
  ['I don\'t know the word "frob".', true],
  ["(the lamp)\nYou can't see any such thing.", true],
  ["The story doesn't understand that command.\n\nWhat now?", true],
  [`This story doesn’t know the word “frob”.\n\n(${'Here is some advice. '.repeat(12)})`, true],
  ['The guard doesn’t understand you.', false],
  ["Taken. That's not a verb I recognise.", false],
  ["lamp: You can't see any lamp here.\nbottle: Taken.", false],
  ["You can't see anything under the bed.", false],
  ['"I don\'t understand," says the guard.', false],
])('%j is only a parser error: %s', (text, expected) => expect(isOnlyParserError(text)).toBe(expected));
