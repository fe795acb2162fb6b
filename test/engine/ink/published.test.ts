import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { styledSpans } from '../../../src/engine/ink/spans.js';
import { compileStory, loadEngine } from '../../../src/engine/load.js';
import { plainText } from '../../../src/engine/turn.js';
import { readStoryBytes } from '../../../src/library/source/read.js';
import { zcodeFile, zipOf } from '../../library/source/files.js';

async function opening(content, name = 'a.ink') {
  const engine = await loadEngine(await compileStory(readStoryBytes(name, Buffer.from(content))));
  const { blocks, scene } = (await engine.start(1)).turn;
  return { text: plainText(blocks), choices: scene.choices };
}

describe('markup', () => {
  test.each([
    ['<h2 id="top">Dawn</h2>It is light.', 'heading:Dawn|plain:\nIt is light.'],
    ['<i class="x">Soft <b>loud</b></i> still', 'emphasis:Soft |strong:loud|plain: still'],
    ['<color=red>Stop</color> <size=150%>now</size><sprite name="bell">', 'plain:Stop now'],
    ['<span style="font-style: italic">Hush</span>, <a href=x.html>see</a>', 'emphasis:Hush|plain:, see'],
    ['<p>One</p> <p>Two<br/>Three</p>', 'plain:One\nTwo\nThree'],
    ['Salt &amp; tar&hellip; &#233;&#x21; &lt;b&gt; R&D &copy', 'plain:Salt & tar… é! <b> R&D &copy'],
    ['Hi<!-- a note --><script>alert(1)</script><style>p</style><img src="a.png">', 'plain:Hi'],
    ['See <a href="https:', 'plain:See '],
    ['<sigh> 1 < 2 > 0, <a long pause> <3', 'plain:<sigh> 1 < 2 > 0, <a long pause> <3'],
  ])('%s', (line, spans) => {
    expect(
      styledSpans(line)
        .map(({ style, text }) => `${style}:${text}`)
        .join('|'),
    ).toBe(spans);
  });

  test('is gone from choices, and a line of nothing else is no paragraph', async () => {
    const story = 'Up.\n<hr>\nDown.\n* [<span class="go">Row &amp; row</span>] -> END';
    expect(await opening(story)).toEqual({ text: 'Up.\n\nDown.', choices: ['Row & row'] });
  });
});

test.each([
  ['{(2.0 + 3) / 2} {(1.5 * 2) / 2} {2 / (4 * 1.0)}', '2.5 1.5 0.5'],
  ['VAR debt = -3.0\n{debt} {debt / 2} {-5.0 / 2} {1 - 2.0}', '-3 -1.5 -2.5 -1'],
  ['VAR purse = 0.0\n~ purse += 5\n{purse} {purse / 2}', '5 2.5'],
  ['{FLOAT(7) / 2} {FLOOR(7.5) / 2} {MAX(3.0, 1) / 2} {INT(7.5) / 2} {7 / 2}', '3.5 3.5 1.5 3 3'],
  ['LIST size = small, big\n{RANDOM(FLOOR(2.5), 0.5 * 4)} {size(0.5 * 4)} {small + 0.5 * 2}', '2 big big'],
])('a sum with a fraction in it stays one: %j', async (source, text) => {
  expect((await opening(source)).text).toBe(text);
});

describe('Inky’s export for the web plays', () => {
  const json = '{"inkVersion":21,"root":[["^Tide \\"}\\" turns.","\\n","done",null],"done",null],"listDefs":{}}';
  const site = { 'index.html': '<html>', 'ink.js': '!function(){}', 'main.js': 'new Story(storyContent)' };
  test.each([
    ['alone', 'tide.js', `\ufeffvar storyContent = ${json};`],
    ['as a module', 'tide.js', `// Made by a script.\nexport const story = ${json}\nconsole.log({});`],
    ['zipped', 'tide.zip', zipOf({ ...site, 'The Tide.js': `var storyContent = ${json};` })],
  ])('%s', async (_, name, content) => {
    expect((await opening(content, name)).text).toBe('Tide "}" turns.');
  });

  test('in place of source that no longer compiles, if an older ink made it', async () => {
    const zip = (version) =>
      zipOf({ 'tide.ink': '-> nowhere', 'web/tide.js': `var s = ${json.replace('21', version)}` });
    expect((await opening(zip('19'), 'a.zip')).text).toBe('Tide "}" turns.');
    await expect(opening(zip('21'), 'a.zip')).rejects.toThrow(/nowhere/);
  });

  test('unless it is cut short', async () => {
    await expect(opening(`var storyContent = ${json.slice(0, 30)}`, 'a.js')).rejects.toThrow(/truncated/);
  });
});

test.each([
  ['includes others', { 'tale.ink': 'INCLUDE b.ink', 'b.ink': 'B.', 'c.ink': 'C.' }, 'tale.ink'],
  ['has an opening', { 'main.ink': 'VAR n = 1\n== knot\nA.', 'tale.ink': 'B.' }, 'tale.ink'],
  ['is no draft', { 'tale.ink': 'A.', 'tale old.ink': 'B.', 'test2.ink': 'C.' }, 'tale.ink'],
  ['was exported', { 'a.ink': 'A.', 'b.ink': 'B.', 'www/b.js': 'var s = {"inkVersion":21}' }, 'b.ink'],
  ['has the zip’s name', { 'SaltMine.ink': 'A.', 'b.ink': 'B.' }, 'SaltMine.ink'],
  ['is called story', { 'story.ink': 'A.', 'b.ink': 'B.' }, 'story.ink'],
  ['can be played', { 'a.z1': zcodeFile({ version: 1 }), 'a.z5': zcodeFile() }, 'a.z5'],
])('the main file is the one that %s', (_, files, main) => {
  expect(readStoryBytes('salt-mine.zip', zipOf(files)).main).toBe(main);
});

describe('an old encoding', () => {
  const read = (text, encoding) => readStoryBytes('a.ink', iconv.encode(`Start.\n${text}\n-> END`, encoding));
  test.each([
    ['shift_jis', 'ドア'],
    ['shift_jis', 'はい'],
    ['shift_jis', '* [北へ行く] 海だ。'],
    ['gbk', '你好'],
    ['big5', '你好嗎'],
    ['euc-kr', '안녕'],
    ['koi8-r', 'Дом и сад'],
    ['windows-1253', 'Ναι'],
    ['windows-1250', 'Była mała łódź, może dwie.'],
  ])('is reported at its line: %s %s', (encoding, text) => {
    expect(() => read(text, encoding)).toThrow(/a\.ink:2: .*Save the file as UTF-8/);
  });

  test.each(['¿Qué? ¡Sí, señor!', '«Où êtes-vous?» Œuf à 5°.', '„Größe“, ‚süß‘ – 3½ m²', 'Það er þú. Ação… £5 ©'])(
    'is not mistaken for Windows-1252: %s',
    (text) => {
      expect(Buffer.from(read(text, 'windows-1252').files.get('a.ink')).toString()).toContain(text);
    },
  );
});
