// Reads a room's description for which way a place lies.

import type { Rewriting, Seen } from '../language.js';
import { wordsOf } from '../words.js';
import { singularsOrPlurals } from './nouns.js';
import { COMPASS, FUNCTION_WORDS } from './vocabulary.js';

/** "West of the house" says where the players are, and not where the house is. */
const COMPASS_WAY = new RegExp(`\\b(${COMPASS})(?:wards?|ern)?\\b(?! of (?!here|you))`, 'g');
const VERTICAL_WAY =
  /\b(?:(?:go|lead|wind|run|climb|spiral|head|continue|stair|step|ladder|staircase|way)(?:e?s|ing)?|is)(?: on| back| steeply)? (up|down)(?:wards?|stairs)?\b/g;
/** From the narrowest: a phrase, a clause, a sentence. */
const CUTS = [/[.!?;,\n]| and /, /[.!?;\n]|, and /, /[.!?\n]/];

const NAMED_EXIT = new RegExp(
  `\\b(${COMPASS})(?:ern)? (?:door|doorway|exit|arch|archway|gate|passage|path|opening|tunnel|corridor)$`,
);

/** Where the description gives it no direction, it is the way on. */
const GATE = /^(?:gates?|gateway|arch|archway|bridge|ford)$/;
const ROAD =
  /^(?:path|footpath|road|lane|street|track|trail|bridge|ford|stream|river|passage|corridor|tunnel|hallway|walkway)$/;

/** What stands for a way that the players did not name, and the words that a description has for it. */
const UNNAMED = new Map([
  ['inside', ['into', 'entrance', 'arch', 'archway', 'doorway', 'door', 'porch']],
  ['outside', ['out', 'outside', 'exit']],
  ['onward', ['leads', 'continues', 'into', 'door']],
]);

const isUnnamed = (place?: string): place is 'inside' | 'outside' | 'onward' => UNNAMED.has(place ?? '');

/** The mark in `"KEEP OUT!" (west)` ends no sentence. */
export const withoutInnerStops = (text: string) => text.replace(/[.!?](?=["”'’] ?[(a-z])/g, '');

function waysIn(text: string): string[] {
  const found = (pattern: RegExp) => [...new Set([...text.matchAll(pattern)].map(([, way = '']) => way))];
  const compass = found(COMPASS_WAY);
  return compass.length > 0 ? compass : found(VERTICAL_WAY);
}

/** The one direction that the description gives beside all of these words. */
function wayBeside(words: readonly string[], description: string, back?: string): string | undefined {
  const forms = words.map((word) => [word, ...singularsOrPlurals(word)]);
  for (const cut of CUTS) {
    const pieces = withoutInnerStops(description).split(cut).map(wordsOf);
    const naming = pieces.filter((piece) => forms.every((some) => piece.some((word) => some.includes(word))));
    const [way, ...others] = new Set(naming.flatMap((piece) => waysIn(piece.join(' '))));
    // Of a road's two ends, the players have just come by one.
    const isRoad = others.length === 1 && words.some((word) => ROAD.test(word));
    if (isRoad && [way, ...others].includes(back)) return way === back ? others[0] : way;
    if (way) return others.length === 0 ? way : undefined;
  }
  return undefined;
}

/** For "go to the arch", the direction that the arch is said to lead in. */
export function describedWay({ line, sure }: Rewriting, { description, room, ways }: Seen): Rewriting[] {
  const [, verb, named] = /^(go out of|enter) (?:the )?(.+)/.exec(line) ?? [];
  const isHere = named
    ?.split(' ')
    .some((word) => wordsOf(room ?? '').some((own) => word.length > 2 && own.startsWith(word)));
  const side = verb === 'enter' ? 'inside' : 'outside';
  const place = isHere ? side : /^go to (.+)/.exec(line)?.[1];
  const bearing = NAMED_EXIT.exec(place ?? '')?.[1];
  if (bearing) return [{ line: bearing, sure }];
  const known = place === 'likewise' ? (ways?.last ?? ways?.onward) : isUnnamed(place) ? ways?.[place] : undefined;
  if (known) return [{ line: known, sure }];
  if (!place || !description) return [];
  // In "the road to the mill", the mill decides.
  const words = place
    .replace(/^.+ to (?=\w)/, '')
    .split(' ')
    .filter((word) => !FUNCTION_WORDS.has(word) && !/^(?:place|room|area)$/.test(word));
  const tried = UNNAMED.get(place)?.map((word) => [word]) ?? [words, ...words.toReversed().map((word) => [word])];
  const isGate = words.some((word) => GATE.test(word) && description.includes(word));
  const way =
    tried.map((some) => (some.length > 0 ? wayBeside(some, description, ways?.back) : undefined)).find(Boolean) ??
    (isGate ? ways?.onward : undefined);
  return way ? [{ line: way, sure }] : [];
}
