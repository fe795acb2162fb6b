import { type Engine, StoryError } from '../../engine.js';
import type { Story } from '../../story.js';
import { StoryFileEngine } from '../engine.js';
import { type GlkFormat, glkFormatOf } from './formats.js';
import { GlkInterpreter } from './interpreter.js';
import { readProgram } from './program.js';
import { GlkVm } from './vm.js';

export interface GlkOptions {
  /** Milliseconds that a turn may run. Starting a story gets twice as long. */
  timeLimit?: number;
  /** In place of the story's usual interpreter. */
  format?: GlkFormat;
}

/** With a portable save after it, a turn still ends before the pool would kill its process. */
const TURN_TIMEOUT_MS = 7000;

export async function createGlkEngine(story: Story, options: GlkOptions = {}): Promise<Engine> {
  return new StoryFileEngine(openGlk(story, options));
}

export function openGlk(story: Story, options: GlkOptions = {}): GlkInterpreter {
  const { format = glkFormatOf(story.format), timeLimit = TURN_TIMEOUT_MS } = options;
  if (!format) throw new StoryError(`No Glk interpreter plays ${story.format} stories.`);
  return new GlkInterpreter(new GlkVm(format, readProgram(story)), timeLimit);
}
