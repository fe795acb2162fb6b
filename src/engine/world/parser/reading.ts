import type { Action } from '../actions/action.js';
import type { Thing } from '../model.js';
import type { Fills } from '../narrator.js';
import type { ReplyName } from '../replies.js';

/** From the first word to just past the last. */
export type Range = readonly [from: number, to: number];

/** Why some words were not understood. */
export interface Failure {
  kind: 'failure';
  reply: ReplyName;
  fills: Fills;
  /** The words to quote in the reply. */
  quote?: Range;
  /** The word that `oops` would replace. */
  slip?: number;
}

export interface Ambiguity {
  kind: 'which';
  range: Range;
  among: Thing[];
}

export interface Command {
  kind: 'command';
  /** One for each thing named. */
  actions: Action[];
  /** Each reply must say which thing it is about. */
  isList: boolean;
}

/** A command that stops short. */
export interface Gap {
  kind: 'missing';
  ask: 'ask_what' | 'ask_whom' | 'ask_way';
  /** The command so far, as the question repeats it. */
  echo: string;
  /** The word that joins the answer on. */
  preposition?: string;
}

/** What the parser makes of one command's words. */
export type Reading = Command | Ambiguity | Gap | Failure;

export const failure = (reply: ReplyName, more: Partial<Omit<Failure, 'kind' | 'reply'>> = {}): Failure => ({
  kind: 'failure',
  reply,
  fills: {},
  ...more,
});

/** Stands in a command for a thing that is settled. No typed word can begin so. */
export const mention = ({ id }: Thing) => `#${id}`;
