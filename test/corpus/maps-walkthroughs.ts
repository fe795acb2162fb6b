// Plays whole walkthroughs, for their maps.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Engine, Step } from '../../src/engine/engine.js';
import { StoryFileEngine } from '../../src/engine/storyfile/engine.js';
import { ZcodeInterpreter } from '../../src/engine/storyfile/zcode/interpreter.js';
import { DIRECTIONS, readWalk } from '../../src/map/directions.js';
import type { Observation } from '../../src/map/observation.js';
import { useJerichoDice } from './jericho.js';

const MAX_PAUSES = 50;

interface Played extends Step {
  observations: Observation[];
  /** A walk went nowhere, or the game is over. */
  failed: boolean;
}

/** A walkthrough leaves out most pauses, but has a `z` for some, and its answers to a question such as "Y or N". */
const skipsPause = ({ turn: { scene } }: Step, line: string) =>
  !/^z?$/i.test(line.trim()) && scene.waiting === 'key' && !scene.controls.some((key) => key.line === 'y');

async function playLine(engine: Engine, before: Step, line: string): Promise<Played> {
  const observations: Observation[] = [];
  let step = before;
  const play = async (typed: string) => {
    step = await engine.play(step.state, { kind: 'line', line: typed, literal: true, assist: false });
    observations.push(...(step.turn.observations ?? []));
  };
  try {
    for (let i = 0; i < MAX_PAUSES && skipsPause(step, line); i++) await play('');
    await play(line.trim());
  } catch {
    return { ...before, observations: [], failed: true };
  }
  const { room, waiting } = step.turn.scene;
  const isStuck = readWalk(line) !== undefined && room?.id === before.turn.scene.room?.id;
  return { ...step, observations, failed: isStuck || (waiting !== 'line' && waiting !== 'key') };
}

export async function playWalkthrough(game: string, seed: number, lines: string[]) {
  const interpreter = new ZcodeInterpreter(readFileSync(game), basename(game));
  useJerichoDice(interpreter);
  const engine = new StoryFileEngine(interpreter);
  const opening = await engine.start(seed);
  const steps: Played[] = [{ ...opening, observations: opening.turn.observations ?? [], failed: false }];
  for (const line of lines) steps.push(await playLine(engine, steps.at(-1), line));
  const walks = steps.slice(1).filter((_, at) => readWalk(lines[at]));
  return { engine, steps, walked: walks.filter(({ failed }) => !failed).length / walks.length };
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
