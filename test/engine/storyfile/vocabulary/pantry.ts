import { readFileSync } from 'node:fs';
import { loadEngine } from '../../../../src/engine/load.js';
import { wordsOf } from '../../../../src/engine/storyfile/vocabulary/phrases.js';
import { plainText } from '../../../../src/engine/turn.js';
import { offersOf } from '../../../../src/session/game/offers.js';
import { storyOf } from '../glk/games.js';

const FILES = { zcode: 'pantry.z5', glulx: 'pantry.ulx' };

export const pantryBytes = (format) =>
  readFileSync(new URL(`../../../stories/storyfile/${FILES[format]}`, import.meta.url));

export const pantryEngine = (format, bytes = pantryBytes(format)) => loadEngine(storyOf(bytes, format));

/** The offers after the last line, and any word offered on the way that the story had not yet printed. */
export async function offersAfter(engine, lines: string[]) {
  const printed = new Set<string>();
  const unprinted: string[] = [];
  const read = (step) => {
    for (const word of wordsOf(plainText(step.turn.blocks))) printed.add(word);
    const { things, subjects } = offersOf(step.turn.scene);
    const words = [...things.map(({ name }) => name), ...subjects].flatMap(wordsOf);
    unprinted.push(...words.filter((word) => !printed.has(word)));
    return step;
  };
  let step = read(await engine.start(1));
  for (const line of lines) step = read(await engine.play(step.state, { kind: 'line', line, assist: false }));
  const offers = offersOf(step.turn.scene);
  return { ...offers, names: offers.things.map(({ name }) => name), unprinted };
}
