import { Story } from 'inkjs/engine/Story';
import { messageOf } from '../../../refusal.js';
import { StoryError } from '../../engine.js';
import { isError, refusalFor } from '../../ink/compile/findings.js';
import type { Compilation } from '../../ink/compile/source.js';
import { INK_VERSION, type InkProgram } from '../../ink/runner/program.js';
import { isParserStory, readModel } from '../read/model.js';
import { Outline } from './outline.js';
import { Report } from './report.js';

/** A story that is only inspected. It skips declaring its variables, since even that could loop forever. */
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
  const errors = isParserStory(program) ? readModel(program).faults.filter(isError) : [];
  if (errors.length === 0) return;
  const report = new Report(outlineOf(compilation, program));
  report.addFaults(errors);
  throw refusalFor(report.findings);
}
