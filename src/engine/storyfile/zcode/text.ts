interface TextTables {
  m: DataView;
  abbr_addr: number;
  alphabets: number[][];
  unicode_table: Record<number, string>;
  spend(work: number): void;
}

const ESCAPE = 6;

/**
 * Decodes a Z-encoded string. This replaces ifvms's decoder, which pastes text into JavaScript source: a story with
 * U+E000 in its character table could close the string there and run what it liked.
 */
export function decodeText(tables: TextTables, address: number, end: number, abbreviates = true): string {
  const codes = readCodes(tables, address, end);
  let text = '';
  let alphabet = 0;
  for (let at = 0; at < codes.length; ) {
    const code = codes[at++] ?? 0;
    if (code === 0) {
      text += ' ';
    } else if (code < 4) {
      const entry = codes[at++];
      if (abbreviates && entry !== undefined) text += abbreviation(tables, 32 * (code - 1) + entry);
    } else if (code === ESCAPE && alphabet === 2) {
      if (at + 1 < codes.length) text += character(tables, ((codes[at] ?? 0) << 5) | (codes[at + 1] ?? 0));
      at += 2;
    } else if (code > 5) {
      text += character(tables, tables.alphabets[alphabet]?.[code - 6]);
    }
    alphabet = shiftOf(code);
  }
  return text;
}

const shiftOf = (code: number) => (code === 4 || code === 5 ? code - 3 : 0);
const character = (tables: TextTables, zscii = 0) => tables.unicode_table[zscii] ?? '';

function abbreviation(tables: TextTables, index: number): string {
  return decodeText(tables, tables.m.getUint16(tables.abbr_addr + 2 * index) * 2, tables.m.byteLength, false);
}

function readCodes(tables: TextTables, address: number, end: number): number[] {
  const codes: number[] = [];
  for (let at = address, word = 0; at + 1 < end && word < 0x8000; at += 2) {
    word = tables.m.getUint16(at);
    codes.push((word >> 10) & 31, (word >> 5) & 31, word & 31);
  }
  tables.spend(4 + codes.length * 3);
  return codes;
}
