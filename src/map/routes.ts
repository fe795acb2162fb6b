import type { Atlas } from './atlas.js';
import { along, stepOf } from './layout/geometry.js';
import { assumedEnd, type Exit, exitBy, isUnexplored, opposite, type Room } from './room.js';

export interface RouteStep {
  by: string;
  /** The id of the room that the step should reach. */
  to: string;
  exit: Exit;
  /** A `guess` has never been walked, and a `journey` may not work again. */
  kind: 'walk' | 'guess' | 'journey';
}

/** Lower case, without accents, punctuation or a leading article. */
function wordsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\ufe0f'’]/g, '');
  const words = plain.match(/[\p{L}\p{N}\p{M}]+|\p{Extended_Pictographic}/gu) ?? [];
  return words.length > 1 && /^(?:the|an?)$/.test(words[0] ?? '') ? words.slice(1) : words;
}

/** The visited rooms that some words could mean: by whole name, else label, else some of the name's words. */
export function findPlaces(atlas: Atlas, words: string): Room[] {
  const typed = words.trim().toLowerCase();
  const wanted = wordsOf(words);
  const phrase = wanted.join(' ');
  const places = atlas.rooms().map((room) => ({ room, name: wordsOf(room.name ?? '') }));
  const tests: ((place: { room: Room; name: string[] }) => boolean)[] = [
    ({ room }) => room.name?.toLowerCase() === typed,
    ({ name }) => phrase !== '' && name.join(' ') === phrase,
    ({ room }) => room.label.toLowerCase() === phrase,
    ({ name }) => phrase !== '' && wanted.every((word) => name.includes(word)),
    ({ name }) => phrase.length >= 3 && wanted.every((word) => name.some((own) => own.startsWith(word))),
    // These scripts put no spaces between words.
    ({ name }) => /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u.test(phrase) && name.join(' ').includes(phrase),
  ];
  for (const test of tests) {
    const found = places.filter(test);
    if (found.length > 0) return found.map(({ room }) => room);
  }
  return [];
}

/** Whether an exit is known to stop the players, as things stood when they last saw it. */
const isBarred = (exit: Exit) => exit.refused || exit.door?.state === 'locked';

/** Several commands, one that was cut short, or one that uses something up. */
const NEVER_AGAIN =
  /[.,;…]| then |^(?:attack|kill|hit|fight|shoot|fire|stab|break|smash|cut|tear|burn|eat|drink|swallow|give|offer|pay|buy|bribe|feed|throw|drop|pour|empty)\b/;

/** In steps. Of equally short ways, the surer is taken. */
const COST = { walk: 1, guess: 1.01, journey: 3 };
/** How many cells away a room may be, to be the obvious end of an unwalked exit. */
const FURTHEST_GUESS = 3;

/** The room that an unexplored exit points at, if that room's text names a way back, and neither has been tried. */
function obviousEnd(atlas: Atlas, room: Room, exit: Exit): Room | undefined {
  const step = stepOf(exit.by);
  if (!step || room.exitsListed || exit.refused || !isUnexplored(room, exit)) return undefined;
  for (let cells = 1; cells <= FURTHEST_GUESS; cells++) {
    const { x, y, z } = along(room, step, cells);
    const other = atlas.grid.at(x, y, z);
    if (!other) continue;
    const facing = exitBy(other, opposite(exit.by) ?? '');
    return facing && isUnexplored(other, facing) ? other : undefined;
  }
  return undefined;
}

function kindOf(room: Room, exit: Exit): RouteStep['kind'] {
  if (exit.journey) return 'journey';
  return exit.to || room.exitsListed ? 'walk' : 'guess';
}

interface PartialRoute {
  cost: number;
  last?: { from: Room; exit: Exit };
}

/** Dijkstra's search. Costs are small, so the queue is a list of rooms for each whole cost. */
function search(atlas: Atlas, start: Room, goal: Room, allows: (exit: Exit) => boolean): RouteStep[] | undefined {
  const routes = new Map<Room, PartialRoute>([[start, { cost: 0 }]]);
  const queue: Room[][] = [[start]];
  const leave = (room: Room, costSoFar: number) => {
    for (const exit of room.exits) {
      const next = allows(exit) && (exit.to ?? assumedEnd(room, exit) ?? obviousEnd(atlas, room, exit));
      const cost = costSoFar + (exit.to && !exit.journey ? COST.walk : COST[exit.journey ? 'journey' : 'guess']);
      if (!next || cost >= (routes.get(next)?.cost ?? Infinity)) continue;
      routes.set(next, { cost, last: { from: room, exit } });
      queue[Math.floor(cost)] ??= [];
      queue[Math.floor(cost)]?.push(next);
    }
  };
  for (let at = 0; at < queue.length && !queue[at]?.includes(goal); at++) {
    for (const room of queue[at] ?? []) leave(room, routes.get(room)?.cost ?? 0);
  }
  if (!routes.has(goal)) return undefined;
  const steps: RouteStep[] = [];
  for (let room = goal, last = routes.get(room)?.last; last; room = last.from, last = routes.get(room)?.last) {
    steps.push({ by: last.exit.by, to: room.id, exit: last.exit, kind: kindOf(last.from, last.exit) });
  }
  return steps.reverse();
}

/**
 * The shortest known way between two rooms, by their ids, that takes none of the exits to `avoid`. A journey of one
 * word may be a short cut. It takes any other journey, a locked door or a refused exit only if there is no other way.
 */
export function findRoute(
  atlas: Atlas,
  from: string,
  to: string,
  avoid: readonly Exit[] = [],
): RouteStep[] | undefined {
  const [start, goal] = [atlas.room(from), atlas.room(to)];
  if (!start || !goal) return undefined;
  const isUsable = (exit: Exit) => !avoid.includes(exit) && !(exit.journey && NEVER_AGAIN.test(exit.by));
  const isOpen = (exit: Exit) => isUsable(exit) && !isBarred(exit);
  return (
    search(atlas, start, goal, (exit) => isOpen(exit) && !(exit.journey && / |^wait$/.test(exit.by))) ??
    search(atlas, start, goal, isOpen) ??
    search(atlas, start, goal, isUsable)
  );
}
