// Finds the keypad, dial or listening door that a number or a password is meant for.
import type { Action } from '../actions/action.js';
import type { Play } from '../play.js';
import type { Thing } from '../state/model.js';
import { reactsTo } from './preferences.js';

export const isHeardAround = ({ world }: Play, verb: string) =>
  [world.room, world.player].some((near) => reactsTo(near, verb));

/** The things in view that react to a verb. People hear words as topics instead. */
export const thingsReactingTo = ({ scope }: Play, verb: string): Thing[] =>
  scope.filter((thing) => thing.kind === 'thing' && reactsTo(thing, verb));

/**
 * Each way to complete a `type` or a `set`. A player may set a keypad or type on a dial, so either verb stands for the
 * other where nothing reacts to the one that was used.
 */
export function codeTargets(play: Play, { verb, thing }: Action): Partial<Action>[] {
  const verbs = isHeardAround(play, verb) ? [verb] : [verb, verb === 'type' ? 'set' : 'type'];
  for (const each of verbs) {
    const targets = thingsReactingTo(play, each).filter((near) => near === (thing ?? near));
    if (targets.length > 0)
      return targets.map((near) => ({ verb: each, thing: near, ...(!thing && { isImplied: true }) }));
  }
  return [];
}
