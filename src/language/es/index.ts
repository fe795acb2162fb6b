import type { Language } from '../language.js';
import { looseReading } from '../loose.js';
import { COMMANDS } from './commands.js';
import { EXTRA_GRAMMAR, VERBS } from './grammar.js';
import { LABELS } from './labels.js';
import { LOOSE_TABLES } from './loose.js';
import { NOUNS } from './nouns.js';
import {
  bareAnswer,
  DIRECTION_WORDS,
  isAddressed,
  LITTLE_WORDS,
  PRONOUNS,
  prepare,
  REQUEST_WORDS,
  SENSES,
  STOCK_TOPICS,
} from './parser.js';
import { PHRASES } from './phrases.js';
import { plain, written } from './plain.js';
import { REPLIES } from './replies.js';
import { plainTime } from './times.js';

export const spanish: Language = {
  code: 'es',
  name: 'Español',
  prepare,
  plain,
  written,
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
  ...looseReading(LOOSE_TABLES),
  nouns: NOUNS,
  replies: REPLIES,
  phrases: PHRASES,
  commands: COMMANDS,
  labels: LABELS,
  keepsSpelling: true,
};
