import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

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
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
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

/** Line by line if need be, so that one line pasted from an old editor does not garble the rest. */
function decodeNarrow(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return bytes.toString('latin1').replace(/[\x80-\xff][^\n\r]*/g, (rest) => {
    const raw = Buffer.from(rest, 'latin1');
    return iconv.decode(raw, isUtf8(raw) ? 'utf8' : 'windows-1252');
  });
}
