import { readFileSync } from 'node:fs';
import { StoryFileEngine } from '../../../../src/engine/storyfile/engine.js';
import { ZcodeInterpreter } from '../../../../src/engine/storyfile/zcode/interpreter.js';

/** With its objects hidden, a Z-code story is known only by its screen, as one in TADS, Hugo or ADRIFT is. */
export function screenOnlyEngine(program: Uint8Array, title: string) {
  const interpreter = new ZcodeInterpreter(program, title);
  return new StoryFileEngine(Object.assign(interpreter, { hasObjects: false, objects: () => undefined }));
}

export const roomsStory = (name: string) => readFileSync(new URL(`../../../stories/rooms/${name}`, import.meta.url));
