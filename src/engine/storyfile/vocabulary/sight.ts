import type { ObjectTree } from '../objects.js';

/** Where the players stand, in a story whose objects can be read. */
export interface Viewpoint {
  tree: ObjectTree;
  room: number;
  player: number;
  dark: boolean;
}

/** Deeper than this, the tree is a ring. */
const DEEPEST = 8;

/** Whether the story names the attributes that say what can be seen. */
export const knowsSight = ({ tree, player }: Viewpoint) =>
  tree.has?.(player, 'open') !== undefined && tree.has(player, 'transparent') !== undefined;

export function isInside(tree: ObjectTree, object: number, holder: number): boolean {
  for (let at = tree.parent(object), depth = 0; at && depth < DEEPEST; at = tree.parent(at), depth++) {
    if (at === holder) return true;
  }
  return false;
}

/** False if the object is elsewhere, shut away or in the dark. Without `knowsSight`, true says only that it is near. */
export function mayBeInView(view: Viewpoint, object: number): boolean {
  const { tree, room, player, dark } = view;
  if (object === player) return false;
  for (let at = tree.parent(object), depth = 0; at && depth < DEEPEST; at = tree.parent(at), depth++) {
    if (at === player) return true;
    if (at === room) return !dark;
    if (!showsContents(view, at)) return false;
  }
  return false;
}

function showsContents(view: Viewpoint, holder: number): boolean {
  const { tree, player } = view;
  const has = (attribute: string) => tree.has?.(holder, attribute);
  return Boolean(
    !knowsSight(view) || has('supporter') || has('transparent') || has('open') || isInside(tree, player, holder),
  );
}

export const isScenery = (tree: ObjectTree, object: number) =>
  Boolean(tree.has?.(object, 'scenery') || tree.has?.(object, 'static'));

/** Authors conceal what is still to be found, but also the fittings and people that a description speaks of. */
export const isHidden = ({ tree, player }: Viewpoint, object: number) =>
  Boolean(tree.has?.(object, 'concealed')) &&
  !isScenery(tree, object) &&
  !tree.has?.(object, 'animate') &&
  !isInside(tree, object, player);
