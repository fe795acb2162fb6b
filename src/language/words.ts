/** Latin, Greek and Cyrillic accents, Hebrew points and Arabic vowel marks. Other combining marks are part of a word's spelling, so they stay. */
const ACCENTS =
  /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0640|[\ufe00-\ufe0f]/g;

/** Letters that Unicode normalisation does not decompose. */
const PLAIN_LETTERS = new Map(
  Object.entries({ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h', ŧ: 't', æ: 'ae', œ: 'oe', þ: 'th', ß: 'ss', ς: 'σ' }),
);
const SPECIAL_LETTER = new RegExp(`[${[...PLAIN_LETTERS.keys()].join('')}]`, 'g');

const WORD = /\d+[:.]\d\d|[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:['’][\p{L}\p{M}]+)*|\p{Extended_Pictographic}|[,&]/gu;

/** Text without letter case or accents, in any script. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
    .normalize('NFC');
}

/** The words of a text as they were written. A comma is a word; other punctuation only separates words. */
export function wordsAsTyped(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function foldWord(spelling: string): string {
  return spelling === '&' ? 'and' : fold(spelling).replace(/['’]/g, '');
}

/** The words of a typed command, folded, with its commas. */
export function commandWords(text: string): string[] {
  return wordsAsTyped(text).map(foldWord);
}

/** The words of a name or a passage, folded. */
export function wordsOf(text: string): string[] {
  return commandWords(text).filter((word) => word !== ',');
}

export function capitalised(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** "a, b and c". */
export function joined(items: readonly string[], conjunction = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join('');
}
