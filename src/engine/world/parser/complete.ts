import type { Action } from '../actions/action.js';
import { partnerOf } from '../dialogue/conversation.js';
import type { Play } from '../play.js';
import { clockText, DAY, readDuration, readWaitUntil } from '../state/clock.js';
import type { Thing } from '../state/model.js';
import { peopleIn } from '../state/scope.js';
import type { GrammarMatch } from './matches.js';
import { peopleNamed } from './places.js';
import { reactsTo } from './preferences.js';
import { type Command, failure, type Incomplete, type Reading, referenceTo } from './reading.js';

interface Typed {
  words: readonly string[];
  incomplete(ask: Incomplete['ask'], preposition?: string): Incomplete;
}

const changed = (command: Command, change: Partial<Action>): Command => ({
  ...command,
  actions: command.actions.map((action) => ({ ...action, ...change })),
});

/** The one person that speech can be meant for when the command names nobody. */
function listener(play: Play): Thing | undefined {
  const [only, ...others] = peopleIn(play.scope);
  return partnerOf(play) ?? (others.length === 0 ? only : undefined);
}

/** Supplies what a command leaves unsaid where that is obvious, and asks for it where it is not. */
export function completed(play: Play, command: Command, match: GrammarMatch, typed: Typed): Reading | undefined {
  const [action] = command.actions;
  if (!action) return command;
  if (match.wanted.length > 0) return withMissingObject(play, command, match, typed);
  const { verb, thing, text, way } = action;
  if (text !== undefined && (verb === 'wait' || verb === 'sleep')) return withMinutes(play, command, text, typed);
  if ((verb === 'ask' || verb === 'say') && !thing) return withImpliedListener(play, command, action);
  if ((verb === 'push' || verb === 'pull') && thing && !way && play.world.is(thing, `${verb}able`)) {
    return thing.direction ? changed(command, { way: thing.direction }) : typed.incomplete('ask_way');
  }
  return play.model.grammar.ownVerbs.has(verb) && !thing && !way
    ? withImpliedObject(play, command, verb, typed)
    : command;
}

function withMissingObject(
  play: Play,
  command: Command,
  { wanted, line, filled }: GrammarMatch,
  typed: Typed,
): Reading | undefined {
  const [next] = wanted;
  const slot = wanted.find((token) => 'slot' in token)?.slot;
  const preposition = next && 'words' in next ? next.words[0] : undefined;
  if (filled.some((done) => done.slot === 'SOMEONE') && command.actions[0]?.other?.kind !== 'person') return undefined;
  const isNear = (flag: string) => play.scope.some((thing) => play.world.is(thing, flag));
  if (line.verb === 'put_in' && preposition && isNear('supporter') && !isNear('container')) return undefined;
  // "Enter the loft" is no start of "enter 1234 on the keypad".
  if (line.verb === 'type' && !/\d/.test(command.actions[0]?.text ?? '') && isSharedVerb(play, typed.words))
    return undefined;
  if (slot === 'WAY' || slot === 'PLACE') return typed.incomplete('ask_way', preposition);
  if (slot !== 'PERSON' && slot !== 'SOMEONE') return typed.incomplete('ask_what', preposition);
  const person = listener(play);
  if (person && line.verb === 'talk') return changed(command, { thing: person });
  if (person && slot === 'SOMEONE' && filled.length > 0) return changed(command, { other: person });
  return peopleIn(play.scope).length > 0 ? typed.incomplete('ask_whom', preposition) : failure('nobody_here');
}

const isSharedVerb = ({ model }: Play, [first = '']: readonly string[]) =>
  model.grammar.linesFor(first).some(({ verb }) => verb === 'enter');

/** Waiting until a time that passed less than this long ago is refused: the player cannot have meant half a day. */
const JUST_PAST_MINUTES = 5;

function withMinutes(play: Play, command: Command, text: string, { words }: Typed): Reading {
  const { state, model, world, language } = play;
  const isUntil = words.some((word) => language.words.until.has(word));
  const time = language.plainTime(text);
  const until = readWaitUntil(time, state.time);
  const isJustPast = (readWaitUntil(time, state.time + DAY - JUST_PAST_MINUTES) ?? DAY) < JUST_PAST_MINUTES;
  const minutes = isUntil ? until : (readDuration(time, model.minutesPerTurn) ?? until);
  if (isJustPast && until === minutes) return failure('just_gone', { params: { list: clockText(state.time) } });
  if (minutes) return changed(command, { text: String(minutes) });
  const met = [...model.things.values()].filter((thing) => thing.kind === 'person' && world.is(thing, 'seen'));
  const [person] = command.actions[0]?.verb === 'wait' ? peopleNamed(play, met, text.split(' ')) : [];
  return person
    ? changed(command, { text: referenceTo(person) })
    : failure('not_a_time', { unknownWordAt: words.length - 1 });
}

function withImpliedListener(play: Play, command: Command, { verb, text = '' }: Action): Reading {
  const { world } = play;
  if (verb === 'say' && !partnerOf(play) && [world.room, world.player].some((near) => reactsTo(near, 'say')))
    return command;
  const people = peopleIn(play.scope);
  const [knowing, ...others] = people.filter(({ keywords }) => keywords?.best(text.split(' '))?.topic.path);
  const thing = listener(play) ?? (others.length === 0 ? knowing : undefined);
  if (thing) return changed(command, { verb: 'ask', thing });
  if (verb === 'say') return command;
  return failure(people.length > 0 ? 'ask_whom_first' : 'nobody_here');
}

/** A story's own verb with no object is meant for the room, or else for the one thing here that reacts to it. */
function withImpliedObject(play: Play, command: Command, verb: string, typed: Typed): Reading {
  const { world, model } = play;
  if ([world.room, world.player].some((near) => reactsTo(near, verb))) return command;
  const [thing, ...others] = play.scope.filter((near) => reactsTo(near, verb));
  if (thing && others.length === 0) return changed(command, { thing });
  const takesObject = ['before', 'after'].some((when) => model.thingStitches.has(`${when}_${verb}`));
  return takesObject ? typed.incomplete('ask_what') : command;
}
