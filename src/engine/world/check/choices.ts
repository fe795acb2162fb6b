import { misspelling } from '../../../spelling.js';
import { unboundExternals } from '../../ink/choice/externals.js';
import { LINE_TAGS } from '../../ink/choice/tags.js';
import type { InkProgram } from '../../ink/runner/program.js';
import { nameOfTag } from './outline.js';
import { punctuationAdvice, type Report } from './report.js';

const KNOWN_TAGS = [...LINE_TAGS, 'title', 'author', 'blurb', 'cover'];

/** Choice stories are often written for another game, so an unknown tag gets a warning only if it is nearly one of ours. */
export function checkChoiceStory(program: InkProgram, report: Report, functions?: ReadonlySet<string>): void {
  const { tags, calls, passages, entered } = report.outline;
  for (const { text, ...site } of tags) {
    const name = nameOfTag(text);
    const isKnown = KNOWN_TAGS.includes(name) || !text.includes(':');
    const meant = !isKnown && name.length > 4 && misspelling(name, KNOWN_TAGS);
    const advice = /^(?:location|title) /i.test(text) && punctuationAdvice(text, { name, among: KNOWN_TAGS });
    if (meant) report.warn(site, `The "${name}" tag does nothing.`, { name, among: KNOWN_TAGS });
    else if (advice) report.warn(site, advice);
  }
  const unbound = unboundExternals(program.root);
  for (const call of calls) {
    if (unbound.delete(call.name)) report.warn(call, `${call.name}() does nothing: it is EXTERNAL, with no fallback.`);
  }
  for (const [path, site] of functions ? passages : []) {
    if (site.stitch || entered.has(path) || functions?.has(path)) continue;
    report.warn(site, `Nothing leads to the knot ${path}. Divert to it with "-> ${path}".`);
  }
}

/** Whether this is a parser story that only lacks its `start` tag. If so, it reports that, and no other check is useful. */
export function lacksStart(report: Report, functions: ReadonlySet<string> = new Set()): boolean {
  const { tags, entered, links, passages } = report.outline;
  const rooms = tags.filter(({ knot, stitch, text }) => knot && !stitch && /^room\s*:/i.test(text));
  const [first] = rooms;
  if (!first || rooms.some(({ knot = '' }) => entered.has(knot))) return false;
  const leadsOn = links.some(({ knot, target }) => !knot && passages.has(target) && !functions.has(target));
  const attempt = tags.find(({ text }) => {
    const word = /^\p{L}*/u.exec(text)?.[0].toLowerCase() ?? '';
    return word === 'start' || misspelling(word, ['start']);
  });
  if (leadsOn && !attempt) return false;
  report.error(attempt ?? first, `A story with rooms needs the tag "# start: ${first.knot}", above its first knot.`);
  return true;
}
