// Learns how a story says that it did not understand, by sending it nonsense.
import type { LoadedGame } from '../loaded-game.js';
import type { GameNotes } from '../notes.js';
import { asksWhich, isOnlyParserError, isOnlyRemarks, mainLine, storyLines } from '../screen/replies.js';
import { withAssist } from './notes.js';
import { NONSENSE, type Reply, Scratch } from './scratch.js';

const MAX_ERRORS = 20;
/** In words. A remark as short as "(the brass lamp)" is no error. */
const LONGEST_ASSUMPTION = 4;
/** Only this much of a long reply is kept. */
const LONGEST_PATTERN = 120;
/** The most characters that a `*` stands for. */
const LONGEST_ECHO = 80;
/** How often the bare nonsense is sent, for stories that pick among several replies. */
const DRAWS = 6;
/** Lines that cannot be understood, each with sound ones that get the same reply from a story that skips the nonsense. */
const PROBES: [probe: string, ...sound: string[]][] = [
  [`examine ${NONSENSE}`, 'examine me', 'look'],
  [`take ${NONSENSE}`, 'take me'],
  [`go ${NONSENSE}`, 'go up'],
  [`${NONSENSE}, ${NONSENSE}`],
  [`put me ${NONSENSE}`, 'put me in me'],
];
/** ADRIFT has a stock reply for a line that starts with any of these. */
const QUESTION_WORDS = 'can what where who why how'.split(' ');
/** Commands followed by too much. The reply names the command, so only what two replies share is learned. */
const OVERLONG = ['inventory', 'north'];
/** Nouns that many stories know, and that are seldom all in the first room. */
const NOUNS = 'key book water knife rope sword box bottle paper tree'.split(' ');
const NOUNS_TRIED = 3;

/** An error in brackets answers the line, and whatever follows it is only time passing. */
function answerIn(text: string): string {
  const [first = ''] = text.trim().split('\n');
  return isOnlyRemarks(first) && first.split(' ').length > LONGEST_ASSUMPTION ? first : mainLine(text);
}

const plain = (text: string) => answerIn(text).toLowerCase().replace(/\s+/g, ' ').replaceAll('*', '');

/** A reply's main line, with `*` where it repeats a word that was typed. */
export const patternOf = (text: string, word: string) => plain(text).split(word.toLowerCase()).join('*');

function matches(pattern: string, line: string): boolean {
  const [start = '', ...rest] = pattern.split('*');
  if (rest.length === 0) return line === start;
  return (
    (pattern.length > LONGEST_PATTERN || line.length <= pattern.length + rest.length * LONGEST_ECHO) &&
    line.startsWith(start) &&
    line.endsWith(rest.at(-1) ?? '') &&
    rest.every((part) => line.includes(part, start.length))
  );
}

export function isLearnedError(text: string, { assist }: GameNotes): boolean {
  if (!assist?.errors?.length) return false;
  const line = plain(text);
  return assist.errors.some((pattern) => matches(pattern, line));
}

/** For a trial, of which only the text is known. */
export const isError = (text: string, notes: GameNotes) => isOnlyParserError(text) || isLearnedError(text, notes);

/** The game's notes, with its errors learned if they were not yet and this is an ordinary prompt. */
export function withErrorsLearned(game: LoadedGame): GameNotes {
  if (game.notes.assist?.errors || game.waiting !== 'line') return game.notes;
  const scratch = new Scratch(game);
  const errors = learnErrors(scratch);
  scratch.restore();
  return errors ? withAssist(game.notes, { errors }) : game.notes;
}

function learnErrors(scratch: Scratch): string[] | undefined {
  const draws = scratch.replies(Array(DRAWS).fill(NONSENSE));
  const look = scratch.reply('look');
  const [first] = draws;
  // An opening question gives any line the same reply, or takes it for a name.
  if (!first || !look || draws.length < DRAWS) return scratch.isOutOfTime ? [] : undefined;
  if (patternOf(first.text, NONSENSE) === patternOf(look.text, 'look')) return undefined;

  const errors = new Set<string>();
  /** The usual wordings need no place in every stored state, unless this story lets time pass on them. */
  const isNew = ({ text, status, waiting }: Reply) =>
    waiting === 'line' && !asksWhich(text) && !(isOnlyParserError(text) && status === first.status && !takesTime);
  const takesTime = draws.at(-1)?.status !== first.status;
  const learn = (reply: Reply | undefined, pattern: (text: string) => string | undefined) => {
    if (reply && isNew(reply)) errors.add(pattern(reply.text) ?? '');
  };

  for (const draw of draws) learn(draw, (text) => patternOf(text, NONSENSE));
  const questions = scratch.game.interpreter.dictionary ? [] : QUESTION_WORDS;
  for (const [probe, ...sound] of [...PROBES, ...questions.map((word): [string] => [`${word} ${NONSENSE}`])]) {
    const isSkipped = (text: string) => sound.some((line) => plain(scratch.reply(line)?.text ?? '') === plain(text));
    learn(scratch.reply(probe), (text) => (isSkipped(text) ? undefined : patternOf(text, NONSENSE)));
  }
  const [one, other] = OVERLONG.map((command) => scratch.reply(`${command} ${NONSENSE}`));
  learn(one, (text) => sharedPattern(patternOf(text, NONSENSE), patternOf(other?.text ?? '', NONSENSE)));

  const nouns = NOUNS.filter((noun) => scratch.game.interpreter.mayKnowWord(noun)).slice(0, NOUNS_TRIED);
  const [noun, ...others] = nouns;
  for (const verb of noun && nouns.length === NOUNS_TRIED ? ['take ', ''] : []) {
    learn(scratch.reply(verb + noun), (text) => {
      const pattern = patternOf(text, noun ?? '');
      const agrees = (word: string) => patternOf(scratch.reply(verb + word)?.text ?? '', word) === pattern;
      return others.every(agrees) && (verb === '' || !agrees('me')) ? pattern : undefined;
    });
  }
  // What happens in every turn, such as a bell ringing, may come with an error and is not one.
  for (const line of storyLines(look.text)) errors.delete(plain(line));
  return [...errors].filter(isTelling).map(shortened).slice(0, MAX_ERRORS);
}

/** Two replies that begin with the same four words or more. */
function sharedPattern(one: string, other: string): string | undefined {
  if (one === other) return one;
  const [words, others] = [one.split(' '), other.split(' ')];
  const shared = words.findIndex((word, index) => word !== others[index]);
  return shared >= 4 ? `${words.slice(0, shared).join(' ')} *` : undefined;
}

const shortened = (pattern: string) =>
  pattern.length > LONGEST_PATTERN ? `${pattern.slice(0, LONGEST_PATTERN)}*` : pattern;

/** A pattern such as `*?` would match replies of every kind. */
const isTelling = (pattern: string) => (pattern.match(/\p{L}/gu)?.length ?? 0) >= (pattern.includes('*') ? 8 : 2);
