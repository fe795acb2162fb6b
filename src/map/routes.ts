import type { Atlas } from './atlas.js';
import { assumedEnd, type Exit, type Room } from './room.js';

export interface RouteStep {
  by: string;
  /** The id of the room that the step should reach. */
  to: string;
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

interface PartialRoute {
  /** How many of its steps are assumed. */
  guesses: number;
  length: number;
  last?: { from: Room; by: string };
}

/** Breadth first. Of equally short ways it keeps the one with the fewest assumed steps. */
function search(start: Room, goal: Room, allows: (exit: Exit) => boolean): RouteStep[] | undefined {
  const routes = new Map<Room, PartialRoute>([[start, { guesses: 0, length: 0 }]]);
  for (const [room, route] of routes) {
    if (room === goal) break;
    for (const exit of room.exits) {
      const next = exit.to ?? assumedEnd(room, exit);
      if (!next || !allows(exit)) continue;
      const guesses = route.guesses + Number(!exit.to);
      const rival = routes.get(next);
      if (rival && (rival.length <= route.length || rival.guesses <= guesses)) continue;
      routes.set(next, { guesses, length: route.length + 1, last: { from: room, by: exit.by } });
    }
  }
  if (!routes.has(goal)) return undefined;
  const steps: RouteStep[] = [];
  for (let room = goal, last = routes.get(room)?.last; last; room = last.from, last = routes.get(room)?.last) {
    steps.push({ by: last.by, to: room.id });
  }
  return steps.reverse();
}

/**
 * The shortest known way between two rooms, by their ids. It takes a way back that was neither walked nor seen only if
 * there is no surer route, and a locked door or a refused exit only if there is no other.
 */
export function findRoute(atlas: Atlas, from: string, to: string): RouteStep[] | undefined {
  const [start, goal] = [atlas.room(from), atlas.room(to)];
  if (!start || !goal) return undefined;
  return (
    search(start, goal, (exit) => !isBarred(exit) && (exit.to !== undefined || exit.shows)) ??
    search(start, goal, (exit) => !isBarred(exit)) ??
    search(start, goal, () => true)
  );
}
