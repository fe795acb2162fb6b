// Players often call the hero of a story by name: "what does Alice have", "Alice wants the hat".
import { english } from '../../../language/en/index.js';
import { mainLine } from '../screen/replies.js';
import { isError } from './errors.js';
import type { Scratch } from './scratch.js';

/** Where the subject of a sentence stands, with the verb before it in a question. */
const SUBJECT =
  /^(?<lead>(?:(?:ok|okay|now|so|lol|what|whats|what's|where|wheres|where's|how|make|have|let),? )*)(?:(?<verb>does|is|has|can|should) )?(?<name>\p{L}{3,}),? ?(?<rest>.*)$/iu;
const FIRST_PERSON = new Map([
  ['does', 'do'],
  ['is', 'am'],
  ['has', 'have'],
]);

/** The story describes the players when the word is examined. */
function isOwnName(before: Scratch, word: string): boolean {
  const entry = before.game.interpreter.dictionary?.lookUp(word);
  if (!entry || entry.verb !== undefined || english.isEverydayWord(word)) return false;
  const [named, own] = [word, 'me'].map((name) => mainLine(before.reply(`examine ${name}`)?.text ?? ''));
  return Boolean(own) && named === own && !isError(own ?? '', before.notes);
}

export function inFirstPerson(before: Scratch, line: string): string {
  const { lead = '', verb = '', name, rest = '' } = SUBJECT.exec(line.toLowerCase())?.groups ?? {};
  if (!name || !(rest || verb) || !isOwnName(before, name)) return line;
  const opening = lead.replace(/(?:make|have|let) $/, '').replace(/'?s $/, /^got\b/.test(rest) ? ' have ' : ' am ');
  const predicate = rest.replace(/^(?:is|has)\b/, (word) => FIRST_PERSON.get(word) ?? word);
  return `${opening} ${FIRST_PERSON.get(verb) ?? verb} i ${predicate.replace(/^(want|need)s\b/, '$1')}`.trim();
}
