import type { Language } from '../../../language/language.js';
import { phraseOf } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { DIRECTIONS, isDirection, OPPOSITE, readDirection } from '../../../map/directions.js';
import type { Point } from '../../../map/observation.js';
import type { Exit, Room, Thing } from '../state/model.js';
import type { Faults } from './faults.js';
import { flagsOf, type Knot, listed, type Tag, tagNamed, tagsNamed } from './knots.js';
import { readName } from './things.js';

const QUOTED = /["“”]([^"“”]{1,80})["“”],? ?/g;
const ONE_WAY = /,? one[ -]?way\b/i;
const EXIT_FORM = 'Write an exit as "north market", then perhaps "through DOOR" and "one way".';

export const roomNames = (knot: Knot, faults: Faults) => ({
  name: readName(knot, 'room', faults),
  also: listed(knot, 'also').flatMap(wordsOf),
});

export function readRoom(knot: Knot, stitches: Room['stitches'], faults: Faults): Room {
  return {
    kind: 'room',
    id: knot.knot,
    serial: knot.serial,
    ...roomNames(knot, faults),
    flags: flagsOf(knot),
    stitches,
    fixtures: [],
    area: tagNamed(knot, 'area')?.value || undefined,
    terrain: tagNamed(knot, 'terrain')?.value.toLowerCase() || undefined,
    pin: readPin(knot, faults),
    exits: [],
    needs: [],
  };
}

function readPin(knot: Knot, faults: Faults): Point | undefined {
  const tag = tagNamed(knot, 'at');
  if (!tag) return undefined;
  const match = /^(-?\d{1,6})[, ]+(-?\d{1,6})(?:[, ]+(-?\d{1,6}))?$/.exec(tag.value);
  if (!match) return faults.error(knot, tag, '"at" needs whole numbers: x, y, z.');
  return { x: Number(match[1]), y: Number(match[2]), z: Number(match[3] ?? 0) };
}

interface Declaration {
  from: Room;
  exit: Exit;
  isOneWay: boolean;
  knot: Knot;
  tag: Tag;
}

interface Known {
  rooms: ReadonlyMap<string, Room>;
  things: ReadonlyMap<string, Thing>;
  faults: Faults;
  language: Language;
}

/** Gives the rooms their exits, the ways back that those imply, and their doors. */
export function connectRooms(knots: readonly Knot[], known: Known): void {
  const declarations: Declaration[] = [];
  for (const knot of knots) {
    const from = known.rooms.get(knot.knot);
    if (!from) continue;
    for (const tag of tagsNamed(knot, 'exit')) {
      const exit = readExit(knot, tag, known);
      if (!exit) continue;
      if (from.exits.some(({ by }) => by === exit.by)) {
        known.faults.error(knot, tag, `This room already has an exit "${exit.by}".`);
        continue;
      }
      from.exits.push(exit);
      declarations.push({ from, exit, isOneWay: ONE_WAY.test(tag.value), knot, tag });
    }
  }
  const declared = new Set(declarations.map(({ exit }) => exit));
  for (const declaration of declarations) addWayBack(declaration, declared, known.faults);
  for (const room of known.rooms.values()) {
    room.exits.sort((a, b) => compassOrder(a) - compassOrder(b));
    for (const { door } of room.exits) if (door) attachDoor(door, room);
  }
}

const compassOrder = ({ by }: Exit) => (isDirection(by) ? DIRECTIONS.indexOf(by) : DIRECTIONS.length);

function readExit(knot: Knot, tag: Tag, { rooms, things, faults, language }: Known): Exit | undefined {
  const quoted = [...tag.value.matchAll(QUOTED)].map((match) => (match[1] ?? '').trim());
  const rest = tag.value.replace(QUOTED, '').replace(ONE_WAY, '').replaceAll(',', '');
  const [, way = '', target, doorName] = /^(?:(.+?) )??(?:to )?(\S+)(?: through (\S+))?$/i.exec(rest.trim()) ?? [];
  if (!target || quoted.length > 0 === (way !== '')) return faults.error(knot, tag, EXIT_FORM);
  const by = readDirection(quoted[0] ?? way) ?? quoted[0];
  if (!by) {
    const message = `"${way}" is not a direction. A special exit goes in quotes.`;
    return faults.error(knot, tag, message, { name: way, among: DIRECTIONS });
  }
  const phrases = quoted.map((words) => phraseOf(language, wordsOf(words)));
  if (phrases.includes('')) return faults.error(knot, tag, 'A special exit needs words to type.');
  const to = faults.find(rooms, 'room', target, knot, tag);
  const door = doorName === undefined ? undefined : faults.find(things, 'thing', doorName, knot, tag);
  return to && { by, phrases, to, door };
}

function addWayBack({ from, exit, isOneWay, knot, tag }: Declaration, declared: ReadonlySet<Exit>, faults: Faults) {
  const { by, to, door } = exit;
  if (isOneWay || !isDirection(by)) return;
  const back = OPPOSITE[by];
  const facing = to.exits.find((other) => other.by === back);
  // The way back has the same door, even if only one of the rooms names it.
  if (facing?.to === from) facing.door ??= door;
  if (to.exits.some((other) => other.to === from && declared.has(other))) return;
  if (!facing) to.exits.push({ by: back, phrases: [], to: from, door });
  else faults.warn(knot, tag, `There is no way back: ${back} from ${to.id} leads to ${facing.to.id}. Add "one way".`);
}

function attachDoor(door: Thing, room: Room): void {
  if (!door.isFixture)
    Object.assign(door, { isFixture: true, place: room.id, flags: new Set([...door.flags, 'door']) });
  if (!room.fixtures.includes(door)) room.fixtures.push(door);
}
