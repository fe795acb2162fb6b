import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileInk } from '../../../src/engine/ink/compile/compile.js';
import { formatFinding } from '../../../src/engine/ink/compile/findings.js';
import { compileSource } from '../../../src/engine/ink/compile/source.js';
import { checkStory } from '../../../src/engine/world/check/story.js';
import { inkSource } from '../../library/source/files.js';
import { runs } from '../../runs.js';

const TOP = '# start: hall\nINCLUDE lanternfish.ink\nVAR lit = false\n';
const HALL = '=== hall\n# room: Hall\n';
const LAMP = '\n=== lamp\n# thing: brass lamp\n# in: hall\nBrass.\n';
const MARA = '=== mara\n# person: Mara\n# in: hall\nTall.\n';
const PICTURE = readFileSync('stories/night-market/pictures/pim.png');

const faultsIn = async (files, options?) =>
  (await checkStory(inkSource(files), { games: runs(10), ...options })).findings.map(formatFinding);

/** The story has one fault, on the line that ends in `//!`. One random game is enough where the fault is in the text. */
async function expectFault(text: string, message: string, others = {}, games = 1) {
  const line = text.split('\n').findIndex((content) => content.endsWith('//!')) + 1;
  const faults = await faultsIn({ 'story.ink': text, ...others }, { nearby: Object.keys(others), games });
  expect(faults).toEqual([expect.stringContaining(message)]);
  expect(faults[0]).toMatch(
    new RegExp(`^story.ink:${line}: ${message.startsWith('warning') ? 'warning' : '(?!warning)'}`),
  );
}

/** Each case goes on from the hall's own tag. */
const inHall = (cases: [string, string][]) =>
  test.each(cases)('%j', (text, message) => expectFault(TOP + HALL + text + LAMP, message));

describe('ink errors say what was meant', () => {
  inHall([
    ['~ awrad(1) //!', 'There is no function called "awrad". Did you mean "award"?'],
    ['{litt: Lit.} //!', 'There is no variable called "litt". Did you mean "lit"?'],
    ['~ lit = True //!', 'Did you mean "true"?'],
    ['-> done //!', 'There is no knot or stitch called "done". Did you mean "DONE"?'],
    ['Bare.\n=== old lamp === //!\nOld.', 'A name is one word'],
    ['~ move(“lamp”, “hall”) //!', 'straight double quotes'],
    ['{lit = true: Lit.} //!', 'To compare, write ==.'],
    ['~ stop //!', 'A call needs its brackets'],
    ['Bare.\n=== move //!\nGo.', '"move" is the name of a function in lanternfish.ink.'],
    ['Bare.\n= lamp //!\nGo.', 'Ink forbids a stitch named like a knot.'],
  ]);
  test('a function without its include', () =>
    expectFault(`# start: hall\n${HALL}~ award(1) //!`, 'Add the line INCLUDE lanternfish.ink'));
  test('a misspelt include', () => expectFault('INCLUDE lanterfish.ink //!', 'Did you mean "lanternfish.ink"?'));
  test('an include that ink ignores', () =>
    expectFault(`${TOP + HALL}Bare.\nINCLUDE more.ink //!\n`, 'warning: Ink ignores', { 'more.ink': '' }));
});

describe('tags and flags', () => {
  inHall([
    ['# aera: Inn //!', 'warning: "aera" is not a tag of this room. Did you mean "area"?'],
    ['# area Inn //!', 'warning: A tag needs a colon: "area: Inn".'],
    ['Room #3 of the inn. //!', 'warning: "#3 of the inn." is read as a tag'],
    ['# exit: nroth hall //!', 'Did you mean "north"?'],
    ['# exit: north hal //!', 'There is no room called "hal". Did you mean "hall"?'],
    ['{lit:\n# exit: north hall //!\n}', 'warning: The "exit" tag does nothing inside a condition'],
    ['Bare.\n= coin\n# thing: coin //!\n# in: hall\nGold.', 'Write "=== coin ===" for "= coin".'],
    ['# is: drak //!', 'warning: "drak" is not a built-in flag, and no state() asks about it. Did you mean "dark"?'],
    ['# is: dark outdoors //!', 'warning: Flags need commas between them: "is: dark, outdoors".'],
    ['# is: edible //!', 'warning: "edible" does nothing to this room.'],
    ['{state("lamp", "opne"): Open.} //!', 'warning: Nothing ever has the flag "opne". Did you mean "open"?'],
    ['~ set_state("lamp", "lokced", true) //!', 'warning: "lokced" is not a built-in flag'],
    ['Bare.\n=== box\n# thing: box\n# in: box //!\nDeep.', 'box is inside itself'],
  ]);
  test('a time without its colon', () =>
    expectFault(`# clock 17:00 //!\n${TOP + HALL}Bare.`, 'warning: A tag needs a colon: "clock: 17:00".'));
  test.each([`Hello.\n=== hall\n# room: Hall //!\nBare.`, `# strat: hall //!\n${HALL}Bare.`])(
    'no start in %j',
    (text) => expectFault(text, 'needs the tag "# start: hall"'),
  );
});

describe('names in function arguments', () => {
  inHall([
    ['{carrying("lmap"): Held.} //!', 'There is no thing or person called "lmap". Did you mean "lamp"?'],
    ['{present("Brass Lamp"): Here.} //!', `Use its knot's name, "lamp".`],
    ['~ move("lamp", "nowere") //!', 'Did you mean "nowhere"?'],
    ['~ move("hall", "lamp") //!', '"hall" is a room'],
    ['~ move("lamp", hall) //!', 'Write "hall" in quotes.'],
    ['+ {not carrying("lam") and lit} [Go] //!', 'Did you mean "lamp"?'],
    ['{other() == "lmp": Yes.} //!', 'other() is never "lmp". Did you mean "lamp"?'],
    ['{"hal" != place_of("lamp"): Yes.} //!', 'place_of() is never "hal"'],
    ['{direction():\n- "up": Up.\n- "n": North. //!\n}', 'direction() is never "n". Did you mean "north"?'],
    ['~ award("5") //!', 'award() needs a number'],
    ['~ reset_block("lamp") //!', 'warning: "lamp" is no block'],
    ['~ later(3, "bang") //!', 'warning: Nothing waits for the event "bang".'],
    ['Bare.\n=== night\n# on: dsuk //!\nDark.', 'warning: Nothing raises the event "dsuk". Did you mean "dusk"?'],
    ['Bare.\n= on_entre //!\nIn.', 'warning: Nothing raises the event "entre". Did you mean "enter"?'],
    ['~ goal("win", "Win")\n~ achieve("wni") //!', 'warning: No goal() sets the goal "wni". Did you mean "win"?'],
    ['~ goal("win", "Win") //!', 'warning: No achieve() ever achieves the goal "win".'],
    ['{heard("moon"): Yes.} //!', 'warning: "moon" is never heard'],
  ]);
});

describe('what can never happen', () => {
  const vault = (door) =>
    `# exit: east vault through door\nBare.\n=== vault\n# room: Vault\nCold.\n=== door //!\n${door}`;
  inHall([
    ['Bare.\n=== yard //!\n# room: Yard\nWet.', 'warning: The room yard is unreachable'],
    ['Bare.\n=== pit //!\n# room: Pit\n# exit: up hall one way\nWet.', 'warning: The room pit is unreachable'],
    [vault('# thing: door\n# is: openable, locked'), 'warning: vault is unreachable: door is locked, and has no "key"'],
    [
      vault('# thing: door\n# is: locked\n# key: pin\n=== pin\n# thing: pin\n# in: vault'),
      'warning: vault is unreachable: door is locked, and its key, pin, cannot be got first.',
    ],
    ['Bare.\n=== gem //!\n# thing: gem\nRed.', 'warning: gem is never anywhere.'],
    ['Bare.\n= befor_go //!\nNo.', 'warning: The stitch befor_go never runs. Did you mean "before_go"?'],
    ['Bare.\n= after_tkae //!\nNo.', 'warning: There is no verb "tkae"'],
    ['Bare.\n=== after_take //!\nNo.', 'warning: The knot after_take never runs. A stitch starts with a single "=".'],
    ['award(1) //!', 'warning: Players will read "award(1)". A call needs ~ before it.'],
    ['{is_night: Dark.} //!', 'warning: is_night is not called here.'],
  ]);
});

describe('ink that does something other than it seems to', () => {
  const YARD = '=== yard\n# room: Yard\nWet.';
  inHall([
    [`# exit: north yard\n+ [Go out] -> yard //!\n${YARD}`, 'warning: "-> yard" prints that room\'s text'],
    [
      `# exit: north yard\nBare.\n= after_jump\n-> yard //!\n${YARD}`,
      'warning: "-> yard" prints that room\'s text, and leaves the player behind. To go there, write ~ move("player", "yard").',
    ],
    ['The lights go out. # is: dark //!', 'warning: The "is" tag comes after text, but it holds from the start'],
    ['Bare.\n# area: Inn //!', 'warning: The "area" tag comes after text'],
    [
      'See https://example.org now. //!',
      'warning: Ink reads // as a comment, and cuts "https://example.org". Write https:\\/\\/example.org',
    ],
    ['/* One\ntwo */\nTea and//or cake. //!', 'warning: Ink reads // as a comment, and cuts "and//or"'],
    ['Bare.\n= after_jump\nOof. # person: Mara //!', 'warning: The "person" tag does nothing in this stitch'],
  ]);
  test('a prologue that diverts to the first room', () =>
    expectFault(`${TOP}-> hall //!\n${HALL}Bare.`, 'warning: The "start" tag already shows this room'));
  test.each([`${TOP}Hello.\n# title: Late //!\n${HALL}Bare.`, 'Hello.\n# title: Late //!\nGoodbye.'])(
    'a title after text in %j',
    (text) => expectFault(text, 'warning: The "title" tag does nothing after text.'),
  );
  test('a choice story with a room tag on a knot that it never reaches', () =>
    expectFault(
      '-> a\n=== a\nHi.\n-> END\n=== b //!\n# room: 3\nHo.\n-> END',
      'warning: Nothing leads to the knot b.',
    ));
});

describe('orders, vehicles, capacities and verbs', () => {
  const BOX = 'Bare.\n=== box\n# thing: box\n# in: hall\n';
  inHall([
    [
      `Bare.\n${MARA}= obeyed_go //!\nOff.`,
      'warning: The stitch obeyed_go never runs: that needs a person with the tag "obeys: go".',
    ],
    [
      `Bare.\n${MARA}= order_tkae //!\nNo.`,
      'warning: The stitch order_tkae never runs: there is no verb "tkae". Did you mean "take"?',
    ],
    [
      'Bare.\n=== bo\n# person: Bo\n# in: hall\n# obeys: go, folow //!\nBig.',
      'warning: There is no verb "folow". Did you mean "follow"?',
    ],
    ['# needs: lamp //!', 'warning: There is no vehicle called "lamp".'],
    [
      `${BOX}# is: vehicle\n# range: hal //!`,
      'warning: There is no room, terrain or area called "hal". Did you mean "hall"?',
    ],
    [`${BOX}# capacity: 2 //!`, 'warning: "capacity" does nothing without'],
    [
      `${BOX}# is: container\n# capacity: 1 //!\n=== pin\n# thing: pin\n# count: 2\n# in: box`,
      'warning: box starts with 2 things',
    ],
    [`${BOX}# count: many //!`, 'warning: "count" needs a whole number from 1 to 100.'],
    [
      `${BOX}# is: enterable\n{place_of("player") == "box": In.}\n{place_of("player") == "hall": Out.} //!`,
      'warning: This is false while the player is in or on box.',
    ],
    [
      'Bare.\n= after_say\n{other() == "Open Sesame": Yes.} //!',
      'warning: other() is never "Open Sesame": typed words come in lower case',
    ],
    [
      'Bare.\n= before_any\n{other() == "lmap": Yes.} //!',
      'warning: other() is "lmap" only if a player types that. Did you mean "lamp"?',
    ],
    ['Bare.\n= before_any\n{verb() == "tkae": Yes.} //!', 'verb() is never "tkae". Did you mean "take"?'],
    ['{place_of("lamp") != "gone": Here.} //!', 'warning: place_of() is never "gone".'],
    ['~ set_state("lamp", "light", "yes") //!', 'warning: set_state() needs true or false'],
  ]);
  test.each([
    [
      'norte, north',
      '',
      'warning: "north" will do nothing: it now means the new verb norte, which has no stitch. For synonyms, put "north" first.',
    ],
    ['nab, take', '', 'warning: "take" will do nothing'],
    ['hop, up', '= after_hop\nHop.', 'warning: "up" now means the new verb hop, so it is no longer a way to go.'],
  ])('verb: %s', (verbs, stitch, message) =>
    expectFault(`# verb: ${verbs} //!\n${TOP + HALL}Bare.\n${stitch}`, message),
  );
  test.each(['ferry', 'vault'])('the story %s, which plays, has no fault', async (name) => {
    expect(await faultsIn(readFileSync(`test/stories/world/${name}.ink`, 'utf8'), { games: 1 })).toEqual([]);
  });
  test('words may be compared in a knot or a function that a stitch leads to', async () => {
    const text =
      'Bare.\n= after_type\n-> judge\n=== judge\n{fits(): Yes.}\n=== function fits()\n~ return other() == "1887"';
    expect(await faultsIn(TOP + HALL + text, { games: 0 })).toEqual([]);
  });
});

describe('functions that are declared on demand', () => {
  test('leave their names to a story that has its own use for them', async () => {
    const text = `VAR verb = 1\n${TOP + HALL}{verb} {noun(2)} {typed()}\n=== function noun(actor)\n~ return actor`;
    expect(await faultsIn(text, { games: 1 })).toEqual([]);
  });
  test('add no knot to a story that calls none, since stored games count its knots', () => {
    const knots = (text) => Object.keys(JSON.parse(compileSource(inkSource(TOP + HALL + text)).json).root.at(-1));
    expect(knots('Bare.')).toHaveLength(21);
    expect(knots('{said("x")}')).toHaveLength(22);
  });
  test('an old copy of the file says so', () =>
    expectFault(`${TOP + HALL}{typed()} //!`, 'Your copy of lanternfish.ink lacks it', {
      'lanternfish.ink': '// Old.',
    }));
});

describe('conversation', () => {
  inHall([
    ['A @ghost. //!', 'warning: Nobody answers @ghost'],
    [
      `A @fsih. //!\n${MARA}= about_fish\nCod.`,
      'warning: Nobody answers @fsih: no person has a stitch about_fsih. Did you mean "fish"?',
    ],
    [`Bare.\n${MARA}= boat //!\nSunk.`, 'warning: The stitch boat never runs. Did you mean "about_boat"?'],
    [
      `Bare.\n${MARA}= about_lighthouse\nDark.\n= about_lightning //!\nRare.`,
      'warning: The keywords "lighthouse" and "lightning" have the same key, "light".',
    ],
    [
      `Bare.\n${MARA}= about_fish\nCod.\n= about_net\n# also: Fish //!\nTorn.`,
      'warning: "Fish" is already a keyword of mara.about_fish',
    ],
  ]);
});

describe('pictures', () => {
  const story = (name) => `# cover: ${name} //!\n${TOP + HALL}Bare.`;
  test.each([
    ['covr.png', 'art/x.png', PICTURE, 'warning: The picture covr.png is missing.'],
    ['cover.png', 'art/cover.png', PICTURE, 'warning: The picture cover.png is missing. Did you mean "art/cover.png"?'],
    ['../cover.png', 'x.png', PICTURE, "warning: The picture ../cover.png is outside the story's folder."],
    ['cover.png', 'cover.png', 'not a picture', 'warning: cover.png will be left out. The picture is not a PNG'],
    ['cover.png', 'cover.png', PICTURE.subarray(0, 200), 'warning: cover.png will be left out. The picture is damaged'],
  ])('%s beside %s', (name, path, bytes, message) => expectFault(story(name), message, { [path]: bytes }));
  test('a sound one, in other letter case', async () => {
    expect(await faultsIn({ 'story.ink': story('Art\\\\Cover.PNG'), 'art/cover.png': PICTURE })).toEqual([]);
  });
});

describe('choice stories', () => {
  test.each([
    ['Wet. # locaton: Quay //!', 'warning: The "locaton" tag does nothing. Did you mean "location"?'],
    ['Hi.\n=== lost //!\nHere.\n-> END', 'warning: Nothing leads to the knot lost.'],
    ['-> a\n=== a\nHere. //!', 'warning: Apparent loose end'],
    ['EXTERNAL shake()\nHi.\n~ shake() //!', 'warning: shake() does nothing'],
    ['Hi.\n* [Stay] -> END\n* [Spin] -> spin\n=== spin //!\n~ temp x = 1\n-> spin', 'endless loop. (After: Spin)'],
  ])('%j', (text, message) => expectFault(text, message, {}, 10));
  test('one that never starts', async () => {
    expect(await faultsIn('=== a\nHere.\n-> END')).toContainEqual(
      expect.stringContaining('ends before it says anything'),
    );
  });
  test('may have tags for another game', async () => {
    expect(await faultsIn('Hi. # mood: sad # CLEAR # audio: rain.ogg # room: 3')).toEqual([]);
  });
});

test.each([
  ['a flag of the author’s', '# is: haunted\n{state("hall", "Haunted"): Boo.}'],
  [
    'a room that the player is moved to',
    '~ move("player", "cell")\n=== cell\n# room: Cell\n# exit: up roof\n=== roof\n# room: Roof',
  ],
  ['names that are worked out', '~ temp to = "cell"\n{lit:\n~ move("player", to)\n}\n=== cell\n# room: Cell'],
  [
    'a door that ink unlocks',
    '# exit: in cell through door\n~ set_state("door", "locked", false)\n=== cell\n# room: Cell\n=== door\n# thing: door\n# is: openable, locked',
  ],
  [
    'a key in reach',
    '# exit: in cell through door\n=== cell\n# room: Cell\n=== door\n# thing: door\n# is: locked\n# key: lamp',
  ],
  ['a room’s text as a thread', '# exit: up roof\nBare.\n= after_jump\n<- roof\n=== roof\n# room: Roof\nHigh.'],
  ['an escaped address', 'See https:\\/\\/example.org. // or https://example.com\n-> DONE//done'],
  ['a stitch that is diverted to', '-> aside\n= aside\nWell.'],
  [
    'a highlight that a synonym answers',
    `Gone @fishing, to ann@example.org @@home.\n${MARA}= about_cod\n# also: fish, fishes\nCod.`,
  ],
  [
    'one key for two people',
    `Bare.\n${MARA}= about_light\nOn.\n=== bo\n# person: Bo\n# in: hall\nBig.\n= about_lights\nOff.`,
  ],
])('%s is no fault', async (_, text) => {
  expect(await faultsIn(TOP + HALL + text + LAMP)).toEqual([]);
});

test('faults name their included file, and come in order', async () => {
  const files = {
    'a.ink': `INCLUDE parts/b.ink\n${TOP}A @ghost.`,
    'parts/b.ink': `${HALL}# is: drak\n# exit: up attic`,
  };
  const places = (await faultsIn(files)).map((fault) => fault.split(': ')[0]);
  expect(places).toEqual(['a.ink:5', 'parts/b.ink:3', 'parts/b.ink:4']);
});

test('compiled ink has the same faults, by knot', async () => {
  const { json } = compileSource(inkSource(`${TOP + HALL}Bare.\n= after_go\n{other() == "lmap": A @ghost.}${LAMP}`));
  expect(await faultsIn({ 'a.json': json })).toEqual([
    'a.json: In hall.after_go: other() is never "lmap". Did you mean "lamp"?',
    expect.stringMatching(/^a.json: warning: In hall.after_go: Nobody answers @ghost/),
  ]);
});

test('a world that cannot be built is refused with its file and line, wherever it is loaded', () => {
  expect(() => compileInk(inkSource(`${TOP + HALL}# exit: up hal`))).toThrow(
    'story.ink:6: There is no room called "hal". Did you mean "hall"?',
  );
});

test('no typo in a story makes the check itself fail', async () => {
  const story = `${TOP + HALL}# exit: up hall through lamp\n{direction() == "up": A @fish.}\n~ later(2, "x")\n${MARA}= about_fish\n# also: cod\n+ [Yes] -> hall${LAMP}`;
  const typo = fc.tuple(fc.nat(story.length), fc.nat(6), fc.constantFrom('', '#', ':', '\n', '"', '{', '@', '= ', ','));
  const property = fc.asyncProperty(typo, async ([at, length, typed]) => {
    const text = story.slice(0, at) + typed + story.slice(at + length);
    for (const { line = 1 } of (await checkStory(inkSource(text), { games: 1 })).findings) {
      expect(line).toBeLessThanOrEqual(text.split('\n').length);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: runs(60) });
});
