import { freshMemory, type InkMemory } from '../../ink/runner/memory.js';
import type { InkChoice } from '../../ink/runner/runner.js';
import type { Model } from './model.js';

/** An action by ids, waiting for a choice in one of its `before_` stitches. */
export interface InterruptedAction {
  verb: string;
  word: string;
  thing?: string;
  other?: string;
  way?: string;
  text?: string;
  actor?: string;
  said?: string;
  isImplied?: boolean;
  /** How many of those stitches have run. */
  stage: number;
}

/** What ink's functions tell of the action that a passage reacts to. Things are ids. */
export interface ActionFacts {
  verb?: string;
  noun?: string;
  second?: string;
  actor?: string;
  typed?: string;
}

/** The choices at the end of a passage, with the context that the passage ran in. */
export interface Offer {
  choices: InkChoice[];
  other: string;
  way: string;
  facts?: ActionFacts;
  speech?: { person: string; topic: string };
  action?: InterruptedAction;
  /** The turn's time has yet to pass. */
  owesTurn?: boolean;
  /** A command may be played in place of a choice. */
  optional?: boolean;
}

/** What the parser has asked. `words` is the command so far, and `rest` the commands chained after it. */
export type Question = { words: string[]; rest: string[][] } & (
  | { kind: 'which'; from: number; to: number; among: string[] }
  | { kind: 'missing'; preposition?: string; wantsWay: boolean }
);

/** One game: only how it differs from its model. This is a stored format. Maps are stored as pairs, since a story chooses their keys. */
export interface State {
  version: 1;
  memory: InkMemory;
  time: number;
  /** The turn in progress. The opening is turn 0. */
  turn: number;
  score: number;
  ended?: boolean;
  /** In the order that things were moved. */
  places: [id: string, place: string][];
  flags: [idAndFlag: string, value: boolean][];
  /** Bit sets by knot serial, in base64. */
  seen: string;
  visited: string;
  blockMoves: [id: string, moves: number][];
  patrols: [id: string, next: number][];
  sightings: [person: string, room: string][];
  /** Who has left this room, and by which exit. */
  departures: [person: string, by: string][];
  seat?: string;
  cameFrom?: string;
  /** The words of the room's description, joined by spaces. The parser treats them as scenery. */
  backdrop: string;
  /** The start of the room's description, and the end of the last turn's text, for reading loose lines. */
  described?: string;
  recent?: string;
  /** Exits to rooms that a description named before the players had entered them. */
  namedWays?: [room: string, by: string][];
  /** Where things were last seen, if that is not where they began. */
  leftAt?: [thing: string, place: string][];
  /** Things that the story has named in the players' presence, the latest last, with the name if it is not their own. */
  named?: [id: string, name?: string][];
  goals: [id: string, text: string, achieved: boolean][];
  firedOnce: string[];
  timers: [turn: number, event: string][];
  /** Events that wait for a choice to be made. */
  agenda: string[];
  heard: string[];
  asked: string[];
  partner?: string;
  offers: Offer[];
  question?: Question;
  /** By the language's pronouns. */
  pronouns: Partial<Record<string, string[]>>;
  /** The command that `again` repeats. */
  last?: string[];
  /** The last failed command, and the index of the word that `oops` replaces. */
  slip?: { words: string[]; at: number };
  /** What the last line may have meant, if it was not understood. */
  guesses?: string[];
}

export function freshState(model: Model, seed: number): State {
  return {
    version: 1,
    memory: freshMemory(seed),
    time: model.clock,
    turn: 0,
    score: 0,
    places: [],
    flags: [],
    seen: '',
    visited: '',
    blockMoves: [],
    patrols: [],
    sightings: [],
    departures: [],
    backdrop: '',
    goals: [],
    firedOnce: [],
    timers: [],
    agenda: [],
    heard: [],
    asked: [],
    offers: [],
    pronouns: {},
  };
}

export const descriptionWords = ({ backdrop }: State): string[] => backdrop.split(' ');

export function lookUp<Value>(pairs: readonly [string, Value][], key: string): Value | undefined {
  return pairs.find(([known]) => known === key)?.[1];
}

/** The pairs with this one last, or without it if it has no value. */
export function withPair<Value>(pairs: readonly [string, Value][], key: string, value?: Value): [string, Value][] {
  const others = pairs.filter(([known]) => known !== key);
  return value === undefined ? others : [...others, [key, value]];
}
