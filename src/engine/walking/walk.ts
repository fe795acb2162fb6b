// Walks a route. Nothing is kept until the walk is over, so one that meets a wrong guess starts again by another way.

import { languageOf } from '../../language/languages.js';
import { wayName } from '../../language/phrases.js';
import type { Atlas } from '../../map/atlas.js';
import type { Exit, Room } from '../../map/room.js';
import { findRoute, type RouteStep } from '../../map/routes.js';
import type { Step } from '../engine.js';
import type { Turn } from '../turn.js';
import { repeatJourney } from './journeys.js';
import { join, type Player, playLiteral } from './steps.js';

/** The most rooms that one `go to` passes through. */
const MAX_STEPS = 200;
/** The most routes that it tries. */
const MAX_TRIES = 8;

export interface Walk {
  /** Its observations have not been applied to the atlas. */
  step: Step;
  /** The lines that were played. */
  ways: string[];
  /** Why it ended short of the goal. */
  stopped?: string | undefined;
}

/** Undefined if no way is known. `failed` is a journey that every known way needs, and that cannot be made now. */
export async function walkRoute(
  engine: Player,
  atlas: Atlas,
  start: Step,
  goal: Room,
): Promise<Walk | { failed: string } | undefined> {
  const avoid: Exit[] = [];
  let best: Walk | { failed: string } | undefined;
  while (avoid.length < MAX_TRIES) {
    const route = findRoute(atlas, start.turn.scene.room?.id ?? '', goal.id, avoid);
    if (!route) break;
    const { walk, wrong } = await follow(engine, atlas, start, route, goal);
    if (!wrong) return walk;
    avoid.push(wrong.exit);
    // With no other way, the players see a guess fail as they would have on foot.
    if (!best || 'failed' in best) best = wrong.kind === 'guess' ? walk : (best ?? { failed: wrong.by });
  }
  return best;
}

async function follow(
  engine: Player,
  atlas: Atlas,
  start: Step,
  route: RouteStep[],
  goal: Room,
): Promise<{ walk: Walk; wrong?: RouteStep }> {
  const where = ({ turn }: Step) => atlas.room(turn.scene.room?.id)?.id;
  const walk: Walk = { step: { ...start, turn: { ...start.turn, blocks: [], observations: [] } }, ways: [] };
  if (route.length > MAX_STEPS) walk.stopped = `that is ${MAX_STEPS} rooms, as far as one walk goes`;
  for (const leg of route.slice(0, MAX_STEPS)) {
    const { step } = walk;
    const taken = await take(engine, step, leg, (after) => where(after) === leg.to);
    if (!taken) return { walk, wrong: leg };
    const { step: next, line } = taken;
    // Rooms passed without incident are not described, but what the players gained in them is.
    const blocks = step.turn.blocks.filter(({ kind }) => kind === 'notice');
    walk.step = join({ ...step, turn: { ...step.turn, blocks } }, next);
    walk.ways.push(line);
    if (where(next) === goal.id) break;
    if (where(next) !== leg.to) {
      walk.stopped = detour(next.turn, line, where(next) === where(step));
      return leg.kind === 'guess' ? { walk, wrong: leg } : { walk };
    }
    if (next.turn.eventful || next.turn.scene.waiting !== 'line')
      return { walk: { ...walk, stopped: languageOf(next.turn.scene).labels.routes.interrupted } };
  }
  return { walk };
}

async function take(engine: Player, from: Step, { by, exit, kind }: RouteStep, arrives: (step: Step) => boolean) {
  if (kind === 'journey') return repeatJourney(engine, from, exit, arrives);
  const line =
    exit.words ??
    from.turn.scene.controls.find(({ direction }) => direction === by)?.line ??
    wayName(languageOf(from.turn.scene), by);
  return { step: await playLiteral(engine, from.state, line), line };
}

function detour({ scene }: Turn, by: string, stayed: boolean): string {
  const { routes } = languageOf(scene).labels;
  if (scene.waiting === 'ended') return routes.ended;
  return stayed ? routes.blocked(by) : routes.astray(by);
}
