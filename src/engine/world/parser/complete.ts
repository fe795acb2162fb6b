import { digitsIn } from '../../../language/phrases.js';
import type { Action } from '../actions/action.js';
import { partnerOf } from '../dialogue/conversation.js';
import type { Play } from '../play.js';
import { clockText, DAY, readDuration, readWaitUntil } from '../state/clock.js';
import type { Thing } from '../state/model.js';
import { peopleIn } from '../state/scope.js';
import { codeTargets, isHeardAround, thingsReactingTo } from './codes.js';
import type { GrammarMatch } from './matches.js';
import { peopleNamed } from './places.js';
import { contextOf } from './plain.js';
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
  if (text !== undefined && (verb === 'type' || verb === 'set')) return withKeypad(play, command, action, match);
  if (verb === 'ask' || verb === 'say') return withListener(play, command, action);
  if (match.filled.some(({ flags }) => flags.includes('riding'))) return withVehicle(play, command);
  if ((verb === 'push' || verb === 'pull') && thing && !way && play.world.is(thing, `${verb}able`)) {
    return thing.direction ? changed(command, { way: thing.direction }) : typed.incomplete('ask_way');
  }
  return play.model.grammar.ownVerbs.has(verb) && !thing && !way
    ? withImpliedObject(play, command, verb, typed)
    : command;
}

/** Undefined where there are several, so that the line which names one asks which. */
function withKeypad(play: Play, command: Command, action: Action, { line }: GrammarMatch): Reading | undefined {
  const [target, ...others] = codeTargets(play, action);
  const isBareNumber = line.tokens.length === 1;
  if (isBareNumber && (!target || partnerOf(play))) return undefined;
  if (others.length > 0) return isHeardAround(play, action.verb) ? command : undefined;
  return target ? changed(command, target) : command;
}

function withVehicle({ world, scope }: Play, command: Command): Reading {
  const thing = world.ridden ?? scope.find((near) => world.is(near, 'vehicle'));
  return thing ? changed(command, { thing }) : failure('not_riding');
}

/** "Enter 1234" is for a keypad, and "enter the loft" is not. Nor is any word that the story has another use for. */
function withMissingKeypad(play: Play, command: Command, action: Action, ask: () => Reading, words: readonly string[]) {
  const code = action.text?.split(' ') ?? [];
  const [target, ...others] = codeTargets(play, action);
  const isNumber = code.some((word) => /\d/.test(word)) || digitsIn(play.language, code) !== undefined;
  const isPassword =
    target && !code.some((word) => contextOf(play).knows(word) || play.language.words.articles.has(word));
  if (!isNumber && !isPassword && isSharedVerb(play, words)) return undefined;
  if (target && others.length === 0) return changed(command, target);
  return !target && isHeardAround(play, 'type') ? command : ask();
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
  const [action] = command.actions;
  // In "type 12 on the ghost" the object is wrong, not missing, and asking for it would never end.
  if (next && 'words' in next && action?.text?.split(' ').some((word) => next.words.includes(word))) return undefined;
  if (line.verb === 'type' && action?.text !== undefined)
    return withMissingKeypad(play, command, action, () => typed.incomplete('ask_what', preposition), typed.words);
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

function withListener(play: Play, command: Command, { verb, text = '', thing: named }: Action): Reading {
  if (named) return !named.keywords && reactsTo(named, 'say') ? changed(command, { verb: 'say' }) : command;
  if (verb === 'say' && !partnerOf(play)) {
    const [thing] = thingsReactingTo(play, 'say');
    if (thing) return changed(command, { thing, isImplied: true });
    if (isHeardAround(play, 'say')) return command;
  }
  const people = peopleIn(play.scope);
  const [knowing, ...others] = people.filter(({ keywords }) => keywords?.best(text.split(' '))?.topic.path);
  const thing = listener(play) ?? (others.length === 0 ? knowing : undefined);
  if (thing) return changed(command, { verb: 'ask', thing });
  if (verb === 'say') return command;
  return failure(people.length > 0 ? 'ask_whom_first' : 'nobody_here');
}

/** A story's own verb with no object is meant for the room, or else for the one thing here that reacts to it. */
function withImpliedObject(play: Play, command: Command, verb: string, typed: Typed): Reading | undefined {
  const { model } = play;
  if (isHeardAround(play, verb)) return command;
  const [thing, ...others] = play.scope.filter((near) => reactsTo(near, verb));
  if (thing && others.length === 0) return changed(command, { thing });
  if (command.actions[0]?.text !== undefined) return others.length > 0 ? undefined : command;
  const takesObject = ['before', 'after'].some((when) => model.thingStitches.has(`${when}_${verb}`));
  return takesObject ? typed.incomplete('ask_what') : command;
}
