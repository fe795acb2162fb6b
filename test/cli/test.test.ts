import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { testCommand } from '../../src/cli/test.js';
import { differences, replyLines } from '../../src/cli/transcript/compare.js';
import { parseTranscript } from '../../src/cli/transcript/format.js';
import { packagePath } from '../../src/paths.js';
import { folderWith } from '../library/source/files.js';

const STORY = `-> cafe
=== cafe
The café is warm. # location: Café
+ [Roll] You roll {RANDOM(1, 1000000)}. -> cafe
+ [Spin] -> spin
+ [Leave] You pay, find your coat, and step out into the long grey rain of a November afternoon. -> END
=== spin
~ temp x = 1
-> spin`;
const LEAVING = 'You pay, find your coat, and step out into the long grey rain of a November afternoon.';

async function run(transcript, { update = false, files = {} } = {}) {
  const folder = folderWith({ 'cafe.ink': STORY, 'a.transcript': transcript, ...files });
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    const status = await testCommand(join(folder, 'cafe.ink'), [folder], { update });
    const output = log.mock.calls.join('\n').replaceAll(folder + sep, '');
    return { status, output, saved: readFileSync(join(folder, 'a.transcript'), 'utf8') };
  } finally {
    log.mockRestore();
  }
}

test('passes a true transcript, however it is wrapped and saved', async () => {
  const text = `// A visit.\nThe café\nis warm.\n1. Roll\n2. Spin\n3. Leave\n~ room: Café\n\n>leave\n  ${LEAVING}\n[The End]\n~ Waiting: ended`;
  for (const bytes of [text, iconv.encode(text.normalize('NFD').replaceAll('\n', '\r\n'), 'utf-16')]) {
    expect(await run(bytes)).toMatchObject({ status: 0, output: '1 game passed, with 1 command.' });
  }
});

test('passes whatever map was recorded, but not other words before it', async () => {
  const files = { 'cafe.ink': readFileSync(packagePath('test/stories/world/house.ink')) };
  expect((await run('> map\n[an older drawing]\n\n> take lamp. map\nTaken.\n[another]', { files })).status).toBe(0);
  expect((await run('> take lamp. map\nDropped.\n[another]', { files })).status).toBe(1);
});

test('shows the words that differ, with their file, line and game', async () => {
  const { status, output } = await run(`=== Going out\n\n> leave\n${LEAVING.replace('grey', 'gray')}\n[The End]`);
  expect(status).toBe(1);
  expect(output).toBe(`a.transcript:3: > leave  (Going out)
    expected: … and step out into the long gray rain of a November afternoon. [The …
    got:      … and step out into the long grey rain of a November afternoon. [The …

1 of 1 game failed. If the story is right, run again with --update.`);
});

test.each([
  ['a bare command', '> leave'],
  ['a wrong opening', 'The café is cold.\n...'],
  ['a wrong check', '> leave\n...\n~ waiting: choice'],
  ['a blank check', '~ room:'],
  ['words out of order', '> leave\n...\nrain\n...\ncoat\n...'],
  ['a wrong start', '> leave\nfind your coat\n...'],
  ['a wrong end', '> leave\n...\nafternoon.'],
  ['a reply that stops early', `> leave\n${LEAVING}`],
])('fails %s', async (_, text) => {
  expect((await run(text)).status).toBe(1);
});

test('--update fills in and mends replies, and keeps all else', async () => {
  const before =
    '// Top.\n> roll\nYou roll\n...\n> undo\n...\n> leave\nOld\n\n// Why.\nwords.\n~ waiting:\n\n===\n> x\n> 3';
  const { status, saved } = await run(before, { update: true });
  expect(status).toBe(0);
  expect(
    saved,
  ).toBe(`// Top.\n> roll\nYou roll\n...\n> undo\n...\n> leave\n${LEAVING}\n\n[The End]\n// Why.\n~ waiting: ended\n
===\n> x\n[Pick a choice by its words, or by its number from 1 to 3.]\n\n1. Roll\n2. Spin\n3. Leave\n\n> 3\n${LEAVING}\n\n[The End]\n`);
  expect((await run(saved)).status).toBe(0);
});

test('--update keeps CRLF', async () => {
  expect((await run('> leave\r\n', { update: true })).saved).toBe(`> leave\r\n${LEAVING}\r\n\r\n[The End]\r\n`);
});

test.each(['> spin\n', '> leave\n...\n~ waiting: choice\n'])(
  '--update does not hide the failure of %j',
  async (text) => {
    expect(await run(text, { update: true })).toMatchObject({ status: 1, saved: text });
  },
);

test('a seed holds for the file or for one game', async () => {
  const { saved } = await run('seed: 5\n===\n> roll\n===\nseed: 6\n> roll\n===\nseed: 5\n> roll', { update: true });
  const [first, second, third] = saved.match(/You roll \d+/g);
  expect([first === second, first === third]).toEqual([false, true]);
});

test('a game may name its own story', async () => {
  const files = { 'other/b.ink': 'Elsewhere.' };
  expect((await run('story: other/b.ink\nElsewhere. [The End]', { files })).status).toBe(0);
});

test.each([
  ['\nseed: soon\n> a', /^t:2: The seed must be a whole number/],
  ['> a\nseed: 2', /^t:2: "seed" belongs at the top/],
  ['> a\n~ scoer: 2', /^t:2: There is no check called "scoer". Did you mean "score"\?/],
  ['> a\n~ constructor: 2', /^t:2: There is no check/],
  ['> a\n=== Later', /^t:2: This game has no commands/],
  ['// Nothing yet.', /^t has no commands/],
])('%j is refused with its line', (text, cause) => {
  expect(() => parseTranscript('t', text)).toThrow(cause);
});

test('any reply, once written down, reads back as itself and as no other', () => {
  const piece = fc.constantFrom(
    '>',
    '~',
    '//',
    '===',
    '...',
    '\\',
    'seed:',
    'Story :',
    ' ',
    '\n',
    'word',
    'x'.repeat(95),
  );
  const property = fc.property(fc.string({ unit: piece }), (reply) => {
    const [game, ...others] = parseTranscript('t', ['> a', ...replyLines(reply)].join('\n'));
    const recorded = game.exchanges[1].reply.map(({ text }) => text);
    expect([others, game.exchanges.length, differences(recorded, reply)]).toEqual([[], 2, []]);
    expect(differences(recorded, `${reply} more`)).not.toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
