import type { Phrases } from '../output.js';
import { joined } from '../words.js';
import { NOUNS } from './nouns.js';

const AGREEING = new Map<string, [singular: string, plural: string]>([
  ['is', ['is', 'are']],
  ["isn't", ['isn’t', 'aren’t']],
  ["doesn't", ['doesn’t', 'don’t']],
  ['has', ['has', 'have']],
  ['s', ['s', '']],
  ['es', ['es', '']],
  ['it', ['it', 'them']],
]);

export const PHRASES: Phrases = {
  list: joined,
  quoted: (text) => `“${text}”`,
  holding: (thing, contents) => `${thing} (holding ${contents('')})`,
  lit: (thing) => `${thing} (lit)`,
  another: 'another',
  push: 'push',
  pull: 'pull',
  partsOfDay: { morning: 'morning', afternoon: 'afternoon', evening: 'evening', night: 'night' },
  specialWay: (words) => words,
  unfinished({ before, object, after, thing, preposition }) {
    const words = [...before, ...(thing ? [NOUNS.definite(thing, '')] : object), ...after, preposition];
    return { words: words.filter(Boolean).join(' ').replace(/^x\b/, 'examine') };
  },
  agreeing: (name, noun, isPlural) =>
    AGREEING.get(name.toLowerCase().replace('’', "'"))?.[isPlural || noun?.kind === 'player' ? 1 : 0],
};
