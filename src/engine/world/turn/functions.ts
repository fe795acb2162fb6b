import { keyOf, withoutSpaces } from '../../../language/keywords.js';
import { digitsIn } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { cleanLine, count, shorten } from '../../../text.js';
import { RunawayError, StoryError } from '../../engine.js';
import type { InkFunction } from '../../ink/runner/runner.js';
import type { Play } from '../play.js';
import { MAX_DEPTH } from '../read/places.js';
import { eventName } from '../read/stitches.js';
import type { FUNCTIONS } from '../read/vocabulary.js';
import { hourOf, isNight } from '../state/clock.js';
import { type Entity, knotOf, NOWHERE, named, PLAYER, type Thing } from '../state/model.js';
import { withPair } from '../state/state.js';
import { FOUND_LOCKED } from '../state/world.js';

const MAX_GOALS = 200;
const MAX_GOAL_TEXT = 300;
const MAX_TIMERS = 500;
const MAX_FLAGS = 50_000;
const MAX_NAME = 100;
/** Ink's whole numbers hold no more. */
const MAX_DIGITS = 9;

type StoryFunction = (play: Play, first: unknown, second: unknown, third: unknown) => ReturnType<InkFunction>;

const nameIn = (value: unknown) => shorten(String(value), MAX_NAME);
const flagIn = (value: unknown) => nameIn(value).trim().normalize('NFC').toLowerCase();

function missing(noun: string, name: unknown): never {
  throw new StoryError(`there is no ${noun} called "${nameIn(name)}".`);
}

/** Of a knot's copies, the one in the action comes first, then those carried, then those in view. */
function copiesOf({ context: { facts }, world, scope }: Play, thing: Thing): Thing[] {
  if (!thing.copies) return [thing];
  const rank = (copy: Thing) =>
    [[facts?.noun, facts?.second].includes(copy.id), world.carries(copy), scope.includes(copy), true].indexOf(true);
  return thing.copies.toSorted((a, b) => rank(a) - rank(b));
}

const thingsIn = (play: Play, name: unknown): Thing[] =>
  copiesOf(play, named(play.model.things, String(name)) ?? missing('thing', name));

const thingIn = (play: Play, name: unknown): Thing => thingsIn(play, name)[0] ?? missing('thing', name);

function subjectIn(play: Play, name: unknown): Entity {
  const subject = named(play.model.entities, String(name)) ?? missing('room, thing or person', name);
  return subject.kind === 'room' ? subject : thingIn(play, subject.id);
}

const placeIn = (play: Play, name: unknown) => (flagIn(name) === NOWHERE ? undefined : subjectIn(play, name));

/** Stories written before vehicles take the player's place to be a room, so a seat is told only to one that asks about it. */
function placeOfPlayer({ world, model }: Play): string {
  const { seat, ridden, room } = world;
  return knotOf((seat && model.askedSeats.has(knotOf(seat.id)) ? seat : (ridden ?? room)).id);
}

function howMany(play: Play, name: unknown, where: unknown): number {
  const { world, model } = play;
  const { phrase } = thingIn(play, name);
  const place = placeIn(play, where)?.id ?? NOWHERE;
  const isThere = (thing: Thing) => [thing, ...world.holdersOf(thing)].some((inner) => world.placeOf(inner) === place);
  return [...model.things.values()].filter((thing) => thing.phrase === phrase && isThere(thing)).length;
}

const typedDigits = ({ language, context }: Play) => digitsIn(language, context.facts?.typed?.split(' ') ?? []);

function wholeNumber(value: unknown, where: string): number {
  if (typeof value === 'number' && Math.abs(value) < 2 ** 31) return Math.round(value);
  throw new StoryError(`${where}() needs a number, not "${nameIn(value)}".`);
}

function atMost(limit: number, size: number, noun: string): void {
  if (size > limit) throw new RunawayError(`a game can have ${count(limit, noun)} at most.`);
}

function movePlayer(play: Play, place: Entity): undefined {
  const { world, state } = play;
  const room = place.kind === 'room' ? place : play.model.rooms.get(world.roomIdOf(place));
  if (!room || place.kind === 'player') throw new StoryError(`the player cannot be moved to "${place.id}".`);
  if (room !== world.room) state.cameFrom = undefined;
  state.seat = place === room ? undefined : place.id;
  world.move(world.player, room.id);
}

/** The player goes along with whatever they are in or on, unless it has left the stage or been picked up. */
function carryRider(play: Play, moved: Thing): void {
  const { world, model, state } = play;
  const { seat } = world;
  if (!seat || ![seat, ...world.holdersOf(seat)].includes(moved)) return;
  if (model.rooms.has(world.roomIdOf(seat)) && !world.carries(seat)) movePlayer(play, seat);
  else state.seat = undefined;
}

function move(play: Play, name: unknown, where: unknown): undefined {
  const { world } = play;
  const place = placeIn(play, where);
  const thing =
    thingsIn(play, name).find((copy) => world.placeOf(copy) !== (place?.id ?? NOWHERE)) ?? thingIn(play, name);
  if (thing.id === PLAYER) return place ? movePlayer(play, place) : missing('room', where);
  const holders = place && place.kind !== 'room' ? [place, ...world.holdersOf(place)] : [];
  if (holders.includes(thing)) throw new StoryError(`${thing.id} cannot be moved inside itself.`);
  atMost(MAX_DEPTH, holders.length, 'nested thing');
  world.move(thing, place?.id ?? NOWHERE);
  carryRider(play, thing);
  // "It" now refers to the thing that the player was just given.
  if (place?.id === PLAYER)
    for (const pronoun of play.language.pronouns.given(thing)) play.state.pronouns[pronoun] = [thing.id];
}

function setState(play: Play, name: unknown, written: unknown, value: unknown): undefined {
  const { world } = play;
  const [subject, flag, isSet] = [subjectIn(play, name), flagIn(written), Boolean(value)];
  if (flag === 'closed') return setState(play, name, 'open', !isSet);
  world.set(subject, flag, isSet);
  // Nothing is both open and locked.
  if (isSet && flag === 'open') world.set(subject, 'locked', false);
  if (isSet && flag === 'locked') world.set(subject, 'open', false);
  if (!world.is(subject, 'locked')) world.set(subject, FOUND_LOCKED, false);
  atMost(MAX_FLAGS, world.changes, 'changed flag');
}

const QUERIES = {
  carrying: (play, name) => thingsIn(play, name).some((thing) => play.world.carries(thing)),
  present(play, name) {
    const subject = subjectIn(play, name);
    const { world } = play;
    if (subject.kind === 'room') return subject === world.room;
    return copiesOf(play, subject).some((thing) => world.roomIdOf(thing) === world.room.id);
  },
  place_of(play, name) {
    const thing = thingIn(play, name);
    return thing.kind === 'player' ? placeOfPlayer(play) : knotOf(play.world.placeOf(thing));
  },
  room_of: (play, name) => play.world.roomIdOf(thingIn(play, name)),
  how_many: howMany,
  state(play, name, written) {
    const [subject, flag] = [subjectIn(play, name), flagIn(written)];
    return flag === 'closed' && subject.kind !== 'room' ? play.world.isClosed(subject) : play.world.is(subject, flag);
  },
  other: ({ context }) => knotOf(context.other),
  verb: ({ context }) => context.facts?.verb ?? '',
  noun: ({ context }) => knotOf(context.facts?.noun ?? ''),
  second_noun: ({ context }) => knotOf(context.facts?.second ?? ''),
  actor: ({ context }) => context.facts?.actor ?? '',
  typed: ({ context }) => context.facts?.typed ?? '',
  typed_number(play) {
    const digits = typedDigits(play)?.replace(/^0+\B/, '');
    return digits && digits.length <= MAX_DIGITS ? Number(digits) : -1;
  },
  said(play, text) {
    const wanted = wordsOf(String(text)).join('');
    return wanted !== '' && [play.context.facts?.typed?.replaceAll(' ', ''), typedDigits(play)].includes(wanted);
  },
  direction: ({ context }) => context.way,
  hour: ({ state }) => hourOf(state.time),
  is_night: ({ state }) => isNight(state.time),
  heard({ state }, topic) {
    const key = keyOf(String(topic));
    return key !== '' && state.heard.some((label) => withoutSpaces(label).startsWith(key));
  },
} satisfies Record<string, StoryFunction>;

const EFFECTS: Record<
  Exclude<keyof typeof FUNCTIONS, keyof typeof QUERIES>,
  (...args: Parameters<StoryFunction>) => void
> = {
  move,
  set_state: setState,
  reset_block(play, name) {
    const block = thingIn(play, name);
    move(play, block.id, block.place);
    play.state.blockMoves = withPair(play.state.blockMoves, block.id);
  },
  stop(play) {
    play.stopped = true;
  },
  raise: (play, event) => play.raised.push(eventName(nameIn(event))),
  later({ state }, turns, event) {
    const due = state.turn + wholeNumber(turns, 'later');
    atMost(MAX_TIMERS, state.timers.push([due, eventName(nameIn(event))]), 'delayed event');
  },
  goal({ state, notices }, name, written) {
    const [id, words] = [nameIn(name), shorten(cleanLine(String(written)), MAX_GOAL_TEXT)];
    const known = state.goals.find(([other]) => other === id);
    if (known && (known[2] || known[1] === words)) return;
    if (known) known[1] = words;
    else atMost(MAX_GOALS, state.goals.push([id, words, false]), 'goal');
    notices.push(['new_goal', { words }]);
  },
  achieve({ state, notices }, name) {
    const id = nameIn(name);
    const known = state.goals.find(([other]) => other === id);
    // A goal that was met before it was set is never shown.
    if (!known) atMost(MAX_GOALS, state.goals.push([id, '', true]), 'goal');
    if (!known || known[2]) return;
    known[2] = true;
    notices.push(['goal_achieved', { words: known[1] }]);
  },
  award({ state, notices }, written) {
    const points = wholeNumber(written, 'award');
    state.score += points;
    if (points !== 0) notices.push(['score_changed', { number: points > 0 ? `+${points}` : points }]);
  },
  finish(play, words) {
    play.state.ended = true;
    play.endingText ??= String(words);
  },
};

/** The functions of lanternfish.ink, acting on whichever game is being played. */
export function storyFunctions(current: () => Play): [string, InkFunction][] {
  const queries = Object.entries<StoryFunction>(QUERIES).map(([name, ask]): [string, InkFunction] => [
    name,
    ([first, second, third]) => ask(current(), first, second, third),
  ]);
  const effects = Object.entries(EFFECTS).map(([name, act]): [string, InkFunction] => [
    name,
    ([first, second, third]) => {
      const play = current();
      act(play, first, second, third);
      play.effectCount++;
      return undefined;
    },
  ]);
  return [...queries, ...effects];
}
