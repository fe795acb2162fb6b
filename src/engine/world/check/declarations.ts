import { Story } from 'inkjs/engine/Story';
import { messageOf } from '../../../refusal.js';
import { StoryError } from '../../engine.js';
import { refusalFor } from '../../ink/compile/faults.js';
import type { Compilation } from '../../ink/compile/source.js';
import { INK_VERSION, type InkProgram } from '../../ink/runner/program.js';
import { isParserStory, readModel } from '../read/model.js';
import { Outline } from './outline.js';
import { Report } from './report.js';

/** Read, and never run: even declaring its variables could loop. */
class InertStory extends Story {
  override ResetGlobals(): void {}
}

export function outlineOf({ root, fileNamed }: Compilation, program: InkProgram): Outline {
  try {
    return new Outline(root ?? new InertStory({ ...program, inkVersion: INK_VERSION }).mainContentContainer, fileNamed);
  } catch (error) {
    throw new StoryError(`${fileNamed(null)} is damaged: ${messageOf(error).slice(0, 200)}`);
  }
}

/** Refuses a parser story whose world cannot be built, while the files and lines of its tags are still known. */
export function assertDeclarations(compilation: Compilation, program: InkProgram): void {
  const errors = isParserStory(program) ? readModel(program).faults.filter(({ severity }) => severity === 'error') : [];
  if (errors.length === 0) return;
  const report = new Report(outlineOf(compilation, program));
  report.addFaults(errors);
  throw refusalFor(report.findings);
}
