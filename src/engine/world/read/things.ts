import { ARTICLES, phraseOf, wordsOf } from '../../../language/words.js';
import { readDirection } from '../../../map/directions.js';
import { type Entity, NOWHERE, PLAYER, type Thing } from '../state/model.js';
import type { Faults } from './faults.js';
import { commaList, flagsOf, type Knot, listed, tagNamed, tagsNamed } from './knots.js';
import { readKeywords } from './stitches.js';

const MAX_NAME = 100;
const MAX_MOVES = 10_000;
/** The word before one of these is a head noun: a "cup of tea" is a cup. */
const LINKING = new Set(['of', 'with', 'in', 'on', 'to', 'for', 'from', 'the']);
const NO_STITCHES: ReadonlyMap<string, string> = new Map();

export function readName(knot: Knot, kind: string, faults: Faults): string {
  const tag = tagNamed(knot, kind);
  if (tag && tag.value.length > MAX_NAME) faults.error(knot, tag, `A name can have ${MAX_NAME} characters at most.`);
  return tag?.value || knot.knot.replaceAll('_', ' ');
}

function articleFor(name: string, flags: ReadonlySet<string>, isPerson: boolean): string {
  const isProper = isPerson ? !/^\p{Ll}/u.test(name) : /^\p{Lu}\S*['’]s /u.test(name);
  if (isProper || flags.has('proper') || /^(?:your|my) /i.test(name)) return '';
  if (flags.has('plural')) return 'some';
  return /^(?!uni|use|eu|one|ewe)[aeiou]|^(?:hour|honest|heir)/.test(wordsOf(name)[0] ?? '') ? 'an' : 'a';
}

const isHead = (_: string, index: number, words: readonly string[]) => LINKING.has(words[index + 1] ?? 'of');

function genericPersonWords(flags: ReadonlySet<string>, isPerson: boolean): string[] {
  if (!isPerson) return [];
  if (flags.has('male')) return ['person', 'man', 'guy'];
  return flags.has('female') ? ['person', 'woman', 'lady'] : ['person'];
}

/** How a thing is shown, and which words refer to it. */
function naming(written: string, others: readonly string[], flags: ReadonlySet<string>, isPerson: boolean) {
  const [, given, bare] = /^(the|an?|some) (.+)$/i.exec(written) ?? [];
  const name = bare ?? written;
  const words = new Set(genericPersonWords(flags, isPerson));
  const heads = new Set<string>();
  for (const phrase of [name, ...others]) {
    const parts = wordsOf(phrase);
    for (const word of [...parts, ...wordsOf(phrase.replace(/['’]s\b/g, ''))]) words.add(word);
    if (phrase.includes('-')) for (const word of wordsOf(phrase.replaceAll('-', ''))) words.add(word);
    for (const word of isPerson && /^\p{Lu}/u.test(phrase) ? parts : parts.filter(isHead)) heads.add(word);
  }
  for (const article of ARTICLES) if (!heads.has(article)) words.delete(article);
  const article = given?.toLowerCase() ?? articleFor(name, flags, isPerson);
  return { name, article, words, heads, phrase: phraseOf(wordsOf(name)) };
}

export function readThing(knot: Knot, kind: 'thing' | 'person', stitches: Thing['stitches'], faults: Faults): Thing {
  const flags = flagsOf(knot);
  const key = tagNamed(knot, 'key');
  if (key) flags.add('openable');
  if (flags.has('worn')) flags.add('wearable');
  if (flags.has('locked') && flags.delete('open'))
    faults.warn(knot, tagNamed(knot, 'is'), 'A locked thing starts closed.');
  const names = naming(readName(knot, kind, faults), listed(knot, 'also'), flags, kind === 'person');
  const article = tagNamed(knot, 'article')?.value.replace(/^none$/i, '') ?? names.article;
  return {
    ...names,
    kind,
    id: knot.knot,
    serial: knot.serial,
    article,
    flags,
    stitches,
    fixtures: [],
    place: NOWHERE,
    isFixture: false,
    description: { path: knot.knot },
    moves: faults.wholeNumber(knot, tagNamed(knot, 'moves'), MAX_MOVES),
    direction: readOnlyWay(knot, faults),
    portrait: tagNamed(knot, 'portrait')?.value,
    keywords: readKeywords(knot, kind === 'person', faults),
  };
}

function readOnlyWay(knot: Knot, faults: Faults): string | undefined {
  const tag = tagNamed(knot, 'direction');
  return tag && (readDirection(tag.value) ?? faults.error(knot, tag, `"${tag.value}" is not a direction.`));
}

export function readPlayer(knot: Knot | undefined, stitches = NO_STITCHES): Thing {
  const flags = knot ? flagsOf(knot) : new Set<string>();
  return {
    ...naming('yourself', ['me', 'myself', 'self', ...(knot ? listed(knot, 'also') : [])], flags, false),
    kind: 'player',
    id: PLAYER,
    article: '',
    flags,
    stitches,
    fixtures: [],
    place: NOWHERE,
    isFixture: false,
    description: knot && { path: knot.knot },
  };
}

/** Reads `scenery: bench, seat = Wet.` */
export function readScenery(knot: Knot, owner: Entity, faults: Faults): Thing[] {
  return tagsNamed(knot, 'scenery').flatMap((tag, index) => {
    const [, names = '', text] = /^([^=]*)(?:= ?(.*))?$/.exec(tag.value) ?? [];
    const [name, ...others] = commaList(names);
    if (!name || name.length > MAX_NAME) {
      return faults.error(knot, tag, 'Write scenery as "bench, seat = What it looks like."') ?? [];
    }
    const flags = new Set(/^(?!.* of ).*[^sui']s$|^\S*[^sui']s of /.test(name) ? ['scenery', 'plural'] : ['scenery']);
    return {
      ...naming(name, others, flags, false),
      kind: 'thing',
      id: `${owner.id}.${index + 1}`,
      flags,
      stitches: NO_STITCHES,
      fixtures: [],
      place: owner.id,
      isFixture: true,
      description: text ? { text } : undefined,
    };
  });
}
