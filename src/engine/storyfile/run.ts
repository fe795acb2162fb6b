import type { Control, Scene } from '../turn.js';
import type { ObjectTree } from './objects.js';

export const PASS_TIME: Control = { kind: 'command', label: 'pass time', line: 'pass time', meaning: 'pass time' };

/** What the story is waiting for. */
export interface Prompt {
  waiting: Scene['waiting'];
  /** The hyperlinks that it would accept. */
  links: Control[];
  /** Present while a timer is set. */
  passTime?: Control;
}

/** What the story did between one prompt and the next, besides printing. */
export interface Run {
  /** The line that it read. Undefined for a key, which may be finishing an earlier line's work. */
  line?: string | undefined;
  /** The objects' parents before the run. */
  parentBefore?: ObjectTree['parent'] | undefined;
  /** Each parent that the player object was given, if the interpreter can tell. */
  playerParents?: readonly number[];
  /** It restored, restarted or undid. */
  rewound?: boolean;
  restarted?: boolean;
  /** It wrote its own save file. */
  saved?: boolean;
  /** The players asked it to restore, and it has no save file of its own. */
  lacksSave?: boolean;
}
