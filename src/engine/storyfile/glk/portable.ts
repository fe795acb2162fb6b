import { count } from '../../../text.js';
import { StoryError } from '../../engine.js';
import type { Reading } from '../screen/screen.js';
import { compress, expand } from './compression.js';
import type { Files } from './files.js';
import { Game, newOutside } from './game.js';
import { enter } from './input.js';
import type { Interpreter } from './interpreter.js';
import { present } from './present.js';
import { restoreInGame } from './saves.js';

/** What rebuilds a game in any build of its interpreter, without its snapshot. Part of the stored state. */
export interface Trail {
  /** The story's own save file, compressed. */
  save?: Uint8Array;
  /** The lines played since that save, or since the start. */
  since: string[];
  /** Lines that lead from the start, past any title or question, to a prompt that takes `save` and `restore`. */
  opening: string[];
  /** The room and score last shown, to tell whether a replay went the same way. */
  landmark: string;
}

export interface Rebuilt {
  game: Game;
  reading: Reading;
  trail: Trail;
  /** What to tell the players, if they are not where they were. */
  setback?: string;
}

/** A save does not hold the random numbers to come, so a replay may go another way. It gets this many tries. */
const REPLAYS = 6;
/** How much of its opening is tried, and then how many keys, to bring a story to a prompt that takes `restore`. */
const LONGEST_OPENING = 200;
const SPARE_KEYS = 10;

export const newTrail = (): Trail => ({ since: [], opening: [], landmark: '' });

export function extendTrail(trail: Trail, line: string | undefined, { status }: Reading): Trail {
  const landmark = status ? JSON.stringify([status.place, status.score]) : trail.landmark;
  return { ...trail, since: line === undefined ? trail.since : [...trail.since, line], landmark };
}

export function trailFromSave(trail: Trail, file: Uint8Array): Trail {
  const opening = trail.save ? trail.opening : trail.since.slice(0, LONGEST_OPENING);
  return { ...trail, save: compress(file), since: [], opening };
}

export function startGame(interpreter: Interpreter, seed: number, files: Files = new Map()): Game {
  const game = new Game(interpreter, { ...newOutside(seed), files: new Map(files) });
  game.boot();
  game.begin();
  return game;
}

/** A new game of the story that has restored `file`. */
export function gameFromSave(start: Game, opening: string[], file: Uint8Array): Game {
  const { interpreter } = start;
  present(start, '', []);
  for (const line of [...opening, ...Array<string>(SPARE_KEYS).fill('')]) {
    if (start.ended) break;
    const snapshot = interpreter.snapshot();
    const trial = new Game(interpreter, structuredClone(start.outside));
    if (restoreInGame(trial, file)) return trial;
    interpreter.load(snapshot);
    present(start, enter(start, line) ?? '', []);
  }
  throw new StoryError('This story never offered to restore a save.');
}

/** Brings a game whose snapshot was taken in another build to where it was. */
export function rebuild(interpreter: Interpreter, trail: Trail, seed: number, files: Files): Rebuilt {
  const { save, since, opening } = trail;
  if (!save) {
    const replayed = replay(startGame(interpreter, seed), trail, since);
    if (hasArrived(replayed, trail)) return replayed;
    return { ...replayed, setback: 'Your moves were played again, and chance took them another way.' };
  }
  const restored = (attempt: number) =>
    gameFromSave(startGame(interpreter, seed + attempt, files), opening, expand(save));
  for (let attempt = 0; attempt < REPLAYS; attempt++) {
    const replayed = replay(restored(attempt), trail, since);
    if (since.length === 0 || hasArrived(replayed, trail)) return replayed;
  }
  return { ...replay(restored(0), trail, []), setback: `The game had to go back ${count(since.length, 'move')}.` };
}

const hasArrived = ({ game, trail }: Rebuilt, { landmark }: Trail) => !game.ended && trail.landmark === landmark;

function replay(game: Game, from: Trail, lines: string[]): Rebuilt {
  let reading = present(game, 'restore', []);
  let trail = extendTrail({ ...from, since: [], landmark: '' }, undefined, reading);
  for (const line of lines) {
    if (game.ended) break;
    reading = present(game, enter(game, line) ?? '', []);
    trail = extendTrail(trail, line, reading);
  }
  return { game, reading, trail };
}
