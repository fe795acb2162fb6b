import { type Keyword, Keywords, keyOf, withoutSpaces } from '../../../language/keywords.js';
import { wordsOf } from '../../../language/words.js';
import { ANYTHING } from '../../ink/compile/paths.js';
import { highlightsIn } from '../dialogue/highlights.js';
import type { Model, Topic } from '../state/model.js';
import { argumentsOf } from './names.js';
import type { Report } from './report.js';

export function checkDialogue(model: Model, report: Report): void {
  const { outline } = report;
  const speakers = [...model.things.values()].flatMap(({ keywords }) => keywords ?? []);
  for (const speaker of speakers) checkKeys(speaker.all, report);

  const anyone = new Keywords(
    speakers.flatMap(({ all }) => all),
    model.language.words.inQuestions,
  );
  const labels = anyone.all.map(({ label }) => label.replaceAll(' ', '_'));
  const highlighted = new Set<string>();
  for (const { text, ...site } of [...outline.texts, ...outline.tags]) {
    for (const topic of highlightsIn(text.replaceAll(ANYTHING, ' '))) {
      const name = topic.replaceAll(' ', '_');
      highlighted.add(name);
      if (anyone.best(wordsOf(topic))) continue;
      const message = `Nobody answers @${name}: no person has a stitch about_${name.toLowerCase()}.`;
      report.warn(site, message, { name, among: labels });
    }
  }

  const keys = new Set([...highlighted].map(keyOf));
  const isComputed = outline.texts.some(({ text }) => /(?<!@)@$/.test(text));
  for (const { call, text } of isComputed ? [] : argumentsOf(outline, 'topic')) {
    if (text === undefined || keys.has(keyOf(text))) continue;
    report.warn(call, `"${text}" is never heard: no text highlights it with @.`, { name: text, among: highlighted });
  }
}

/** Two words for one topic may share a key. Two topics should not. */
function checkKeys(keywords: readonly Keyword<Topic>[], report: Report): void {
  const firstByKey = new Map<string, Keyword<Topic>>();
  for (const keyword of keywords) {
    const key = keyOf(keyword.label);
    const first = firstByKey.get(key);
    if (!first) firstByKey.set(key, keyword);
    if (!first || first.topic === keyword.topic) continue;
    const [knot, stitch] = (keyword.topic.path ?? '').split('.');
    const isAlso = keyword.topic.name !== withoutSpaces(keyword.label);
    const passage = report.outline.placeOf({ knot, stitch });
    const tag = isAlso && report.outline.tags.find((site) => site.knot === knot && site.stitch === stitch);
    const message =
      withoutSpaces(first.label) === withoutSpaces(keyword.label)
        ? `"${keyword.label}" is already a keyword of ${first.topic.path}, which will answer it.`
        : `The keywords "${first.label}" and "${keyword.label}" have the same key, "${key}". Players must type more to tell them apart.`;
    report.warn(tag || passage, message);
  }
}
