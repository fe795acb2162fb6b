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

/** Where the description gives it no direction, it is the way on. */
const GATE = /^(?:gates?|gateway|arch|archway)$/;

/** What stands for a way that the players did not name, and the words that a description has for it. */
const UNNAMED = new Map([
  ['inside', ['into', 'entrance', 'arch', 'archway', 'doorway', 'door', 'porch']],
  ['outside', ['out', 'outside', 'exit']],
  ['onward', ['leads', 'continues', 'into', 'door']],
]);

function waysIn(text: string): string[] {
  const found = (pattern: RegExp) => [...new Set([...text.matchAll(pattern)].map(([, way = '']) => way))];
  const compass = found(COMPASS_WAY);
  return compass.length > 0 ? compass : found(VERTICAL_WAY);
}

/** The one direction that the description gives beside any of these words. */
function wayBeside(words: readonly string[], description: string): string | undefined {
  const forms = words.flatMap((word) => [word, ...singularsOrPlurals(word)]);
  for (const cut of CUTS) {
    const pieces = description.split(cut).map(wordsOf);
    const naming = pieces.filter((piece) => piece.some((word) => forms.includes(word)));
    const [way, ...others] = new Set(naming.flatMap((piece) => waysIn(piece.join(' '))));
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
  const known = place === 'inside' || place === 'outside' || place === 'onward' ? ways?.[place] : undefined;
  if (known) return [{ line: known, sure }];
  if (!place || !description) return [];
  const words = place.split(' ').filter((word) => !FUNCTION_WORDS.has(word) && !/^(?:place|room|area)$/.test(word));
  const tried = [...(UNNAMED.get(place) ?? words.toReversed())];
  const isGate = words.some((word) => GATE.test(word) && description.includes(word));
  const way = tried.map((word) => wayBeside([word], description)).find(Boolean) ?? (isGate ? ways?.onward : undefined);
  return way ? [{ line: way, sure }] : [];
}
