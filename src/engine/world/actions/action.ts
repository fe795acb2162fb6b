import type { Thing } from '../model.js';
import type { Fills } from '../narrator.js';
import type { Play } from '../play.js';
import type { ReplyName } from '../replies.js';

/** One thing that the player tries to do. */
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
}

export const wordsIn = ({ text = '' }: Action): string[] => text.split(' ');

export interface Success {
  /** The stock reply, which an `after_` stitch's text replaces. */
  reply?: [ReplyName, Fills?];
  /** Nothing changed, so the reply is also left out if a `before_` stitch spoke. */
  isEmpty?: boolean;
  /** Runs if no stitch took the action up. Returns whether it still counts as a success. */
  unanswered?: () => boolean;
  /** An event to raise once the turn is over. */
  afterwards?: string;
  /** The action let time pass by itself. */
  tookTime?: boolean;
}

/** False once the player has been told why not. */
export type Result = Success | false;

export interface Attempt {
  play: Play;
  action: Action;
  /** Whether a `before_` stitch printed something. */
  spoke: boolean;
  /** Takes an obvious step first, aloud, with its own stitches. */
  first(step: Omit<Action, 'word'>, announcement: ReplyName): boolean;
  /** Does what the action comes down to, with that one's stitches. */
  instead(other: Omit<Action, 'word'>): Result;
}

export type Handler = (attempt: Attempt) => Result;

export const done = (name: ReplyName, fills?: Fills): Success => ({ reply: [name, fills] });
export const nothing = (name: ReplyName, fills?: Fills): Success => ({ reply: [name, fills], isEmpty: true });

/** For a verb whose every line of grammar has an object. */
export function withThing(handle: (attempt: Attempt, thing: Thing) => Result): Handler {
  return (attempt) => (attempt.action.thing ? handle(attempt, attempt.action.thing) : nothing('nothing_happens'));
}

export function withBoth(handle: (attempt: Attempt, thing: Thing, other: Thing) => Result): Handler {
  return withThing((attempt, thing) =>
    attempt.action.other ? handle(attempt, thing, attempt.action.other) : nothing('nothing_happens'),
  );
}

/** Whether the story has something of its own to say about this action. */
export function isTakenUp({ spoke, action: { verb, thing, other } }: Attempt): boolean {
  return spoke || [thing, other].some((object) => object?.stitches.has(`after_${verb}`));
}
