import { isDirection } from '../../../map/directions.js';
import type { Observation, RoomSighting } from '../../../map/observation.js';
import { plainText, type Scene } from '../../turn.js';
import type { ObjectTree } from '../objects.js';
import type { Run } from '../run.js';
import { asksToStartOver } from '../screen/controls.js';
import { asksQuestion, isParserError, refusesWay, tellsOfEnding } from '../screen/replies.js';
import type { Screen, ScreenReading } from '../screen/screen.js';
import { type CurrentRoom, findLocation, isHeading, type LocationState } from './location.js';
import { type Heading, readHeadings, withoutOrnaments } from './names.js';
import { roomOf } from './player-object.js';
import { readPush, readWay } from './ways.js';

/** A command whose outcome may still be to come, after some "press any key". */
interface PendingCommand {
  way?: string | undefined;
  /** The direction that something was pushed in. If that fails, the way may still be open. */
  push?: string | undefined;
  headings: Heading[];
  /** Each parent that the player object has been given since the command. */
  trail: number[];
  /** The player died, or the game was restored or restarted: wherever they are, they did not walk there. */
  broken: boolean;
}

/** The tracker's memory of one game: plain JSON, to store with its state. A new game starts with `{}`. */
export interface Tracking extends LocationState {
  score?: number | null | undefined;
  /** For `again`. */
  lastWay?: string | undefined;
  pending?: PendingCommand;
}

/** A run, with the screen and the objects as it left them. */
export interface RunSeen extends Run {
  reading: ScreenReading;
  waiting: Screen['waiting'];
  tree?: ObjectTree | undefined;
}

export interface TrackedRun {
  tracking: Tracking;
  observations: Observation[];
  /** For `Turn.eventful`. */
  eventful: boolean;
  /** The rest of a chain of commands should not be played. */
  stopped: boolean;
}

const MOST_REMEMBERED = 40;

/** Works out from one turn where the players are and how they came there. It looks, and never sends a command. */
export function trackRoom(before: Tracking, run: RunSeen): TrackedRun {
  const { reading, tree } = run;
  const text = plainText(reading.blocks);
  const pending = follow(before, run, text);
  const { way, headings, broken } = pending;
  const lastWay = run.line === undefined ? before.lastWay : way;
  if (run.waiting !== 'line') {
    const tracking = { ...before, lastWay, pending };
    return { tracking, observations: [], eventful: true, stopped: true };
  }

  const movers = moversIn(run);
  const now = findLocation(before, { place: reading.status?.place ?? undefined, headings, text, way, tree, movers });
  const { from, merge } = origin(before.here, now, run);
  const score = reading.status?.score ?? before.score;
  const player = now.bearings?.player ?? 0;
  const described = Boolean(now.here?.name && isHeading(headings, now.here.name));
  // Getting off a bed or into a boat is neither a way that is blocked nor one that loops.
  const shifted = now.here?.id === from && movers.includes(player);
  const stayed = now.here?.id === from && !described && !shifted;
  const asks = asksQuestion(text) && !described;
  const stopped = broken || asks || isParserError(text) || (way !== undefined && stayed);
  const detour = findDetour(now, pending, run, from);

  const { here } = now;
  const seated = tree?.parent(tree.parent(player)) === Number(here?.id);
  const observations: Observation[] = [...merge];
  if (here && from && !broken && !shifted && !(stayed && asks)) {
    observations.push(...travel({ from, here, stayed, seated, described, detour }, pending, text));
  }
  if (here) observations.push(sighting(here));

  const happened = score !== before.score || detour !== undefined || (here?.dark === true && !before.here?.dark);
  return {
    tracking: { ...now, score, lastWay },
    observations,
    eventful: stopped || happened || movers.some((object) => concernsPlayer(object, player, run, text)),
    stopped,
  };
}

function sighting({ id, name, dark }: RoomSighting): Observation {
  return { kind: 'room', room: { id, name: name && withoutOrnaments(name), ...(dark && { dark }) } };
}

export function sceneRoom(here: CurrentRoom | undefined): Scene['room'] {
  return here ? { id: here.id, name: withoutOrnaments(here.name ?? (here.dark ? 'Darkness' : 'Somewhere')) } : null;
}

function moversIn({ tree, parentBefore, rewound }: RunSeen): number[] {
  if (!tree || !parentBefore || rewound) return [];
  return tree.objects().filter((object) => tree.parent(object) !== parentBefore(object));
}

function follow(
  { pending, lastWay }: Tracking,
  { line, reading, rewound, playerParents = [] }: RunSeen,
  text: string,
): PendingCommand {
  const earlier = line === undefined ? pending : undefined;
  const typedWay = (typed: string) => (/^(?:g|again)$/i.test(typed) ? lastWay : readWay(typed));
  return {
    way: line === undefined ? earlier?.way : typedWay(line),
    push: line === undefined ? earlier?.push : readPush(line),
    headings: [...(earlier?.headings ?? []), ...readHeadings(reading.blocks)].slice(-MOST_REMEMBERED),
    trail: [...(earlier?.trail ?? []), ...playerParents].slice(0, MOST_REMEMBERED),
    broken: Boolean(earlier?.broken || rewound) || tellsOfEnding(text) || asksToStartOver(reading.question),
  };
}

/** The room that the turn began in. If it was known by name alone and the player is now found, its guessed id is merged with its object's. */
function origin(was: CurrentRoom | undefined, now: LocationState, { tree, parentBefore, rewound }: RunSeen) {
  const player = now.bearings?.player;
  const isGuess = was && !/^\d+$/.test(was.id);
  const room =
    isGuess && player && tree && parentBefore && !rewound
      ? roomOf({ parent: parentBefore }, player, now.bearings?.holder)
      : 0;
  if (!was || room === 0) return { from: was?.id, merge: [] };
  const id = String(room);
  const merge: Observation[] = [sighting({ id, name: was.name }), { kind: 'merge', room: id, into: was.id }];
  return { from: id, merge };
}

/** A room that the players walked into and saw, before something carried them off. */
function findDetour(
  { here }: LocationState,
  { trail, headings }: PendingCommand,
  { tree }: RunSeen,
  from: string | undefined,
) {
  const seen = trail
    .map((room) => ({ id: String(room), name: tree?.name(room) ?? '' }))
    .find(({ name }) => isHeading(headings, name));
  return seen && seen.id !== here?.id && seen.id !== from && seen.name !== here?.name ? seen : undefined;
}

interface TravelResult {
  from: string;
  here: CurrentRoom;
  stayed: boolean;
  /** On a bed or in a boat, from where a refusal says nothing of the room's exits. */
  seated: boolean;
  /** The game printed the room's heading. */
  described: boolean;
  detour: RoomSighting | undefined;
}

function travel(
  { from, here, stayed, seated, described, detour }: TravelResult,
  { way, push, headings }: PendingCommand,
  text: string,
): Observation[] {
  const by = way ?? (here.id === from ? undefined : push);
  if (!by) return [];
  if (stayed) return isDirection(by) && !here.dark && !seated ? [{ kind: 'blocked', from, by }] : [];
  if (refusesWay(text)) return [];
  if (detour) return [{ kind: 'move', from, by, to: detour.id }, sighting(detour)];
  const isLoop = described && isDirection(by) && by !== 'in' && by !== 'out';
  // With two rooms in one turn, there is no telling which of them the exit led to.
  const rooms = new Set(headings.filter(({ kind }) => kind === 'strong').map(({ name }) => name));
  return (here.id !== from || isLoop) && rooms.size < 2 ? [{ kind: 'move', from, by, to: here.id }] : [];
}

/** The player gained or lost this object, or it has turned up and is spoken of. Followers and scenery don't count. */
function concernsPlayer(object: number, player: number, { tree, parentBefore }: RunSeen, text: string): boolean {
  if (!tree || !parentBefore || player === 0 || object === player) return false;
  if (tree.parent(object) === player || parentBefore(object) === player) return true;
  const arrived = tree.parent(object) === tree.parent(player) && parentBefore(object) !== parentBefore(player);
  const name = tree.name(object).toLowerCase();
  const afterDescription = text.split('\n').slice(2).join('\n').toLowerCase();
  return arrived && name !== '' && afterDescription.includes(name);
}
