import type { ReplyName } from '../../../language/language.js';
import type { ReplyParams } from '../../../language/output.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';

/** One thing that the player tries to do, or tells someone to. */
export interface Action {
  verb: string;
  /** The first word that was typed, which tells `sit` from `enter`. */
  word: string;
  thing?: Thing;
  other?: Thing;
  /** A direction, or the words of a special exit. */
  way?: string;
  /** Folded words. */
  text?: string;
  /** The command did not name `thing`. */
  isImplied?: boolean;
  /** Who has been told to do it, if not the player. */
  actor?: Thing;
  /** The words of the order. */
  said?: string;
}

export const wordsIn = ({ text = '' }: Action): string[] => text.split(' ');

export interface Success {
  /** The stock reply, which an `after_` stitch's text replaces. */
  reply?: [ReplyName, ReplyParams?];
  /** Nothing changed, so the reply is also left out if a `before_` stitch printed something. */
  changedNothing?: boolean;
  /** Runs if no stitch printed or changed anything. Returns whether it still counts as a success. */
  ifUnhandled?: () => boolean;
  /** An event to raise once the turn is over. */
  eventAfterTurn?: string;
  /** The action let time pass by itself. */
  tookTime?: boolean;
}

/** False once the player has been told why not. */
export type Result = Success | false;

export interface Attempt {
  play: Play;
  action: Action;
  /** Whether a `before_` stitch printed something. */
  stitchPrinted: boolean;
  /** Performs an implicit action first, with its own stitches, and announces it, as in "(first taking the key)". */
  implicitly(step: Omit<Action, 'word'>, announcement: ReplyName): boolean;
  /** Performs another action in place of this one, with that action's stitches. */
  instead(other: Omit<Action, 'word'>): Result;
}

export type Handler = (attempt: Attempt) => Result;

export const done = (name: ReplyName, params?: ReplyParams): Success => ({ reply: [name, params] });
export const noChange = (name: ReplyName, params?: ReplyParams): Success => ({
  reply: [name, params],
  changedNothing: true,
});

/** For a verb whose every line of grammar has an object. */
export function withThing(handle: (attempt: Attempt, thing: Thing) => Result): Handler {
  return (attempt) => (attempt.action.thing ? handle(attempt, attempt.action.thing) : noChange('nothing_happens'));
}

export function withBoth(handle: (attempt: Attempt, thing: Thing, other: Thing) => Result): Handler {
  return withThing((attempt, thing) =>
    attempt.action.other ? handle(attempt, thing, attempt.action.other) : noChange('nothing_happens'),
  );
}

/** Opens a closed thing as an implicit action. False if it stays closed, or the action cannot go on. */
export function ensureOpen(attempt: Attempt, thing: Thing): boolean {
  return !attempt.play.world.isClosed(thing) || attempt.implicitly({ verb: 'open', thing }, 'first_opening');
}

/** Whether a `before_` stitch has printed something, or an object has an `after_` stitch for this verb. */
export function isHandledByStory({ stitchPrinted, action: { verb, thing, other } }: Attempt): boolean {
  return stitchPrinted || [thing, other].some((object) => object?.stitches.has(`after_${verb}`));
}
