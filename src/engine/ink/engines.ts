import type { Engine } from '../engine.js';
import type { Story } from '../story.js';
import { createWorldEngine } from '../world/engine.js';
import { isParserStory } from '../world/read/model.js';
import { createChoiceEngine } from './choice/engine.js';
import { readProgram } from './runner/program.js';

/** A turn that takes more than `longTurnSteps` ink steps is given up with a `LongTurnError`. */
export function createInkEngine(story: Story, longTurnSteps?: number): Engine {
  const program = readProgram(story.program);
  return isParserStory(program)
    ? createWorldEngine(story, program, longTurnSteps)
    : createChoiceEngine(story, longTurnSteps);
}
