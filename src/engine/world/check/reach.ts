import {
  type Entity,
  type Exit,
  knotOf,
  type Model,
  NOWHERE,
  named,
  PLAYER,
  type Room,
  type Thing,
} from '../state/model.js';
import { argumentsOf, possibleTexts } from './names.js';
import type { Outline } from './outline.js';
import type { Report } from './report.js';

/** What the story's ink may do at some point. Conditions are taken to come true, so no warning is a false alarm. */
interface PossibleEffects {
  /** Where the player may be sent. */
  arrivals: Entity[];
  moved: ReadonlySet<Entity>;
  unlocked: ReadonlySet<Entity>;
}

function possibleEffectsIn(outline: Outline, { entities, things }: Model): PossibleEffects {
  const meant = (args: { text?: string }[]) => {
    const names = new Set(possibleTexts(outline, args).map((text) => text.toLowerCase()));
    return [...entities.values()].filter(({ id }) => names.has(id.toLowerCase()));
  };
  const mayCarryPlayer = (name: unknown) => {
    const thing = typeof name === 'string' ? named(things, name) : undefined;
    return (
      name === undefined ||
      thing?.id === PLAYER ||
      ['enterable', 'bed', 'vehicle'].some((flag) => thing?.flags.has(flag))
    );
  };
  const mayOpen = (flag: unknown) => flag === undefined || /^(?:locked|open)$/i.test(String(flag));
  const places = argumentsOf(outline, 'place', 'move');
  const subjects = argumentsOf(outline, 'subject', 'set_state');
  return {
    arrivals: meant(places.filter(({ call }) => mayCarryPlayer(call.args[0]?.value))),
    moved: new Set(meant(argumentsOf(outline, 'thing', 'move').filter(({ call }) => call.args[1]?.value !== NOWHERE))),
    unlocked: new Set(meant(subjects.filter(({ call }) => mayOpen(call.args[1]?.value)))),
  };
}

/** All that a player can get to, finding keys on the way. */
class Exploration {
  readonly found = new Set<Entity>();
  /** Locks that have been come to, with what lies behind each, by the key that they wait for. */
  private readonly waiting = new Map<string | undefined, { lock: Thing; behind: readonly Entity[] }[]>();

  constructor(
    private readonly model: Model,
    private readonly effects: PossibleEffects,
    private readonly respectsLocks: boolean,
  ) {
    this.add([model.start, model.player, ...effects.arrivals, ...effects.moved, ...model.walkers]);
    for (const entity of this.found) this.explore(entity);
  }

  /** The locks that stay shut on something that is not found another way. */
  blocked(): Map<Thing, Entity> {
    const shut = [...this.waiting.values()].flat();
    return new Map(
      shut.flatMap(({ lock, behind }) => {
        const unreached = behind.find((entity) => !this.found.has(entity));
        return unreached ? [[lock, unreached] as const] : [];
      }),
    );
  }

  private explore(entity: Entity): void {
    this.add(entity.fixtures);
    const contents = this.model.contents.get(entity.id) ?? [];
    if (entity.kind === 'room') {
      this.add(contents);
      for (const { door, to } of entity.exits) this.pass(door, [to]);
      return;
    }
    this.pass(entity, contents);
    if (this.effects.arrivals.includes(entity)) this.add([this.model.rooms.get(entity.place) ?? entity]);
    for (const { behind } of this.waiting.get(entity.id) ?? []) this.add(behind);
    this.waiting.delete(entity.id);
  }

  private pass(lock: Exit['door'], behind: readonly Entity[]): void {
    const key = this.model.things.get(lock?.key ?? '');
    const isShut = this.respectsLocks && lock?.flags.has('locked') && !this.effects.unlocked.has(lock);
    if (!lock || !isShut || (key && this.found.has(key))) this.add(behind);
    else this.waiting.set(lock.key, [...(this.waiting.get(lock.key) ?? []), { lock, behind }]);
  }

  private add(entities: readonly Entity[]): void {
    for (const entity of entities) this.found.add(entity);
  }
}

/** Rooms that nothing leads to, things that are never anywhere, and locks that nothing opens. */
export function checkReach(model: Model, report: Report): void {
  const { outline } = report;
  const effects = possibleEffectsIn(outline, model);
  const siteOf = ({ id }: Room | Thing) => outline.placeOf({ knot: id });
  const { found } = new Exploration(model, effects, false);
  for (const room of model.rooms.values()) {
    if (found.has(room)) continue;
    report.warn(siteOf(room), `The room ${room.id} is unreachable: no exits lead there from ${model.start.id}.`);
  }
  for (const thing of model.things.values()) {
    if (found.has(thing) || thing.place !== NOWHERE || knotOf(thing.id) !== thing.id) continue;
    const advice = thing.flags.has('door')
      ? `Name it in an exit: "exit: north ROOM through ${thing.id}".`
      : 'Give it an "in" tag, or move() it into play.';
    report.warn(siteOf(thing), `${thing.id} is never anywhere. ${advice}`);
  }
  for (const [lock, unreached] of new Exploration(model, effects, true).blocked()) {
    const why = lock.key ? `its key, ${lock.key}, cannot be got first` : 'has no "key" tag';
    report.warn(siteOf(lock), `${unreached.id} is unreachable: ${lock.id} is locked, and ${why}.`);
  }
}
