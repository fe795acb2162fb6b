import type { Engine, Step } from '../../engine/engine.js';
import { type Block, notice, type Turn } from '../../engine/turn.js';
import type { Atlas } from '../../map/atlas.js';
import type { Observation } from '../../map/observation.js';
import { findPlaces, findRoute } from '../../map/routes.js';

/** The most rooms that one `go to` passes through. */
const MAX_STEPS = 200;
/** The most times that one line may say `go to`. */
const MAX_ROUTES = 5;
const MAX_PLACES_NAMED = 8;

/** Applies observations to the atlas, and returns those that changed it. */
export function applyObservations(atlas: Atlas, observations: Observation[]): Observation[] {
  return observations.filter((observation) => atlas.apply(observation));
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
  return applyToAtlas(atlas, isUnknownPlace ? await engine.play(state, { kind: 'line', line, literal: true }) : step);
}

async function walkTo(
  engine: Pick<Engine, 'play'>,
  atlas: Atlas,
  start: Step,
  place: string,
): Promise<{ step: Step; arrived: boolean }> {
  const stay = (reason: string, arrived = false) => ({ step: withNotice(start, reason), arrived });
  const where = (step: Step) => atlas.room(step.turn.scene.room?.id ?? '');
  const places = findPlaces(atlas, place);
  const [goal] = places;
  if (!goal || places.length > 1) {
    const names = places.slice(0, MAX_PLACES_NAMED).map((room) => `${room.label} (${room.name ?? 'dark'})`);
    return stay(`Which place do you mean? Use its label from the map: go to ${names.join(', ')}.`);
  }
  const goalName = goal.name ?? goal.label;
  const here = where(start);
  if (here?.id === goal.id) return stay(`You are already at ${goalName}.`, true);
  const route = here && findRoute(atlas, here.id, goal.id);
  if (!route) return stay(`You know no way from here to ${goalName}.`);

  let step = withBlocks(start, []);
  const ways: string[] = [];
  let stopped = route.length > MAX_STEPS ? `that is ${MAX_STEPS} rooms, as far as one walk goes` : undefined;
  for (const { by, to } of route.slice(0, MAX_STEPS)) {
    const from = where(step)?.id;
    const next = applyToAtlas(atlas, await engine.play(step.state, { kind: 'line', line: by, literal: true }));
    // Rooms passed without incident are not described, but what the players gained in them is.
    step = join(withBlocks(step, step.turn.blocks.filter(isNotice)), next);
    ways.push(by);
    const now = where(next)?.id;
    if (now === goal.id) break;
    const trouble = now === to ? interruption(next.turn) : detour(next.turn, by, now === from);
    if (trouble) {
      stopped = trouble;
      break;
    }
  }
  step = withBlocks(step, [
    ...start.turn.blocks,
    notice(`Going to ${goalName}: ${ways.join(', ')}.`),
    ...step.turn.blocks,
  ]);
  if (stopped) return { step: withNotice(step, `Stopped short of ${goalName}: ${stopped}.`), arrived: false };
  if (step.turn.scene.waiting !== 'line') return { step, arrived: false };
  return { step: join(step, applyToAtlas(atlas, await engine.play(step.state, { kind: 'arrive' }))), arrived: true };
}

function interruption({ eventful, scene }: Turn): string | undefined {
  return eventful || scene.waiting !== 'line' ? 'something happened' : undefined;
}

function detour({ scene }: Turn, by: string, stayed: boolean): string {
  if (scene.waiting === 'ended') return 'the story has ended';
  return stayed ? `you could not go ${by}` : `going ${by} led somewhere else`;
}

const isNotice = (block: Block) => block.kind === 'notice';

function applyToAtlas(atlas: Atlas, { state, turn }: Step): Step {
  return { state, turn: { ...turn, observations: applyObservations(atlas, turn.observations) } };
}

function withBlocks({ state, turn }: Step, blocks: Block[]): Step {
  return { state, turn: { ...turn, blocks } };
}

/** Answers a step's request with a notice. */
function withNotice({ state, turn }: Step, text: string): Step {
  return { state, turn: { ...turn, request: undefined, blocks: [...turn.blocks, notice(text)] } };
}

function join({ turn: first }: Step, { state, turn: second }: Step): Step {
  return {
    state,
    turn: {
      ...second,
      blocks: [...first.blocks, ...second.blocks],
      observations: [...first.observations, ...second.observations],
      speech: [...(first.speech ?? []), ...(second.speech ?? [])],
      idle: first.idle && second.idle,
    },
  };
}
