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
    .replace(/half (?:an )?hour/, '30 m')
    .replace(/\ban?\b(?! m$)/, '1')
    .replace(' and ', ' ')
    .replace(/[a-z]+/g, (word) => String(PLAIN.get(word) ?? word))
    .replace(/^half (?:past )?(\d+)\b/, '$1:30 oclock')
    .replace(/^(?:1 )?quarter (?:past|after) (\d+)\b/, '$1:15 oclock')
    .replace(/^(?:1 )?quarter to (\d+)\b/, (_, hour) => `${Number(hour) - 1 || 12}:45 oclock`)
    .replace(/ oclock(?= ?[ap] ?m$| oclock$)/, '');
