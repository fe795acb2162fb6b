import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { compileInk } from '../../../src/engine/ink/compile/compile.js';
import { readCollection } from '../../../src/library/collection/collection.js';
import { decodeText } from '../../../src/library/source/decode.js';
import { readStoryBytes, readStoryPath, storyId } from '../../../src/library/source/read.js';
import { posixTest } from '../../platform.js';
import { blorbFile, folderWith, inkSource, zcodeFile, zipOf } from './files.js';

const MAIN = '# title: Café “Noir”\n# cover: art/façade.png\nINCLUDE parts/entrée.ink\nA naïve start – €5.\n-> door\n';
const PART = '=== door ===\nVoilà. // a comment\n* [Go] -> END\n';
const FILES = { 'cafe.ink': MAIN, 'parts/entrée.ink': PART, 'art/façade.png': 'picture' };
const clean = compileInk(inkSource(FILES));
const mapFiles = (change) => Object.fromEntries(Object.entries(FILES).map(([path, text]) => change(path, text)));
const plain = (story) => ({ ...story, pictures: [...story.pictures].map(([name, bytes]) => [name, [...bytes]]) });
const fromPath = async (path) => plain(compileInk(await readStoryPath(path)));
const fromZip = (files, encode?) => plain(compileInk(readStoryBytes('Cafe.ZIP', zipOf(files, encode))));

describe('a story plays the same', () => {
  test.each([
    ['with a byte-order mark', (text) => `\ufeff${text}`],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
    ['with decomposed accents', (text) => text.normalize('NFD')],
    ['with no-break spaces in its syntax', (text) => text.replace(/(->|===|INCLUDE|\*) /g, '$1\xa0')],
    ['in Windows-1252', (text) => iconv.encode(text, 'windows-1252')],
    ...['utf-16le', 'utf-16be', 'utf-32le'].map((code) => [
      `in ${code}`,
      (text) => iconv.encode(`\ufeff${text}`, code),
    ]),
    ...['utf-16le', 'utf-16be'].map((code) => [`in unmarked ${code}`, (text) => iconv.encode(text, code)]),
  ])('%s', async (_, save) => {
    const files = mapFiles((path, text) => [path, path.endsWith('.ink') ? save(text) : text]);
    expect(await fromPath(folderWith(files))).toEqual(plain(clean));
  });

  test.each([
    ['upper case', (path) => path.toUpperCase()],
    ['decomposed accents', (path) => path.normalize('NFD')],
  ])('with %s in its file names', async (_, rename) => {
    const files = mapFiles((path, text) => [rename(path), text]);
    expect(await fromPath(join(folderWith(files), rename('cafe.ink')))).toEqual(plain(clean));
    expect(fromZip(files)).toEqual(plain(clean));
  });

  test('as compiled JSON, indented and in UTF-16', async () => {
    const json = JSON.stringify(JSON.parse(Buffer.from(clean.program).toString()), null, 2);
    const story = await fromPath(
      folderWith({ 'x.ink.json': iconv.encode(json, 'utf-16'), 'art/façade.png': 'picture' }),
    );
    expect({ ...story, program: Buffer.from(story.program).toString() }).toEqual({ ...plain(clean), program: json });
  });

  test('as a zip from macOS, with a top folder and litter', () => {
    const litter = { '__MACOSX/Café/._cafe.ink': '\0\x05\x16\x07', 'Café/.DS_Store': '\0', 'Café/._cafe.ink': '\0' };
    expect(fromZip({ ...mapFiles((path, text) => [`Café/${path}`, text]), ...litter })).toEqual(plain(clean));
  });

  test('as a zip from Windows, with backslashes and DOS names', () => {
    const files = mapFiles((path, text) => [path.replace('/', '\\'), text]);
    expect(fromZip(files, (name) => iconv.encode(name, 'cp850'))).toEqual(plain(clean));
  });

  test('beside its own compiled copy and its notes', async () => {
    const folder = folderWith({
      ...FILES,
      'cafe.ink.json': '{"inkVersion":11}',
      'notes.txt': '-> END',
      'old/v1.ink': 'Hi',
    });
    expect(await fromPath(folder)).toEqual(plain(clean));
  });
});

test('a stray byte in UTF-8 leaves the rest whole', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Ελλάς café '), Buffer.of(0x96)]))).toBe('Ελλάς café –');
});

test.each(['“CAFÉ”', '«\xa0Été…\xa0» — «\xa0ça\xa0»', 'hääyöaie', 'Ääääää!'])('%s is read as Windows-1252', (text) => {
  const { files } = readStoryBytes('a.ink', iconv.encode(text, 'windows-1252'));
  expect(Buffer.from(files.get('a.ink')).toString()).toBe(text);
});

test.each([
  ['windows-1251', 'Здравствуйте'],
  ['gbk', '你站在码头上'],
  ['shift_jis', 'あなたはみなとにいます'],
  ['euc-kr', '안녕하세요'],
])('%s is refused rather than garbled', (encoding, text) => {
  expect(() => readStoryBytes('a.ink', iconv.encode(`Hello.\n${text}`, encoding))).toThrow(/^a\.ink:2: .*UTF-8/);
});

test('a lone file brings only what it names', async () => {
  const folder = folderWith({ ...FILES, 'other.ink': 'Hi', 'art/other.png': 'x', '.env': 'secret' });
  const { files } = await readStoryPath(join(folder, 'cafe.ink'));
  expect([...files.keys()]).toEqual(Object.keys(FILES));
});

describe('nothing outside the story’s folder is read', () => {
  const outside = { 'secret.ink': 'Secret.', 'secret.png': 'x' };

  test.each(['../secret.ink', '..\\secret.ink', 'parts/../../secret.ink', '/etc/hostname', 'C:\\secret.ink'])(
    'by INCLUDE %s',
    async (name) => {
      const folder = folderWith({ ...outside, 'tale/tale.ink': `Hello.\nINCLUDE ${name}` });
      await expect(fromPath(join(folder, 'tale'))).rejects.toThrow(/^tale\.ink:2: .* is outside the story's folder/);
    },
  );

  test('by a picture’s name, nor a file inside that is no picture', async () => {
    const tags = '# cover: ../secret.png\n# image: notes.txt\nHello.';
    const folder = folderWith({ ...outside, 'tale/tale.ink': tags, 'tale/notes.txt': 'x' });
    expect((await fromPath(join(folder, 'tale'))).pictures).toEqual([]);
  });

  posixTest('by a link, though one that stays inside works', async () => {
    const text = 'INCLUDE in.ink\nINCLUDE out.ink\nINCLUDE up/secret.ink';
    const folder = folderWith({ ...outside, 'tale/tale.ink': text, 'tale/parts/real.ink': 'Hi' });
    symlinkSync('parts/real.ink', join(folder, 'tale/in.ink'));
    symlinkSync('../secret.ink', join(folder, 'tale/out.ink'));
    symlinkSync('..', join(folder, 'tale/up'));
    symlinkSync('.', join(folder, 'tale/loop'));
    expect([...(await readStoryPath(join(folder, 'tale'))).files.keys()]).toEqual(['tale.ink', 'in.ink']);
  });

  test.each(['../story.ink', '/story.ink', 'a/../../story.ink'])('by the zip entry %s', (name) => {
    expect(() => fromZip({ [name]: 'Hello.' })).toThrow(/outside the story's folder/);
  });
});

describe('refusals', () => {
  const many = Object.fromEntries(Array.from({ length: 2001 }, (_, index) => [`${index}.txt`, '']));
  const withDeclaredSize = (size) => {
    const zip = zipOf({ 'story.ink': 'Hello. '.repeat(1000) });
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  };

  test.each([
    ['too many files', () => zipOf(many), /too many files: the limit is 2,000/],
    ['too much when unpacked', () => withDeclaredSize(2 ** 31), /Unpacked, a\.zip is too large/],
    ['more than it declares', () => withDeclaredSize(10), /damaged zip/],
    ['its end missing', () => zipOf(FILES).subarray(0, 200), /truncated or damaged zip/],
    ['a changed byte', () => zipOf({ 'a.ink': 'Hello there.' }).fill(0x55, 38, 39), /damaged zip/],
    ['paths too deep', () => zipOf({ [`${'a/'.repeat(20)}b.ink`]: 'Hi' }), /16 levels/],
    ['no story', () => zipOf({ 'readme.txt': 'Hi' }), /holds no story/],
    ['two stories', () => zipOf({ 'x.ink': 'Hi', 'y.z5': zcodeFile() }), /several stories: x\.ink, y\.z5/],
    ['a web page for a story', () => zipOf({ 'x.z5': '<html>' }), /x\.z5 is a web page/],
  ])('of a zip with %s', (_, zip, cause) => {
    expect(() => readStoryBytes('a.zip', zip())).toThrow(cause);
  });

  test('of too much source', () => {
    expect(() => readStoryBytes('a.ink', Buffer.alloc(9 << 20, 'Words.\n'))).toThrow(/too large.*limit is 8 MB/);
  });

  test('of a folder whose files include each other', async () => {
    const folder = folderWith({ 'a.ink': 'INCLUDE b.ink', 'b.ink': '\nINCLUDE a.ink' });
    await expect(fromPath(folder)).rejects.toThrow(
      'b.ink:2: These files include each other in a cycle: a.ink → b.ink → a.ink.',
    );
  });

  test('of a path that does not exist', async () => {
    await expect(readStoryPath('no/such.ink')).rejects.toThrow('no/such.ink does not exist.');
  });
});

test.each([
  ['Zork1.Z3', 'zork1'],
  ['games/Tale.ink.json', 'tale'],
  ['C:\\games\\Lost Pig.zblorb', 'lost pig'],
  ['tale-1.2.ink', 'tale-1.2'],
  ['Dr.Dumont.z5', 'dr.dumont'],
])('the id of %s is %s', (name, id) => {
  expect(storyId(name)).toBe(id);
});

posixTest('a folder of many lists each story once, and nothing else', async () => {
  const folder = folderWith({
    ...FILES,
    'cafe.transcript': '> look',
    'cafe.ink.json': '{"inkVersion":21}',
    'lanternfish.ink': 'EXTERNAL stop()',
    'catalog.json': '{"stories":[]}',
    'Mill/main.ink': 'INCLUDE wheel.ink',
    'Mill/wheel.ink': 'Hi',
    'packed.zip': zipOf(FILES),
    'classics/one.z5': zcodeFile(),
    'classics/one.blb': blorbFile([['Pict', 1, 'PNG ', 'picture']]),
    'classics/TWO.DAT': zcodeFile(),
  });
  symlinkSync(folderWith({ 'far.ink': 'Hi' }), join(folder, 'linked'));
  expect((await readCollection(folder)).stories.map(({ id, path }) => [id, relative(folder, path)])).toEqual([
    ['cafe', 'cafe.ink'],
    ['linked', 'linked'],
    ['mill', 'Mill'],
    ['one', join('classics', 'one.z5')],
    ['packed', 'packed.zip'],
    ['two', join('classics', 'TWO.DAT')],
  ]);
});
