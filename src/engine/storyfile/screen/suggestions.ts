import type { ObjectTree } from './locate.js';

const MOST_NOTICED = 30;
const ALWAYS = ['wait', 'again', 'take all', 'score', 'save', 'restore', 'undo', 'map'];

/**
 * The things in a room or in hand that the players have read of: those in `before`, and those that `text` names. An
 * object tree also holds what is hidden, so being there is never enough.
 */
export function noticeThings(
  tree: ObjectTree,
  room: number,
  player: number,
  before: readonly number[],
  text: string,
): number[] {
  if (!room) return [];
  const words = ` ${text.toLowerCase().replace(/[^\p{L}\p{N}'-]+/gu, ' ')} `;
  const isNamed = (name: string) => name.length > 2 && !/^(?:you|the)$/.test(name) && words.includes(` ${name} `);
  const isAtHand = (parent: number) =>
    parent !== 0 && (parent === room || parent === player || tree.parent(parent) === room);
  return tree
    .objects()
    .filter((object) => object !== player && isAtHand(tree.parent(object)))
    .filter((object) => before.includes(object) || isNamed(tree.name(object).toLowerCase()))
    .slice(0, MOST_NOTICED);
}

export function suggestLines(tree: ObjectTree, player: number, noticed: readonly number[]): string[] {
  const lines = noticed.flatMap((object) => {
    const name = tree.name(object);
    return [`examine ${name}`, `${tree.parent(object) === player ? 'drop' : 'take'} ${name}`];
  });
  return [...new Set([...lines, ...ALWAYS])];
}
