// The verbs that every engine offers. They never depend on what would work here, since that would solve the room.
import { COMMANDS } from '../language/en/commands.js';
import { MAX_VERBS, type Scene } from './turn.js';

/** What story files are offered. The commonest come first, and learned verbs take the places of the last. */
export const COMMON_VERBS = COMMANDS.offered;

/** The most verbs that a game remembers its players using, or its story teaching. */
export const MAX_LEARNED_VERBS = 8;

/** The learned verbs with this one first. */
export const withLearned = (learned: readonly string[], verb: string) =>
  [verb, ...learned.filter((other) => other !== verb)].slice(0, MAX_LEARNED_VERBS);

/** Common verbs hold their places, so that a thumb finds them. Learned ones follow. */
export function offeredVerbs(common: readonly string[], learned: readonly string[]): string[] {
  const added = learned.filter((verb) => !common.includes(verb));
  const kept = [...common];
  for (let at = kept.length - 1; at >= 0 && kept.length + added.length > MAX_VERBS; at--) {
    if (!learned.includes(kept[at] ?? '')) kept.splice(at, 1);
  }
  return [...kept, ...added];
}

/** Each verb of a scene on each of its things, with the next thing as any second one. */
export function thingLines({ things = [], verbs = [] }: Scene): string[] {
  return things.flatMap(({ name }, index) => {
    const second = things[(index + 1) % things.length]?.name ?? name;
    return verbs.map((verb) => verb.replace('*', () => name).replace('*', () => second));
  });
}
