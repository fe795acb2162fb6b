// The things and verbs that a scene offers, in words that the story has printed.
import type { Named } from '../../../language/output.js';
import { foldWord, wordsAsTyped, wordsOf } from '../../../language/words.js';
import { MAX_THINGS, plainText, type SceneThing } from '../../turn.js';
import { offeredVerbs, withLearned } from '../../verbs.js';
import { answersTo } from '../parser/nouns.js';
import { contextOf, spelled } from '../parser/plain.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';
import { descriptionWords, type State } from '../state/state.js';

/** What the players have read. Stored with the state. */
export interface OfferMemory {
  /** Things that the story has named in their presence, the latest last. The name is there if it is not the thing's own. */
  named?: [id: string, name?: string][];
  /** Verbs that the players have used, or that are the story's own and that it has printed. */
  learnedVerbs?: string[];
}

const MAX_NAMED = 300;
const MAX_SUBJECTS = 40;
const LONGEST_NAME = 4;
const LONGEST_VERB = 5;

const memoryOf = ({ state }: Play): State & OfferMemory => state;

/** The ids of the things that have been named, each with the name if it is not its own. */
export type Names = Map<string, string | undefined>;

function namesOf(play: Play): Names {
  const named: Names = new Map();
  for (const [id, name] of memoryOf(play).named ?? []) named.set(id, name);
  return named;
}

/** Call once, when a turn's text is complete. */
export function noteOffers(play: Play): Names {
  const spellings = wordsAsTyped(plainText(play.out.blocks.filter(({ kind }) => kind !== 'notice')));
  const words = spellings.map(foldWord);
  const named = namesOf(play);
  const learned = noteOwnNames(play, named, words) + noteOtherNames(play, named, spellings, words);
  if (learned > 0 || !memoryOf(play).named) storeNames(play, named);
  noteVerbs(play, words);
  return named;
}

function storeNames(play: Play, named: Names): void {
  for (const id of named.keys()) if (named.size > MAX_NAMED) named.delete(id);
  memoryOf(play).named = [...named].map(([id, name]) => (name === undefined ? [id] : [id, name]));
}

/** Notes the things in view whose own names have now been printed, and returns how many. */
function noteOwnNames({ scope, state, language: { nouns } }: Play, named: Names, words: readonly string[]): number {
  const unnamed = scope.filter(({ id, kind }) => kind !== 'player' && (!named.has(id) || named.get(id) !== undefined));
  if (unnamed.length === 0) return 0;
  const printed = words.concat(descriptionWords(state));
  const isPrinted = (name: string) =>
    wordsOf(name).every((word) => [word, ...nouns.otherCases(word)].some((form) => printed.includes(form)));
  const isCounted = (thing: Thing) => {
    if (!scope.some((other) => other !== thing && other.phrase === thing.phrase)) return false;
    const several = nouns.counted(thing, 2, '', thing.plural?.name)?.split(' ').slice(1).join(' ');
    return several !== undefined && isPrinted(several);
  };
  const spelledOut = unnamed.filter((thing) => isPrinted(thing.name) || isCounted(thing));
  for (const { id } of spelledOut) named.set(id, undefined);
  return spelledOut.length;
}

/** The same for things that have no name yet, and that the text calls by some of their words. */
function noteOtherNames(play: Play, named: Names, spellings: readonly string[], words: readonly string[]): number {
  const present = new Set(play.scope.filter(({ kind }) => kind !== 'player'));
  if ([...present].every(({ id }) => named.has(id))) return 0;
  const before = named.size;
  for (let at = 0; at < words.length; at++) {
    const meant = play.model.nouns.get(words[at] ?? '')?.filter((thing) => present.has(thing));
    if (!meant?.length) continue;
    const lengths = meant.map((thing) => nameLength(thing, words, at));
    const length = Math.max(0, ...lengths);
    const best = meant.filter((_, index) => length > 0 && lengths[index] === length);
    // "Door" says nothing of a trapdoor, in a room with an oak door.
    const [thing] = best.some(({ id }) => named.has(id)) ? [] : best;
    const name = spellings.slice(at, at + length);
    if (thing) named.set(thing.id, play.language.keepsSpelling ? name.join(' ') : inOwnCase(thing, name));
    at += Math.max(0, length - 1);
  }
  return named.size - before;
}

/** How many words from `at` on make a name for the thing. */
function nameLength(thing: Thing, words: readonly string[], at: number): number {
  let length = 0;
  for (let count = 1; count <= LONGEST_NAME && thing.words.has(words[at + count - 1] ?? ''); count++) {
    if (thing.heads.has(words[at + count - 1] ?? '')) length = count;
  }
  return length;
}

const inOwnCase = ({ name }: Thing, spellings: readonly string[]) =>
  spellings.map((word) => (name.includes(word) ? word : word.toLowerCase())).join(' ');

function noteVerbs(play: Play, printed: readonly string[]): void {
  const memory = memoryOf(play);
  const { grammar } = play.model;
  const isOwn = (word: string) =>
    grammar.isVerbWord(word) && grammar.linesFor(word).some(({ verb }) => grammar.ownVerbs.has(verb));
  const context = contextOf(play);
  const plain =
    grammar.ownVerbs.size > 0
      ? [...new Set(printed)].map((word) => play.language.plain([word], context).join(' '))
      : [];
  const taught = spelled(play.model, plain.filter(isOwn)).map((word) => `${word} *`);
  const known = memory.learnedVerbs ?? [];
  const used = play.idle ? undefined : lastVerb(play);
  const fresh = [...taught.filter((verb) => !known.includes(verb)), ...(used ? [used] : [])];
  if (fresh.length > 0) memory.learnedVerbs = fresh.reduce(withLearned, known);
}

const firstWordOf = (pattern: string) => foldWord(pattern.split(' ')[0] ?? '');

/** The last command with `*` for its things, if it was a verb that is not on offer anyway. */
function lastVerb({ state, model }: Play): string | undefined {
  const [first = '', ...rest] = state.last ?? [];
  const lines = model.grammar.linesFor(first).filter(({ tokens }) => tokens[0] && 'words' in tokens[0]);
  const isLiteral = (word: string) =>
    lines.some(({ tokens }) => tokens.some((it) => 'words' in it && it.words.includes(word)));
  const parts = rest.map((word) =>
    model.nouns.has(word) || word.startsWith('#') ? '*' : isLiteral(word) ? word : '?',
  );
  const verb = spelled(model, [first, ...parts])
    .join(' ')
    .replace(/(?:\? )?\*(?: \*)*/g, '*');
  const verbsOf = (pattern: string) => model.grammar.linesFor(firstWordOf(pattern)).map((line) => line.verb);
  const tail = (pattern: string) => pattern.slice(pattern.indexOf(' '));
  const isSynonym = (common: string) => tail(common) === tail(verb) && verbsOf(common)[0] === lines[0]?.verb;
  const isPattern = /^[^*?]+\*(?:[^*?]+\*)?[^*?]*$/.test(verb) && verb.split(' ').length <= LONGEST_VERB;
  return lines.length > 0 && isPattern && !model.language.commands.offered.some(isSynonym) ? verb : undefined;
}

/** A thing as a command names it, under its own name or another. */
export function namedAs({ language: { nouns } }: Play, thing: Thing, name = thing.name): Named {
  return nouns.forms
    ? { name, forms: nouns.forms(name === thing.name ? thing : nouns.renamed(thing, name)) }
    : { name };
}

/** People first, then what can be carried off, what is carried, and scenery. */
export function thingsOf(play: Play, named = namesOf(play)): SceneThing[] {
  const { world } = play;
  const rankOf = (thing: Thing, held: boolean) =>
    thing.kind === 'person' ? 0 : held ? 2 : thing.isFixture || world.is(thing, 'scenery') ? 3 : 1;
  // A name that has changed leaves the old one behind, and several alike are offered once.
  for (const thing of play.model.changing.size > 0 ? play.scope : []) {
    const name = named.get(thing.id);
    if (name && !answersTo(play.language, thing, wordsOf(name))) named.set(thing.id, undefined);
  }
  const distinct = new Map<string, { thing: Thing; held: boolean; rank: number }>();
  for (const thing of play.scope.filter(({ id }) => named.has(id))) {
    const held = world.carries(thing);
    const key = `${held} ${thing.phrase}`;
    if (!distinct.has(key)) distinct.set(key, { thing, held, rank: rankOf(thing, held) });
  }
  return [...distinct.values()]
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_THINGS)
    .map(({ thing, held }) =>
      Object.assign(namedAs(play, thing, named.get(thing.id)), { held }, thing.kind === 'person' && { person: true }),
    );
}

export function verbsOf(play: Play): string[] {
  return offeredVerbs(play.language.commands.offered, memoryOf(play).learnedVerbs ?? []);
}

/** The topics heard from anyone, and the people and things met elsewhere, the latest first. */
export function subjectsOf(play: Play): string[] {
  const met: string[] = [];
  for (const [id, name] of memoryOf(play).named ?? []) {
    const thing = play.world.thing(id);
    if (thing && !thing.isFixture) met.push(name ?? thing.name);
  }
  return [...new Set([...play.state.heard.slice(-MAX_SUBJECTS).reverse(), ...met.slice(-MAX_SUBJECTS).reverse()])];
}
