import type { ReplyName } from '../../../language/language.js';
import type { ReplyParams } from '../../../language/output.js';
import type { Action } from '../actions/action.js';
import type { Thing } from '../state/model.js';

/** From the first word to just past the last. */
export type Range = readonly [from: number, to: number];

/** Why some words were not understood. */
export interface Failure {
  kind: 'failure';
  reply: ReplyName;
  params: ReplyParams;
  /** The words to quote in the reply. */
  quote?: Range;
  /** The index of the word that `oops` would replace. */
  unknownWordAt?: number;
  /** It types a number on something that is not here. */
  hasCode?: boolean;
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

/** A command that lacks an object or a direction. */
export interface Incomplete {
  kind: 'missing';
  ask: 'ask_what' | 'ask_whom' | 'ask_way';
  /** The command so far, as the question repeats it. */
  params: ReplyParams;
  /** The word that goes between the command and the answer. */
  preposition?: string;
}

/** What the parser makes of one command's words. */
export type Reading = Command | Ambiguity | Incomplete | Failure;

export const failure = (reply: ReplyName, more: Partial<Omit<Failure, 'kind' | 'reply'>> = {}): Failure => ({
  kind: 'failure',
  reply,
  params: {},
  ...more,
});

const DEFINITE: readonly ReplyName[] = ['just_gone', 'too_few', 'not_a_number', 'not_riding'];

/** The command was understood and cannot be done, so no other reading of it is looked for. */
export const isDefinite = ({ reply, hasCode }: Failure) => hasCode === true || DEFINITE.includes(reply);

/** A word that names exactly one thing, for a command that has been disambiguated. No typed word can start with #. */
export const referenceTo = ({ id }: Thing) => `#${id}`;
