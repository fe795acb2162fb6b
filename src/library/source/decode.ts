import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { asBuffer } from '../../bytes.js';

// UTF-32LE's mark begins with UTF-16LE's, so it comes first.
const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/**
 * Text as any editor saves it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else Windows-1252.
 * It comes back with \n line ends and composed accents.
 */
export function decodeText(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  const wide = wideEncoding(buffer);
  return (wide ? iconv.decode(buffer, wide) : decodeNarrow(buffer))
    .replaceAll('\ufeff', '')
    .replace(/\r\r?\n|\r/g, '\n')
    .normalize('NFC');
}

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, the zero halves of spaces, line ends and Latin letters give UTF-16 away.
  const sample = bytes.subarray(0, 4096);
  const zeros = (side: number) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 50 < sample.length) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

const UTF8_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** In Windows-1252, a capital with an accent and then a closing mark, as in “CAFÉ”. It is valid UTF-8 by chance. */
const COINCIDENCE = /^[\xc4-\xdf][\x85\x92\x94\x96\x97\xa0\xbb]$/;

/** UTF-8 stays UTF-8 when an old editor has left a few of its own bytes in it. */
function decodeNarrow(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const raw = bytes.toString('latin1');
  const sample =
    raw
      .slice(Math.max(0, raw.search(/[\x80-\xff]/)))
      .slice(0, 100_000)
      .match(UTF8_OR_STRAY) ?? [];
  const sequences = sample.filter((piece) => piece.length > 1 && !COINCIDENCE.test(piece));
  if (sequences.length * 2 < sample.length) return iconv.decode(bytes, 'windows-1252');
  return raw.replace(UTF8_OR_STRAY, (piece) =>
    iconv.decode(Buffer.from(piece, 'latin1'), piece.length > 1 ? 'utf8' : 'windows-1252'),
  );
}

const NON_ASCII = /[^\0-\x7f]/g;
/** What other old encodings look like when they are read as Windows-1252, as Western text hardly ever does. */
const GARBLED = new RegExp(
  [
    // Bytes that Windows-1252 lacks, and the first bytes of most Shift-JIS characters.
    /[\x80-\x9f\ufffdƒˆ˜].?|[‚‰‹][^\0-\x7f]/,
    // Whole words of Cyrillic, Greek, Hebrew, Arabic or Thai.
    /(?<![A-Za-z\xc0-\xff])(?!.?(?<first>.)\k<first>{2})[\xc0-\xff]{3,}(?![A-Za-z\xc0-\xff])/,
    // Signs among letters, as in Chinese, Korean and Polish.
    /(?:[\xc0-\xff]?[¢-©¬¯±³µ¶¸¹¼-¾][\xc0-\xff])+|[\xc0-\xff][¡-©¬¯-´¶-º¼-¿][^\0-\x7f]|(?<=\p{Ll})[¯±³¶¹¾¿Ÿ](?=\p{Ll})/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
/** Of the characters beyond ASCII. A few odd ones may be meant. */
const GARBLED_SHARE = 0.2;

/** The first line that is in some other old encoding, such as Shift-JIS, Windows-1251 or GBK, which cannot be told apart. */
export function lineInUnknownEncoding(bytes: Uint8Array, decoded: string): number | undefined {
  const lineAt = (index: number) => decoded.slice(0, index).split('\n').length;
  // ISO-2022 keeps to seven bits, and shifts to other characters by an escape.
  const shift = decoded.indexOf('\x1b$');
  if (shift >= 0) return lineAt(shift);
  if (isUtf8(bytes) || wideEncoding(Buffer.from(bytes.subarray(0, 4096)))) return undefined;
  for (const { 0: run, index } of decoded.matchAll(/[\x80-\xff\u0152-\u0192\u02c6\u02dc\u2013-\u2122\ufffd]{5,}/g)) {
    if (new Set(run.match(/[\xc0-\xff]/g)).size >= 3) return lineAt(index);
  }
  const beyondAscii = (text: string) => text.length - text.replace(NON_ASCII, '').length;
  const garbled = beyondAscii(decoded.match(GARBLED)?.join('') ?? '');
  return garbled >= Math.max(2, beyondAscii(decoded) * GARBLED_SHARE) ? lineAt(decoded.search(GARBLED)) : undefined;
}
