import type { Language } from '../../../language/language.js';
import { type Declaration, GENDERS } from '../../../language/output.js';
import { phraseOf } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { readDirection } from '../../../map/directions.js';
import { type Entity, NOWHERE, PLAYER, type Thing } from '../state/model.js';
import type { Faults } from './faults.js';
import { commaList, flagsOf, type Knot, listed, type Tag, tagNamed, tagsNamed } from './knots.js';
import { readKeywords } from './stitches.js';

const MAX_NAME = 100;
const MAX_MOVES = 10_000;
const MAX_COPIES = 100;
/** As in `scenery: Brunnen (masculine)`. */
const NOUN_FLAG = new RegExp(` ?\\((${GENDERS.join('|')}|plural)\\)`, 'g');
const NO_STITCHES: ReadonlyMap<string, string> = new Map();

export function readName(knot: Knot, kind: string, faults: Faults): string {
  const tag = tagNamed(knot, kind);
  if (tag && tag.value.length > MAX_NAME) faults.error(knot, tag, `A name can have ${MAX_NAME} characters at most.`);
  return tag?.value.slice(0, MAX_NAME) || knot.knot.replaceAll('_', ' ');
}

/** The words that refer to a thing of these names. */
function wordsFor(language: Language, [name = '', ...also]: readonly string[], general?: readonly string[]) {
  const words = new Set(general);
  const heads = new Set<string>();
  for (const phrase of [name, ...also]) {
    const own = language.nouns.wordsIn(phrase, general !== undefined);
    for (const word of own.words) words.add(word);
    if (phrase.includes('-')) for (const word of wordsOf(phrase.replaceAll('-', ''))) words.add(word);
    for (const word of own.heads) heads.add(word);
  }
  for (const article of language.words.articles) if (!heads.has(article)) words.delete(article);
  return { also, words, heads, phrase: phraseOf(language, wordsOf(name)) };
}

/** How a thing is shown, and which words refer to it. */
function naming(
  language: Language,
  [written = '', ...also]: readonly string[],
  kind: Declaration['kind'],
  flags: Set<string>,
) {
  const gender = GENDERS.find((flag) => flags.has(flag));
  const { isPlural, ...noun } = language.nouns.read({ written, kind, flags, gender });
  if (isPlural) flags.add('plural');
  const general = kind === 'person' ? language.nouns.personWords(flags) : undefined;
  return { ...noun, ...wordsFor(language, [noun.name, ...also], general) };
}

const unknownGender = (name: string, remedy: string) =>
  `Nothing shows the gender of "${name}". Start the name with its article, or add ${remedy}.`;

/** All that a knot's tags say of what a thing or a person is called. */
export function thingNames(
  knot: Knot,
  kind: 'thing' | 'person',
  flags: Set<string>,
  language: Language,
  faults: Faults,
) {
  const tag = tagNamed(knot, kind);
  const [name, also] = [readName(knot, kind, faults), listed(knot, 'also')];
  const plural = tagNamed(knot, 'plural')?.value.slice(0, MAX_NAME);
  const { isGuess, ...names } = naming(language, [name, ...also, ...(plural ? [plural] : [])], kind, flags);
  if (isGuess && !tag?.start) faults.warn(knot, tag, unknownGender(names.name, 'a flag such as "is: feminine"'));
  const singular = [name, ...also].flatMap(wordsOf);
  return {
    ...names,
    gender: names.gender,
    article: tagNamed(knot, 'article')?.value.replace(/^none$/i, '') ?? names.article,
    plural: plural
      ? { name: plural, words: new Set(wordsOf(plural).filter((word) => !singular.includes(word))) }
      : undefined,
    initial: tagNamed(knot, 'initial')?.value,
  };
}

function readCapacity(knot: Knot, faults: Faults): number | undefined {
  const tag = tagNamed(knot, 'capacity');
  if (!tag) return undefined;
  return /^\d{1,6}$/.test(tag.value)
    ? Number(tag.value)
    : faults.warn(knot, tag, '"capacity" needs a whole number of things.');
}

export function readThing(
  knot: Knot,
  kind: 'thing' | 'person',
  stitches: Thing['stitches'],
  language: Language,
  faults: Faults,
): Thing {
  const flags = flagsOf(knot);
  const key = tagNamed(knot, 'key');
  if (key) flags.add('openable');
  if (flags.has('worn')) flags.add('wearable');
  if (flags.has('locked') && flags.delete('open'))
    faults.warn(knot, tagNamed(knot, 'is'), 'A locked thing starts closed.');
  if (kind === 'thing' && flags.has('vehicle') && !flags.has('supporter')) flags.add('container');
  return {
    ...thingNames(knot, kind, flags, language, faults),
    flags,
    kind,
    id: knot.knot,
    serial: knot.serial,
    capacity: readCapacity(knot, faults),
    stitches,
    fixtures: [],
    place: NOWHERE,
    isFixture: false,
    description: { path: knot.knot },
    moves: faults.wholeNumber(knot, tagNamed(knot, 'moves'), MAX_MOVES),
    direction: readOnlyWay(knot, faults),
    portrait: tagNamed(knot, 'portrait')?.value,
    keywords: readKeywords(knot, kind === 'person', language, faults),
  };
}

function readOnlyWay(knot: Knot, faults: Faults): string | undefined {
  const tag = tagNamed(knot, 'direction');
  return tag && (readDirection(tag.value) ?? faults.error(knot, tag, `"${tag.value}" is not a direction.`));
}

export function readPlayer(language: Language, faults: Faults, knot?: Knot, stitches = NO_STITCHES): Thing {
  const flags = knot ? flagsOf(knot) : new Set<string>();
  return {
    ...wordsFor(language, [...language.nouns.player, ...(knot ? listed(knot, 'also') : [])]),
    name: language.nouns.player[0],
    gender: GENDERS.find((flag) => flags.has(flag)),
    kind: 'player',
    id: PLAYER,
    capacity: knot && readCapacity(knot, faults),
    article: '',
    flags,
    stitches,
    fixtures: [],
    place: NOWHERE,
    isFixture: false,
    description: knot && { path: knot.knot },
  };
}

/** Reads `scenery: bench, seat = Wet.` While the tag gives no name, the scenery is hidden. */
export function sceneryLooks(knot: Knot, tag: Tag, language: Language, faults: Faults) {
  const [, names = '', text] = /^([^=]*)(?:= ?(.*))?$/.exec(tag.value) ?? [];
  const [name = '', ...others] = commaList(names.replace(NOUN_FLAG, ''));
  if ((!name && !tag.start) || name.length > MAX_NAME)
    faults.error(knot, tag, 'Write scenery as "bench, seat = What it looks like."');
  const flags = new Set(['scenery', ...Array.from(names.matchAll(NOUN_FLAG), ([, flag = '']) => flag)]);
  if (!name) flags.add('hidden');
  const { isGuess, ...noun } = naming(language, [name.slice(0, MAX_NAME), ...others], 'scenery', flags);
  if (isGuess && !tag.start)
    faults.warn(knot, tag, unknownGender(noun.name, 'a word such as "(feminine)" or "(plural)"'));
  return { ...noun, flags, description: text ? { text } : undefined };
}

export const sceneryId = (owner: Entity, index: number) => `${owner.id}.${index + 1}`;

export function readScenery(knot: Knot, owner: Entity, language: Language, faults: Faults): Thing[] {
  return tagsNamed(knot, 'scenery').map((tag, index) => ({
    ...sceneryLooks(knot, tag, language, faults),
    kind: 'thing',
    id: sceneryId(owner, index),
    stitches: NO_STITCHES,
    fixtures: [],
    place: owner.id,
    isFixture: true,
  }));
}

/** The further things that a `count` tag asks for, once the first has its place. */
export function readCopies(knot: Knot, thing: Thing, faults: Faults): Thing[] {
  const tag = tagNamed(knot, 'count');
  const count = Number(tag?.value ?? 1);
  if (count === 1 || thing.kind !== 'thing') return [];
  if (!Number.isInteger(count) || count < 1 || count > MAX_COPIES)
    return faults.warn(knot, tag, `"count" needs a whole number from 1 to ${MAX_COPIES}.`) ?? [];
  if (thing.isFixture) return faults.warn(knot, tag, 'A door, or a thing that rooms share, has no "count".') ?? [];
  const copies = [thing];
  thing.copies = copies;
  while (copies.length < count) copies.push({ ...thing, id: `${thing.id}*${copies.length + 1}`, fixtures: [] });
  return copies.slice(1);
}
