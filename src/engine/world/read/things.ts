import type { Language } from '../../../language/language.js';
import { type Declaration, GENDERS } from '../../../language/output.js';
import { phraseOf } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { readDirection } from '../../../map/directions.js';
import { type Entity, NOWHERE, PLAYER, type Thing } from '../state/model.js';
import type { Faults } from './faults.js';
import { commaList, flagsOf, type Knot, listed, tagNamed, tagsNamed } from './knots.js';
import { readKeywords } from './stitches.js';

const MAX_NAME = 100;
const MAX_MOVES = 10_000;
/** As in `scenery: Brunnen (masculine)`. */
const NOUN_FLAG = new RegExp(` ?\\((${GENDERS.join('|')}|plural)\\)`, 'g');
const NO_STITCHES: ReadonlyMap<string, string> = new Map();

export function readName(knot: Knot, kind: string, faults: Faults): string {
  const tag = tagNamed(knot, kind);
  if (tag && tag.value.length > MAX_NAME) faults.error(knot, tag, `A name can have ${MAX_NAME} characters at most.`);
  return tag?.value || knot.knot.replaceAll('_', ' ');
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
  return { ...noun, ...wordsFor(language, [noun.name, ...also], general), flags };
}

const unknownGender = (name: string, remedy: string) =>
  `Nothing shows the gender of "${name}". Start the name with its article, or add ${remedy}.`;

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
  const { isGuess, ...names } = naming(language, [readName(knot, kind, faults), ...listed(knot, 'also')], kind, flags);
  if (isGuess) faults.warn(knot, tagNamed(knot, kind), unknownGender(names.name, 'a flag such as "is: feminine"'));
  const article = tagNamed(knot, 'article')?.value.replace(/^none$/i, '') ?? names.article;
  return {
    ...names,
    kind,
    id: knot.knot,
    serial: knot.serial,
    article,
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

export function readPlayer(language: Language, knot?: Knot, stitches = NO_STITCHES): Thing {
  const flags = knot ? flagsOf(knot) : new Set<string>();
  return {
    ...wordsFor(language, [...language.nouns.player, ...(knot ? listed(knot, 'also') : [])]),
    name: language.nouns.player[0],
    gender: GENDERS.find((flag) => flags.has(flag)),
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
export function readScenery(knot: Knot, owner: Entity, language: Language, faults: Faults): Thing[] {
  return tagsNamed(knot, 'scenery').flatMap((tag, index) => {
    const [, names = '', text] = /^([^=]*)(?:= ?(.*))?$/.exec(tag.value) ?? [];
    const [name, ...others] = commaList(names.replace(NOUN_FLAG, ''));
    if (!name || name.length > MAX_NAME) {
      return faults.error(knot, tag, 'Write scenery as "bench, seat = What it looks like."') ?? [];
    }
    const flags = new Set(['scenery', ...Array.from(names.matchAll(NOUN_FLAG), ([, flag = '']) => flag)]);
    const { isGuess, ...noun } = naming(language, [name, ...others], 'scenery', flags);
    if (isGuess) faults.warn(knot, tag, unknownGender(noun.name, 'a word such as "(feminine)" or "(plural)"'));
    return {
      ...noun,
      kind: 'thing',
      id: `${owner.id}.${index + 1}`,
      stitches: NO_STITCHES,
      fixtures: [],
      place: owner.id,
      isFixture: true,
      description: text ? { text } : undefined,
    };
  });
}
