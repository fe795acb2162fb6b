export const graphemes = new Intl.Segmenter('und', { granularity: 'grapheme' });

/** A typed line as the keyboard meant it: straight quotes, plain single spaces, nothing invisible. */
export function cleanLine(line: string): string {
  return line
    .toWellFormed()
    .normalize('NFC')
    .replace(/[‘’‚‛′]/g, "'")
    .replace(/[“”„‟″]/g, '"')
    .replace(/…/g, '...')
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Cuts text to at most `limit` UTF-16 units, between whole characters, and marks the cut. */
export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const cut = graphemes.segment(text.slice(0, limit + 1)).containing(limit - 1)?.index ?? 0;
  return `${text.slice(0, cut).trimEnd()}…`;
}

/** `count(1, 'room')` is "1 room"; `count(2000, 'room')` is "2,000 rooms". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}
