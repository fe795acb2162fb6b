import { english } from '../../../language/en/index.js';
import { requestName } from '../../../language/phrases.js';
import type { Direction } from '../../../map/directions.js';
import type { Control } from '../../turn.js';
import { isMenu } from './menu.js';
import { asksForEnter } from './replies.js';

/** The ways that games name a key: `N = next`, `(N)ext`, `[N]`, `press N`. */
const NAMED_KEY =
  /(?<![\w'])([A-Z0-9]) ?= ?[A-Za-z]|[([]([A-Z0-9])[)\]]|\b(?:[Pp]ress|[Hh]it|[Tt]ype|or) ['"]?([A-Z0-9])(?![\w'-]\w|\w)/g;
/** The later keys of a list: `1 to read, 2 to play`, `1, 2, 3, or (R)estore`. */
const LISTED_KEY = /(?<=, )([A-HJ-Z0-9])(?= (?:to|for) )|(?<![\w.,-])(\d)(?=,? or [\d(]|, [\d(])/g;
/** At a line prompt most text is story, so keys count only in a request for one. */
const ASKS_FOR_KEY = /\b(?:press|hit|type|choose|select)\b[^.!?]*\W*$|\b(?:which|what)\b[^.!?]*\?\W*$/i;
const ENTER_AFTER_CLAUSE = /(?:, |\b(?:just|simply) )(?:press|hit) (?:the )?\W?(?:return|enter)\b[^.!?]{0,60}\W*$/i;
const NAMES_ARROWS = /↑.{0,12}↓|\b(?:arrow|cursor) keys\b/i;
const FEWEST_CHOICES = 3;
const COPYRIGHT_SIGN = /\(C\)(?![a-z])/g;
const YES_OR_NO =
  /\by(?:es)?(?: or |\/)no?\b|\bY is affirmative|(?<!\b(?:what|which|where|who|whom|how)\b[^.?!]{0,40})\b(?:are you sure|do you (?:really )?(?:want|wish)|would you like)\b[^.?!]{0,120}\?\W*$/i;
/** In play such a question is mostly rhetorical, but before the first room it is the story's own. */
const CLOSED_QUESTION =
  /(?:^|[.!?\n] ?)(?:have|are|do|did|will|can|is|shall|should) (?:you|this|we|I)\b(?:(?! or )[^.?!"”]){0,120}\?\W*$/i;
export const WAYS: readonly Direction[] = [
  'north',
  'south',
  'east',
  'west',
  'northeast',
  'northwest',
  'southeast',
  'southwest',
  'up',
  'down',
  'in',
  'out',
];

export const command = (line: string): Control => ({ kind: 'command', label: line, line, meaning: line });
const key = (line: string, label = line): Control => ({ kind: 'key', label, line, meaning: `key ${line}` });

/** Whether the game's last words are the question that it asks after a death or an ending. */
export const asksToStartOver = (question: string) =>
  /\brestart\b.*\brestore\b|\brestore\b.*\brestart\b/is.test(question) &&
  /\bquit\b/i.test(question) &&
  /\?|:$/.test(question);

export const waitsForEnter = (question: string) => asksForEnter(question) || ENTER_AFTER_CLAUSE.test(question);

function namedKeys(text: string): string[] {
  const plain = text.replace(COPYRIGHT_SIGN, '');
  const matches = [...plain.matchAll(NAMED_KEY), ...plain.matchAll(LISTED_KEY)].sort((a, b) => a.index - b.index);
  return [...new Set(matches.map((match) => (match[1] ?? match[2] ?? match[3] ?? '').toLowerCase()))];
}

/** The keys that a menu or a prompt names. `question` is the end of the turn's text. */
export function keyControls(box: readonly string[], question: string): Control[] {
  const text = [...box, question].join('\n');
  const named = namedKeys(text);
  if (/\bbackspace\b/i.test(text)) named.push('backspace');
  if (isMenu(box)) {
    const hasOwn = ['np', 'ud'].some((pair) => [...pair].every((letter) => named.includes(letter)));
    const arrows = hasOwn ? [] : ['up', 'down'];
    const leave = named.includes('q') || named.includes('backspace') ? [] : ['escape'];
    return [...new Set([...arrows, ...named, 'enter', ...leave])].map((line) => key(line));
  }
  if (YES_OR_NO.test(question)) return [...new Set(['y', 'n', ...named])].map((line) => key(line));
  if (NAMES_ARROWS.test(text)) named.push('up', 'down');
  if (/\b(?:press|hit|type)\b.{0,20}\b(?:enter|return)\b/i.test(text)) named.push('enter');
  const keys = [...new Set(named)].map((line) => key(line));
  const isChoice = keys.length >= FEWEST_CHOICES && !/\bspace|\b(?:any|other) key/i.test(text);
  return isChoice ? keys : [key('space', 'Continue'), ...keys];
}

/** Answers if the game asks a question, and then the controls of any other turn. */
export function lineControls(question: string, usual: readonly Control[] = [], isOpening = false): Control[] {
  if (asksToStartOver(question)) return ['undo', 'restart', 'restore', 'quit'].map(command);
  const isYesOrNo = YES_OR_NO.test(question) || (isOpening && CLOSED_QUESTION.test(question));
  const answers = isYesOrNo ? ['yes', 'no'].map(command) : [];
  const named = answers.length === 0 && ASKS_FOR_KEY.test(question) ? namedKeys(question) : [];
  if (waitsForEnter(question)) answers.push(key('', 'Continue'));
  if (named.length > 1) answers.push(...named.map((line) => key(line)));
  return [...answers, ...usual];
}

export const endedControls = (language = english): Control[] =>
  (['undo', 'restart'] as const).map((request) => ({ ...command(requestName(language, request)), meaning: request }));
