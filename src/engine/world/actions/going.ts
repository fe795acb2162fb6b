import { wayToward } from '../../../language/phrases.js';
import { exitList } from '../narration/describe.js';
import { departed, neighbourNamed, peopleNamed, thingInScopeNamed } from '../parser/places.js';
import { neighbourHeardOf } from '../parser/routes.js';
import type { Play } from '../play.js';
import type { Exit, Thing } from '../state/model.js';
import { knownExits, recordVisible } from '../state/sightings.js';
import { lookUp, withPair } from '../state/state.js';
import { bringFollowers } from '../turn/people.js';
import {
  type Attempt,
  done,
  ensureOpen,
  type Handler,
  isHandledByStory,
  noChange,
  type Result,
  withThing,
  wordsIn,
} from './action.js';
import { ensureUnlocked } from './devices.js';
import { confinedTo, readyToTravel } from './riding.js';

const exitBy = ({ world }: Play, way: string | undefined) => world.exits().find(({ by }) => by === way);
const exitThrough = ({ world }: Play, door: Thing) => world.exits().find((exit) => exit.door === door);
const walk = (attempt: Attempt, { by }: Exit) => attempt.instead({ verb: 'go', way: by });

export const isSeat = ({ world }: Play, thing: Thing) =>
  ['enterable', 'bed', 'vehicle'].some((flag) => world.is(thing, flag));

function noWay(play: Play): false {
  const exits = knownExits(play);
  play.out.say('cant_go');
  return exits.length > 0 && play.refuse('cant_go_exits', { list: exitList(play.language, exits) });
}

function go(attempt: Attempt): Result {
  const { play, action } = attempt;
  const { world, state } = play;
  const from = world.room;
  const exit = exitBy(play, action.way);
  const { seat } = world;
  if (!exit) return seat && action.way === 'out' ? attempt.instead({ verb: 'exit', thing: seat }) : noWay(play);
  if (!readyToTravel(attempt, exit.to)) return false;
  const { door } = exit;
  if (door && world.isClosed(door) && !(ensureUnlocked(attempt, door) && ensureOpen(attempt, door))) return false;
  if (play.isSuspended || world.room !== from) return false;
  recordVisible(play);
  world.move(world.player, exit.to.id);
  if (world.ridden) world.move(world.ridden, exit.to.id);
  state.cameFrom = from.id;
  play.observations.push({ kind: 'move', from: from.id, by: exit.by, to: exit.to.id });
  recordVisible(play);
  // An exit may lead back to its own room, which must be shown again all the same.
  play.shown = { room: '', lit: true };
  bringFollowers(play, from);
  return {};
}

function pushOrPull(attempt: Attempt, thing: Thing): Result {
  const { play, action } = attempt;
  const { world, state } = play;
  const { verb, way } = action;
  if (thing.kind === 'person') return isHandledByStory(attempt) ? {} : play.refuse('hands_off', { thing });
  if (!way) return noChange('nothing_happens');
  if (!world.isBlock(thing)) return play.refuse(world.isPortable(thing) ? 'not_a_block' : 'wont_budge', { thing });
  if (!world.is(thing, `${verb}able`)) return play.refuse(verb === 'push' ? 'only_pulled' : 'only_pushed', { thing });
  const moves = lookUp(state.blockMoves, thing.id) ?? 0;
  if (moves >= (thing.moves ?? Infinity)) return play.refuse('no_moves_left', { thing });
  if (thing.direction && thing.direction !== way) return play.refuse('wrong_way', { thing });
  const to = exitBy(play, way)?.to;
  if (!attempt.instead({ verb: 'go', way }) || !to) return false;
  world.move(thing, to.id);
  state.blockMoves = withPair(state.blockMoves, thing.id, moves + 1);
  return done(verb === 'push' ? 'pushed' : 'pulled', { thing, way: wayToward(play.language, way) });
}

function getIn(attempt: Attempt, thing: Thing): Result {
  const { play } = attempt;
  const { world, state } = play;
  if (state.seat === thing.id) return play.refuse('already_seated');
  const vehicle = confinedTo(play);
  if (vehicle && ![thing, ...world.holdersOf(thing)].some((holder) => world.room.needs.includes(holder)))
    return play.refuse('cant_get_out', { thing: vehicle });
  if (!ensureOpen(attempt, thing)) return false;
  state.seat = thing.id;
  return done(world.is(thing, 'container') ? 'got_in' : 'got_on', { thing });
}

function enter(attempt: Attempt): Result {
  const { play, action } = attempt;
  const { world } = play;
  const sits = play.language.senses.sit.has(action.word);
  const inward = sits ? undefined : exitBy(play, 'in');
  const thing = action.thing ?? (inward ? undefined : play.scope.find((near) => isSeat(play, near)));
  const exit = thing && exitThrough(play, thing);
  if (exit) return walk(attempt, exit);
  if (thing && isSeat(play, thing)) return getIn(attempt, thing);
  if (isHandledByStory(attempt)) return noChange('nothing_happens');
  if (inward && !(thing && world.isPortable(thing))) return walk(attempt, inward);
  if (sits) return noChange('no_seat');
  return thing ? play.refuse('not_enterable', { thing }) : noWay(play);
}

function leave(attempt: Attempt): Result {
  const { play, action } = attempt;
  const { seat, ridden } = play.world;
  const left = action.thing ?? seat;
  if (left && left === ridden) {
    if (confinedTo(play)) return play.refuse('cant_get_out', { thing: left });
    if (!ensureOpen(attempt, left)) return false;
  }
  if (left && (left === seat || left === ridden)) {
    play.state.seat = left === ridden ? undefined : ridden?.id;
    return done('got_up', { thing: left });
  }
  if (play.language.senses.stand.has(action.word)) return noChange('already_standing');
  return walkOut(attempt);
}

function walkOut(attempt: Attempt): Result {
  const { play, action } = attempt;
  const { thing } = action;
  if (thing && isSeat(play, thing)) return play.refuse('not_seated', { thing });
  // To leave an apple is not to walk out of it.
  if (thing && (play.world.isPortable(thing) || play.world.is(thing, 'container')))
    return play.world.holds(thing) ? attempt.instead({ verb: 'drop', thing }) : play.refuse('not_held', { thing });
  const exits = knownExits(play);
  const exit = exitBy(play, 'out') ?? (exits.length === 1 ? exits[0] : undefined);
  if (exit) return walk(attempt, exit);
  play.out.say('which_exit');
  return exits.length > 0 && play.refuse('exits', { list: exitList(play.language, exits) });
}

function climb(attempt: Attempt, thing: Thing): Result {
  const { play, action } = attempt;
  const isStair = [...thing.words].some((word) => play.language.nouns.stairs.test(word));
  const ways = play.language.senses.descend.has(action.word) ? ['down'] : ['up', 'down'];
  const stair = isStair ? ways.map((way) => exitBy(play, way)).find(Boolean) : undefined;
  const exit = exitThrough(play, thing) ?? (action.way ? exitBy(play, action.way) : stair);
  if (exit) return walk(attempt, exit);
  return isSeat(play, thing) ? attempt.instead({ verb: 'enter', thing }) : noChange('not_climbable', { thing });
}

/** Handles only a neighbouring room, or a place that is not on the map. The session walks all other routes. */
function goTo(attempt: Attempt): Result {
  const { play, action } = attempt;
  const words = wordsIn(action);
  const exit = neighbourNamed(play, words) ?? neighbourHeardOf(play, words);
  if (exit) return walk(attempt, exit) && { eventAfterTurn: 'arrive' };
  const near = thingInScopeNamed(play, words);
  return near ? play.refuse('right_here', { thing: near }) : play.refuse('unknown_place');
}

function follow(attempt: Attempt): Result {
  const { play, action } = attempt;
  const words = wordsIn(action);
  const [near] = peopleNamed(play, play.scope, words);
  if (near) return play.refuse('right_here', { thing: near });
  const way = departed(play, words)?.way;
  return way ? attempt.instead({ verb: 'go', way }) : play.refuse('lost_trail');
}

export const GOING = {
  go,
  go_back(attempt) {
    const { play } = attempt;
    const exit = play.world.exits().find(({ to }) => to.id === play.state.cameFrom);
    return exit ? walk(attempt, exit) : play.refuse('no_way_back');
  },
  go_to: goTo,
  enter,
  exit: leave,
  climb: withThing(climb),
  follow,
  push: withThing(pushOrPull),
  pull: withThing(pushOrPull),
} satisfies Record<string, Handler>;
