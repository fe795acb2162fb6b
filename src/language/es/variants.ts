// Readings of a loose line that depend on who and what the players have seen.
import type { Rewriting, Seen } from '../language.js';
import { wordsOf } from '../words.js';
import { plainIdiom, stockTopic } from './idioms.js';
import { LITTLE_WORDS } from './parser.js';
import { FILLER, FUNCTION_WORDS } from './vocabulary.js';

const MAX_TOPICS = 2;
const MAX_OFFERS = 3;
const ASKS =
  /\b(?:que|quien|quienes|donde|como|cual|cuando|cuant[oa]s?|porque|sabes?|conoces?|tienes?|tenes|visto|viste|cuentame|contame|hablame)\b/;

const sure = (...lines: string[]): Rewriting[] => lines.map((line) => ({ line, sure: true }));
const nameOf = (name: string) => wordsOf(name).join(' ');

/** Who is here and is named in the text. */
const personIn = (text: string, { people = [] }: Seen) =>
  people.find((name) => wordsOf(name).some((word) => !FUNCTION_WORDS.has(word) && text.split(' ').includes(word)));

const listenerIn = ({ partner, people = [] }: Seen) => partner ?? (people.length === 1 ? people[0] : undefined);

/** Ways to ask a person about what a sentence speaks of. */
function asking(text: string, seen: Seen, isSure: boolean): Rewriting[] {
  const person = personIn(text, seen) ?? listenerIn(seen);
  if (!person) return [];
  const own = wordsOf(person);
  // "A Quiroga" needs no article, as "al inspector Quiroga" would.
  const called = nameOf(/\p{Lu}.*/u.exec(person)?.[0] ?? person);
  const words = text.split(' ').filter((word) => !FUNCTION_WORDS.has(word) && !FILLER.has(word) && !own.includes(word));
  const stock = stockTopic(text)?.map(({ line }) => line);
  const topics = stock ?? [...words.filter((word) => seen.printed.has(word)).slice(-MAX_TOPICS), words.join(' ')];
  return topics
    .filter(Boolean)
    .map((topic) => ({ line: `preguntar a ${called} por ${topic}`, sure: isSure || stock !== undefined }));
}

/** A question goes to whoever is here. A thing's name alone is a wish to see it, or goes on from the last command. */
export function speech(text: string, seen: Seen): Rewriting[] {
  if (ASKS.test(text)) return asking(text, seen, personIn(text, seen) !== undefined);
  const words = text.split(' ').filter((word) => !LITTLE_WORDS.fillers.has(word) && !FILLER.has(word) && word !== 'y');
  const isThing = seen.things?.some((name) => words.every((word) => wordsOf(name).includes(word)));
  if (words.length === 0 || !isThing || seen.partner) return [];
  const goesOn = seen.lastVerb !== undefined && /^y |tambien/.test(text);
  return [{ line: [goesOn ? seen.lastVerb : 'examinar', ...words].join(' '), sure: goesOn }];
}

/** The command with a name in place of a pronoun that the story, and no command, has given a meaning. */
function withNames(command: string, { mentioned = {}, partner }: Seen): string[] {
  const person = partner ?? mentioned.person;
  const meant = (pronoun: string) => (pronoun === 'le' ? person : (mentioned.thing ?? mentioned.person));
  const named = command.replace(/(?<= )(?:le|lo|ell[ao]s?|eso)(?= |$)/g, (word) => nameOf(meant(word) ?? word));
  return / le\b/.test(command) ? [named, command] : [command, named];
}

/** "Entra", "sal" and "sigue", where the room leaves one way to do it. */
function walking(command: string, { ways = {} }: Seen): string[] {
  const [, inside, outside, onward] =
    /^(?:(entrar|pasar$|(?:ir|pasar) (?:para |hacia )?a?dentro)|(salir|ir (?:para |hacia )?a?fuera|ir de aqui)|((?:seguir|avanzar|continuar)(?= adelante| derecho| recto| caminando|$)))\b/.exec(
      command,
    ) ?? [];
  const way = (inside && ways.inside) || (outside && ways.outside) || (onward && ways.onward);
  return way ? [way] : [];
}

function variantsOfOne(command: string, seen: Seen): Rewriting[] {
  // The grammar starts lines with these, though they are no verbs.
  if (/^(?:que|quien|donde) /.test(command)) return speech(command, seen);
  const [, fed] = /^(?:alimentar|dar de comer|dar comida) (.+)$/.exec(command) ?? [];
  if (fed) {
    const offers = (seen.held ?? []).map((name) => `dar ${nameOf(name)} ${/^al? /.test(fed) ? fed : `a ${fed}`}`);
    return offers.map((line) => ({ line, sure: offers.length === 1 })).slice(0, MAX_OFFERS);
  }
  const said = (/^(?:preguntar|decir|contar|pedir) (.+)/.exec(command) ?? /^mostrar (.+) a mi$/.exec(command))?.[1];
  if (said) return [...asking(said, seen, true), ...sure(command)];
  const commands = withNames(command, seen);
  return [...commands.flatMap((one) => plainIdiom(one) ?? []), ...sure(...commands, ...walking(command, seen))];
}

/** "Y" before a verb parts two commands. The first has every variant, and the rest stay as they are. */
export function variants(line: string, seen: Seen): Rewriting[] {
  const [first = '', ...rest] = line
    .replace(/ y (?:luego |despues )?(?=(\w+))/g, (joint, next: string) => (seen.isVerb?.(next) ? '. ' : joint))
    .split('. ');
  return variantsOfOne(first, seen).map((one) => ({ ...one, line: [one.line, ...rest].join('. ') }));
}
