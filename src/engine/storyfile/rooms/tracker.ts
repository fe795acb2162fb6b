import type { Observation, RoomSighting } from '../../../map/observation.js';
import { plainText, type Scene } from '../../turn.js';
import type { ObjectTree } from '../objects.js';
import type { Run } from '../run.js';
import { asksToStartOver } from '../screen/controls.js';
import { isParserError } from '../screen/replies.js';
import type { Screen, ScreenReading } from '../screen/screen.js';
import type { Dictionary } from '../vocabulary/dictionary.js';
import { type CommandMemory, followCommand, type PendingCommand } from './command.js';
import { type ExitMemory, learnExits, namedExits } from './exits.js';
import { commandsOf } from './languages.js';
import { type CurrentRoom, findLocation, isHeading, type LocationState, wantsAnswer } from './location.js';
import { isEnding, withoutOrnaments } from './names.js';
import { findOrigin } from './origin.js';
import { learnWords, type OwnWords } from './own-words.js';
import { travel } from './travel.js';
import { isShipWay } from './ways.js';

/** The tracker's memory of one game: plain JSON, to store with its state. A new game starts with `{}`. */
export interface Tracking extends LocationState, CommandMemory, ExitMemory, OwnWords {
  score?: number | null | undefined;
}

/** A run, with the screen and the objects as it left them. */
export interface RunSeen extends Run {
  reading: ScreenReading;
  waiting: Screen['waiting'];
  tree?: ObjectTree | undefined;
  dictionary?: Dictionary | undefined;
}

export interface TrackedRun {
  tracking: Tracking;
  observations: Observation[];
  /** For `Turn.eventful`. */
  eventful: boolean;
  /** The rest of a chain of commands should not be played. */
  stopped: boolean;
}

/** Works out from one turn where the players are and how they came there. It looks, and never sends a command. */
export function trackRoom(before: Tracking, run: RunSeen): TrackedRun {
  const { reading, dictionary } = run;
  const text = plainText(reading.blocks);
  const speech = learnWords(before, dictionary, text);
  const pending = followCommand(before, run, text, { language: speech.language, dictionary });
  if (run.waiting !== 'line') {
    const tracking = { ...before, ...speech, lastLine: pending.line, pending };
    return { tracking, observations: [], eventful: true, stopped: true };
  }
  // Whatever the status line says now, and wherever the story has put the player, an ending is not a place.
  if (before.here && (asksToStartOver(reading.question) || namesEnding(reading.status?.place, pending))) {
    const tracking = { ...before, pending: undefined, questioned: { broken: true } };
    return { tracking, observations: [], eventful: true, stopped: true };
  }

  return settle({ ...before, ...speech }, run, pending, text);
}

/** Reads the outcome of a command, now that the story wants another. */
function settle(before: Tracking, run: RunSeen, pending: PendingCommand, text: string): TrackedRun {
  const { reading, tree, dictionary } = run;
  const { line, way, words, headings, broken } = pending;
  const wording = { language: before.language, dictionary };
  const movers = moversIn(run);
  const place = reading.status?.place ?? undefined;
  const status = reading.status?.parts ?? [];
  const onShip = isShipWay(words);
  const now = findLocation(before, { place, status, headings, text, way, onShip, tree, movers, wording });
  const { from, corrections } = findOrigin(before, now, pending, run);
  const { here } = now;
  const score = reading.status?.score ?? before.score;
  const player = now.bearings?.player ?? 0;
  const described = Boolean(here?.name && isHeading(headings, here.name));
  // Getting off a bed or into a boat is neither a way that is blocked nor one that loops.
  const shifted = here?.id === from && movers.includes(player);
  const stayed = here?.id === from && !described && !shifted;
  const asks = wantsAnswer(text) && !described;
  const stopped = broken || asks || isParserError(text) || (way !== undefined && stayed);
  const detour = findDetour(now, pending, run, from);

  const seated = tree?.parent(tree.parent(player)) === Number(here?.id);
  const travels = here && from && !broken && !shifted && !(stayed && asks);
  const known = { revisited: before.exits?.[here?.id ?? ''] !== undefined, commands: commandsOf(before) };
  const steps = travels ? travel({ from, here, stayed, seated, described, detour, ...known }, pending, text) : [];
  const exits = learnExits(before, [...corrections, ...steps], here, text);
  const observations = [...corrections, ...steps];
  if (here) observations.push(sighting(here, namedExits({ exits }, here.id)));

  const questioned = stayed && asks ? { line, broken } : undefined;
  const speech = learnWords(before, dictionary, '', stayed ? undefined : words);
  const happened = score !== before.score || detour !== undefined || hasGoneDark(before.here, here);
  return {
    tracking: { ...now, ...speech, exits, score, lastLine: line, questioned },
    observations,
    eventful: stopped || happened || movers.some((object) => concernsPlayer(object, player, run, text)),
    stopped,
  };
}

/** What was learned of the story is kept, so that its rooms keep their ids and their exits. */
export function trackingAfterRestart({ bearings, statusRooms, exits }: Tracking): Tracking {
  return { bearings, statusRooms, exits };
}

function sighting({ id, name, dark }: RoomSighting, named?: string[]): Observation {
  const room = { id, name: name && withoutOrnaments(name), ...(dark && { dark }), ...(named && { named }) };
  return { kind: 'room', room };
}

export function sceneRoom(here: CurrentRoom | undefined): Scene['room'] {
  return here ? { id: here.id, name: withoutOrnaments(here.name ?? (here.dark ? 'Darkness' : 'Somewhere')) } : null;
}

const namesEnding = (place: string | null | undefined, { way, broken }: PendingCommand) =>
  isEnding(place ?? '') && (broken || way === undefined);

const hasGoneDark = (was?: CurrentRoom, now?: CurrentRoom) => now?.dark === true && !was?.dark;

function moversIn({ tree, parentBefore, rewound }: RunSeen): number[] {
  if (!tree || !parentBefore || rewound) return [];
  return tree.objects().filter((object) => tree.parent(object) !== parentBefore(object));
}

/** A room that the players walked into and saw, before something carried them off. */
function findDetour(
  { here }: LocationState,
  { trail, headings }: PendingCommand,
  { tree }: RunSeen,
  from: string | undefined,
) {
  const seen = trail
    .map((room) => ({ id: String(room), name: withoutOrnaments(tree?.name(room) ?? '') }))
    .find(({ name }) => isHeading(headings, name));
  return seen && seen.id !== here?.id && seen.id !== from && seen.name !== here?.name ? seen : undefined;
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
