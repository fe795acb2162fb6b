import { NUMBERS } from './numbers.js';

const SYNONYMS = {
  dawn: 'sunrise daybreak morning day tomorrow',
  noon: 'midday afternoon',
  dusk: 'sunset nightfall night dark',
  h: 'hour hours hr hrs',
  m: 'minute minutes min mins',
  turns: 'turn',
};

const PLAIN = new Map<string, string | number>([
  ...NUMBERS,
  ...Object.entries(SYNONYMS).flatMap(([plain, words]) => words.split(' ').map((word) => [word, plain] as const)),
]);

export const plainTime = (text: string): string =>
  text
    .replace(/^the /, '')
    .replace(/(?<=\w) (?:in the|this) morning$/, ' am')
    .replace(/(?<=\w) (?:(?:in the|this) (?:afternoon|evening)|at night|tonight)$/, ' pm')
    .replace(/half (?:an )?hour/, '30 m')
    .replace(/\ban?\b(?! m$)/, '1')
    .replace(' and ', ' ')
    .replace(/[a-z]+/g, (word) => String(PLAIN.get(word) ?? word))
    .replace(/^half (?:past )?(\d+)\b/, '$1:30 oclock')
    .replace(/^(?:1 )?quarter (?=past|after|to)/, '15 ')
    .replace(/^([1-5]?\d) (?:m )?(?:past|after) (\d+)\b/, (_, past, hour) => `${hour}:${past.padStart(2, '0')} oclock`)
    .replace(/^([1-5]?\d) (?:m )?to (\d+)\b/, (_, short, hour) => `${Number(hour) - 1 || 12}:${60 - short} oclock`)
    .replace(/ oclock(?= ?[ap] ?m$| oclock$)/, '');
