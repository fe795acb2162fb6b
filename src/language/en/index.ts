import type { Language } from '../language.js';
import { interpret } from './interpret.js';

export const english: Language = { interpret };
