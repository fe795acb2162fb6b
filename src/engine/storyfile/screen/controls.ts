import type { Direction } from '../../../map/directions.js';
import type { Control } from '../../turn.js';
import { isMenu } from './menu.js';
import { asksForEnter } from './replies.js';

/** The ways that games name a key: `N = next`, `(N)ext`, `[N]`, `press N`. */
const NAMED_KEY =
  /(?<![\w'])([A-Z0-9]) ?= ?[A-Za-z]|[([]([A-Z0-9])[)\]]|\b(?:[Pp]ress|[Hh]it|[Tt]ype|or) ['"]?([A-Z0-9])(?![\w'-]\w|\w)/g;
const COPYRIGHT_SIGN = /\(C\)(?![a-z])/g;
const YES_OR_NO =
  /\by(?:es)?(?: or |\/)no?\b|\bY is affirmative|(?<!\b(?:what|which|where|who|whom|how)\b[^.?!]{0,40})\b(?:are you sure|do you (?:really )?(?:want|wish)|would you like)\b[^.?!]{0,120}\?\W*$/i;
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

/** The keys that a menu or a prompt names. `question` is the end of the turn's text. */
export function keyControls(box: readonly string[], question: string): Control[] {
  const text = [...box, question].join('\n');
  const named = [...text.replace(COPYRIGHT_SIGN, '').matchAll(NAMED_KEY)].map((match) =>
    (match[1] ?? match[2] ?? match[3] ?? '').toLowerCase(),
  );
  if (/\bbackspace\b/i.test(text)) named.push('backspace');
  if (isMenu(box)) {
    const arrows = named.includes('n') && named.includes('p') ? [] : ['up', 'down'];
    const leave = named.includes('q') || named.includes('backspace') ? [] : ['escape'];
    return [...new Set([...arrows, ...named, 'enter', ...leave])].map((line) => key(line));
  }
  if (YES_OR_NO.test(question)) return [...new Set(['y', 'n', ...named])].map((line) => key(line));
  if (/\b(?:press|hit)\b.{0,20}\b(?:enter|return)\b/i.test(text)) named.push('enter');
  return [key('space', 'Continue'), ...[...new Set(named)].map((line) => key(line))];
}

/** Answers if the game asks a question, and then the controls of any other turn. */
export function lineControls(question: string, usual: readonly Control[] = []): Control[] {
  if (asksToStartOver(question)) return ['undo', 'restart', 'restore', 'quit'].map(command);
  const answers = YES_OR_NO.test(question) ? ['yes', 'no'].map(command) : [];
  if (asksForEnter(question)) answers.push(key('', 'Continue'));
  return [...answers, ...usual];
}

export const endedControls = (): Control[] => ['undo', 'restart'].map(command);
