// The plain form of a command: an infinitive first, and its pronouns as words of their own where nouns would stand.
import type { Context } from '../input.js';
import { wordSet } from '../patterns.js';
import { DIRECT, INDIRECT, readVerb, type Verb, withPronouns } from './conjugation.js';
import { ARTICLES, DETERMINERS, LITTLE_WORDS } from './parser.js';

/** "La" and "los" would be read as articles. */
const STANDING_ALONE: Record<string, string> = { lo: 'lo', la: 'ella', los: 'ellos', las: 'ellas' };

const GIVING = wordSet('dar ofrecer entregar regalar pagar devolver mostrar enseñar presentar traer pasar alcanzar');
const SPEAKING = wordSet('preguntar decir pedir contar hablar ordenar mandar responder contestar susurrar');
/** With "me" or "te" and no other object, these are done to the player. Elsewhere the pronoun adds nothing: "cómetela". */
const TO_ONESELF = wordSet('mirar examinar ver observar describir tocar oler golpear lavar limpiar registrar seguir');
/** Before an infinitive, these leave it the only verb that matters: "vamos a abrir", "vuelve a mirar". */
const LEADING_UP = wordSet('ir volver probar');
/** Verbs that are only a call for attention when a comma follows. */
const INTERJECTIONS = wordSet('oye oiga anda venga vamos dale');
/** Alone, these are commands even in a story that has a thing of the name. */
const WHOLE_COMMANDS = wordSet('subir bajar entrar salir mirar esperar');

/** Everyday verbs in one country and rude in another. They are understood, but never echoed or put on a button. */
const POLITE_VERBS = new Map(Object.entries({ coger: 'agarrar', chupar: 'lamer' }));

const isTo = (word = '') => word === 'a' || word === 'al';
const isJoint = (word = '') => word === 'y' || word === ',';

/** Whether "el" before this word is the article, and not "él". */
const followsArticle = (word = '') => !/^(?:|y|,|por|sobre|del?|que|en|con|al?|la|el)$/.test(word);

/** "A el" is "al" before a noun, and "a él" before anything else. "E" is "y" before the sound of i. */
function tidied(typed: readonly string[]): string[] {
  const words: string[] = [];
  for (const [at, word] of typed.entries()) {
    const [before = '', next] = [typed[at - 1], typed[at + 1]];
    // In "que me dé el hacha", "de" is a verb.
    const isObject =
      word === 'el' && at > 1 && /^(?:a|de|con)$/.test(before) && !INDIRECT.includes(typed[at - 2] ?? '');
    if (word === 'e' && at > 0 && /^h?i./.test(next ?? '')) words.push('y');
    else if (!isObject || next === undefined) words.push(word);
    else if (!followsArticle(next)) words.push('lo');
    else if (before === 'con') words.push(word);
    else words.splice(-1, 1, `${before}l`);
  }
  return words;
}

/** A verb, and how many words it takes. */
type Found = [Verb, number] | undefined;

/** "La abro", "me lo pongo", and what follows "dile que". */
function verbAfterPronouns(words: readonly string[], isFirst: boolean, { isVerb, isNoun }: Context): Found {
  const indirect = INDIRECT.find((pronoun) => pronoun === words[0]) ?? '';
  const direct = DIRECT.find((pronoun) => pronoun === words[indirect ? 1 : 0]) ?? '';
  const count = Number(indirect !== '') + Number(direct !== '');
  const form = words[count] ?? '';
  // "La marca" may well be a noun with its article.
  const isArticle = !indirect && ARTICLES.has(direct) && (isNoun(form) || !(isFirst || /o$|mos$/.test(form)));
  const verb = isArticle ? undefined : withPronouns(form, indirect, direct, isVerb);
  return verb && [verb, count + 1];
}

/** The verb that starts a command at the head of these words. */
function verbAt(words: readonly string[], isFirst: boolean, context: Context): Found {
  const [word = '', next = ''] = words;
  if (INDIRECT.includes(word) || DIRECT.includes(word)) return verbAfterPronouns(words, isFirst, context);
  // Without its accent, "dé" shows only by having something to give and someone to give it to.
  if (word === 'de' && !(isFirst && ARTICLES.has(next) && words.slice(2).some(isTo))) return undefined;
  if (word === 'dale' && words.length === 1) return undefined;
  if (word === 've' && ARTICLES.has(next)) return [{ infinitive: 'ver' }, 1];
  const verb = readVerb(word, context.isVerb);
  if (!verb || !context.isNoun(word)) return verb && [verb, 1];
  const isAlone = /^(?:|y|,|del?)$/.test(next);
  const isCommand = isFirst ? !isAlone || WHOLE_COMMANDS.has(verb.infinitive) : DETERMINERS.has(next) || isTo(next);
  return isCommand ? [verb, 1] : undefined;
}

/** Who is spoken to stands straight after the verb, unless the rest names them. */
function saidToThem(infinitive: string, rest: string[], { isNoun }: Context): string[] {
  const isNamed = (word: string, at: number) =>
    isTo(word) && (at === 0 || (!rest.includes('que') && rest.slice(at + 1, at + 3).some(isNoun)));
  if (rest.some(isNamed)) return [infinitive, ...rest];
  const isBare = /^(?:preguntar|contar)$/.test(infinitive) || rest[0] === 'que';
  return [infinitive, ...(isBare ? [] : ['a']), 'le', ...rest];
}

/** A verb and the words after it, with each pronoun where the grammar expects its noun. */
function spelledOut({ infinitive, indirect = '', direct }: Verb, rest: string[], context: Context): string[] {
  // "Tómalo todo" has one object.
  const object = direct && !LITTLE_WORDS.all.has(rest[0] ?? '') ? [STANDING_ALONE[direct] ?? direct] : [];
  const words = [...object, ...rest];
  const isDative = GIVING.has(infinitive) || SPEAKING.has(infinitive);
  if (/^(?:me|nos)$/.test(indirect) && GIVING.has(infinitive)) return [infinitive, ...words, 'a', 'mi'];
  if (!indirect.startsWith('le') && !(indirect === 'se' && isDative && direct)) {
    const isSelf = indirect !== '' && words.length === 0 && TO_ONESELF.has(infinitive);
    return [infinitive, ...(isSelf ? ['yo'] : words)];
  }
  if (SPEAKING.has(infinitive)) return saidToThem(infinitive, rest, context);
  // "Dale la llave a Pía" names her twice.
  if (rest.some(isTo)) return [infinitive, ...words];
  const hasObject = words.length > 0 && !LITTLE_WORDS.prepositions.has(words[0] ?? '');
  return hasObject || isDative ? [infinitive, ...words, 'a', 'le'] : [infinitive, 'le', ...rest];
}

function plainCommand(words: string[], isFirst: boolean, context: Context): string[] {
  const found = verbAt(words, isFirst, context);
  if (!found) return words;
  const [typed, length] = found;
  const verb = { ...typed, infinitive: POLITE_VERBS.get(typed.infinitive) ?? typed.infinitive };
  const rest = words.slice(length);
  const [first = '', second = ''] = rest;
  const isInfinitive = /[aei]r(?:[mts]e|nos)?(?:l[oae]s?)?$/.test(second) && !context.isNoun(second);
  if (LEADING_UP.has(verb.infinitive) && first === 'a' && isInfinitive && readVerb(second, context.isVerb))
    return plainCommand(rest.slice(1), true, context);
  // A pronoun is read only alone, so "mira a ella" loses its personal "a".
  const isPersonal = first === 'a' && /^(?:el|lo|ell[ao]s?)$/.test(second) && !GIVING.has(verb.infinitive);
  const needsTo = /^(?:hablar|decir|pedir|ir)$/.test(verb.infinitive);
  return spelledOut(verb, isPersonal && !needsTo ? rest.slice(1) : rest, context);
}

/** "No" is north-west after a word of going, and alone where there is such a way and nobody is waiting for an answer. */
function withNorthwest(words: string[], { hasExit, isTalking }: Context): string[] {
  if (words.at(-1) !== 'no') return words;
  const isWay =
    words.length === 1
      ? hasExit('northwest') && !isTalking
      : /^(?:ir|andar|caminar|correr|al|hacia|el)$/.test(words.at(-2) ?? '');
  return isWay ? words.with(-1, 'noroeste') : words;
}

/** A plain command as it is shown, with its pronoun attached again. */
export function written(words: readonly string[]): string[] {
  const [verb = '', object = '', ...rest] = words;
  const pronoun = object === 'le' ? object : DIRECT.find((attached) => STANDING_ALONE[attached] === object);
  return pronoun && /[aei]r$/.test(verb) ? [verb + pronoun, ...rest] : [...words];
}

export function plain(typed: string[], context: Context): string[] {
  const text = typed.join(' ');
  if (/^(?:otra vez|de nuevo|lo mismo)$/.test(text)) return ['repetir'];
  if (/^l[oa]s dos$/.test(text)) return ['ambos'];
  const words = tidied(INTERJECTIONS.has(typed[0] ?? '') && typed[1] === ',' ? typed.slice(2) : typed);
  const commands: string[][] = [[]];
  for (const [at, word] of words.entries()) {
    const isNew = isJoint(word) && verbAt(words.slice(at + 1), false, context);
    if (isNew) commands.push([word], []);
    else commands.at(-1)?.push(word);
  }
  return commands.flatMap((command) => withNorthwest(plainCommand(command, true, context), context));
}
