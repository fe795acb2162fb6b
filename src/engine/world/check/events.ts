import { commaList, type Knot, tagsNamed } from '../read/knots.js';
import { eventName } from '../read/stitches.js';
import { EVENTS } from '../read/vocabulary.js';
import { readTime } from '../state/clock.js';
import { argumentsOf, possibleTexts } from './names.js';
import type { Outline, SourceText } from './outline.js';
import type { Report } from './report.js';

/** Each `on` tag's events, and each `on_` stitch's. */
function listeners(knots: readonly Knot[], outline: Outline): SourceText[] {
  return knots.flatMap((knot) => [
    ...tagsNamed(knot, 'on').flatMap((tag) =>
      commaList(tag.value).map((text) => ({ ...outline.placeOf({ knot: knot.knot, tag: tag.text }), text })),
    ),
    ...knot.stitches.flatMap((section) => {
      const text = /^on_(.+)$/i.exec(section.stitch)?.[1];
      const isCalled = outline.entered.has(`${knot.knot}.${section.stitch}`);
      return text && !isCalled ? { ...outline.placeOf(section), text } : [];
    }),
  ]);
}

export function checkEvents(knots: readonly Knot[], report: Report): void {
  const { outline } = report;
  const raiseCalls = argumentsOf(outline, 'event');
  const raised = new Set([...EVENTS, ...possibleTexts(outline, raiseCalls).map(eventName)]);
  const waiting = listeners(knots, outline);
  const awaited = new Set(waiting.map(({ text }) => eventName(text)));
  for (const { text, ...site } of waiting) {
    if (raised.has(eventName(text)) || /^\d+[:.]\d/.test(text)) continue;
    const advice = readTime(text) === undefined ? '' : ' Write a time of day as 19:30.';
    report.warn(site, `Nothing raises the event "${text}".${advice}`, { name: text, among: raised });
  }
  for (const { call, text } of raiseCalls) {
    if (text === undefined || awaited.has(eventName(text))) continue;
    const advice = outline.passages.has(text) ? ` Give that knot the tag "on: ${text}".` : '';
    report.warn(call, `Nothing waits for the event "${text}".${advice}`, { name: text, among: awaited });
  }
}

export function checkGoals(report: Report): void {
  const { outline } = report;
  const [setting, achieving] = [argumentsOf(outline, 'goal', 'goal'), argumentsOf(outline, 'goal', 'achieve')];
  const [set, achieved] = [new Set(possibleTexts(outline, setting)), new Set(possibleTexts(outline, achieving))];
  const neverSet = achieving.filter(({ text }) => text !== undefined && !set.has(text));
  for (const { call, text = '' } of neverSet) {
    report.warn(call, `No goal() sets the goal "${text}".`, { name: text, among: set });
  }
  for (const { call, text } of neverSet.length > 0 ? [] : setting) {
    if (text !== undefined && !achieved.has(text)) report.warn(call, `No achieve() ever achieves the goal "${text}".`);
  }
}
