// Carries out one command, in two steps, so that one which led nowhere can be taken back before time passes.
import type { ReplyName } from '../../../language/language.js';
import type { Action, Success } from '../actions/action.js';
import { takesNoTime } from '../actions/handlers.js';
import { perform } from '../actions/perform.js';
import type { Command } from '../parser/reading.js';
import type { Play } from '../play.js';
import type { Room } from '../state/model.js';
import { raiseEvent, runPendingEvents } from './events.js';
import { passTurn } from './time.js';

const CONVERSATION_VERBS = ['talk', 'ask', 'bye'];

/** Replies which suggest that the words were meant in another way: "climb the stair" where it lies to the north. */
const DEAD_ENDS: readonly ReplyName[] = [
  'cant_go',
  'unknown_place',
  'not_enterable',
  'not_climbable',
  'not_container',
  'tie',
  'lost_trail',
  'which_exit',
  'never_seen',
  'not_talking',
  'said',
  'buy',
  'scenery',
];
/** Replies which suggest that a pronoun stood for something else. */
const WRONG_THING: readonly ReplyName[] = [
  'fixed',
  'take_person',
  'not_openable',
  'no_lock',
  'not_edible',
  'not_drinkable',
  'not_wearable',
  'not_switchable',
];
/** A `go to` that goes nowhere, or a wait for someone who is here, takes no time. */
const NO_TIME: readonly ReplyName[] = ['unknown_place', 'right_here'];

export interface Outcome {
  action?: Action;
  from: Room;
  success?: Success;
  /** The stock reply, if that is all that came of the command. */
  reply?: ReplyName;
  isRefused: boolean;
  /** Forgets a command that came to nothing but its `reply`. */
  takeBack(): void;
}

function notePronouns({ state, language }: Play, actions: readonly Action[]): void {
  const pronouns = { ...state.pronouns };
  const things = actions.flatMap(({ thing }) => thing ?? []);
  for (const thing of [actions[0]?.other, things.at(-1)]) {
    if (thing && thing.kind !== 'player')
      for (const pronoun of language.pronouns.named(thing)) pronouns[pronoun] = [thing.id];
  }
  if (things.length > 1)
    for (const pronoun of language.pronouns.several) pronouns[pronoun] = things.map(({ id }) => id);
  state.pronouns = pronouns;
}

export function carryOut(play: Play, { actions, isList }: Command): Outcome {
  const { world, state, out, effectCount, speaker } = play;
  const { room, revision } = world;
  const { pronouns } = state;
  const [action] = actions;
  if (!CONVERSATION_VERBS.includes(action?.verb ?? '')) play.speaker = undefined;
  notePronouns(play, actions);
  const heard = out.listen();
  let success: Success | undefined;
  for (const each of actions) {
    if (play.isSuspended || world.room !== room) break;
    const { thing } = each;
    if (isList) out.label = thing?.name;
    out.countedLabel = (count) => thing && play.language.nouns.counted(thing, count, '', thing.plural?.name);
    const result = perform(play, each);
    out.label = undefined;
    success ??= result || undefined;
  }
  const isUnchanged = world.revision === revision && play.effectCount === effectCount && !play.isSuspended;
  const reply = isUnchanged && !isList ? heard() : undefined;
  const takeBack = () => {
    state.pronouns = pronouns;
    play.speaker = speaker;
  };
  return { action, from: room, success, reply, isRefused: reply !== undefined && !success, takeBack };
}

export function isDeadEnd({ language }: Play, { action, reply }: Outcome, words: readonly string[]): boolean {
  if (!reply) return false;
  if (reply === 'right_here') return action?.verb === 'go_to';
  return (
    DEAD_ENDS.includes(reply) ||
    (WRONG_THING.includes(reply) && words.some((word) => language.pronouns.words.has(word)))
  );
}

/** Lets the command's time pass, unless it `isExcused`. True if it succeeded. */
export function conclude(play: Play, { action, from, success, reply }: Outcome, isExcused = false): boolean {
  if (
    !success &&
    action?.way &&
    action.verb === 'go' &&
    !action.actor &&
    play.world.room === from &&
    !play.isSuspended
  ) {
    play.observations.push({ kind: 'blocked', from: from.id, by: action.way });
  }
  runPendingEvents(play);
  const isFree = takesNoTime(action?.verb ?? '') || (reply && NO_TIME.includes(reply) && action?.verb !== 'follow');
  if (!isFree && !isExcused && !success?.tookTime) passTurn(play);
  if (success?.eventAfterTurn) raiseEvent(play, success.eventAfterTurn);
  return success !== undefined;
}
