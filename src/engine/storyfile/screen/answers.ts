// Questions whose answers a story spells out, so that each can be a button.
import type { Control } from '../../turn.js';

const MOST_ANSWERS = 20;
const LONGEST_LABEL = 80;
const WHICH = /(?:^|\n)\W*(?:which|who|whom)\b[^?\n]{0,60}?\bdo you mean[,:]? ([^?\n]{1,600})\?\W*$/i;
const NUMBERED = /^\s*[[(]?(\d{1,2})(?:[\]).:]| -) +(\S.*)$/;
/** What stands after a menu: "Select an option or 0 to say nothing". */
const CHOOSE = /\b(?:select|choose|choice|option|number|pick|type|enter|press|which|what)\b/i;

const answer = (line: string, label = line): Control => ({
  kind: 'link',
  label: label.slice(0, LONGEST_LABEL).toWellFormed(),
  line,
  meaning: `answer ${label}`,
});

/** The things that "Which do you mean, the red button or the blue button?" lists. */
function whichAnswers(text: string): Control[] {
  const names = WHICH.exec(text.slice(-800))?.[1]?.split(/,? or |, /) ?? [];
  return names.length > 1
    ? names.map((name) => answer(name.replace(/^(?:the|an?|some|your) | \(.*/gi, '').trim()))
    : [];
}

/** A list numbered from 1 that ends the text, or has only a short prompt after it. */
function numberedAnswers(text: string): Control[] {
  const lines = text
    .split('\n')
    .filter((line) => line.trim())
    .slice(-MOST_ANSWERS - 2);
  const prompt = NUMBERED.test(lines.at(-1) ?? '') ? undefined : lines.pop();
  const start = lines.findLastIndex((line) => !NUMBERED.test(line)) + 1;
  const items = lines.slice(start).map((line) => NUMBERED.exec(line) ?? []);
  const isAsked = prompt === undefined ? items.length > 1 : prompt.length < 120 && CHOOSE.test(prompt);
  if (!isAsked || !items.some(([, number]) => number === '1')) return [];
  const none = /\b0 (?:to|for) ([^.,)\]>]+)/.exec(prompt ?? '');
  const all = none ? [...items, ['', '0', none[1]]] : items;
  return all.map(([, number = '', label = '']) => answer(number, `${number}. ${label.trim()}`));
}

export const answersIn = (text: string): Control[] =>
  [...whichAnswers(text), ...numberedAnswers(text)].slice(0, MOST_ANSWERS);
