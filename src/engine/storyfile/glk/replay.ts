import { count } from '../../../text.js';
import { StoryError } from '../../engine.js';
import type { ScreenReading } from '../screen/screen.js';
import { compress, expand } from './compression.js';
import type { Files } from './files.js';
import { GlkHost, newHostState } from './host.js';
import { enter } from './input.js';
import { restoreInGame } from './saves.js';
import type { GlkVm } from './vm.js';
import { readWindows } from './windows.js';

/** What rebuilds a game in any build of its interpreter, without its snapshot. Part of the stored state. */
export interface ReplayLog {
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
  host: GlkHost;
  reading: ScreenReading;
  log: ReplayLog;
  /** What to tell the players, if they are not where they were. */
  upgradeNotice?: string;
}

/** A save does not hold the random numbers to come, so a replay may go another way. It gets this many tries. */
const REPLAYS = 6;
/** How much of its opening is tried, and then how many keys, to bring a story to a prompt that takes `restore`. */
const LONGEST_OPENING = 200;
const SPARE_KEYS = 10;

export const newLog = (): ReplayLog => ({ since: [], opening: [], landmark: '' });

export function extendLog(log: ReplayLog, line: string | undefined, { status }: ScreenReading): ReplayLog {
  const landmark = status ? JSON.stringify([status.place, status.score]) : log.landmark;
  return { ...log, since: line === undefined ? log.since : [...log.since, line], landmark };
}

export function logFromSave(log: ReplayLog, file: Uint8Array): ReplayLog {
  const opening = log.save ? log.opening : log.since.slice(0, LONGEST_OPENING);
  return { ...log, save: compress(file), since: [], opening };
}

export function startGame(vm: GlkVm, seed: number, files: Files = new Map()): GlkHost {
  const host = new GlkHost(vm, { ...newHostState(seed), files: new Map(files) });
  host.boot();
  host.begin();
  return host;
}

/** A new game of the story that has restored `file`. */
export function restoreNewGame(start: GlkHost, opening: string[], file: Uint8Array): GlkHost {
  const { vm } = start;
  readWindows(start, '', []);
  for (const line of [...opening, ...Array<string>(SPARE_KEYS).fill('')]) {
    if (start.ended) break;
    const snapshot = vm.snapshot();
    const trial = new GlkHost(vm, structuredClone(start.state));
    if (restoreInGame(trial, file)) return trial;
    vm.load(snapshot);
    readWindows(start, enter(start, line) ?? '', []);
  }
  throw new StoryError('This story never offered to restore a save.');
}

/** Brings a game whose snapshot was taken in another build to where it was. */
export function rebuild(vm: GlkVm, log: ReplayLog, seed: number, files: Files): Rebuilt {
  const { save, since, opening } = log;
  if (!save) {
    const replayed = replay(startGame(vm, seed), log, since);
    if (hasArrived(replayed, log)) return replayed;
    return { ...replayed, upgradeNotice: 'Your moves were played again, and chance took them another way.' };
  }
  const restored = (attempt: number) => restoreNewGame(startGame(vm, seed + attempt, files), opening, expand(save));
  for (let attempt = 0; attempt < REPLAYS; attempt++) {
    const replayed = replay(restored(attempt), log, since);
    if (since.length === 0 || hasArrived(replayed, log)) return replayed;
  }
  return { ...replay(restored(0), log, []), upgradeNotice: `The game had to go back ${count(since.length, 'move')}.` };
}

const hasArrived = ({ host, log }: Rebuilt, { landmark }: ReplayLog) => !host.ended && log.landmark === landmark;

function replay(host: GlkHost, from: ReplayLog, lines: string[]): Rebuilt {
  let reading = readWindows(host, 'restore', []);
  let log = extendLog({ ...from, since: [], landmark: '' }, undefined, reading);
  for (const line of lines) {
    if (host.ended) break;
    reading = readWindows(host, enter(host, line) ?? '', []);
    log = extendLog(log, line, reading);
  }
  return { host, reading, log };
}
