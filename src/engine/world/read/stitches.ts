import { type Keyword, Keywords, withoutSpaces } from '../../../language/keywords.js';
import type { Language } from '../../../language/language.js';
import { fold } from '../../../language/words.js';
import type { Grammar } from '../parser/grammar.js';
import type { Topic } from '../state/model.js';
import { callsIn } from './calls.js';
import type { Faults } from './faults.js';
import { type Knot, listed, tagNamed, tagsNamed } from './knots.js';

export const REACTION = /^(before|after|order|obeyed)_(.+)$/;
const PLAYERS_REACTION = /^(?:before|after)_(.+)$/;
const READS_WORDS = ['typed', 'typed_number', 'said'];
const STOCK_TOPICS = ['name', 'job', 'bye'] as const;

/** The verbs that a story's stitches are named for. */
export function verbsInStitches(knots: readonly Knot[]): Set<string> {
  return new Set(
    knots.flatMap((knot) => knot.stitches.flatMap(({ stitch }) => PLAYERS_REACTION.exec(fold(stitch))?.[1] ?? [])),
  );
}

/** Whether a verb's stitches look for typed words. Those of things, and those that look for a thing, expect an object. */
export function expectsWords(knots: readonly Knot[], verb: string): boolean {
  const isFor = ({ stitch }: { stitch: string }) => PLAYERS_REACTION.exec(fold(stitch))?.[1] === verb;
  const owners = knots.filter(({ stitches }) => stitches.some(isFor));
  const calls = owners.flatMap(({ stitches }) => stitches.filter(isFor).flatMap(({ code }) => callsIn(code)));
  if (calls.some(({ name }) => READS_WORDS.includes(name))) return true;
  if (owners.some((knot) => tagNamed(knot, 'thing') ?? tagNamed(knot, 'person'))) return false;
  const uses = calls.filter(({ name }) => name === 'other');
  const compared = uses.flatMap(({ comparedWith }) => comparedWith).filter((text) => text !== '');
  const isThing = (text: string) => knots.some((knot) => knot.knot === text.split('.')[0] && !tagNamed(knot, 'room'));
  return compared.length > 0 ? !compared.every(isThing) : uses.some(({ isPrinted }) => isPrinted);
}

/** The verbs of a person's `obeys` tags. Someone with only `order_` stitches hears orders, and obeys none. */
export function readObeys(knot: Knot, stitches: ReadonlyMap<string, string>, grammar: Grammar, faults: Faults) {
  const tags = tagsNamed(knot, 'obeys');
  if (tags.length === 0 && ![...stitches.keys()].some((name) => name.startsWith('order_'))) return undefined;
  return new Set(
    listed(knot, 'obeys').flatMap((name) => {
      const verbs = grammar.verbsNamed(eventName(name));
      if (verbs.length > 0) return verbs;
      return (
        faults.warn(knot, tags[0], `There is no verb "${name}".`, { name, among: ['any', ...grammar.verbNames()] }) ??
        []
      );
    }),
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
    if (verbs.length === 0 && PLAYERS_REACTION.test(name)) {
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
