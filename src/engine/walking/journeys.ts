// A journey is a command that once moved the players. Each is tried on a copy of the game before it is trusted.
import type { Exit } from '../../map/room.js';
import { type Step, StoryError } from '../engine.js';
import type { Scene } from '../turn.js';
import { join, type Player, playLiteral } from './steps.js';

const WAIT = 'wait';
/** The most keys pressed in one cut scene, and the most turns waited for a vehicle. */
const MAX_PAUSES = 12;

/** Plays a line and any cut scene that it starts. Undefined if the story fails, which is no failure of the real game. */
async function trial(engine: Player, state: Uint8Array, line: string): Promise<Step | undefined> {
  try {
    let step = await playLiteral(engine, state, line);
    for (let keys = 0; step.turn.scene.waiting === 'key' && keys < MAX_PAUSES; keys++) {
      step = join(step, await playLiteral(engine, step.state, 'space'));
    }
    return step;
  } catch (error) {
    if (error instanceof StoryError) return undefined;
    throw error;
  }
}

/** If a step's one move was a journey that waiting would have made as well, the command had nothing to do with it. */
export async function blameWaiting(engine: Player, before: Uint8Array, step: Step): Promise<Step> {
  const { observations } = step.turn;
  const [move, another] = observations.filter((observation) => observation.kind === 'move');
  if (!move?.journey || another || move.by === WAIT) return step;
  const waited = await trial(engine, before, WAIT);
  const same = waited?.turn.observations.find((observation) => observation.kind === 'move');
  if (same?.by !== WAIT || same.from !== move.from || same.to !== move.to) return step;
  return { ...step, turn: { ...step.turn, observations: observations.map((seen) => (seen === move ? same : seen)) } };
}

const held = ({ things = [] }: Scene) => things.filter((thing) => thing.held).map(({ name }) => name);

const isUnharmed = (before: Scene, after: Scene) =>
  after.waiting === 'line' &&
  (after.score ?? 0) >= (before.score ?? 0) &&
  held(before).every((name) => held(after).includes(name));

async function waitToBeMoved(engine: Player, start: Step, wait: string, turns: number): Promise<Step | undefined> {
  let step = await trial(engine, start.state, wait);
  for (let turn = 1; step && step.turn.scene.room?.id === start.turn.scene.room?.id && turn < turns; turn++) {
    const next = await trial(engine, step.state, wait);
    step = next && join(step, next);
  }
  return step;
}

/** Makes a journey again, if that `arrives`, with no death, and no point or possession lost. Waiting is tried first. */
export async function repeatJourney(
  engine: Player,
  start: Step,
  { by, words = by }: Pick<Exit, 'by' | 'words'>,
  arrives: (step: Step) => boolean,
): Promise<{ step: Step; line: string } | undefined> {
  const isGood = (step: Step | undefined): step is Step =>
    step !== undefined &&
    arrives(step) &&
    // An engine makes no link of a death, even if the players wake in the right room.
    step.turn.observations.some(({ kind }) => kind === 'move') &&
    isUnharmed(start.turn.scene, step.turn.scene);
  const wait = by === WAIT ? words : WAIT;
  const waited = await waitToBeMoved(engine, start, wait, by === WAIT ? MAX_PAUSES : 1);
  if (isGood(waited)) return { step: waited, line: wait };
  const step = by === WAIT ? undefined : await trial(engine, start.state, words);
  return isGood(step) ? { step, line: words } : undefined;
}
