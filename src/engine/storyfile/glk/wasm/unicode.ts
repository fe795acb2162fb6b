import type { Imports, Instance } from './instance.js';

/** Glk's case and normal-form functions, which rewrite an array of code points and return its new length. */
export function unicodeImports(instance: () => Instance): Imports {
  const rewriting =
    (change: (text: string, option: number) => string): Imports[string] =>
    (address, capacity, length, option) => {
      const points = new Uint32Array(instance().bytes.buffer, address, length);
      const text = Array.from(points, (point) => (point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point))).join('');
      const changed = Array.from(change(text, option), (character) => character.codePointAt(0) ?? 0);
      instance().writeWords(address, changed.slice(0, capacity));
      return changed.length;
    };
  return {
    emglken_buffer_canon_decompose: rewriting((text) => text.normalize('NFD')),
    emglken_buffer_canon_normalize: rewriting((text) => text.normalize('NFC')),
    emglken_buffer_to_lower_case: rewriting((text) => text.toLowerCase()),
    emglken_buffer_to_upper_case: rewriting((text) => text.toUpperCase()),
    emglken_buffer_to_title_case: rewriting((text, lowerRest) => {
      const [first = ''] = text;
      const rest = text.slice(first.length);
      return titleCase(first) + (lowerRest ? rest.toLowerCase() : rest);
    }),
  };
}

/** JavaScript has no title case. It differs from upper case for digraphs, ligatures and Greek with a subscript iota. */
function titleCase(character: string): string {
  const digraph = [...'ǅǈǋǲ'].find((title) => title.toLowerCase() === character.toLowerCase());
  if (digraph) return digraph;
  const [base = '', ...marks] = character.normalize('NFD');
  if (marks.includes('\u0345')) {
    const title = base.toUpperCase() + marks.join('');
    const composed = title.normalize('NFC');
    return composed.length === 1 ? composed : `${title.slice(0, -1).normalize('NFC')}\u0345`;
  }
  return character.toUpperCase().replace(/(?<=\p{Lu}.*)\p{Lu}/gu, (letter) => letter.toLowerCase());
}
