import type { Block } from '../../turn.js';

/** Rows of fixed-width text without their common margin or the blank rows around them. None if all are blank. */
export function gridBlock(rows: readonly string[]): Block[] {
  const lines = rows.map((row) =>
    row
      .replace(/\p{Cc}/gu, ' ')
      .toWellFormed()
      .trimEnd(),
  );
  const first = lines.findIndex(Boolean);
  if (first < 0) return [];
  const used = lines.slice(first, lines.findLastIndex(Boolean) + 1);
  const margin = used.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [{ kind: 'grid', lines: used.map((line) => line.slice(margin)) }];
}

/** A menu is spread over a terminal's width, which a phone would wrap. Its gaps carry no meaning, so close them. */
export function narrowMenu(rows: readonly string[]): string[] {
  return rows
    .map((row) =>
      row
        .trimEnd()
        .replace(/^ {10,}/, '')
        .replace(/(?<=\S) {4,}/g, '   '),
    )
    .filter((row, index, all) => row !== '' || all[index - 1] !== '');
}
