// Fills in the bracketed names of a stock reply.
import type { Language } from './language.js';
import type { Noun, ReplyParams } from './output.js';
import { capitalised } from './words.js';

const BRACKETS = /\[([^[\]]{1,80})\]/g;

function textFor({ nouns, phrases }: Language, inside: string, params: ReplyParams): string | undefined {
  const { thing, other, words, list, way, number, plural } = params;
  const [head = '', form = ''] = inside.split(':');
  const name = head.toLowerCase();
  const noun = name === 'other' ? other : thing;
  const isPlural = ({ flags }: Noun) => flags.has('plural');
  if (name === 'thing' || name === 'other') {
    // `[other:is/are]` agrees with the second object.
    return noun && (form.includes('/') ? phrases.agreeing(form, noun, isPlural(noun)) : nouns.definite(noun, form));
  }
  if (name === 'list') return typeof list === 'function' ? list(form) : list;
  if (name === 'words' || name === 'way' || name === 'number') return { words, way, number }[name]?.toString();
  return phrases.agreeing(inside, thing, plural ?? (thing !== undefined && isPlural(thing)));
}

/** A name that means nothing stays as it is. One that starts with a capital letter capitalises. */
export function fillReply(language: Language, template: string, params: ReplyParams): string {
  return template.replace(BRACKETS, (whole, inside: string) => {
    const value = textFor(language, inside, params);
    if (value === undefined) return whole;
    return /^\p{Lu}/u.test(inside) ? capitalised(value) : value;
  });
}
