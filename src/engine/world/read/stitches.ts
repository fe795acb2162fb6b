import { type Keyword, Keywords, withoutSpaces } from '../../../language/keywords.js';
import type { Language } from '../../../language/language.js';
import { fold } from '../../../language/words.js';
import type { Grammar } from '../parser/grammar.js';
import type { Topic } from '../state/model.js';
import type { Faults } from './faults.js';
import { type Knot, listed } from './knots.js';

const REACTION = /^(before|after)_(.+)$/;
const STOCK_TOPICS = ['name', 'job', 'bye'] as const;

/** The verbs that a story's stitches are named for. */
export function verbsInStitches(knots: readonly Knot[]): Set<string> {
  return new Set(
    knots.flatMap((knot) => knot.stitches.flatMap(({ stitch }) => REACTION.exec(fold(stitch))?.[2] ?? [])),
  );
}

/** The form in which events are compared, so that `on: High Tide` and `on_high_tide` are the same. */
export const eventName = (written: string) => fold(written.trim()).replace(/\s+/g, '_');

export function readStitches(knot: Knot, grammar: Grammar, faults: Faults): Map<string, string> {
  const paths = new Map<string, string>();
  for (const section of knot.stitches) {
    const name = fold(section.stitch);
    const path = `${knot.knot}.${section.stitch}`;
    const [, when, verb = ''] = REACTION.exec(name) ?? [];
    const verbs = when ? grammar.verbsNamed(verb) : [];
    if (when && verbs.length === 0) {
      const message = `There is no verb "${verb}", so this stitch never runs. A "verb" tag declares a new one.`;
      faults.warn(section, undefined, message, { name: verb, among: grammar.verbNames() });
    }
    if (!when || verbs.includes(verb)) paths.set(name, path);
    for (const meant of verbs) if (!paths.has(`${when}_${meant}`)) paths.set(`${when}_${meant}`, path);
  }
  return paths;
}

/** A person's keywords, or those of a thing that has topics. Each topic's own word comes before any `also`. */
export function readKeywords(
  knot: Knot,
  isPerson: boolean,
  language: Language,
  faults: Faults,
): Keywords<Topic> | undefined {
  const { stockTopics, words } = language;
  const own: Keyword<Topic>[] = [];
  const more: Keyword<Topic>[] = [];
  for (const section of knot.stitches) {
    const { stitch } = section;
    const stock = STOCK_TOPICS.find((name) => name === fold(stitch));
    const word = stock ? stockTopics[stock][0] : /^about_(.+)$/i.exec(stitch)?.[1];
    if (!word) continue;
    faults.checkTags(section, 'topic');
    const name = STOCK_TOPICS.find((known) => isSame(stockTopics[known][0], word)) ?? withoutSpaces(word);
    const topic = { name, path: `${knot.knot}.${stitch}` };
    own.push({ label: word.replaceAll('_', ' '), topic });
    for (const label of listed(section, 'also')) more.push({ label: label.replaceAll('_', ' '), topic });
  }
  if (!isPerson && own.length === 0 && !knot.stitches.some(({ stitch }) => fold(stitch) === 'hello')) return undefined;
  const keywords = [...own, ...more];
  const labelled = (word: string) => keywords.find(({ label }) => isSame(label, word));
  const stock = STOCK_TOPICS.flatMap((name) => {
    const topic = labelled(stockTopics[name][0])?.topic ?? { name };
    return stockTopics[name].filter((label) => !labelled(label)).map((label) => ({ label, topic }));
  });
  return new Keywords([...keywords, ...stock], words.inQuestions);
}

const isSame = (a: string, b: string) => withoutSpaces(a) === withoutSpaces(b);
