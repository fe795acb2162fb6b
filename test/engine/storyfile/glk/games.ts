import { readFileSync } from 'node:fs';
import type { Engine } from '../../../../src/engine/engine.js';
import type { Story, StoryFormat } from '../../../../src/engine/story.js';
import { createGlkEngine } from '../../../../src/engine/storyfile/glk/engine.js';
import { glkFormatOf } from '../../../../src/engine/storyfile/glk/formats.js';
import { enter } from '../../../../src/engine/storyfile/glk/input.js';
import { readProgram } from '../../../../src/engine/storyfile/glk/program.js';
import { startGame } from '../../../../src/engine/storyfile/glk/replay.js';
import { GlkVm } from '../../../../src/engine/storyfile/glk/vm.js';
import { readWindows } from '../../../../src/engine/storyfile/glk/windows.js';
import { plainText } from '../../../../src/engine/turn.js';

export const storyOf = (program: Uint8Array, format: StoryFormat = 'glulx'): Story => ({
  format,
  info: { title: 'A test' },
  program,
  pictures: new Map(),
});

export const BOATHOUSE = storyOf(readFileSync(new URL('../../../stories/glk/boathouse.ulx', import.meta.url)));

/** emglken's other Glulx interpreter stands in for a later build: it shares the save format and nothing else. */
export const upgradedEngine = (story: Story) =>
  createGlkEngine(story, { format: { ...glkFormatOf('glulx'), vm: 'git', options: [] } });

/** Plays lines from a state or a seed. The step is the last one, with the observations of them all. */
export async function playLines(engine: Engine, from: Uint8Array | number, lines: string[]) {
  let step = typeof from === 'number' ? await engine.start(from) : { state: from, turn: undefined };
  const observations = [...(step.turn?.observations ?? [])];
  for (const line of lines) {
    step = await engine.play(step.state, { kind: 'line', line });
    observations.push(...step.turn.observations);
  }
  return { ...step, observations, scene: step.turn.scene, text: plainText(step.turn.blocks) };
}

/** The text of each turn, from one run of the interpreter in which no snapshot is taken or loaded. */
export function unbrokenRun(story: Story, seed: number, lines: string[]) {
  const host = startGame(new GlkVm(glkFormatOf(story.format), readProgram(story)), seed);
  let box = [];
  const read = (typed: string) => {
    const reading = readWindows(host, typed, box);
    box = reading.box;
    return plainText(reading.blocks);
  };
  return [read(''), ...lines.flatMap((line) => (host.ended ? [] : read(enter(host, line))))];
}
