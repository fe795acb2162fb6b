import type { Engine, Step } from '../../engine/engine.js';
import { notice, type Turn } from '../../engine/turn.js';
import { blameWaiting } from '../../engine/walking/journeys.js';
import { join } from '../../engine/walking/steps.js';
import { walkRoute } from '../../engine/walking/walk.js';
import { languageOf } from '../../language/languages.js';
import type { Atlas } from '../../map/atlas.js';
import type { Observation } from '../../map/observation.js';
import { findPlaces } from '../../map/routes.js';

/** The most times that one line may say `go to`. */
const MAX_ROUTES = 5;
const MAX_PLACES_NAMED = 8;

/** Applies observations to the atlas, and returns those that changed it. */
export function applyObservations(atlas: Atlas, observations: Observation[]): Observation[] {
  return observations.filter((observation) => atlas.apply(observation));
}

/** What an engine observed in a turn, and what its scene shows lying in the room. */
export function observationsOf({ observations, scene: { room, things, waiting } }: Turn): Observation[] {
  const seen = observations.findLast((observation) => observation.kind === 'room')?.room;
  if (!room || !things || waiting !== 'line' || !seen?.name) return observations;
  const lying = things.filter(({ held }) => !held).map(({ name }) => name);
  return [...observations, { kind: 'contents', room: room.id, things: lying }];
}

/**
 * Plays a line, walking any `go to` in it, as one step. The atlas learns as it goes, and the step's observations are
 * those that changed it. `preview` is the line as the engine has already played it.
 */
export async function playLine(
  engine: Pick<Engine, 'play'>,
  atlas: Atlas,
  state: Uint8Array,
  line: string,
  preview?: Step,
): Promise<Step> {
  let step = await playCommands(engine, atlas, state, line, preview);
  for (let routes = 0; step.turn.request?.kind === 'route'; routes++) {
    if (routes === MAX_ROUTES) return withNotice(step, `One line can go to ${MAX_ROUTES} places at most.`);
    const { place, rest } = step.turn.request;
    const walked = await walkTo(engine, atlas, step, place);
    step = walked.step;
    if (walked.arrived && rest) step = join(step, await playCommands(engine, atlas, step.state, rest));
  }
  return step;
}

/** Plays up to the first `go to`. One that names no place on the map is the story's to answer. */
async function playCommands(
  engine: Pick<Engine, 'play'>,
  atlas: Atlas,
  state: Uint8Array,
  line: string,
  preview?: Step,
): Promise<Step> {
  const step = preview ?? (await engine.play(state, { kind: 'line', line }));
  const { request } = step.turn;
  const isUnknownPlace = request?.kind === 'route' && findPlaces(atlas, request.place).length === 0;
  const played = isUnknownPlace ? await engine.play(state, { kind: 'line', line, literal: true }) : step;
  return applyToAtlas(atlas, await blameWaiting(engine, state, played));
}

async function walkTo(
  engine: Pick<Engine, 'play'>,
  atlas: Atlas,
  start: Step,
  place: string,
): Promise<{ step: Step; arrived: boolean }> {
  const stay = (reason: string, arrived = false) => ({ step: withNotice(start, reason), arrived });
  const where = (step: Step) => atlas.room(step.turn.scene.room?.id ?? '');
  const { routes, map } = languageOf(start.turn.scene).labels;
  const places = findPlaces(atlas, place);
  const [goal] = places;
  if (!goal || places.length > 1) {
    const names = places.slice(0, MAX_PLACES_NAMED).map((room) => `${room.label} (${room.name ?? map.legend.dark})`);
    return stay(routes.which(names.join(', ')));
  }
  const goalName = goal.name ?? goal.label;
  const here = where(start);
  if (here?.id === goal.id) return stay(routes.already(goalName), true);
  const walk = here && (await walkRoute(engine, atlas, start, goal));
  if (!walk) return stay(routes.noWay(goalName));
  if ('failed' in walk)
    return stay(
      `The only way that you know to ${goalName} needs “${walk.failed}”, which would not safely take you there now.`,
    );

  const { ways, stopped } = walk;
  const blocks = [...start.turn.blocks, notice(routes.going(goalName, ways.join(', '))), ...walk.step.turn.blocks];
  const { observations } = applyToAtlas(atlas, walk.step).turn;
  const step = {
    state: walk.step.state,
    turn: { ...walk.step.turn, blocks, observations: [...start.turn.observations, ...observations] },
  };
  if (stopped) return { step: withNotice(step, routes.stopped(goalName, stopped)), arrived: false };
  if (step.turn.scene.waiting !== 'line') return { step, arrived: false };
  return { step: join(step, applyToAtlas(atlas, await engine.play(step.state, { kind: 'arrive' }))), arrived: true };
}

function applyToAtlas(atlas: Atlas, { state, turn }: Step): Step {
  return { state, turn: { ...turn, observations: applyObservations(atlas, observationsOf(turn)) } };
}

/** Answers a step's request with a notice. */
function withNotice({ state, turn }: Step, text: string): Step {
  return { state, turn: { ...turn, request: undefined, blocks: [...turn.blocks, notice(text)] } };
}
