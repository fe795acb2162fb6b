// Reads a line that the story did not understand as a question to whoever the players are talking to.
import { english } from '../../../language/en/index.js';
import { Keywords, keyOf } from '../../../language/keywords.js';
import type { Rewriting } from '../../../language/language.js';
import { wordsOf } from '../../../language/words.js';
import type { Person } from '../assist/notes.js';
import type { Scratch } from '../assist/scratch.js';
import { candidatesIn } from './candidates.js';
import { Interview } from './interview.js';
import { askLine } from './speech.js';

/** The most words of one line that are tried as topics. */
const MOST_TRIED = 4;
const LONGEST_BARE_TOPIC = 3;

/** Verbs that are too common to be topics, and still make a line a command. */
const COMMAND_WORDS = new Set('get give go look make see take x'.split(' '));

const keywordsOf = ({ topics }: Person) =>
  new Keywords(
    topics.map(({ label }) => ({ label, topic: label })),
    english.words.inQuestions,
  );

/** The line is a topic on the list, one word of it, or its first five letters. */
export function bareTopic(partner: Person, line: string): Rewriting[] {
  const words = wordsOf(line);
  const keywords = keywordsOf(partner);
  const [word] = words.length === 1 ? words : [];
  const label =
    keywords.exact(words)?.label ??
    (word && (keywords.best(words) ?? partner.topics.find((topic) => wordsOf(topic.label).includes(word)))?.label);
  return label ? [{ line: askLine(partner.name, label), sure: true }] : [];
}

/**
 * The line names a topic among other words, or one that is not on the list but has an answer. Unless it `isSpeech`, any
 * other word of weight makes it only a guess: "polish the lamp" is no question.
 */
export function topicWithin(before: Scratch, partner: Person, line: string, isSpeech: boolean): Rewriting[] {
  const words = wordsOf(line);
  const topic = keywordsOf(partner).best(words)?.label ?? unlistedTopic(before, partner, line);
  if (!topic) return words.length === 1 ? [{ line: askLine(partner.name, words.join(' ')), sure: false }] : [];
  const keys = wordsOf(topic).map(keyOf);
  const isOfTopic = (word: string) => keys.includes(keyOf(word));
  const hasVerb = words.some((word) => !isOfTopic(word) && COMMAND_WORDS.has(word));
  const isAlone = !hasVerb && candidatesIn(line, undefined).every(({ label }) => wordsOf(label).every(isOfTopic));
  return [{ line: askLine(partner.name, topic), sure: isSpeech || isAlone }];
}

function unlistedTopic(before: Scratch, { name }: Person, line: string): string | undefined {
  const interview = new Interview(before, name);
  const words = wordsOf(line);
  const whole = words.length > 1 && words.length <= LONGEST_BARE_TOPIC ? [words.join(' ')] : [];
  const own = candidatesIn(line, before.game.interpreter.dictionary)
    .map(({ label }) => label)
    .filter((label) => !wordsOf(name).includes(label.toLowerCase()));
  return [...whole, ...own].slice(0, MOST_TRIED).find((topic) => Array.isArray(interview.ask(topic)));
}
