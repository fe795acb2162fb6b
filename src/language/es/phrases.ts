import type { Noun, Phrases, Unfinished } from '../output.js';
import { wordSet } from '../patterns.js';
import { fold, joined } from '../words.js';
import { NOUNS } from './nouns.js';
import { LITTLE_WORDS } from './parser.js';
import { written } from './plain.js';

/** "Y" is "e" before the sound of i, and "o" is "u" before the sound of o. */
function list(items: readonly string[], joiner: 'and' | 'or'): string {
  const last = fold(items.at(-1) ?? '').replace(/^\P{L}+/u, '');
  if (joiner === 'and') return joined(items, /^h?i(?![aeo])/.test(last) ? 'e' : 'y');
  return joined(items, /^h?o/.test(last) ? 'u' : 'o');
}

const LEADS_TO_A_NOUN = new Set([
  ...LITTLE_WORDS.prepositions,
  ...wordSet('debajo abajo detrás atrás dentro adentro encima arriba través tras entre hasta'),
]);
const SHORT_VERBS: Record<string, string> = { x: 'examinar', ex: 'examinar', m: 'mirar', hola: 'saludar' };

/** The question's preposition comes first, in `[way]`: "¿Con qué quieres abrir la puerta?" */
function unfinished({ ask, verb, before, object, after, thing, preposition }: Unfinished) {
  const [first = '', ...particles] = before;
  const infinitive = (SHORT_VERBS[first] ?? first).replace(/(?<=r)se$/, 'te');
  const named = thing ? NOUNS.definite(thing, particles.length === 0 ? 'obj' : '') : object.join(' ');
  const all = [infinitive, ...particles, named, ...after, preposition ?? ''].filter(Boolean);
  const end = all.findLastIndex((word) => !LEADS_TO_A_NOUN.has(fold(word))) + 1;
  const leading = all
    .slice(end)
    .join(' ')
    .replace(/\b(a|de)l$/, '$1');
  const words = written(all.slice(0, end))
    .join(' ')
    .replace(/\b(a|de)l? el /, '$1l ');
  if (ask === 'ask_way') return { way: 'hacia dónde', words };
  if (ask === 'ask_what') return { way: `${leading} qué`.trim(), words };
  return {
    way: `${leading || (verb === 'talk' && /^(?:habl|charl|conv|plat)/.test(first) ? 'con' : 'a')} quién`,
    words,
  };
}

function agreeing(name: string, noun: Noun | undefined, isPlural: boolean): string | undefined {
  const vowel = noun?.gender === 'feminine' || noun?.kind === 'player' ? 'a' : 'o';
  const s = isPlural ? 's' : '';
  if (name.includes('/')) return name.split('/')[Number(isPlural)];
  const endings = { o: vowel + s, lo: `l${vowel}${s}`, le: `le${s}`, s, n: isPlural ? 'n' : '' };
  return new Map(Object.entries(endings)).get(name.toLowerCase());
}

export const PHRASES: Phrases = {
  list,
  quoted: (text) => `«${text}»`,
  holding: (thing, contents) => `${thing} (con ${contents('')})`,
  lit: (thing) => `${thing} (que da luz)`,
  another: 'algo más',
  push: 'a empujones',
  pull: 'a rastras',
  partsOfDay: {
    morning: 'por la mañana',
    afternoon: 'por la tarde',
    evening: 'la hora del atardecer',
    night: 'de noche',
  },
  specialWay: (words) => `con «${words}»`,
  unfinished,
  agreeing,
};
