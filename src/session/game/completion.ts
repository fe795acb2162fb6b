// Completes a half-typed line from a scene's verbs and things, one part at a time.
import { fold } from '../../language/words.js';
import { fillVerb, type Offers, secondsFor } from './offers.js';

const wordsOf = (text: string) => text.toLowerCase().split(' ').filter(Boolean);
const joined = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(' ');
const startsWith = (words: string[], start: string[]) => start.every((word, index) => words[index] === word);

/** Whether each typed word begins some word of the text: "k" and "the iron" both fit "iron key". */
function fits({ language }: Offers, typed: string[], text: string): boolean {
  const words = wordsOf(fold(text));
  // A last letter may be the start of a name.
  const isSkipped = (part: string, index: number) =>
    language.words.fillers.has(part) && (part.length > 1 || index < typed.length - 1);
  const begins = (part: string) => words.some((word) => word.startsWith(part));
  return typed
    .map(fold)
    .every(
      (part, index) =>
        isSkipped(part, index) || begins(part) || language.nouns.otherCases(part).some((form) => words.includes(form)),
    );
}

/** A verb on its first thing, as far as any second one. */
const begunOn = (offers: Offers, verb: string, name: string) =>
  fillVerb(offers, verb, name).split('*')[0]?.trim() ?? '';

/** The next part of one verb, for a line that has the verb's first words in full. */
function continuations(offers: Offers, verb: string, typed: string[]): string[] {
  const [head = '', link = '', tail] = verb.split('*').map((part) => part.trim());
  const [headWords, linkWords] = [wordsOf(head), wordsOf(link)];
  if (!startsWith(typed, headWords)) return [];
  const rest = typed.slice(headWords.length);
  const names = offers.things.map(({ name }) => name);
  const linkAt = rest.findIndex((_, index) => index > 0 && startsWith(rest.slice(index), linkWords));
  if (tail === undefined || !link || linkAt < 0)
    return names.filter((name) => fits(offers, rest, joined(name, link))).map((name) => begunOn(offers, verb, name));
  const first = rest.slice(0, linkAt);
  const name = names.find((each) => fits(offers, first, each)) ?? '';
  // What was typed stays, unless the language has a form for it.
  const object = offers.language.nouns.forms && name ? name : first.join(' ');
  return secondsFor(offers, verb, name)
    .filter((second) => fits(offers, rest.slice(linkAt + linkWords.length), second))
    .map((second) => fillVerb(offers, verb, object, second));
}

/** For a verb that is not on the list, such as "x": the things that its last word could begin. */
function withLastWordCompleted(offers: Offers, typed: string[]): string[] {
  return offers.things.flatMap(({ name }) => {
    const start = typed.findIndex((_, index) => index > 0 && fits(offers, typed.slice(index), name));
    return start < 0 ? [] : joined(...typed.slice(0, start), name);
  });
}

/** "pu" gives "put", "put" gives "put lamp in", and that gives "put lamp in case". A thing's name gives its verbs. */
export function completions(offers: Offers, line: string): string[] {
  const typed = wordsOf(line);
  const headOf = (verb: string) => verb.slice(0, verb.indexOf('*')).trim();
  const begun = offers.verbs.filter((verb) => headOf(verb).startsWith(typed.join(' ')));
  const named = offers.things.filter(({ name }) => typed.length > 0 && fits(offers, typed, name));
  const lines = [
    ...offers.verbs.flatMap((verb) => continuations(offers, verb, typed)),
    ...begun.map(headOf),
    ...begun.flatMap((verb) => (typed.length > 0 ? continuations(offers, verb, wordsOf(headOf(verb))) : [])),
    ...offers.verbs.flatMap((verb) => named.map(({ name }) => begunOn(offers, verb, name))),
  ];
  return [...new Set(lines.length > 0 ? lines : withLastWordCompleted(offers, typed))];
}
