import type { Span } from '../../turn.js';

/** An @ inside a word, as in an email address, is no highlight, except in these scripts, which put no spaces between words. */
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Thai}\p{scx=Lao}\p{scx=Khmer}\p{scx=Myanmar}]`;
const HIGHLIGHT = new RegExp(
  String.raw`@@|(?:(?<![\p{L}\p{N}\p{M}])|(?<=${UNSPACED}))@([\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:_[\p{L}\p{N}\p{M}]+)*)`,
  'gu',
);

/** Splits each `@topic` out into a span of its own. */
export function highlighted({ style, text }: Span): Span[] {
  if (!text.includes('@')) return [{ style, text }];
  const spans: Span[] = [];
  let pending = '';
  let from = 0;
  // `matchAll` copies its pattern, and this one is slow to compile.
  for (let found = HIGHLIGHT.exec(text); found; found = HIGHLIGHT.exec(text)) {
    const { 0: match, 1: topic, index } = found;
    pending += text.slice(from, index) + (topic ? '' : '@');
    from = index + match.length;
    if (!topic) continue;
    spans.push({ style, text: pending }, { style: 'topic', text: topic.replaceAll('_', ' ') });
    pending = '';
  }
  spans.push({ style, text: pending + text.slice(from) });
  return spans.filter((span) => span.text);
}

/** The topics that a text highlights, as they are shown. */
export function highlightsIn(text: string): string[] {
  return highlighted({ style: 'plain', text }).flatMap((span) => (span.style === 'topic' ? span.text : []));
}
