import type { Keywords } from '../../../language/keywords.js';
import type { Language } from '../../../language/language.js';
import type { Noun } from '../../../language/output.js';
import type { Point } from '../../../map/observation.js';
import type { Grammar } from '../parser/grammar.js';

export const PLAYER = 'player';
export const NOWHERE = 'nowhere';

/** What a story's tags declare. A game stores only how it differs. Only `changing` alters it, from the game being played. */
export interface Model {
  language: Language;
  start: Room;
  /** Minutes after midnight. */
  clock: number;
  minutesPerTurn: number;
  maxScore?: number;
  rooms: ReadonlyMap<string, Room>;
  /** With the people, the player and tagged scenery. */
  things: ReadonlyMap<string, Thing>;
  /** Rooms and things together. */
  entities: ReadonlyMap<string, Entity>;
  player: Thing;
  /** What each place holds at the start. */
  contents: ReadonlyMap<string, readonly Thing[]>;
  /** The people who have a schedule or a patrol. */
  walkers: readonly Thing[];
  /** Whether anyone can be given an order. */
  takesOrders: boolean;
  /** By the name of what they wait for. */
  events: ReadonlyMap<string, readonly StoryEvent[]>;
  /** The names of all `before_`, `after_` and `on_` stitches of things and people. */
  thingStitches: ReadonlySet<string>;
  /** The times of day that can raise an event: each hour, and those that `on` tags name. */
  eventTimes: readonly number[];
  /** The things and people that each word can name. */
  nouns: ReadonlyMap<string, readonly Thing[]>;
  /** Words that a full stop follows inside a name, as in "Dr. Quill". */
  abbreviations: ReadonlySet<string>;
  /** The words of rooms' names, special exits and keywords. */
  otherWords: ReadonlySet<string>;
  /** How names and the grammar write each word, in a language that shows words so. */
  spellings: ReadonlyMap<string, string>;
  grammar: Grammar;
  /** The rooms and things whose names or scenery are worked out in play. */
  changing: ReadonlyMap<Entity, ChangingTags>;
  /** The seats that the story compares `place_of("player")` with. */
  askedSeats: ReadonlySet<string>;
  /** The stock replies that the story words differently. */
  replies: ReadonlyMap<string, string>;
}

/** One knot's tags with `{ }` in them. */
export interface ChangingTags {
  /** Where each starts in the knot. */
  starts: readonly (readonly number[])[];
  /** Takes what each says now. True if that differs from before. */
  update(texts: readonly string[]): boolean;
}

interface Declared {
  /** Its knot's name. */
  id: string;
  /** Its knot's position in the story, by which a game records having seen it. Tagged scenery has none. */
  serial?: number;
  name: string;
  flags: ReadonlySet<string>;
  /** Ink paths by the stitch's standard name, such as `before_switch_on`. */
  stitches: ReadonlyMap<string, string>;
  /** The things that never move from it: its tagged scenery and, for a room, its doors and shared scenery. */
  fixtures: Thing[];
}

export interface Room extends Declared {
  kind: 'room';
  /** More words for it, which lead there from next door. */
  also: readonly string[];
  area?: string;
  terrain?: string;
  pin?: Point;
  /** The vehicles, if it can be entered only in one of them. */
  needs: Thing[];
  exits: Exit[];
}

export interface Exit {
  /** A direction, or the words of a special exit. */
  by: string;
  /** Each way to type a special exit, as `phraseOf` gives it. */
  phrases: readonly string[];
  to: Room;
  door?: Thing;
}

export interface Thing extends Declared, Noun {
  /** Its other names, as they are written. */
  also: readonly string[];
  /** Every word that refers to it. */
  words: ReadonlySet<string>;
  /** The words that say what it is: "lamp", but not "brass". */
  heads: ReadonlySet<string>;
  /** Its whole name, as `phraseOf` gives it. */
  phrase: string;
  /** Where it starts. For a fixture, the first place that has it. */
  place: string;
  isFixture: boolean;
  /** Its knot, or the text of its tag. */
  description?: { path: string } | { text: string };
  /** What the room says of it until it is first moved. */
  initial?: string;
  /** The story's own plural of its name, and the words that only that has. */
  plural?: { name: string; words: ReadonlySet<string> };
  /** All the things that its knot's `count` tag makes. The first has the knot's name. */
  copies?: readonly Thing[];
  /** How many things it can hold. */
  capacity?: number;
  /** The only rooms that a vehicle can enter. */
  range?: ReadonlySet<Room>;
  /** The verbs that a person carries out when told to, or `any`. */
  obeys?: ReadonlySet<string>;
  key?: string;
  moves?: number;
  direction?: string;
  portrait?: string;
  /** In order of time. */
  schedule?: { from: number; place: string }[];
  patrol?: string[];
  keywords?: Keywords<Topic>;
}

export interface Topic {
  /** The word after `about_`, folded. */
  name: string;
  /** Absent where a stock reply answers. */
  path?: string;
}

export interface StoryEvent {
  path: string;
  once: boolean;
}

export type Entity = Room | Thing;

/** The name by which the story knows a thing. The copies of one differ only after a star. */
export const knotOf = (id: string) => id.replace(/\*\d+$/, '');

/** Finds by a knot's name, in any letter case. */
export function named<Found>(known: ReadonlyMap<string, Found>, name: string): Found | undefined {
  const exact = known.get(name);
  if (exact) return exact;
  const loose = name.trim().normalize('NFC').toLowerCase();
  for (const [id, found] of known) if (id.toLowerCase() === loose) return found;
  return undefined;
}
