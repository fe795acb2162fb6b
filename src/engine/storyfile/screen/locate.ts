import { showsName } from './places.js';

/** A story's objects as its memory holds them now. Objects are positive numbers, and 0 is none. */
export interface ObjectTree {
  objects(): readonly number[];
  /** 0 also for a number that is no object. */
  parent(object: number): number;
  /** Empty for a number that is no object. May be empty or meaningless, as in Inform 7. */
  name(object: number): string;
  /** The values of the global variables, always in the same order. Empty if they cannot be found. */
  variables(): readonly number[];
}

/** What has been learned about where a story keeps its player. Stored with the game. */
export interface Bearings {
  player?: number;
  /** The player has been seen to move with the status line. */
  sure?: boolean;
  /** An object that holds the rooms, as in Infocom's games, and is no room itself. */
  holder?: number;
  /** The variable that holds the room, for stories without a player object. */
  variable?: number;
  /** In a story that names no rooms, what moved on the last walk. */
  walkers?: number[];
}

export interface Clues {
  tree: ObjectTree;
  /** The room's name as shown, unless it is dark or unknown. */
  place: string | undefined;
  /** That name differs from the last one shown. */
  placeChanged: boolean;
  /** No room has ever been named, so only walks can give the player away. */
  nameless?: boolean;
  /** The line was one of travel. */
  walked: boolean;
  /** The objects that have a new parent since the last turn. */
  movers: readonly number[];
}

/** The names that the common libraries give the player. */
const SELF = /^(?:\(self object\)|\(?selfobj\)?|(?:your|my)?self|you|me|cretin|adventurer|player|protagonist)$/i;
const DEEPEST_NESTING = 16;
/** More children than this, and an object holds rooms rather than things. */
const CROWD = 24;

/** Weights of the evidence that an object is the player. No single kind is enough. */
const WEIGHT = {
  inShownRoom: 4,
  movedWithPlace: 4,
  incumbent: 3,
  walkedAgain: 3,
  movedOnWalk: 2,
  selfName: 2,
  enough: 5,
};

/** The object and all that encloses it, innermost first. */
function ancestry(tree: Pick<ObjectTree, 'parent'>, object: number): number[] {
  const chain: number[] = [];
  for (let at = object; at !== 0 && chain.length < DEEPEST_NESTING; at = tree.parent(at)) chain.push(at);
  return chain;
}

/** Climbs out of beds and boats to the room. 0 if the object is in none. */
export function roomOf(tree: Pick<ObjectTree, 'parent'>, object: number, holder: number | undefined): number {
  const chain = ancestry(tree, object).slice(1);
  return (chain.at(-1) === holder ? chain.at(-2) : chain.at(-1)) ?? 0;
}

/** Finds the player's room, or 0, and learns what it can on the way. */
export function locate(known: Bearings, clues: Clues): { bearings: Bearings; room: number } {
  const { tree, place } = clues;
  if (known.sure && known.player && place) {
    const room = roomOf(tree, known.player, known.holder);
    if (room !== 0 && showsName(place, tree.name(room))) return { bearings: known, room };
  }
  const variables = tree.variables();
  const bearings = noteWalkers(findPlayer(known, clues, variables), clues);
  const room = bearings.player ? roomOf(tree, bearings.player, bearings.holder) : 0;
  if (room !== 0) return { bearings, room };

  const isRoom = (value: number) => place !== undefined && value !== 0 && showsName(place, tree.name(value));
  const held = bearings.variable === undefined ? 0 : (variables[bearings.variable] ?? 0);
  const variable = isRoom(held) ? -1 : variables.findIndex(isRoom);
  if (variable >= 0) return { bearings: { ...bearings, variable }, room: variables[variable] ?? 0 };
  return { bearings, room: tree.name(held) === '' ? 0 : held };
}

function noteWalkers({ walkers, ...bearings }: Bearings, { nameless, walked, movers }: Clues): Bearings {
  if (!nameless || bearings.sure) return bearings;
  // Whatever moves without a walk has a will of its own.
  const still = walkers?.filter((object) => !movers.includes(object)) ?? [];
  return { ...bearings, walkers: walked && movers.length > 0 ? movers.slice(0, CROWD) : still };
}

const weigh = (evidence: [applies: boolean, weight: number][]) =>
  evidence.reduce((sum, [applies, weight]) => (applies ? sum + weight : sum), 0);

function findPlayer(known: Bearings, clues: Clues, variables: readonly number[]): Bearings {
  const { tree, place, placeChanged, walked, movers } = clues;
  const holders = new Map<number, number>();
  for (const value of variables) holders.set(value, (holders.get(value) ?? 0) + 1);
  const named = known.player ? [known.player] : tree.objects().filter((object) => SELF.test(tree.name(object)));

  const motion = weigh([
    [placeChanged, WEIGHT.movedWithPlace],
    [walked, WEIGHT.movedOnWalk],
  ]);
  const incumbency = known.sure || !placeChanged ? WEIGHT.incumbent : 0;

  let best = { score: WEIGHT.enough - 1, bearings: known };
  for (const player of new Set([...named, ...movers, ...holders.keys()])) {
    const holder = known.holder ?? findHolder(tree, player, place, holders);
    const room = roomOf(tree, player, holder);
    if (room === 0) continue;
    const moved = movers.includes(player) && tree.parent(player) === room;
    const held = holders.get(player) ?? 0;
    const isIncumbent = player === known.player;
    const walkedAgain = moved && walked && known.walkers?.includes(player) === true;
    const score = weigh([
      [walkedAgain, WEIGHT.walkedAgain],
      [showsName(place ?? '', tree.name(room)), WEIGHT.inShownRoom],
      [moved, motion],
      [SELF.test(tree.name(player)), WEIGHT.selfName],
      [isIncumbent, incumbency],
      [held > 0, Math.min(held, 3) + Number(holders.has(room))],
    ]);
    if (score <= best.score) continue;
    const sure = walkedAgain || (moved && placeChanged) || (isIncumbent && known.sure === true);
    best = { score, bearings: { ...known, player, sure, ...(holder && { holder }) } };
  }
  return best.bearings;
}

/** The outermost object is a holder of rooms if the status line names the one inside it, and it is no room itself. */
function findHolder(
  tree: ObjectTree,
  object: number,
  place: string | undefined,
  held: Map<number, number>,
): number | undefined {
  const [outermost, inside] = ancestry(tree, object).slice(1).reverse();
  if (!outermost || !inside || !place) return undefined;
  if (!showsName(place, tree.name(inside)) || showsName(place, tree.name(outermost))) return undefined;
  if (tree.name(outermost) === '' || !held.has(outermost)) return outermost;
  return tree.objects().filter((child) => tree.parent(child) === outermost).length > CROWD ? outermost : undefined;
}
