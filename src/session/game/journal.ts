import {
  type Block,
  type Goal,
  notice,
  paragraph,
  plainText,
  type Scene,
  type Span,
  type Speech,
} from '../../engine/turn.js';
import type { Labels } from '../../language/language.js';
import { languageOf } from '../../language/languages.js';
import { shorten } from '../../text.js';

/** A page is about a phone's screen, and fits one message whatever escaping adds. */
const PAGE_CHARACTERS = 900;
const ENTRY_CHARACTERS = 800;

export interface JournalPage {
  blocks: Block[];
  page: number;
  pages: number;
}

const heading = (text: string): Block => ({ kind: 'paragraph', spans: [{ style: 'heading', text }] });

/** Goals, then what each person said, by topic. A `page` out of range gives the nearest. */
export function journalPage(scene: Pick<Scene, 'goals' | 'language'>, speech: Speech[], page: number): JournalPage {
  const labels = languageOf(scene).labels.journal;
  const pages = paginate([...goalSections(scene.goals ?? [], labels), ...speechSections(speech)]);
  if (pages.length === 0) {
    return {
      blocks: [notice(labels.empty)],
      page: 1,
      pages: 1,
    };
  }
  const shown = Math.min(Math.max(1, Math.trunc(page) || 1), pages.length);
  return { blocks: pages[shown - 1] ?? [], page: shown, pages: pages.length };
}

type Section = [title: string, entries: Block[]];

function goalSections(goals: Goal[], labels: Labels['journal']): Section[] {
  const listed = (achieved: boolean, mark: string) =>
    goals
      .filter((goal) => goal.achieved === achieved)
      .map((goal) => paragraph(`${mark} ${shorten(goal.text, ENTRY_CHARACTERS)}`));
  return [
    [labels.openGoals, listed(false, '○')],
    [labels.achieved, listed(true, '✓')],
  ];
}

/** A line in brackets that gives a command in capitals is the story teaching its players, and nobody's words. */
const isTip = (line: string) => /^[([].*[)\]]$/.test(line) && /\p{Lu}{3}/u.test(line);

const withoutTips = (text: string) =>
  text
    .split('\n')
    .filter((line) => !isTip(line))
    .join('\n');

function speechSections(speech: Speech[]): Section[] {
  const people = new Map<string, Map<string, Set<string>>>();
  for (const { person, topic, text: printed } of speech) {
    const text = withoutTips(printed);
    if (!text) continue;
    const topics = people.get(person) ?? new Map<string, Set<string>>();
    people.set(person, topics.set(topic, (topics.get(topic) ?? new Set()).add(text)));
  }
  return [...people].map(([person, topics]) => [
    person,
    [...topics].flatMap(([topic, texts]) => topicEntries(topic, texts)),
  ]);
}

/** A long speech runs over several entries, so that none of it is lost. */
function topicEntries(topic: string, texts: Set<string>): Block[] {
  const pieces = [...texts].flatMap((text) => text.match(PIECE) ?? []);
  return pieces.map((piece, index) => {
    const label: Span[] = index === 0 ? [{ style: 'emphasis', text: `${shorten(topic, 60)}: ` }] : [];
    return { kind: 'paragraph', spans: [...label, { style: 'plain', text: piece.trim() }] };
  });
}

const PIECE = new RegExp(`.{1,${ENTRY_CHARACTERS}}(?=\\s|$)|.{1,${ENTRY_CHARACTERS}}`, 'gsu');

function paginate(sections: Section[]): Block[][] {
  const pages: Block[][] = [];
  let room = 0;
  for (const [title, entries] of sections) {
    for (const [index, entry] of entries.entries()) {
      const size = plainText([entry]).length + 10;
      const turnsPage = size > room;
      if (turnsPage) {
        pages.push([]);
        room = PAGE_CHARACTERS;
      }
      const titled = turnsPage || index === 0;
      pages.at(-1)?.push(...(titled ? [heading(shorten(title, 60)), entry] : [entry]));
      room -= size + (titled ? title.length : 0);
    }
  }
  return pages;
}
