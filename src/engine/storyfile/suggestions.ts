import type { ObjectTree } from './objects.js';

/** The things in the room or in hand that the players have read of. Part of the stored state. */
export interface SeenThings {
  /** Their objects. */
  noticed: number[];
  things: { name: string; held: boolean }[];
}

const MOST_NOTICED = 30;
/** These are all that a story without an object tree gets. */
const ALWAYS = ['wait', 'again', 'take all', 'score', 'save', 'restore', 'undo', 'map'];

/**
 * Keeps those of `before` that are still at hand, and adds those that `text` names. An object tree also holds what is
 * hidden, so being there is never enough.
 */
export function noticeThings(
  tree: ObjectTree | undefined,
  room: number,
  player: number,
  before: readonly number[],
  text: string,
): SeenThings {
  if (!tree || !room) return { noticed: [], things: [] };
  const words = ` ${text.toLowerCase().replace(/[^\p{L}\p{N}'-]+/gu, ' ')} `;
  const isNamed = (name: string) => name.length > 2 && !/^(?:you|the)$/.test(name) && words.includes(` ${name} `);
  const isAtHand = (parent: number) =>
    parent !== 0 && (parent === room || parent === player || tree.parent(parent) === room);
  const noticed = tree
    .objects()
    .filter((object) => object !== player && isAtHand(tree.parent(object)))
    .filter((object) => before.includes(object) || isNamed(tree.name(object).toLowerCase()))
    .slice(0, MOST_NOTICED);
  return {
    noticed,
    things: noticed.map((object) => ({ name: tree.name(object), held: tree.parent(object) === player })),
  };
}

export function suggestLines({ things }: SeenThings): string[] {
  const lines = things.flatMap(({ name, held }) => [`examine ${name}`, `${held ? 'drop' : 'take'} ${name}`]);
  return [...new Set([...lines, ...ALWAYS])];
}
