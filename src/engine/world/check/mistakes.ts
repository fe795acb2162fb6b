import { FUNCTIONS } from '../read/vocabulary.js';
import type { Report } from './report.js';

/** Lines that ink takes for prose, though they were meant as code. */
const PRINTED_CODE: [RegExp, string][] = [
  [/^(?:[→⟶]|[–—]?>) ?(?:DONE|END|\p{Ll}[\p{L}\d]*[_.][\p{L}\d_.]+)$/u, 'A divert starts with ->.'],
  [/^include \S+\.ink$/i, 'Write INCLUDE in capitals.'],
  [/^(?:var|const) [\p{L}\d_]+ ?= ?\S/iu, 'Write VAR and CONST in capitals.'],
  [new RegExp(String.raw`^(?:${Object.keys(FUNCTIONS).join('|')})\(.*\)$`), 'A call needs ~ before it.'],
  [/^[\p{L}\d]+(?:_[\p{L}\d]+)* ?= ?(?:true|false)$/u, 'An assignment needs ~ before it.'],
];

/** Mistakes that the ink compiler lets through, in any kind of story. */
export function checkCommonMistakes(report: Report, functions: ReadonlySet<string> = new Set()): void {
  const { texts, strings, counts } = report.outline;
  for (const { text, ...site } of texts) {
    const advice = !strings.has(text) && PRINTED_CODE.find(([code]) => code.test(text.trim()))?.[1];
    if (advice) report.warn(site, `Players will read "${text.trim()}". ${advice}`);
  }
  for (const { text, ...site } of counts) {
    if (functions.has(text)) report.warn(site, `${text} is not called here. Write ${text}() with its brackets.`);
  }
}
