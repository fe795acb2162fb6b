import { LRUCache } from 'lru-cache';
import { readDirection } from '../directions.js';
import { nameOf, type Room } from '../room.js';

/** Words that say nothing of where a room is. */
const VAGUE = new Set(
  'room end top bottom side edge inside outside near the upper lower middle large small dead'.split(' '),
);
const LEAST_SHARING = { rooms: 3, share: 0.25 };

/** Each value and how often it comes, the commonest first. */
function ranked(values: readonly string[]): [value: string, times: number][] {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

const knownPhrases = new LRUCache<string, string[]>({ max: 5_000, memoMethod: (name) => phrasesIn(name) });
const phrasesOf = (room: Room) => knownPhrases.memo(room.name ?? '');

/** The capitalised words of a name, alone and in pairs. Pairs come first, so that they win a tie. */
function phrasesIn(name: string): string[] {
  const pairs = [...name.matchAll(/(?<!\p{L})(?=(\p{Lu}\p{L}+ \p{Lu}\p{L}+))/gu)].map((match) => match[1] ?? '');
  const isTelling = (word: string) => !VAGUE.has(word.toLowerCase()) && !readDirection(word);
  const phrases = [...pairs, ...(name.match(/\p{Lu}\p{L}{2,}/gu) ?? [])];
  return [...new Set(phrases.filter((phrase) => phrase.split(' ').every(isTelling)))];
}

export function shareWord(a: Room, b: Room): boolean {
  const theirs = phrasesOf(b);
  return phrasesOf(a).some((phrase) => theirs.includes(phrase));
}

/** Names that would suit some rooms, the best first: their area, what many are called, then the busiest rooms. */
function namesFor(rooms: readonly Room[]): string[] {
  const least = Math.max(LEAST_SHARING.rooms, rooms.length * LEAST_SHARING.share);
  const [area] = ranked(rooms.flatMap((room) => room.area ?? []));
  const shared = ranked(rooms.flatMap(phrasesOf)).filter(([, times]) => times >= least);
  const linksFrom = (room: Room) => new Set(room.exits.flatMap((exit) => exit.to ?? exit.enteredFrom ?? [])).size;
  const hubs = rooms.toSorted((a, b) => linksFrom(b) - linksFrom(a) || a.order - b.order);
  return [
    ...(area && area[1] > rooms.length / 2 ? [area[0]] : []),
    ...shared.map(([phrase]) => phrase),
    ...hubs.map((room) => nameOf(room)),
  ];
}

/** A name for each group of rooms, made only of what the players have seen. The largest groups choose first. */
export function nameRegions(groups: readonly (readonly Room[])[]): string[] {
  const names = groups.map(() => '');
  const taken = new Set<string>();
  for (const [i, rooms] of [...groups.entries()].sort((a, b) => b[1].length - a[1].length)) {
    const suitable = namesFor(rooms);
    const [best = ''] = suitable;
    const isAlike = rooms.filter((room) => room.name === best).length > rooms.length / 2;
    let name = isAlike ? best : (suitable.find((other) => !taken.has(other)) ?? best);
    for (let n = 2; taken.has(name); n++) name = `${best} ${n}`;
    taken.add(name);
    names[i] = name;
  }
  return names;
}
