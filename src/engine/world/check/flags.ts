import { commaList, flagsOf, type Knot, tagNamed, tagsNamed } from '../read/knots.js';
import { FLAGS } from '../read/vocabulary.js';
import { argumentsOf, possibleTexts } from './names.js';
import type { Report } from './report.js';

const BUILT_IN: readonly string[] = Object.values(FLAGS).flat();
const lowerCase = (text: string) => text.toLowerCase();
const unread = (flag: string) => `"${flag}" is not a built-in flag, and no state() asks about it.`;

function kindOf(knot: Knot): keyof typeof FLAGS | undefined {
  if (tagNamed(knot, 'on')) return 'event';
  return (['room', 'thing', 'person'] as const).find((kind) => tagNamed(knot, kind));
}

/** An author may make up flags, so a misspelt one shows only by being set and never read, or read and never set. */
export function checkFlags(knots: readonly Knot[], report: Report): void {
  const { outline } = report;
  const reads = argumentsOf(outline, 'flag', 'state');
  const writes = argumentsOf(outline, 'flag', 'set_state');
  const read = new Set(possibleTexts(outline, reads).map(lowerCase));
  const set = new Set([...BUILT_IN, ...possibleTexts(outline, writes).map(lowerCase)]);
  for (const knot of knots) {
    checkDeclared(knot, read, report);
    for (const flag of flagsOf(knot)) set.add(flag);
  }
  for (const { call, text } of reads) {
    if (text === undefined || set.has(lowerCase(text))) continue;
    report.warn(call, `Nothing ever has the flag "${text}".`, { name: text, among: set });
  }
  for (const { call, text } of writes) {
    if (text === undefined || BUILT_IN.includes(lowerCase(text)) || read.has(lowerCase(text))) continue;
    report.warn(call, unread(text), { name: text, among: [...BUILT_IN, ...read] });
  }
}

function checkDeclared(knot: Knot, read: ReadonlySet<string>, report: Report): void {
  const kind = kindOf(knot);
  const own: readonly string[] = kind ? FLAGS[kind] : BUILT_IN;
  for (const tag of tagsNamed(knot, 'is')) {
    const site = report.outline.placeOf({ knot: knot.knot, tag: tag.text });
    for (const flag of commaList(tag.value).map(lowerCase)) {
      if (own.includes(flag) || read.has(flag)) continue;
      const words = flag.split(' ').filter((word) => word !== 'and');
      if (BUILT_IN.includes(flag)) report.warn(site, `"${flag}" does nothing to this ${kind}.`);
      else if (words.length > 1 && words.every((word) => own.includes(word))) {
        report.warn(site, `Flags need commas between them: "is: ${words.join(', ')}".`);
      } else report.warn(site, unread(flag), { name: flag, among: [...own, ...read] });
    }
  }
}
