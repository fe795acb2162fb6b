import type { Language } from '../language.js';
import { choose } from './choices.js';
import { COMMANDS } from './commands.js';
import { EXTRA_GRAMMAR, VERBS } from './grammar.js';
import { interpret, isRetracted } from './interpret.js';
import { LABELS } from './labels.js';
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
import { REPLIES } from './replies.js';
import { plainTime } from './times.js';
import { isEverydayWord } from './typos.js';
import { FUNCTION_WORDS } from './vocabulary.js';

export const english: Language = {
  code: 'en',
  name: 'English',
  prepare,
  plain: (words) => words,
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
  interpret,
  isRetracted,
  isEverydayWord,
  choose,
  functionWords: FUNCTION_WORDS,
  nouns: NOUNS,
  replies: REPLIES,
  phrases: PHRASES,
  commands: COMMANDS,
  labels: LABELS,
  keepsSpelling: false,
};
