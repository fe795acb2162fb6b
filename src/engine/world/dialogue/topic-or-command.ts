import { wordsOf } from '../../../language/words.js';
import { parse } from '../parser/parse.js';
import type { Reading } from '../parser/reading.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';

const NOUN_FAILURES = [
  'not_seen',
  'not_here',
  'not_seen_dark',
  'only_scenery',
  'nothing_for_all',
  'only_one',
  'too_few',
  'not_a_number',
  'not_riding',
  'not_a_time',
  'not_a_way',
  'just_gone',
];

export const askAbout = (thing: Thing, words: readonly string[]): Reading => ({
  kind: 'command',
  actions: [{ verb: 'ask', word: 'ask', thing, text: words.filter((word) => word !== ',').join(' ') }],
  isList: false,
});

/** In a conversation, a line is a topic unless it is a complete command and not exactly a keyword. */
export function readInConversation(play: Play, partner: Thing, words: readonly string[]): Reading {
  const asTopic = askAbout(partner, words);
  const exact = partner.keywords?.exact(words);
  if (exact?.topic.name === 'bye') return parse(play, wordsOf(play.language.stockTopics.bye[0]));
  if (exact || play.language.isAddressed(words)) return asTopic;
  const reading = parse(play, words);
  if (reading.kind === 'missing') return partner.keywords?.best(words) ? asTopic : reading;
  if (reading.kind !== 'failure') return reading;
  // "take lamp" is a command even where there is no lamp, but "open secrets" is a topic.
  const namesThing = words.slice(1).some((word) => play.model.nouns.has(word));
  const isCommand = NOUN_FAILURES.includes(reading.reply) && (namesThing || !partner.keywords?.best(words));
  return isCommand ? reading : asTopic;
}
