import { english } from '../../../language/en/index.js';
import type { Language } from '../../../language/language.js';
import { wayIn } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { isDirection, readDirection, readWalk } from '../../../map/directions.js';
import type { Observation } from '../../../map/observation.js';
import { cleanLine, shorten } from '../../../text.js';
import { storyPicture } from '../../pictures.js';
import type { Story } from '../../story.js';
import type { Block, Scene, Turn } from '../../turn.js';
import { tagValue } from '../compile/json.js';
import { pictureNamedBy } from '../compile/paths.js';
import type { InkLine } from '../runner/output.js';
import { styledSpans } from '../spans.js';

/** The tags that mean something on a line of a choice story. */
export const LINE_TAGS = ['location', 'area', 'terrain', 'picture', 'image', 'speaker', 'portrait'] as const;

const MAX_NAME = 100;

function nameIn({ tags }: InkLine, tag: (typeof LINE_TAGS)[number]): string | undefined {
  return shorten(cleanLine(tagValue(tags, tag) ?? ''), MAX_NAME) || undefined;
}

const usable = (story: Story, name: string | undefined) => (name && storyPicture(story, name) ? name : undefined);

/** `picture: FILE, alt text` is ours, and `image: FILE` is Inky's. */
export function pictureOf(story: Story, tag: string): Block[] {
  const described = tagValue([tag], 'picture');
  const name = described || tagValue([tag], 'image') ? usable(story, pictureNamedBy(tag)) : undefined;
  return name ? [{ kind: 'picture', name, alt: described?.replace(/^[^,]*,?\s*/, '') ?? '' }] : [];
}

export function blocksOf(story: Story, lines: readonly InkLine[]): Block[] {
  return lines.flatMap(({ text, tags }): Block[] => {
    const pictures = tags.flatMap((tag) => pictureOf(story, tag));
    const spans = styledSpans(text);
    return spans.some((span) => span.text.trim()) ? [...pictures, { kind: 'paragraph', spans }] : pictures;
  });
}

/** A turn has one heading, so it has a speaker only if its lines name just one. */
export function speakerOf(story: Story, lines: readonly InkLine[]): Turn['speaker'] {
  const [name, ...others] = new Set(lines.flatMap((line) => nameIn(line, 'speaker') ?? []));
  if (!name || others.length > 0) return undefined;
  return { name, portrait: lines.map(({ tags }) => usable(story, tagValue(tags, 'portrait'))).findLast(Boolean) };
}

/** Follows the `location` tags of a passage that the choice `label` began. */
export function followLocations(lines: readonly InkLine[], from: Scene['room'], label: string, language: Language) {
  const observations: Observation[] = [];
  let room = from;
  let by = language === english ? wayOf(label) : wayAmong(language, label);
  for (const line of lines) {
    const name = nameIn(line, 'location');
    if (!name) continue;
    const id = name.toLowerCase();
    if (room && room.id !== id) {
      observations.push({ kind: 'move', from: room.id, by, to: id });
      by = 'onward';
    }
    observations.push({
      kind: 'room',
      room: { id, name, area: nameIn(line, 'area'), terrain: nameIn(line, 'terrain') },
    });
    room = { id, name };
  }
  return { room, observations };
}

const COMPASS = /\b(?:(?:north|south)(?:[ -]?(?:east|west))?|east|west)(?=(?:wards?)?\b)/g;
const CLIMB = /^(?:(?:go|climb|head|walk|run|step) (?:back )?|back )?(up|down|in|out)(?:stairs|side|wards?)?\b/;

/** The direction that a choice names, as "Head north to the mill" does. Failing that, its words are a special exit. */
function wayOf(label: string): string {
  const words = label.toLowerCase();
  const [point, ...others] = new Set(words.match(COMPASS));
  const climb = CLIMB.exec(words)?.[1] ?? '';
  const direction = readWalk(words) ?? (point && others.length === 0 ? readDirection(point) : undefined);
  return direction ?? (isDirection(climb) ? climb : shorten(label, MAX_NAME) || 'onward');
}

/** The one direction that a choice's words name. Short forms are left out, since they are often words of their own. */
function wayAmong(language: Language, label: string): string {
  const [way, ...others] = new Set(
    wordsOf(label).flatMap((word) => (word.length > 2 && wayIn(language, [word])) || []),
  );
  return way && others.length === 0 ? way : shorten(label, MAX_NAME) || 'onward';
}
