// What Inform stories have in common, whether compiled to Z-code or to Glulx.
import { readDirection } from '../../../map/directions.js';
import type { Word } from './dictionary.js';

/** The numbers of a story's properties and attributes, by the names that Inform keeps for its error messages. */
export interface Symbols {
  properties: ReadonlyMap<string, number>;
  attributes: ReadonlyMap<string, number>;
}

export interface InformObjects {
  objects: readonly number[];
  parent(object: number): number;
  /** A property's values as the story starts. Empty if the object lacks it. */
  values(object: number, property: number): number[];
}

const FLAG = { verb: 0x01, meta: 0x02, preposition: 0x08, noun: 0x80 };
const NAME_PROPERTY = 1;
const FEWEST_DIRECTIONS = 4;
const MOST_DIRECTIONS = 40;

export function informWord(text: string, flags: number, verb: number): Word {
  return {
    text,
    noun: Boolean(flags & FLAG.noun),
    adjective: false,
    preposition: Boolean(flags & FLAG.preposition),
    verb: flags & FLAG.verb ? verb : undefined,
    meta: Boolean(flags & FLAG.meta),
    objects: [],
  };
}

/** A name such as `door_to/when_open` lists aliases. */
export const numbersByName = (names: readonly string[]) =>
  new Map(names.flatMap((name, number) => name.split('/').map((alias) => [alias, number] as const)));

/** Tells each word which objects it names, and whether it is a direction. */
export function linkInformWords(byAddress: ReadonlyMap<number, Word>, story: InformObjects, symbols?: Symbols): void {
  const namesOf = (object: number) => story.values(object, NAME_PROPERTY).flatMap((at) => byAddress.get(at) ?? []);
  for (const object of story.objects) for (const word of new Set(namesOf(object))) word.objects.push(object);

  const directions = findDirections([...byAddress.values()], story);
  const ways = new Map(
    [...(symbols?.properties ?? [])].flatMap(([name, number]) =>
      name.endsWith('_to') && readDirection(name.slice(0, -3)) ? [[number, readDirection(name.slice(0, -3))]] : [],
    ),
  );
  const doorDirection = symbols?.properties.get('door_dir');
  for (const object of directions) {
    const way = doorDirection === undefined ? undefined : ways.get(story.values(object, doorDirection)[0] ?? 0);
    for (const word of namesOf(object)) {
      // Every direction may also answer to "wall".
      const isItsOwn = word.objects.filter((other) => directions.includes(other)).length === 1;
      if (isItsOwn) Object.assign(word, { direction: object, way });
    }
  }
}

/** Directions are objects, all in one compass. Inform's translations keep `n` for north. */
function findDirections(words: readonly Word[], { objects, parent }: InformObjects): number[] {
  const norths = words.filter(({ text }) => text === 'n' || text === 'north').flatMap((word) => word.objects);
  for (const compass of norths.slice(0, MOST_DIRECTIONS).map(parent)) {
    const siblings = compass ? objects.filter((object) => parent(object) === compass) : [];
    if (siblings.length >= FEWEST_DIRECTIONS && siblings.length <= MOST_DIRECTIONS) return siblings;
  }
  return [];
}
