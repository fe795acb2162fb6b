import type { Direction } from '../../../map/directions.js';
import type { ObjectTree } from '../objects.js';
import { asksForEnter, asksQuestion } from '../screen/replies.js';
import { listedWays, namedWays, namesShipWays } from './named-ways.js';
import {
  descriptionInProse,
  type Heading,
  isDarkPlace,
  nameFromProse,
  roomName,
  showsName,
  tellsOfDarkness,
} from './names.js';
import { locate, type PlayerObjectGuess } from './player-object.js';
import { identifyRoom, isRenamed, reviseRoom, type StatusRooms } from './status-rooms.js';
import type { Wording } from './ways.js';

export interface CurrentRoom {
  id: string;
  /** Null in the dark, or while the game has shown no name. */
  name: string | null;
  dark: boolean;
  /** What the status line shows while it is dark. */
  darkPlace?: string | undefined;
  /** The ways out that its description named. */
  ways: Direction[];
  /** Its directions are fore, aft, port and starboard. */
  onShip?: boolean | undefined;
  /** It has been described under a heading, or walked into, so it is no title page. */
  proved?: boolean | undefined;
  /** The id that it had until this turn showed which room it is. */
  formerId?: string | undefined;
}

/** The players' room, and what has been learned about how to find it. Part of the stored state. */
export interface LocationState {
  here?: CurrentRoom | undefined;
  bearings?: PlayerObjectGuess | undefined;
  statusRooms?: StatusRooms | undefined;
  /** What the status line last showed in the room's place. */
  place?: string | undefined;
  /** The status line has been seen to name rooms, and not the game. */
  statusNamesRooms?: boolean;
  /** The game's title, where the status line has been seen to show that. */
  title?: string | undefined;
}

/** What a command showed, up to the next line prompt. */
export interface RoomEvidence {
  place: string | undefined;
  /** The parts of the status line. */
  status: readonly string[];
  headings: readonly Heading[];
  text: string;
  /** The way that was tried. */
  way: string | undefined;
  /** That way was one of a ship's. */
  onShip: boolean;
  wording: Wording;
  tree: ObjectTree | undefined;
  movers: readonly number[];
}

export const isHeading = (headings: readonly Heading[], name: string) =>
  headings.some((heading) => heading.kind !== 'title' && showsName(heading.name, name));

export function findLocation(before: LocationState, evidence: RoomEvidence): LocationState {
  const { tree, headings } = evidence;
  const place = evidence.place && roomName(evidence.place);
  const placeChanged = Boolean(place && before.place && place !== before.place);
  const claimed = place ?? lastStrong(headings);
  const { guess: bearings, room: found } = searchTree(
    before,
    evidence,
    claimed,
    place ? placeChanged : claimed !== before.here?.name,
  );
  if (bearings?.namesPeople) return { bearings };
  const room = roomAround(found, bearings?.player, before.here, evidence);
  const objectName = tree?.name(room) ?? '';

  const statusNamesRooms = before.statusNamesRooms || isRoomName(place, placeChanged, objectName, evidence);
  const title = before.title ?? titleShown(evidence);
  const shown = statusNamesRooms ? claimed : (lastStrong(headings) ?? unprovedPlace({ ...before, title }, evidence));
  const learned = { bearings, statusRooms: before.statusRooms, place: place ?? before.place, statusNamesRooms, title };
  if (room === 0) return { ...learned, ...byNameAlone(shown, before, evidence) };

  if (!before.here && isPrologue(shown ?? objectName, evidence)) return learned;

  const enclosed = bearings?.player !== undefined && tree?.parent(bearings.player) !== room;
  const name = objectRoomName(shown, objectName, enclosed, evidence);
  const here = describe(String(room), name, before.here, evidence, enclosed);
  return {
    ...learned,
    here: here.name === null && !here.dark ? { ...here, name: nameFromProse(evidence.text) ?? null } : here,
  };
}

/** One bed may serve many rooms, and so be kept in none. Then the players are still where the status line says. */
function roomAround(found: number, player = 0, was: CurrentRoom | undefined, { tree, place = '' }: RoomEvidence) {
  const last = Number(was?.id);
  if (!tree || !last || found === 0 || tree.parent(player) === found) return found;
  return showsName(place, tree.name(last)) && !showsName(place, tree.name(found)) ? last : found;
}

/** Whether this turn shows that what the status line holds is a room's name. */
function isRoomName(place: string | undefined, changed: boolean, objectName: string, { way, headings }: RoomEvidence) {
  if (place === undefined) return false;
  const cameWithStep = changed && way !== undefined && !lastStrong(headings);
  return cameWithStep || isHeading(headings, place) || showsName(place, objectName);
}

/** The player has been put somewhere, but the game has something to ask before it shows where. */
const isPrologue = (name: string, { headings, text }: RoomEvidence) => wantsAnswer(text) && !isHeading(headings, name);

export const wantsAnswer = (text: string) => asksQuestion(text) || asksForEnter(text) || /\byes or no\W*$/i.test(text);

/** An object's own name is used only once the game has shown it. */
function objectRoomName(shown: string | undefined, objectName: string, enclosed: boolean, { headings }: RoomEvidence) {
  const isObjectNamed = isHeading(headings, objectName);
  if (shown === undefined) return isObjectNamed ? objectName : undefined;
  if (roomName(shown, true) === objectName) return objectName;
  // The status line is out of date, or shows something other than rooms.
  if (isObjectNamed && !isHeading(headings, shown) && !isDarkPlace(shown)) return objectName;
  return roomName(shown, enclosed);
}

function searchTree(
  { bearings, here, statusRooms, statusNamesRooms }: LocationState,
  { tree, way, movers }: RoomEvidence,
  claimed: string | undefined,
  changed: boolean,
) {
  if (!tree) return { guess: bearings, room: 0 };
  const place = claimed && !isDarkPlace(claimed) ? claimed : undefined;
  const placeChanged = changed && place !== undefined && !here?.dark;
  const nameless = claimed === undefined && !statusRooms && !statusNamesRooms;
  return locate(bearings ?? {}, { tree, place, placeChanged, nameless, walked: way !== undefined, movers });
}

/** What the turn printed after the room's heading. */
function descriptionOf(name: string, { headings, text }: RoomEvidence): string | undefined {
  if (!isHeading(headings, name)) return undefined;
  const lines = text.split('\n');
  return lines
    .slice(lines.findLastIndex((line) => showsName(line.trim(), name)) + 1)
    .join('\n')
    .trim();
}

const lastStrong = (headings: readonly Heading[]) => headings.findLast(({ kind }) => kind === 'strong')?.name;

const titleShown = ({ place, headings }: RoomEvidence) =>
  headings.some(({ name, kind }) => kind === 'title' && name.toLowerCase() === place?.toLowerCase())
    ? place
    : undefined;

/** Until it is known to name rooms, the status line may be showing the game's title, or stand over an opening question. */
function unprovedPlace({ here, title }: LocationState, { place, text }: RoomEvidence): string | undefined {
  return here || place === title || wantsAnswer(text) || /[:)\]]$/.test(text) ? undefined : place;
}

function describe(
  id: string,
  shown: string | undefined,
  was: CurrentRoom | undefined,
  evidence: RoomEvidence,
  enclosed = false,
): CurrentRoom {
  const same = was?.id === id ? was : undefined;
  const description = shown === undefined ? undefined : descriptionOf(shown, evidence);
  // Some status lines name a room even in the dark. Then it stays dark until the game describes it.
  const unseen = same ? same.dark && evidence.place === same.darkPlace : tellsOfDarkness(evidence.text);
  const dark = (shown !== undefined && isDarkPlace(shown)) || (unseen && description === undefined);
  // Inside a closed thing, the status line names the thing.
  const name = dark ? null : ((enclosed ? same?.name : undefined) ?? shown ?? same?.name ?? null);
  // The oldest games print no heading. Later in the same room, "You are…" may begin any reply.
  const prose = description ?? (same || dark ? '' : (descriptionInProse(evidence.text) ?? ''));
  const proved = same?.proved || description !== undefined || (was !== undefined && !same);
  const darkPlace = dark ? evidence.place : undefined;
  return { id, name, dark, darkPlace, proved, ...waysOut(prose, same, evidence) };
}

function waysOut(prose: string, same: CurrentRoom | undefined, { wording, onShip, status, way, text }: RoomEvidence) {
  // The story's own list, in its status line or in refusing a way, is surer than a reading of its prose.
  const listed = listedWays([...status, same && way && !prose ? text : ''].join('\n'));
  const ways = listed.length > 0 ? listed : namedWays(prose, wording);
  return {
    ways: ways.length > 0 || !same ? ways : same.ways,
    onShip: (same ? same.onShip : onShip) || namesShipWays(prose, wording) || undefined,
  };
}

function byNameAlone(
  place: string | undefined,
  { here, statusRooms }: LocationState,
  evidence: RoomEvidence,
): LocationState {
  if (place === undefined) return { here: here && { ...here, formerId: undefined } };
  const shown = roomName(place);
  const { way, headings } = evidence;
  const name = isDarkPlace(shown) ? null : shown;
  const walked = way !== undefined && (name !== here?.name || isHeading(headings, shown));
  const seen = { name, description: descriptionOf(shown, evidence) };
  // Without a step taken, light that comes or goes leaves the players where they were, and so does a new name.
  if (here && !walked && (name === here.name || name === null || here.dark || isRenamed(statusRooms, here, seen))) {
    const { id, known } = reviseRoom(statusRooms, here.id, seen);
    const formerId = id === here.id ? undefined : here.id;
    return { here: { ...describe(id, shown, { ...here, id }, evidence), formerId }, statusRooms: known };
  }
  const { id, known } = identifyRoom(statusRooms, seen, here && way ? { from: here.id, by: way } : undefined);
  return { here: describe(id, shown, here, evidence), statusRooms: known };
}
