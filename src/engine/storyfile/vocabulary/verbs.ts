import { COMMON_VERBS, withLearned } from '../../verbs.js';
import type { Dictionary } from './dictionary.js';
import { DETERMINERS, isSmallWord } from './english.js';
import { wordsOf } from './phrases.js';

const listOf = (verbs: string) => verbs.split(/,\s+/);

/** A story gets the list of which it knows the most. Each starts with its word for `examine`. */
const LISTS = [
  COMMON_VERBS,
  listOf(`examinar *, coger *, dejar *, abrir *, leer *, meter * en *, poner * sobre *, hablar con *, dar * a *,
    preguntar a * sobre *, empujar *, tirar de *, registrar *, abrir * con *, encender *, entrar en *, ponerse *, cerrar *,
    girar *, subir a *, atacar *, mostrar * a *, comer *, mover *, apagar *, beber *, tocar *`),
  listOf(`untersuche *, nimm *, lege * ab, öffne *, oeffne *, lies *, lege * in *, lege * auf *, sprich mit *, gib * an *,
    frage * nach *, drücke *, druecke *, ziehe *, durchsuche *, schalte * ein, betrete *, ziehe * an, schliesse *,
    drehe *, klettere auf *, schlage *, iss *, schalte * aus, trinke *`),
];

/** Other words for the common verbs, which would only take up a place. */
const SYNONYMS = new Map(
  Object.entries({
    'examine *': 'x *, look at *, l at *, look *, l *',
    'take *': 'get *, pick up *, pick * up, grab *, take * from *, get * from *',
    'drop *': 'put down *, put * down',
    'put * in *': 'insert * in *, insert * into *, put * into *',
    'push *': 'press *',
    'turn on *': 'switch on *, turn * on, switch * on',
    'turn off *': 'switch off *, turn * off, switch * off',
    'wear *': 'put on *, put * on',
    'attack *': 'hit *, kill *',
    'close *': 'shut *',
  }).flatMap(([verb, others]) => listOf(others).map((other) => [other, verb])),
);

const LONGEST_VERB = 5;
const knownLists = new WeakMap<Dictionary, string[]>();

export const firstWord = (verb: string) => verb.split(' ')[0] ?? '';

/** The common verbs whose words are all in a story's dictionary. */
export function commonVerbs(dictionary: Dictionary): string[] {
  const isKnown = (verb: string) =>
    wordsOf(verb).every((word) => dictionary.lookUp(word)) &&
    (!dictionary.hasPartsOfSpeech || dictionary.isVerb(firstWord(verb)));
  const verbs =
    knownLists.get(dictionary) ??
    LISTS.map((list) => list.filter(isKnown)).sort((a, b) => b.length - a.length)[0] ??
    [];
  knownLists.set(dictionary, verbs);
  return verbs;
}

/** Adds the verb of a command that the story understood. `things` are the words of the names on offer around it. */
export function learnVerb(learned: string[], command: string, things: ReadonlySet<string>, dictionary?: Dictionary) {
  const [first = '', ...rest] = wordsOf(command).filter((word) => !DETERMINERS.has(word));
  const entry = dictionary?.lookUp(first);
  const isVerb = dictionary?.hasPartsOfSpeech ? entry?.verb !== undefined && !entry.meta : !things.has(first);
  if (!isVerb || /[.,;"]|\b(?:then|and|all)\b/i.test(command)) return learned;
  const isThing = (word: string) =>
    word === 'it' || things.has(word) || Boolean(dictionary?.lookUp(word)?.objects.length);
  const partOf = (word: string) => {
    const { preposition, direction } = dictionary?.lookUp(word) ?? {};
    if (word === 'of' || things.has(word)) return '*';
    const isLiteral = isSmallWord(word) ? word !== 'it' : preposition || direction !== undefined;
    return isLiteral ? word : '*';
  };
  if (!rest.some(isThing)) return learned;
  const typed = [first, ...rest.map(partOf)].join(' ').replace(/\*(?: \*)+/g, '*');
  const verb = SYNONYMS.get(typed) ?? typed;
  const slots = verb.split('*').length - 1;
  return slots >= 1 && slots <= 2 && verb.split(' ').length <= LONGEST_VERB ? withLearned(learned, verb) : learned;
}
