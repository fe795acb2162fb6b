import type { Engine } from '../engine.js';
import type { Story } from '../story.js';
import { createWorldEngine } from '../world/engine.js';
import { isParserStory } from '../world/read/model.js';
import { createChoiceEngine } from './choice/engine.js';
import { readProgram } from './runner/program.js';

export function createInkEngine(story: Story): Engine {
  const program = readProgram(story.program);
  return isParserStory(program) ? createWorldEngine(story, program) : createChoiceEngine(story);
}
