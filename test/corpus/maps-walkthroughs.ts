// Plays Jericho's walkthroughs. They were written for another interpreter's random numbers, so a step that goes wrong
// is mended by repeating or delaying one of the steps before it.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Engine, Step } from '../../src/engine/engine.js';
import { DIRECTIONS, readWalk } from '../../src/map/directions.js';
import type { Observation } from '../../src/map/observation.js';
import { engineOf } from '../engine/storyfile/zcode/stories.js';

const LOOK_BACK = 8;
const LOOK_AHEAD = 14;
/** Turns that may be spent on mending, for each line of a walkthrough. */
const MENDING_TURNS = 8;
/** So many failures in so many lines, and the game is off its walkthrough for good. */
const LOST = { failures: 12, lines: 40 };
const MAX_PAUSES = 50;

interface Played extends Step {
  observations: Observation[];
  /** A walk went nowhere, or the game is over. */
  failed: boolean;
}

/** From each game's file name to its commands, out of Jericho's game_info.py. */
export function readWalkthroughs(path: string) {
  const entries = readFileSync(path, 'utf8').matchAll(/"rom" *: *"(.+?)",[^}]*?"walkthrough" *: *(["'])(.*)\2/g);
  return new Map([...entries].map(([, rom, , lines]) => [rom, lines.replace(/\\(['"])/g, '$1').split('/')]));
}

async function playLine(engine: Engine, before: Step, line: string): Promise<Played> {
  const observations: Observation[] = [];
  let step = before;
  const play = async (typed: string) => {
    step = await engine.play(step.state, { kind: 'line', line: typed, literal: true, assist: false });
    observations.push(...(step.turn.observations ?? []));
  };
  try {
    for (let i = 0; i < MAX_PAUSES && line.trim() && step.turn.scene.waiting === 'key'; i++) await play('');
    await play(line.trim());
  } catch {
    return { ...before, observations: [], failed: true };
  }
  const { room, waiting } = step.turn.scene;
  const isStuck = readWalk(line) !== undefined && room?.id === before.turn.scene.room?.id;
  return { ...step, observations, failed: isStuck || (waiting !== 'line' && waiting !== 'key') };
}

async function playLines(engine: Engine, from: Step, lines: string[]) {
  const steps: Played[] = [];
  for (const line of lines) steps.push(await playLine(engine, steps.at(-1) ?? from, line));
  return steps;
}

const failures = (steps: Played[]) => steps.filter(({ failed }) => failed).length;

async function follow(engine: Engine, seed: number, walkthrough: string[], mendingTurns: number) {
  const opening = await engine.start(seed);
  const steps: Played[] = [{ ...opening, observations: opening.turn.observations ?? [], failed: false }];
  const lines = [...walkthrough];
  let budget = mendingTurns * lines.length;
  for (let at = 0; at < lines.length; at++) {
    steps[at + 1] = await playLine(engine, steps[at], lines[at]);
    if (budget <= 0 && failures(steps.slice(0, at + 2).slice(-LOST.lines)) >= LOST.failures)
      return steps.slice(0, at + 2);
    if (!steps[at + 1].failed || budget <= 0) continue;
    const ahead = lines.slice(at, at + LOOK_AHEAD);
    const unmended = failures(await playLines(engine, steps[at], ahead));
    // Walkthroughs do bump into a wall now and then.
    if (unmended < 2) continue;
    const places = Array.from({ length: Math.min(LOOK_BACK, at + 1) }, (_, back) => at - back);
    const mends = [1, 3, 6].flatMap((times) =>
      places.map((place) => {
        const previous = lines[place - 1];
        return { place, extra: Array(times).fill(!previous || readWalk(previous) ? 'wait' : previous) };
      }),
    );
    for (const { place, extra } of mends) {
      const tried = await playLines(engine, steps[place], [...extra, ...lines.slice(place, at), ...ahead]);
      budget -= tried.length;
      if (tried.at(-ahead.length).failed || failures(tried) > unmended / 3) continue;
      lines.splice(place, 0, ...extra);
      at = place - 1;
      break;
    }
  }
  return steps.slice(0, lines.length + 1);
}

const roomsIn = (steps: Played[]) => new Set(steps.map(({ turn }) => turn.scene.room?.id)).size;

/** The game that went furthest: unmended, and then mended with each of some seeds. It stops at the first with few faults. */
export async function playWalkthrough(game: string, lines: string[], seeds = 4) {
  const engine = engineOf(readFileSync(game), basename(game));
  const walks = lines.filter(readWalk).length;
  let best: Played[] = [];
  for (let attempt = 0; attempt <= seeds; attempt++) {
    const steps = await follow(engine, Math.max(1, attempt), lines, attempt === 0 ? 0 : MENDING_TURNS);
    if (roomsIn(steps) > roomsIn(best)) best = steps;
    if (steps.length > lines.length && failures(steps) < walks / 10) break;
  }
  const missed =
    failures(best.filter((step) => step.turn.scene.room)) + lines.slice(best.length - 1).filter(readWalk).length;
  return { engine, steps: best, walked: 1 - missed / walks };
}

/** What is seen by trying every direction from every room, as the game stood on the last visit to it. */
export async function tryEveryExit(engine: Engine, steps: Played[]) {
  const visits = new Map(steps.map((step) => [step.turn.scene.room?.id, step]));
  const observations: Observation[] = [];
  for (const visit of visits.values()) {
    // Where the players are swept along, every direction would seem to lead on.
    const isSwept = (await playLine(engine, visit, 'wait')).turn.scene.room?.id !== visit.turn.scene.room?.id;
    for (const direction of isSwept ? [] : DIRECTIONS) {
      const step = await playLine(engine, visit, direction);
      const { room } = step.turn.scene;
      observations.push(...step.observations);
      if (!step.failed && room?.name && !visits.has(room.id)) visits.set(room.id, step);
    }
  }
  return observations;
}
