import { shorten } from '../text.js';
import { Labels } from './labels.js';
import type { Change } from './layout/change.js';
import type { Grid } from './layout/grid.js';
import { Layout } from './layout/layout.js';
import type { DoorSighting, ExitSighting, Move, Observation, Point, RoomSighting } from './observation.js';
import { type Exit, ensureExit, exitBy, opposite, type Room } from './room.js';
import { printable } from './wording.js';

const MAX_NAME = 200;
const MAX_PIN = 10_000;
const NOTHING: readonly string[] = [];

let revisions = 0;

type Way = Pick<Move, 'by' | 'words' | 'journey'>;

const tidy = (text: string | null | undefined) => (text && shorten(printable(text), MAX_NAME)) || null;

const isUsable = ({ x, y, z }: Point) => [x, y, z].every((n) => Number.isInteger(n) && Math.abs(n) <= MAX_PIN);

/** Returns whether the value is new. */
function update<T, K extends keyof T>(target: T, key: K, value: T[K]): boolean {
  if (target[key] === value) return false;
  target[key] = value;
  return true;
}

/** What the players have seen of a world, laid out. The same observations always give the same atlas. */
export class Atlas {
  readonly #rooms = new Map<string, Room>();
  readonly #doors = new Map<string, DoorSighting>();
  /** From the id of each merged room to the id that it went into. */
  readonly #merged = new Map<string, string>();
  /** Moves kept until the room with this id is seen. */
  readonly #waiting = new Map<string, Move[]>();
  readonly #labels = new Labels();
  readonly #layout = new Layout();
  #found = 0;
  #revision = 0;

  /** Returns false, and changes nothing, if the observation holds nothing new. */
  apply(observation: Observation): boolean {
    const isNew = this.#learn(observation);
    if (isNew) this.#revision = ++revisions;
    return isNew;
  }

  /** Changes whenever the atlas does, to a number that no other atlas has had. */
  get revision(): number {
    return this.#revision;
  }

  #learn(observation: Observation): boolean {
    switch (observation.kind) {
      case 'room':
        return this.#see(observation.room);
      case 'move':
        return this.#move(observation);
      case 'blocked':
        return this.#block(this.room(observation.from), observation.by);
      case 'contents':
        return this.#stock(this.room(observation.room), observation.things);
      case 'rename':
        return this.#rename(this.room(observation.room), tidy(observation.name));
      case 'merge':
        return this.#merge(this.room(observation.room), this.room(observation.into));
      case 'forget':
        return this.#forget(this.room(observation.room));
    }
  }

  /** The room with this id, or the one that it was merged into. */
  room(id: string | null | undefined): Room | undefined {
    return typeof id === 'string' ? this.#rooms.get(this.#resolve(id)) : undefined;
  }

  /** In the order that they were found. */
  rooms(): Room[] {
    return [...this.#rooms.values()];
  }

  get size(): number {
    return this.#rooms.size;
  }

  get grid(): Pick<Grid, 'at' | 'between'> {
    return this.#layout.grid;
  }

  /** What has been learned, in order. */
  get changes(): readonly Change[] {
    return this.#layout.changes;
  }

  #resolve(id: string): string {
    return this.#merged.get(id) ?? id;
  }

  #see(sighting: RoomSighting): boolean {
    const known = this.room(sighting.id);
    if (known) return this.#describe(known, sighting);

    const name = tidy(sighting.name);
    const room: Room = {
      id: this.#resolve(sighting.id),
      label: this.#labels.take(name),
      order: this.#found++,
      x: 0,
      y: 0,
      z: 0,
      name,
      renamed: false,
      area: null,
      terrain: null,
      dark: false,
      outdoors: false,
      lit: false,
      pinned: false,
      exitsListed: false,
      exits: [],
      things: NOTHING,
    };
    const moves = this.#waiting.get(room.id) ?? [];
    const arrival = moves.findLast((move) => this.room(move.from));
    const from = this.room(arrival?.from);
    this.#waiting.delete(room.id);
    this.#rooms.set(room.id, room);
    this.#describe(room, sighting);
    if (arrival && from) this.#connect(from, arrival, room);
    const pin = sighting.pin && isUsable(sighting.pin) ? sighting.pin : undefined;
    this.#layout.add(room, pin, arrival && from && { from, by: arrival.by });
    for (const move of moves) if (move !== arrival) this.#move(move);
    return true;
  }

  #describe(room: Room, sighting: RoomSighting): boolean {
    // A merged room keeps its name when it is seen under the id that was merged into it.
    const keepsName = room.renamed || (sighting.id !== room.id && room.name !== null);
    return [
      !keepsName && update(room, 'name', tidy(sighting.name) ?? room.name),
      update(room, 'area', tidy(sighting.area) ?? room.area),
      update(room, 'terrain', tidy(sighting.terrain) ?? room.terrain),
      update(room, 'dark', sighting.dark ?? room.dark),
      update(room, 'outdoors', sighting.outdoors ?? room.outdoors),
      update(room, 'lit', sighting.lit ?? false),
      sighting.exits !== undefined && this.#listExits(room, sighting.exits, sighting.name === null),
      sighting.named !== undefined && this.#nameExits(room, sighting.named),
    ].includes(true);
  }

  #nameExits(room: Room, named: string[]): boolean {
    for (const by of named) ensureExit(room, by);
    return room.exits.map((exit) => update(exit, 'shows', named.includes(exit.by))).includes(true);
  }

  #stock(room: Room | undefined, names: string[]): boolean {
    const things = names.flatMap((name) => tidy(name) ?? []);
    if (!room || String(things.toSorted()) === String(room.things.toSorted())) return false;
    room.things = things;
    return true;
  }

  #listExits(room: Room, sightings: ExitSighting[], inDarkness: boolean): boolean {
    // An exit that is not listed in the dark may still be there.
    let changed = !inDarkness && update(room, 'exitsListed', true);
    for (const exit of inDarkness ? [] : room.exits) {
      if (!sightings.some(({ by }) => by === exit.by)) changed = update(exit, 'shows', false) || changed;
    }
    for (const { by, door } of sightings) {
      const exit = ensureExit(room, by);
      if (door && !this.#doors.has(door.id)) this.#doors.set(door.id, { ...door });
      const shared = door && this.#doors.get(door.id);
      changed = update(exit, 'shows', true) || changed;
      if (shared || !inDarkness) changed = update(exit, 'door', shared) || changed;
      if (shared) changed = update(shared, 'state', door.state) || changed;
    }
    return changed;
  }

  #move(move: Move): boolean {
    const [from, to] = [this.room(move.from), this.room(move.to)];
    if (from && to) return this.#link(from, move, to);
    const unseen = this.#resolve(to ? move.from : move.to);
    const moves = this.#waiting.get(unseen) ?? [];
    if (moves.some((other) => other.from === move.from && other.by === move.by && other.to === move.to)) return false;
    this.#waiting.set(unseen, [...moves, move]);
    return true;
  }

  #link(from: Room, way: Way, to: Room): boolean {
    const exit = exitBy(from, way.by);
    if (exit?.to === to) return update(exit, 'refused', false);
    this.#connect(from, way, to);
    this.#layout.link(from, way.by, to);
    return true;
  }

  #connect(from: Room, { by, words, journey = false }: Way, to: Room): void {
    const exit = ensureExit(from, by);
    const back = opposite(by);
    this.#disconnect(from, exit);
    Object.assign(exit, { to, words, journey, refused: false });
    if (back && from !== to) ensureExit(to, back).enteredFrom ??= from;
  }

  #disconnect(room: Room, exit: Exit): void {
    const facing = exit.to && exitBy(exit.to, opposite(exit.by) ?? '');
    if (facing?.enteredFrom === room) facing.enteredFrom = undefined;
    exit.to = undefined;
  }

  #block(room: Room | undefined, by: string): boolean {
    if (!room) return false;
    const exit = exitBy(room, by);
    // A door's own state says whether it can be passed.
    if (exit?.door && exit.shows) return false;
    if (room.exitsListed && !exit?.shows) {
      if (!exit?.to) return false;
      this.#disconnect(room, exit);
      return true;
    }
    return (exit !== undefined || opposite(by) !== undefined) && update(ensureExit(room, by), 'refused', true);
  }

  #rename(room: Room | undefined, name: string | null): boolean {
    if (!room || !name) return false;
    return [update(room, 'name', name), update(room, 'renamed', true)].includes(true);
  }

  #merge(room: Room | undefined, into: Room | undefined): boolean {
    if (!room || !into || room === into) return false;
    const arrivals = this.rooms().flatMap((from) =>
      from.exits.flatMap((way) => (way.to === room && from !== room && from !== into ? { from, way } : [])),
    );
    const exits = room.exits.map((exit) => ({ ...exit }));
    this.#forget(room);
    for (const [id, survivor] of this.#merged) if (survivor === room.id) this.#merged.set(id, into.id);
    this.#merged.set(room.id, into.id);
    into.name ??= room.name;
    for (const { to, door, shows, refused, ...way } of exits) {
      const exit = ensureExit(into, way.by);
      exit.door ??= door;
      exit.shows ||= shows;
      if (exit.to) continue;
      exit.refused ||= refused;
      if (to && to !== into) this.#link(into, way, to === room ? into : to);
    }
    for (const { from, way } of arrivals) this.#link(from, way, into);
    return true;
  }

  #forget(room: Room | undefined): boolean {
    if (!room) return false;
    this.#rooms.delete(room.id);
    for (const other of this.#rooms.values()) {
      for (const exit of other.exits) {
        if (exit.to === room) exit.to = undefined;
        if (exit.enteredFrom === room) exit.enteredFrom = undefined;
      }
    }
    this.#layout.remove(room);
    return true;
  }
}
