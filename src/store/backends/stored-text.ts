// PostgreSQL and libsql cannot hold NUL, and UTF-8 cannot hold half a surrogate pair. Those are written as U+0001 and
// four hex digits, as is the last code point, which ends key ranges. All other text is stored as it is.
const MARK = '\u0001';
const LAST_CODE_POINT = '\u{10ffff}';
const UNSTORABLE = new RegExp(`[\\0${MARK}\\p{Cs}${LAST_CODE_POINT}]`, 'gu');
/** Far quicker to search for, since it reads no code points. */
const MAYBE_UNSTORABLE = new RegExp(`[\\0${MARK}\\ud800-\\udfff]`);
const ESCAPED = new RegExp(`${MARK}([0-9a-f]{4})`, 'g');

const escapeUnit = (unit: string) => MARK + unit.charCodeAt(0).toString(16).padStart(4, '0');

export function toStored(text: string): string {
  if (!MAYBE_UNSTORABLE.test(text)) return text;
  return text.replace(UNSTORABLE, (character) => character.split('').map(escapeUnit).join(''));
}

/** Never fails, so that a damaged value reaches the layer that knows how to set it aside. */
export function fromStored(stored: string): string {
  return stored.replace(ESCAPED, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Sorts after every stored key that has the prefix. */
export function rangeEnd(prefix: string): string {
  return prefix + LAST_CODE_POINT;
}
