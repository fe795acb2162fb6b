import { readBlorb } from '../../blorb.js';
import { type Engine, StoryError } from '../../engine.js';
import type { Story } from '../../story.js';
import { StoryFileEngine } from '../engine.js';
import { ZcodeInterpreter } from './interpreter.js';

const VERSIONS = [3, 4, 5, 8];
const HEADER_BYTES = 64;

export const createZcodeEngine = (story: Story): Engine => new StoryFileEngine(openZcode(story));

export function openZcode(story: Story): ZcodeInterpreter {
  const program = readBlorb(story.program)?.program ?? story.program;
  const version = program[0] ?? 0;
  if (program.length < HEADER_BYTES) throw new StoryError('This Z-code story is truncated: part of it is missing.');
  if (!VERSIONS.includes(version)) {
    throw new StoryError(`This is Z-code version ${version}. Lanternfish plays versions 3, 4, 5 and 8.`);
  }
  return new ZcodeInterpreter(program, story.info.title);
}
