import type { Interpretation } from '../language.js';
import { wordsOf } from '../words.js';

const FILLER = /^(?:(?:ok|okay|so|please|lets|can i|can we|we should|ill|try to) )+|(?: (?:please|pls|lol))+$/g;

export function interpret(line: string): Interpretation {
  const text = wordsOf(line).join(' ').replace(FILLER, '');
  if (/^(?:dont|do not|never) /.test(text)) return { kind: 'negation', rewritings: [] };
  if (/^(?:lol|haha|)$/.test(text)) return { kind: 'chatter', rewritings: [] };
  const subject = /^(?:where is|wheres|find) (.+)/.exec(text)?.[1];
  if (subject) return { kind: 'where', subject, rewritings: [] };
  return { kind: 'command', rewritings: [{ line: text, sure: !/^(?:kill|attack|eat|drink|jump)\b/.test(text) }] };
}
