import { fold } from '../../../language/words.js';
import { didYouMean, misspelling } from '../../../spelling.js';
import { ANYTHING } from '../../ink/compile/paths.js';
import type { Knot, Section } from '../read/knots.js';
import { TAGS } from '../read/vocabulary.js';
import type { Entity, Model } from '../state/model.js';
import { literal, nameOfTag, pathOf, type Site } from './outline.js';
import { punctuationAdvice, type Report } from './report.js';
import { lateTagAdvice } from './traps.js';

const PREFIXES = ['before', 'after', 'about', 'on'];
const TOPIC = /^(?:about_.+|name|job|bye)$/;
const STITCHES = ['hello', 'unknown', 'name', 'job', 'bye'];
const KINDS = ['room', 'thing', 'person', 'on'];

/** Knots and stitches that neither the engine nor the story ever runs. `functions` is unknown for compiled ink. */
export function checkUnused(knots: readonly Knot[], model: Model, report: Report, functions?: ReadonlySet<string>) {
  for (const knot of knots) {
    const owner = model.entities.get(knot.knot);
    if (owner) checkStitches(knot, owner, model, report);
    else if (functions && !functions.has(knot.knot)) checkPlainKnot(knot, report);
  }
}

function checkPlainKnot(knot: Knot, report: Report): void {
  const site = report.outline.placeOf(knot);
  if (report.outline.entered.has(knot.knot) || knot.tags.length > 0) return;
  const advice = engineRuns(fold(knot.knot))
    ? 'A stitch starts with a single "=".'
    : 'It needs a room, thing, person or on tag, or a divert to it.';
  report.warn(site, `The knot ${knot.knot} never runs. ${advice}`);
}

function checkOrderStitch(section: Section, verb: string, owner: Entity, { grammar, things }: Model, report: Report) {
  const site = report.outline.placeOf(section);
  const verbs = grammar.verbsNamed(verb);
  const neverRuns = `The stitch ${section.stitch} never runs`;
  const people = owner.kind === 'person' ? [owner] : [...things.values()];
  const isHeard = owner.kind === 'person' && fold(section.stitch ?? '').startsWith('order_');
  const isObeyed = people.some(
    ({ obeys }) => obeys?.size && (verb === 'any' || ['any', ...verbs].some((name) => obeys.has(name))),
  );
  if (verbs.length === 0)
    report.warn(site, `${neverRuns}: there is no verb "${verb}".`, { name: verb, among: grammar.verbNames() });
  else if (!isHeard && !isObeyed) report.warn(site, `${neverRuns}: that needs a person with the tag "obeys: ${verb}".`);
}

function checkStitches(knot: Knot, owner: Entity, model: Model, report: Report): void {
  const { kind } = owner;
  for (const section of knot.stitches) {
    const name = fold(section.stitch);
    if (report.outline.entered.has(pathOf(section)) || section.tags.some((tag) => KINDS.includes(tag.name))) continue;
    const [, order = ''] = /^(?:order|obeyed)_(.+)$/.exec(name) ?? [];
    if (order) {
      checkOrderStitch(section, order, owner, model, report);
      continue;
    }
    if (engineRuns(name) && (kind !== 'room' || !TOPIC.test(name))) continue;
    const advice = engineRuns(name) ? ' A room has no topics.' : adviceOn(name, kind === 'person', model);
    report.warn(report.outline.placeOf(section), `The stitch ${section.stitch} never runs.${advice}`);
  }
}

const engineRuns = (name: string) => STITCHES.includes(name) || PREFIXES.some((word) => name.startsWith(`${word}_`));

function adviceOn(name: string, isPerson: boolean, { grammar }: Model): string {
  const [first = '', ...rest] = name.split('_');
  const prefix = rest.length > 0 && misspelling(first, PREFIXES);
  if (prefix) return didYouMean([prefix, ...rest].join('_'));
  if (grammar.verbsNamed(name).length > 0) return ` Did you mean "before_${name}" or "after_${name}"?`;
  if (isPerson) return didYouMean(misspelling(name, STITCHES) ?? `about_${name}`);
  return ' Its name should start with before_, after_ or on_.';
}

/** Tags in places where the engine does not look: in a stitch that is no topic, a condition or a choice. */
export function checkStrayTags(sections: readonly Section[], report: Report): void {
  const declaring: readonly string[] = Object.values({ ...TAGS, line: [] }).flat();
  const isRead = ({ stitch }: Section) => stitch === undefined || TOPIC.test(fold(stitch));
  const read = new Set(
    sections.filter(isRead).flatMap((section) => section.tags.map(({ text }) => `${pathOf(section)}#${text}`)),
  );
  const misplacedKnots = new Set<string>();
  for (const { text, followsText, ...site } of report.outline.tags) {
    const name = nameOfTag(text);
    const isDeclared = read.has(`${pathOf(site)}#${literal(text)}`);
    const late = isDeclared && followsText && lateTagAdvice(name, site.knot !== undefined);
    if (late) report.warn(site, late);
    const isSkipped = text.includes(ANYTHING) || TAGS.line.some((known) => known === name);
    if (isSkipped || isDeclared || misplacedKnots.has(pathOf(site))) continue;
    const runs = engineRuns(fold(site.stitch ?? '')) || report.outline.entered.has(pathOf(site));
    if (site.stitch && KINDS.includes(name) && !runs) {
      misplacedKnots.add(pathOf(site));
      report.error(site, `"${name}" needs a knot of its own. Write "=== ${site.stitch} ===" for "= ${site.stitch}".`);
    } else if (declaring.includes(name)) report.warn(site, misplaced(name, site));
    else {
      const unknown = { name, among: TAGS.line };
      report.warn(site, punctuationAdvice(text, unknown) ?? `"${name}" is not a tag of a line of text.`, unknown);
    }
  }
}

function misplaced(name: string, { stitch }: Site): string {
  const where = stitch && !TOPIC.test(fold(stitch)) ? 'in this stitch' : 'inside a condition or a choice';
  return `The "${name}" tag does nothing ${where}. Put it just under the knot's name.`;
}
