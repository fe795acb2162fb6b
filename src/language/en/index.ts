import type { Language } from '../language.js';
import { choose } from './choices.js';
import { interpret, isRetracted } from './interpret.js';
import { isEverydayWord } from './typos.js';
import { FUNCTION_WORDS } from './vocabulary.js';

export const english: Language = { interpret, isRetracted, isEverydayWord, choose, functionWords: FUNCTION_WORDS };
