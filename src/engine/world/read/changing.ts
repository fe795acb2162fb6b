// Names and scenery with `{ }` in their tags are read again, just as at first, whenever those tags say something new.
import { type ChangingTags, type Entity, type Model, PLAYER } from '../state/model.js';
import { Faults } from './faults.js';
import { flagsOf, type Knot, readTag, type Tag, tagsNamed } from './knots.js';
import { roomNames } from './rooms.js';
import { sceneryId, sceneryLooks, thingNames } from './things.js';
import { CHANGING_TAGS } from './vocabulary.js';
import { indexWords } from './words.js';

const MAX_CHANGING_KNOTS = 1000;

const changes = ({ name, start }: Tag) => start !== undefined && CHANGING_TAGS.includes(name);
const copiesOf = (entity: Entity) => (entity.kind === 'room' ? undefined : entity.copies) ?? [entity];

function readAgain(knot: Knot, entity: Entity, { language, things }: Model): void {
  const ignored = new Faults();
  if (entity.kind === 'room') Object.assign(entity, roomNames(knot, ignored));
  else if (entity.kind !== PLAYER) {
    const names = thingNames(knot, entity.kind, flagsOf(knot), language, ignored);
    for (const copy of copiesOf(entity)) Object.assign(copy, names);
  }
  for (const [index, tag] of tagsNamed(knot, 'scenery').entries()) {
    const scenery = things.get(sceneryId(entity, index));
    if (scenery && tag.start) Object.assign(scenery, { gender: undefined }, sceneryLooks(knot, tag, language, ignored));
  }
}

/** Indexes the model's words afresh when they are next needed, since several names may change at once. */
function reindex(model: Model): void {
  let index: ReturnType<typeof indexWords> | undefined;
  for (const key of ['nouns', 'otherWords', 'abbreviations', 'spellings'] as const) {
    const get = () => {
      index ??= indexWords(model.grammar, [...model.things.values()], [...model.rooms.values()]);
      return index[key];
    };
    Object.defineProperty(model, key, { get, configurable: true });
  }
}

function changingTags(knot: Knot, entity: Entity, model: Model): ChangingTags {
  const computed = knot.tags.filter(changes);
  let last: string | undefined;
  return {
    starts: computed.map(({ start = [] }) => start),
    update(texts) {
      if (texts.join('\n') === last) return false;
      last = texts.join('\n');
      const tags = knot.tags.map((tag) =>
        changes(tag) ? readTag(texts[computed.indexOf(tag)] ?? '', tag.start) : tag,
      );
      readAgain({ ...knot, tags }, entity, model);
      reindex(model);
      return true;
    },
  };
}

export function readChanging(knots: readonly Knot[], model: Model, faults: Faults): Model['changing'] {
  const changing = new Map<Entity, ChangingTags>();
  const declared = knots.filter(({ knot, tags }) => model.entities.has(knot) && tags.some(changes));
  for (const knot of declared.splice(0, MAX_CHANGING_KNOTS)) {
    const entity = model.entities.get(knot.knot);
    const tags = entity && changingTags(knot, entity, model);
    if (tags) for (const copy of copiesOf(entity)) changing.set(copy, tags);
  }
  const [excess] = declared;
  if (excess)
    faults.warn(excess, excess.tags.find(changes), `Only ${MAX_CHANGING_KNOTS} knots can have { } in their tags.`);
  return changing;
}
