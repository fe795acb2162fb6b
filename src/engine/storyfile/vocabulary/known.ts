import { MAX_THINGS, type SceneThing } from '../../turn.js';
import { isInside, isScenery, mayBeInView, type Viewpoint } from './sight.js';

/** A thing that the story has named. Stored. */
export interface KnownThing {
  name: string;
  /** Missing if only the parser knows what the name means. */
  object?: number | undefined;
  /** Where it was last seen: an object's parent or, for any other thing, a room's id or `HELD`. */
  place: number | string;
  /** One of `FIT`, unless the name is the object's own. */
  fit?: number | undefined;
  /** From its `Verdict`. */
  look?: number | undefined;
  person?: true | undefined;
  /** The parser has stopped accepting it, though its object is near. */
  gone?: true | undefined;
}

export interface Whereabouts {
  room: string;
  dark: boolean;
  /** Undefined unless the story's words lead to its objects. */
  view: Viewpoint | undefined;
}

export const HELD = '(held)';
const MOST_KNOWN = 160;

/** The things that a game knows, the latest named first, as one turn changes them. */
export class KnownThings {
  all: KnownThing[];
  /** How many have been put at the head of the list this turn. */
  private fresh = 0;

  /** `inView` are the objects that were on offer last turn. */
  constructor(
    private readonly here: Whereabouts,
    known: readonly KnownThing[],
    inView: readonly number[],
  ) {
    const { view } = here;
    // What moves before the players' eyes is followed. What moved behind their backs must be named again.
    this.all = known.map((thing) =>
      view && thing.object && inView.includes(thing.object) && mayBeInView(view, thing.object)
        ? { ...thing, place: view.tree.parent(thing.object) }
        : thing,
    );
  }

  isNear({ object, place }: KnownThing): boolean {
    const { view, room, dark } = this.here;
    if (!object) return place === HELD || (place === room && !dark);
    return view !== undefined && view.tree.parent(object) === place && mayBeInView(view, object);
  }

  present(): KnownThing[] {
    return this.all.filter((thing) => !thing.gone && this.isNear(thing));
  }

  add(thing: KnownThing): void {
    this.all.splice(this.fresh++, 0, thing);
  }

  change(thing: KnownThing, changes: Partial<KnownThing>): void {
    this.all = this.all.map((other) => (other === thing ? { ...thing, ...changes } : other));
  }

  remove(isMeant: (thing: KnownThing) => boolean): void {
    this.fresh -= this.all.slice(0, this.fresh).filter(isMeant).length;
    this.all = this.all.filter((thing) => !isMeant(thing));
  }

  /** People, what may be taken, what is carried, and then the scenery. */
  offers(): SceneThing[] {
    const rank = (thing: KnownThing) => (this.isHeld(thing) ? 2 : thing.person ? 0 : this.isFixed(thing) ? 3 : 1);
    const names = new Set<string>();
    return this.present()
      .sort((a, b) => rank(a) - rank(b))
      .filter(({ name }) => !names.has(name.toLowerCase()) && names.add(name.toLowerCase()))
      .slice(0, MAX_THINGS)
      .map((thing) => ({ name: thing.name, held: this.isHeld(thing), ...(thing.person && { person: true }) }));
  }

  /** Those to store. What is far away and long out of mind goes first, and a look brings it back. */
  kept(): KnownThing[] {
    if (this.all.length <= MOST_KNOWN) return this.all;
    const staleness = (thing: KnownThing, age: number) =>
      this.isNear(thing) ? 0 : this.isFixed(thing) ? age + MOST_KNOWN / 2 : age;
    const ranked = this.all
      .map((thing, age) => ({ thing, staleness: staleness(thing, age) }))
      .sort((a, b) => a.staleness - b.staleness);
    const dropped = new Set(ranked.slice(MOST_KNOWN).map(({ thing }) => thing));
    return this.all.filter((thing) => !dropped.has(thing));
  }

  private isHeld({ object, place }: KnownThing): boolean {
    const { view } = this.here;
    return view && object ? isInside(view.tree, object, view.player) : place === HELD;
  }

  private isFixed({ object }: KnownThing): boolean {
    const { view } = this.here;
    return view !== undefined && (!object || isScenery(view.tree, object));
  }
}
