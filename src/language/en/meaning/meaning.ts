import type { Interpretation, Seen } from '../../language.js';

export interface Meaning extends Interpretation {
  /** No rule knew it, so it counts only if nothing else in the line does. */
  isUnknown?: boolean;
  /** A walk that does not say which way. */
  isOnward?: boolean;
  /** It is about nothing in reach, so before another command it only says why: "we should see the bell, go north". */
  isPreamble?: boolean;
  /** Beside another command it is a manner of speaking: "have a snoop, open the closet". */
  isIncidental?: boolean;
}

export interface Setting {
  seen: Seen;
  /** The clause ended in a question mark. */
  asked: boolean;
  /** Who an earlier clause spoke to. */
  addressee?: string;
  /** It began with "can you", or the like. */
  isInquiry?: boolean;
}

export const none = (kind: Meaning['kind'], spoken = false): Meaning => ({ kind, spoken, rewritings: [] });
