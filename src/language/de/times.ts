import { LITTLE_WORDS } from './parser.js';
import { respelled } from './spelling.js';

const SYNONYMS = {
  dawn: 'morgen fruh sonnenaufgang tagesanbruch morgengrauen morgendammerung tag hell',
  noon: 'mittag nachmittag',
  evening: 'abend',
  dusk: 'nacht dammerung abenddammerung sonnenuntergang dunkel dunkelheit',
  midnight: 'mitternacht',
  h: 'stunde stunden std',
  m: 'minute minuten min',
  turns: 'zug zuge runde runden',
  1: 'ein eine einen',
  '15 m': 'viertelstunde',
  '45 m': 'dreiviertelstunde',
  '': 'zu dem der den um fur lang es ist wird und',
};

const PLAIN = new Map<string, string | number>([
  ...LITTLE_WORDS.numbers,
  ...Object.entries(SYNONYMS).flatMap(([plain, words]) => words.split(' ').map((word) => [word, plain] as const)),
]);

const hourBefore = (hour: string) => Number(hour) - 1 || 12;

export const plainTime = (text: string): string =>
  text
    .split(' ')
    .map((word) => String(PLAIN.get(respelled(word)) ?? word))
    .filter(Boolean)
    .join(' ')
    .replace(/^dawn dawn$/, 'dawn')
    .replace(/^(?:1 )?halbe h$/, '30 m')
    .replace(/^(?:anderthalb|eineinhalb) h$/, '90 m')
    .replace(/^1 (?=\d+ m$)/, '')
    .replace(/^halb (\d+)/, (_, hour) => `${hourBefore(hour)}:30 uhr`)
    .replace(/^viertel vor (\d+)/, (_, hour) => `${hourBefore(hour)}:45 uhr`)
    .replace(/^viertel nach (\d+)/, '$1:15 uhr')
    .replace(/^(\d+) uhr (\d\d?)\b/, (_, hour, minute) => `${hour}:${minute.padStart(2, '0')} uhr`)
    .replace(/(?: uhr)* (?:morgens|vormittags|dawn)$/, ' am')
    .replace(/(?: uhr)* (?:abends|nachmittags)$/, ' pm')
    .replace(/(?: ?uhr)+$/, ' oclock');
