import { Bits } from './bits.js';
import { type Entity, type Exit, type Model, NOWHERE, PLAYER, type Room, type Thing } from './model.js';
import type { State } from './state.js';

/** Set on a lock that the players know to be locked. Authors' flags are in lower case, so none can clash. */
export const FOUND_LOCKED = 'FOUND_LOCKED';

/** Set on a thing with an `initial` tag once it has left the place where it first stood. */
const MOVED = 'MOVED';

/** Where everything is and what state it is in: the model, with one game's changes applied. */
export class World {
  /** Goes up with each change that could alter what is in view. */
  revision = 0;
  private readonly places: Map<string, string>;
  private readonly flags: Map<string, boolean>;
  /** The ids of entities whose flags have changed. The rest need no look-up in `flags`. */
  private readonly flagged: Set<string>;
  private readonly marks: { seen: Bits; visited: Bits };
  private arrivals?: Map<string, Thing[]>;

  constructor(
    readonly model: Model,
    private readonly state: State,
  ) {
    this.places = new Map(state.places);
    this.flags = new Map(state.flags);
    this.flagged = new Set(state.flags.map(([key]) => key.slice(0, key.indexOf(' '))));
    this.marks = { seen: new Bits(state.seen), visited: new Bits(state.visited) };
  }

  /** Writes the changes back to the state. */
  store(): void {
    const { seen, visited } = this.marks;
    Object.assign(this.state, { places: [...this.places], flags: [...this.flags] });
    Object.assign(this.state, { seen: seen.toString(), visited: visited.toString() });
  }

  get player(): Thing {
    return this.model.player;
  }

  get room(): Room {
    return this.model.rooms.get(this.placeOf(this.player)) ?? this.model.start;
  }

  /** What the player is directly in or on. */
  get seat(): Thing | undefined {
    return this.thing(this.state.seat);
  }

  /** The vehicle that the player is in or on, perhaps on a seat inside it. */
  get ridden(): Thing | undefined {
    const { seat } = this;
    return seat && [seat, ...this.holdersOf(seat)].find((thing) => this.is(thing, 'vehicle'));
  }

  thing(id: string | undefined): Thing | undefined {
    return id === undefined ? undefined : this.model.things.get(id);
  }

  /** A door or shared scenery is in whichever of its rooms the player is. */
  placeOf(thing: Thing): string {
    const moved = this.places.get(thing.id);
    if (moved !== undefined) return moved;
    return thing.isFixture && this.room.fixtures.includes(thing) ? this.room.id : thing.place;
  }

  holderOf(thing: Thing): Thing | undefined {
    return this.thing(this.placeOf(thing));
  }

  /** What holds it, what holds that, and so on outward. */
  holdersOf(thing: Thing): Thing[] {
    const holders: Thing[] = [];
    for (let holder = this.holderOf(thing); holder; holder = this.holderOf(holder)) holders.push(holder);
    return holders;
  }

  /** The id of the room that it is in, however deeply nested, or "nowhere". */
  roomIdOf(thing: Thing): string {
    return this.placeOf(this.holdersOf(thing).at(-1) ?? thing);
  }

  /** What a place holds, except the player. */
  contents(place: Entity): Thing[] {
    const original = [...(this.model.contents.get(place.id) ?? []), ...place.fixtures];
    return [...original.filter(({ id }) => !this.places.has(id)), ...this.movedTo(place.id)];
  }

  move(thing: Thing, place: string): void {
    if (thing.initial !== undefined && ![NOWHERE, place].includes(this.placeOf(thing))) this.set(thing, MOVED, true);
    this.places.delete(thing.id);
    if (place !== thing.place || thing.isFixture) this.places.set(thing.id, place);
    this.arrivals = undefined;
    this.revision++;
    this.set(thing, 'worn', false);
  }

  is(entity: Entity, flag: string): boolean {
    if (flag === 'seen' || flag === 'visited') return this.marks[flag].has(entity.serial);
    const changed = this.flagged.has(entity.id) ? this.flags.get(`${entity.id} ${flag}`) : undefined;
    return changed ?? entity.flags.has(flag);
  }

  set(entity: Entity, flag: string, value: boolean): void {
    if (flag === 'seen' || flag === 'visited') {
      this.marks[flag].set(entity.serial, value);
      return;
    }
    this.revision++;
    this.flagged.add(entity.id);
    if (value === entity.flags.has(flag)) this.flags.delete(`${entity.id} ${flag}`);
    else this.flags.set(`${entity.id} ${flag}`, value);
  }

  get changes(): number {
    return this.flags.size;
  }

  holds(thing: Thing): boolean {
    return this.placeOf(thing) === PLAYER;
  }

  carries(thing: Thing): boolean {
    return this.holdersOf(thing).includes(this.player);
  }

  /** Whether its `initial` text still describes it. */
  isUntouched(thing: Thing): boolean {
    return Boolean(thing.initial) && !(thing.copies ?? [thing]).some((copy) => this.is(copy, MOVED));
  }

  isFull(holder: Thing): boolean {
    return holder.capacity !== undefined && this.loadOf(holder) >= holder.capacity;
  }

  /** How many things it holds. Scenery and what is worn take up no room. */
  loadOf(holder: Thing): number {
    const takesRoom = (thing: Thing) =>
      !thing.isFixture && !['worn', 'scenery', 'hidden'].some((flag) => this.is(thing, flag));
    return this.contents(holder).filter(takesRoom).length;
  }

  opens(thing: Thing): boolean {
    return this.is(thing, 'openable') || thing.flags.has('locked') || this.is(thing, 'locked');
  }

  isClosed(thing: Thing): boolean {
    return this.opens(thing) && !this.is(thing, 'open');
  }

  isBlock(thing: Thing): boolean {
    return this.is(thing, 'pushable') || this.is(thing, 'pullable');
  }

  isPortable(thing: Thing): boolean {
    if (thing.kind !== 'thing' || this.isBlock(thing)) return false;
    return !['fixed', 'scenery', 'door', 'vehicle'].some((flag) => this.is(thing, flag));
  }

  /** The room's exits, except those behind a hidden door. */
  exits(room = this.room): Exit[] {
    return room.exits.filter(({ door }) => !door || !this.is(door, 'hidden'));
  }

  private movedTo(place: string): Thing[] {
    if (!this.arrivals) {
      this.arrivals = new Map();
      for (const [id, at] of this.places) {
        const thing = id === PLAYER ? undefined : this.thing(id);
        if (thing && !this.arrivals.get(at)?.push(thing)) this.arrivals.set(at, [thing]);
      }
    }
    return this.arrivals.get(place) ?? [];
  }
}
