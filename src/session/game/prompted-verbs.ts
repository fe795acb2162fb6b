// The verbs that a story has just told its players to use on a thing, as in "Try OPEN TRUNK."

import type { SceneThing } from '../../engine/turn.js';
import type { Language } from '../../language/language.js';
import { foldWord, wordsOf } from '../../language/words.js';
import type { TranscriptEntry } from '../../store/shapes.js';
import type { Offers } from './offers.js';

/** A prompt still counts after a look around and a hint. */
export const PROMPTING_TURNS = 3;

/** What follows these is an order or a suggestion. "You open the box" and "an open box" are neither. */
const SUGGESTS = /^(?:try|type|please|then|could|can|should|might|must)$/;
/** An article, and then a word of the name. */
const NAME_REACH = 2;
const LONGEST_ARTICLE = 4;
const LONGEST_COMMAND = 8;
/** A bracket may hold the parser's account of what it is doing, so it starts no clause. */
const CLAUSE_BREAK = /[.!?:;,"“«]/;
const WORD = /\p{L}[\p{L}\p{M}'’]*/gu;

const isShouted = (word: string) => word.length > 1 && word === word.toUpperCase();

/** The words from each place in a text at which a command could start. */
function commandsIn(text: string): string[][] {
  // A line without a stop is a heading, such as "Open Field".
  const prose = text.split('\n').filter((line) => /[.!?]/.test(line));
  return prose.flatMap((line) =>
    line.split(CLAUSE_BREAK).flatMap((clause) => {
      const words = clause.match(WORD) ?? [];
      const starts = (word: string, at: number) =>
        at === 0
          ? !clause.trim().startsWith('(') || isShouted(word)
          : SUGGESTS.test(foldWord(words[at - 1] ?? '')) || (isShouted(word) && !isShouted(words[at - 1] ?? ''));
      return words.flatMap((word, at) =>
        starts(word, at) ? [words.slice(at, at + LONGEST_COMMAND).map(foldWord)] : [],
      );
    }),
  );
}

/** How many of a verb's own words a command has, or 0 if it is not that verb on that thing. */
function fit(command: readonly string[], verb: string, name: readonly string[]): number {
  const [lead = [], rest = []] = verb.split('*').map(wordsOf);
  if (!lead.every((word, at) => command[at] === word)) return 0;
  const after = command.slice(lead.length);
  const named = after.slice(0, NAME_REACH).findIndex((word) => name.includes(word));
  if (named < 0 || (named > 0 && (after[0]?.length ?? 0) > LONGEST_ARTICLE)) return 0;
  return rest.every((word) => after.includes(word, named + 1)) ? lead.length + rest.length : 0;
}

/** In the form that the verbs on offer have: "abre" is "abrir", and "switch on" is "turn on". */
function plainly(words: string[], language: Language, verbs: readonly string[], name: readonly string[]): string[] {
  const verbWords = verbs.flatMap(wordsOf);
  const isVerb = (word: string) => verbs.some((verb) => wordsOf(verb)[0] === word);
  const isNoun = (word: string) => name.includes(word);
  const knows = (word: string) => verbWords.includes(word) || isNoun(word);
  const [first = '', ...rest] = language.plain(words, {
    isVerb,
    isNoun,
    knows,
    hasExit: () => false,
    isTalking: false,
  });
  return [first === 'switch' && !isVerb(first) ? 'turn' : first, ...rest];
}

/** The latest first. A verb that the players have since used on the thing is left out. */
export function promptedVerbs(
  { language, verbs }: Pick<Offers, 'language' | 'verbs'>,
  thing: SceneThing,
  turns: readonly TranscriptEntry[],
): string[] {
  const name = wordsOf(thing.name).filter((word) => !language.functionWords.has(word));
  const verbOf = (words: string[]) => {
    if (!words.some((word) => name.includes(word))) return [];
    const command = plainly(words, language, verbs, name);
    const fits = verbs.map((verb) => fit(command, verb, name));
    const best = Math.max(...fits);
    return verbs.filter((_, at) => best > 0 && fits[at] === best).slice(0, 1);
  };
  const spent = new Set([thing.held ? language.commands.take : language.commands.drop]);
  const prompted = turns.toReversed().flatMap(({ line = '', text }) => {
    for (const verb of verbOf(wordsOf(line))) spent.add(verb);
    return commandsIn(text)
      .flatMap(verbOf)
      .filter((verb) => !spent.has(verb));
  });
  return [...new Set(prompted)];
}
