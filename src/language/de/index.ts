import type { Language } from '../language.js';
import { looseReading } from '../loose.js';
import { EXTRA_GRAMMAR } from './extra-grammar.js';
import { VERBS } from './grammar.js';
import { LABELS } from './labels.js';
import { LOOSE } from './loose.js';
import { NOUNS } from './nouns.js';
import {
  bareAnswer,
  DIRECTION_WORDS,
  isAddressed,
  LITTLE_WORDS,
  PRONOUNS,
  REQUEST_WORDS,
  SENSES,
  STOCK_TOPICS,
} from './parser.js';
import { COMMANDS, PHRASES } from './phrases.js';
import { plain, prepare } from './plain.js';
import { REPLIES } from './replies.js';
import { contracted } from './spelling.js';
import { plainTime } from './times.js';

export const german: Language = {
  code: 'de',
  name: 'Deutsch',
  prepare,
  plain,
  written: contracted,
  grammar: VERBS,
  extraGrammar: EXTRA_GRAMMAR,
  senses: SENSES,
  words: LITTLE_WORDS,
  directions: DIRECTION_WORDS,
  pronouns: PRONOUNS,
  plainTime,
  stockTopics: STOCK_TOPICS,
  requests: REQUEST_WORDS,
  isAddressed,
  bareAnswer,
  ...looseReading(LOOSE),
  nouns: NOUNS,
  replies: REPLIES,
  phrases: PHRASES,
  commands: COMMANDS,
  labels: LABELS,
  keepsSpelling: true,
};
