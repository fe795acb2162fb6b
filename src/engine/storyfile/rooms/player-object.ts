import type { ObjectTree } from '../objects.js';
import { showsName } from './names.js';

/** What has been learned about where a story keeps its player. Stored with the game. */
export interface PlayerObjectGuess {
  player?: number;
  /** The player has been seen to move with the status line. */
  sure?: boolean;
  /** An object that holds the rooms, as in Infocom's games, and is no room itself. */
  holder?: number;
  /** The variable that holds the room, for stories without a player object. */
  variable?: number;
  /** In a story that names no rooms, what moved on the last walk. */
  walkers?: number[];
  /** The status line names the character being played, and not a room. Such a story has no map. */
  namesPeople?: boolean;
}

export interface PlayerClues {
  tree: ObjectTree;
  /** The room's name as shown, unless it is dark or unknown. */
  place: string | undefined;
  /** That name differs from the last one shown. */
  placeChanged: boolean;
  /** No room has ever been named, so the player can be found only by what moves on a walk. */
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
const MAX_THINGS = 24;

/** Weights of the evidence that an object is the player. No single kind is enough. */
const WEIGHT = {
  inShownRoom: 4,
  movedWithPlace: 4,
  lastGuess: 3,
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

/** The room that holds an object, even one in a bed or a boat. 0 if it is in none. */
export function roomOf(tree: Pick<ObjectTree, 'parent'>, object: number, holder: number | undefined): number {
  const chain = ancestry(tree, object).slice(1);
  return (chain.at(-1) === holder ? chain.at(-2) : chain.at(-1)) ?? 0;
}

/** Finds the player's room, or 0, and learns what it can on the way. */
export function locate(known: PlayerObjectGuess, clues: PlayerClues): { guess: PlayerObjectGuess; room: number } {
  const { tree, place } = clues;
  if (known.sure && known.player && place) {
    const room = roomOf(tree, known.player, known.holder);
    if (room !== 0 && showsName(place, tree.name(room))) return { guess: known, room };
  }
  const variables = tree.variables();
  const { namesPeople: _, ...lasting } = known;
  const guess = noteWalkers(findPlayer(lasting, clues, variables), clues);
  const room = guess.player ? roomOf(tree, guess.player, guess.holder) : 0;
  if (room !== 0) return { guess, room };

  const isRoom = (value: number) => place !== undefined && value !== 0 && showsName(place, tree.name(value));
  const held = guess.variable === undefined ? 0 : (variables[guess.variable] ?? 0);
  const variable = isRoom(held) ? -1 : variables.findIndex(isRoom);
  const named = variables[variable] ?? 0;
  if (variable >= 0 && isInsideRoom(tree, named)) return { guess: { ...guess, namesPeople: true }, room: 0 };
  if (variable >= 0) return { guess: { ...guess, variable }, room: named };
  return { guess, room: tree.name(held) === '' ? 0 : held };
}

/** Rooms lie loose, or in one holder. What lies in something named, which the holder holds, is no room. */
function isInsideRoom(tree: ObjectTree, object: number): boolean {
  const [, room = 0, holder] = ancestry(tree, object);
  const isCrowded = () => tree.objects().filter((child) => tree.parent(child) === holder).length > MAX_THINGS;
  return holder !== undefined && tree.name(room) !== '' && isCrowded();
}

function noteWalkers(
  { walkers, ...guess }: PlayerObjectGuess,
  { nameless, walked, movers }: PlayerClues,
): PlayerObjectGuess {
  if (!nameless || guess.sure) return guess;
  // An object that moves while the player does not walk is not the player.
  const still = walkers?.filter((object) => !movers.includes(object)) ?? [];
  return { ...guess, walkers: walked && movers.length > 0 ? movers.slice(0, MAX_THINGS) : still };
}

const weigh = (evidence: [applies: boolean, weight: number][]) =>
  evidence.reduce((sum, [applies, weight]) => (applies ? sum + weight : sum), 0);

/** The room of a player who has not moved, or 0. If it is renamed, whoever stirs in it did not change the status line. */
function roomStayedIn({ sure, player = 0, holder }: PlayerObjectGuess, { tree, walked, movers }: PlayerClues): number {
  return sure && !walked && !movers.includes(player) ? roomOf(tree, player, holder) : 0;
}

function findPlayer(known: PlayerObjectGuess, clues: PlayerClues, variables: readonly number[]): PlayerObjectGuess {
  const { tree, place, placeChanged, walked, movers } = clues;
  const references = new Map<number, number>();
  for (const value of variables) references.set(value, (references.get(value) ?? 0) + 1);
  const named = known.player ? [known.player] : tree.objects().filter((object) => SELF.test(tree.name(object)));

  const motion = weigh([
    [placeChanged, WEIGHT.movedWithPlace],
    [walked, WEIGHT.movedOnWalk],
  ]);
  const lastGuessWeight = known.sure || !placeChanged ? WEIGHT.lastGuess : 0;
  const stayedIn = roomStayedIn(known, clues);

  let best = { score: WEIGHT.enough - 1, guess: known };
  for (const player of new Set([...named, ...movers, ...references.keys()])) {
    const holder = known.holder ?? findHolder(tree, player, place, references);
    const room = roomOf(tree, player, holder);
    if (room === 0) continue;
    const moved = movers.includes(player) && tree.parent(player) === room && room !== stayedIn;
    const held = references.get(player) ?? 0;
    const isLastGuess = player === known.player;
    const walkedAgain = moved && walked && known.walkers?.includes(player) === true;
    const score = weigh([
      [walkedAgain, WEIGHT.walkedAgain],
      [showsName(place ?? '', tree.name(room)), WEIGHT.inShownRoom],
      [moved, motion],
      [SELF.test(tree.name(player)), WEIGHT.selfName],
      [isLastGuess, lastGuessWeight],
      [held > 0, Math.min(held, 3) + Number(references.has(room))],
    ]);
    if (score <= best.score) continue;
    const sure = walkedAgain || (moved && placeChanged) || (isLastGuess && known.sure === true);
    best = { score, guess: { ...known, player, sure, ...(holder && { holder }) } };
  }
  return best.guess;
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
  return tree.objects().filter((child) => tree.parent(child) === outermost).length > MAX_THINGS ? outermost : undefined;
}
