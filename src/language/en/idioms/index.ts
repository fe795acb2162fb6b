// Everyday verbs and idioms, and the commands that parsers know them by. The first rule that fits is used.
import { rules } from '../../patterns.js';
import { GOING } from './going.js';
import { HANDLING } from './handling.js';
import { lightVerb } from './light-verbs.js';
import { LOOKING } from './looking.js';
import { TALKING } from './talking.js';
import { USING } from './using.js';

const fixed = rules([...GOING, ...LOOKING, ...TALKING, ...USING, ...HANDLING]);

export const idiom = (text: string) => lightVerb(text) ?? fixed(text);
