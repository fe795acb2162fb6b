// Rewrites a command into the plain form: umlauts as one letter, no contractions, and the verb first.
import type { Context } from '../input.js';
import { wordSet } from '../patterns.js';
import { fold } from '../words.js';
import { otherForms } from './endings.js';
import { OWN_WORDS } from './parser.js';
import { CONTRACTIONS, respelled, THERE } from './spelling.js';
import { separated, verbFor } from './verbs.js';

/** With one of these, the words are a sentence about a command, which is for loose reading. */
const SENTENCE = wordSet(`
  ich wir du man was wer wo wie warum wohin kann kannst können könnte soll sollen sollte will wollen möchte würde muss
  nicht nichts nie kein keine keinen bloß`);
const SOFTENING = wordSet('mal bitte doch wieder');
/** With these, "zu" before the infinitive is its particle: "die Tür zu machen". */
const CLOSING = wordSet('mach klapp sperr');
/** With these, "hinein" alone stands for a thing, and not for a direction. */
const INTO_A_THING = wordSet('leg stell steck pack tu wirf gieß schütte füll schau sieh guck blick greif fass setz');

/** A last word that only repeats a preposition: "in die Kiste hinein". */
const ECHOES = new Map(
  Object.entries({
    in: wordSet('hinein herein rein'),
    aus: wordSet('hinaus heraus raus'),
    auf: wordSet('hinauf herauf rauf drauf hoch'),
    von: wordSet('hinunter herunter runter herab'),
    durch: wordSet('hindurch'),
    uber: wordSet('hinüber rüber'),
  }),
);

/** "Tuer" is "Tür", if the story or the language has that word and not the other. "Poet" stays. */
function withUmlauts(word: string, { knows, isVerb }: Context): string {
  const other = respelled(word);
  if (other === word || knows(word)) return word;
  const isKnown = OWN_WORDS.has(other) || CONTRACTIONS.has(other) || [other, ...otherForms(other)].some(knows);
  return isKnown || separated(other, isVerb) ? other : word;
}

function finalVerb(words: readonly string[], { isVerb, isNoun, knows }: Context) {
  const last = words.at(-1) ?? '';
  // Alone, a word of the story's is more likely an answer or a topic.
  const isOther = isNoun(last) || (words.length === 1 && knows(last) && !verbFor(last, isVerb));
  return last.endsWith('n') && !isOther ? separated(last, isVerb) : undefined;
}

function firstVerb([first = '', ...rest]: readonly string[], { isVerb, isNoun }: Context) {
  return isNoun(first) && rest.length === 0 && !isVerb(first) ? undefined : separated(first, isVerb);
}

/** Puts an infinitive first, and its particle last. */
function verbFirst(words: readonly string[], context: Context): readonly string[] {
  const [first = '', ...rest] = words;
  const leading = firstVerb(words, context);
  const mayBeObject = !leading || context.isNoun(first) || first === 'auf' || (first.endsWith('n') && rest.length > 0);
  const body = /^(?:er|sie|es) (?:soll|moge) /.test(words.join(' ')) ? words.slice(2, -1) : words.slice(0, -1);
  const final = mayBeObject && !body.some((word) => SENTENCE.has(word)) ? finalVerb(words, context) : undefined;
  if (final && words.join(' ') !== 'auf wiedersehen') {
    const [verb, particle] = final;
    const hasZu = body.at(-1) === 'zu' && !CLOSING.has(verb);
    return [verb, ...(hasZu ? body.slice(0, -1) : body), ...(particle ? [particle] : [])];
  }
  const [verb, particle] = leading ?? [];
  return verb ? [verb, ...rest, ...(particle ? [particle] : [])] : words;
}

function withoutContractions([verb = '', ...rest]: readonly string[], { isVerb, isNoun }: Context): string[] {
  const last = rest.at(-1) ?? '';
  const preposition = [...ECHOES].find(([, echoes]) => echoes.has(last))?.[0];
  const expand = (word: string) => CONTRACTIONS.get(word) ?? word;
  const words = rest.filter((word) => !(SOFTENING.has(word) && isVerb(verb) && !isNoun(word)));
  if (preposition && words.slice(0, -1).flatMap(expand).includes(preposition)) words.pop();
  else if (preposition === 'in' && INTO_A_THING.has(verb)) words.splice(-1, 1, 'in', THERE);
  return [verb, ...words].flatMap(expand);
}

/** The commands that "und" and commas join, each with the word before it. Lists of things stay whole. */
function commandsIn(words: readonly string[], context: Context): { joiner?: string; words: string[] }[] {
  const pieces: { joiner?: string; words: string[] }[] = [{ words: [] }];
  for (const word of words) {
    if (word === 'und' || word === ',') pieces.push({ joiner: word, words: [] });
    else pieces.at(-1)?.words.push(word);
  }
  const commands = pieces.splice(0, 1);
  for (const piece of pieces) {
    const [before, first = ''] = [commands.at(-1)?.words ?? [], piece.words[0]];
    const startsWithVerb = !context.isNoun(first) && firstVerb(piece.words, context);
    const isClause = piece.joiner === ',' && (context.isVerb(before[0] ?? '') || piece.words.at(-2) === 'zu');
    if (startsWithVerb || finalVerb(before, context) || (isClause && finalVerb(piece.words, context)))
      commands.push(piece);
    else before.push(piece.joiner ?? '', ...piece.words);
  }
  return commands;
}

export function plain(typed: string[], context: Context): string[] {
  const words = typed.map((word) => withUmlauts(word, context));
  return commandsIn(words, context).flatMap(({ joiner, words: own }) => [
    ...(joiner ? [joiner] : []),
    ...(own.length > 0 ? withoutContractions(verbFirst(own, context), context) : []),
  ]);
}

export const prepare = (line: string): string =>
  line
    .replace(/(,|\bund|^|\.) *danach\b/gi, '$1 dann')
    .replace(/, *(?=bis\b)/gi, ' ')
    .replace(/^(frage? [^,.]+), *(?=w|ob\b)/i, '$1 ')
    // Words keep no signs, so without this "warte -5 Stunden" would wait.
    .replace(/ [-−] ?(?=\d)/g, ' minus ')
    // "Gib's", "nimm’s".
    .replace(/(\p{L}+)['’]s\b/gu, (whole, word: string) => (TAKES_ES.has(fold(word)) ? `${word} es` : whole));

const TAKES_ES = wordSet('nimm gib mach leg stell lies iss trink zeig wirf schau zieh öffne gibt geht');
