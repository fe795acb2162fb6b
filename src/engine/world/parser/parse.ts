import { digitsIn, phraseOf } from '../../../language/phrases.js';
import { fold } from '../../../language/words.js';
import type { Action } from '../actions/action.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';
import { completed } from './complete.js';
import { type Filled, findMatches, type GrammarMatch } from './matches.js';
import { answersTo, type Found, Nouns } from './nouns.js';
import { readOrder } from './orders.js';
import { neighbourNamed } from './places.js';
import { plainWords, spelled } from './plain.js';
import {
  type Ambiguity,
  type Failure,
  failure,
  type Incomplete,
  isDefinite,
  type Range,
  type Reading,
} from './reading.js';

const isSecond = ({ slot }: Filled) => slot === 'OTHER' || slot === 'SOMEONE';

const hasCode = ({ verb, text = '' }: Action) => verb === 'type' && /\d/.test(text);

/** Reads one command. It changes nothing, so it is safe to call just to test a line. */
export function parse(play: Play, words: readonly string[]): Reading {
  return readOrder(play, words, (command, actor) => parseCommand(play, command, actor)) ?? parseCommand(play, words);
}

/** `actor` is who has been told to do it, if not the player. */
function parseCommand(play: Play, words: readonly string[], actor?: Thing): Reading {
  const { grammar } = play.model;
  const way = specialExit(play, words);
  if (way) return { kind: 'command', actions: [{ verb: 'go', word: 'go', way }], isList: false };
  const { scope } = play;
  const parser = new Parser(play, words, new Nouns(play, scope, words, actor));
  const lines = [...(actor ? grammar.orderLines : []), ...grammar.linesFor(words[0] ?? ''), ...grammar.quietLines];
  const matches = findMatches(grammar, lines, words);
  const whole = matches.filter(({ wanted, surplus }) => wanted.length === 0 && surplus === undefined);
  const best = parser.best(whole);
  if (best && (best.kind !== 'failure' || isDefinite(best))) return best;
  const short = parser.best(matches.filter(({ wanted }) => wanted.length > 0));
  if (short && short.kind !== 'failure') return short;
  return best ?? short ?? parser.explainNoMatch(matches);
}

function specialExit(play: Play, words: readonly string[]): string | undefined {
  const { world, language } = play;
  const special = world.exits().filter(({ phrases }) => phrases.length > 0);
  if (special.length === 0) return undefined;
  const typed = [words, words.slice(Number(language.words.go.has(words[0] ?? '')))].map((some) =>
    phraseOf(language, some),
  );
  const isTyped = (phrase: string) => typed.includes(phraseOf(language, plainWords(play, phrase.split(' '))));
  return special.find(({ phrases }) => phrases.some(isTyped))?.by;
}

class Parser {
  constructor(
    private readonly play: Play,
    private readonly words: readonly string[],
    private readonly nouns: Nouns,
  ) {}

  /** The first match that makes sense, or else the first reason why one does not. */
  best(matches: readonly GrammarMatch[]): Reading | undefined {
    let failed: { reading: Failure; weight: number } | undefined;
    for (const match of matches) {
      // A TEXT slot matches anything, so it must not hide the failure of a closer match.
      if (failed && failed.weight > match.weight && match.filled.some(({ slot }) => slot === 'TEXT')) continue;
      const reading = this.read(match);
      if (reading && reading.kind !== 'failure') return reading;
      const isAddress = 'slot' in (match.line.tokens[0] ?? {});
      if (reading && !isAddress && !match.line.isQuiet) failed ??= { reading, weight: match.weight };
    }
    return failed?.reading;
  }

  /** Why the words match no line at all. */
  explainNoMatch(matches: readonly GrammarMatch[]): Failure {
    const { words, play } = this;
    const [first = ''] = words;
    const goes = matches.some(({ line, filled }) => line.verb === 'go' && filled[0]?.slot === 'PLACE');
    if (goes) return failure('not_a_way', { quote: [1, words.length], unknownWordAt: 1 });
    const unknownWordAt = Math.max(0, ...matches.map(({ surplus }) => surplus ?? 0));
    if (unknownWordAt > 0) return failure('partly_understood', { quote: [0, unknownWordAt], unknownWordAt });
    if (play.model.grammar.isVerbWord(first)) return failure('not_understood', { quote: [0, 1], unknownWordAt: 1 });
    const named = this.nouns.read([0, words.length], { verb: 'examine' });
    if (named.kind === 'found' && !named.isList)
      return failure('use_how', { params: { thing: named.things[0] }, unknownWordAt: 0 });
    const isTopic = play.state.heard.some((label) => fold(label) === words.join(' '));
    return failure(isTopic ? 'not_a_topic_yet' : 'unknown_verb', {
      quote: [0, isTopic ? words.length : 1],
      unknownWordAt: 0,
    });
  }

  /** Undefined if the line is for some other kind of thing or place. */
  private read(match: GrammarMatch): Reading | undefined {
    if (this.splitsName(match)) return undefined;
    const action: Action = { verb: match.line.verb, word: this.words[0] ?? '' };
    let first: Found | undefined;
    let failed: Failure | Ambiguity | undefined;
    // The second object comes first, since "all" depends on it.
    for (const filled of match.filled.toSorted((a, b) => Number(isSecond(b)) - Number(isSecond(a)))) {
      const result = this.fill(action, filled);
      if (!result) return undefined;
      if (result === true) continue;
      if (result.kind === 'found') first = result;
      else if (result.kind === 'failure' || failed?.kind !== 'failure') failed = result;
    }
    if (failed) return failed.kind === 'failure' && hasCode(action) ? { ...failed, hasCode: true } : failed;
    const things = first?.isList ? first.things.filter((thing) => thing !== action.other) : first?.things;
    if (things?.length === 0) return failure('nothing_for_all', { quote: [0, 1] });
    const actions = things?.map((thing) => ({ ...action, thing })) ?? [action];
    return completed(this.play, { kind: 'command', actions, isList: first?.isList ?? false }, match, {
      words: this.words,
      incomplete: (ask, preposition) => this.incomplete(match, things ?? [], ask, preposition),
    });
  }

  /** Whether its two objects are halves of one name, as "llave" and "hierro" are of "la llave de hierro". */
  private splitsName({ filled: [first, second] }: GrammarMatch): boolean {
    const { language, scope } = this.play;
    if (!first?.slot.startsWith('THING') || second?.slot !== 'OTHER') return false;
    const joint = this.words.slice(first.range[1], second.range[0]);
    const words = this.words.slice(first.range[0], second.range[1]);
    const isLinked = joint.length === 1 && language.words.linking.has(joint[0] ?? '');
    const isFiller = joint.every((word) => language.words.fillers.has(word));
    return isLinked && isFiller && scope.some((thing) => answersTo(language, thing, words));
  }

  private fill(action: Action, filled: Filled): Found | Failure | Ambiguity | boolean {
    const words = this.words.slice(...filled.range);
    if (filled.flags.includes('number') && digitsIn(this.play.language, words) === undefined)
      return failure('not_a_number', { unknownWordAt: filled.range[0] });
    if (filled.slot === 'TEXT') action.text = words.filter((word) => word !== ',').join(' ');
    else if (filled.slot === 'WAY') action.way = this.play.model.grammar.wayIn(words);
    else if (filled.slot === 'PLACE') action.way = neighbourNamed(this.play, words)?.by;
    else return this.fillObject(action, filled);
    return filled.slot === 'TEXT' || action.way !== undefined;
  }

  private fillObject(action: Action, filled: Filled): Found | Failure | Ambiguity | boolean {
    const { slot, flags, range } = filled;
    // "Feed the cat" does not feed the cat to someone called "the".
    if (this.isOnlyArticle(range)) return false;
    const { world } = this.play;
    const isPerson = slot === 'PERSON' || slot === 'SOMEONE';
    const within = action.verb === 'take' && !isSecond(filled) ? action.other : undefined;
    const result = this.nouns.read(range, { verb: action.verb, isSecond: isSecond(filled), isPerson, within });
    const suits = (thing: Thing) =>
      flags.every((flag) =>
        flag === 'held' ? world.holds(thing) : (flag === 'person' && thing.kind !== 'thing') || world.is(thing, flag),
      );
    if (result.kind === 'failure') return flags.length === 0 && result;
    if (result.kind === 'which') return result.among.some(suits) && result;
    if (!result.things.every(suits)) return false;
    const isAll = this.play.language.words.all.has(this.words[range[0]] ?? '');
    const takesOne = isPerson || isSecond(filled);
    if ((takesOne && result.things.length > 1) || (isAll && slot !== 'THINGS')) return failure('only_one');
    if (!isSecond(filled)) return result;
    action.other = result.things[0];
    return true;
  }

  /** An article that is also a pronoun, as German "das" is, counts as the pronoun unless a noun follows. */
  private isOnlyArticle([from, to]: Range): boolean {
    const { language, model } = this.play;
    const next = this.words[to];
    if (next === undefined || phraseOf(language, this.words.slice(from, to)) !== '') return false;
    return !language.pronouns.words.has(this.words[from] ?? '') || model.nouns.has(next);
  }

  private incomplete(
    match: GrammarMatch,
    things: readonly Thing[],
    ask: Incomplete['ask'],
    preposition?: string,
  ): Incomplete {
    const object = match.filled.find(({ slot }) => slot.startsWith('THING') || slot === 'PERSON');
    const [from, to] = object?.range ?? [this.words.length, this.words.length];
    const words = spelled(this.play.model, this.words);
    const params = this.play.language.phrases.unfinished({
      verb: match.line.verb,
      ask,
      before: words.slice(0, from),
      object: words.slice(from, to),
      after: words.slice(to),
      thing: things.length === 1 ? things[0] : undefined,
      preposition: preposition && spelled(this.play.model, [preposition])[0],
    });
    return { kind: 'missing', ask, params, preposition };
  }
}
