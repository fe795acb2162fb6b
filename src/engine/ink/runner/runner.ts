import { CallStack } from 'inkjs/engine/CallStack';
import { ControlCommand } from 'inkjs/engine/ControlCommand';
import { Path } from 'inkjs/engine/Path';
import { Pointer } from 'inkjs/engine/Pointer';
import { PushPopType } from 'inkjs/engine/PushPop';
import type { Story } from 'inkjs/engine/Story';
import { StringValue } from 'inkjs/engine/Value';
import { messageOf } from '../../../refusal.js';
import { LongTurnError, MAX_TURN_TEXT, RunawayError, StoryError } from '../../engine.js';
import { FloatKeepingStory } from '../floats.js';
import { type InkMemory, MemoryAdapter, toPlainJson } from './memory.js';
import { type InkLine, LineCollector } from './output.js';
import { INK_VERSION, type InkProgram } from './program.js';

/** Counted in ink's own instructions, not in time, so that a story fails alike on every machine. */
const MAX_STEPS = 100_000;
/** Each tag that is worked out on its own has this many, apart from the turn's. */
const MAX_TAG_STEPS = 2000;
const MAX_CALL_DEPTH = 1000;
const MAX_THREADS = 100;
const MAX_CHOICES = 500;
/** inkjs searches its whole output for each word that it adds, so finished output is taken away past this length. */
const LONG_OUTPUT = 32;

/** A choice on offer, as plain JSON. It can be stored, and chosen after other passages have run. */
export interface InkChoice {
  text: string;
  tags: string[];
  target: string;
  thread: unknown;
}

export interface PassageOutput {
  lines: InkLine[];
  /** Empty if the passage ended: by `-> DONE`, by `-> END`, or by running out. */
  choices: InkChoice[];
}

export type InkFunction = (args: unknown[]) => string | number | boolean | undefined;

/** Leaves the declaring of variables to the runner, which does it under the budget. */
class UndeclaredStory extends FloatKeepingStory {
  override ResetGlobals(): void {}
}

/**
 * Runs one compiled story for any number of games: `load` a game's memory, run passages, `save`. It steps inkjs itself,
 * without looking ahead, so each function is called once and in order, even from inside a choice's text.
 * Whatever throws, the next `load` starts clean.
 */
export class InkRunner {
  private readonly story: Story;
  private readonly memory: MemoryAdapter;
  private steps = MAX_STEPS;
  /** What is left of `longTurnSteps`. Tags count against it too, and nothing is refunded. */
  private stepsUntilLong = Infinity;
  printed = 0;

  /**
   * An EXTERNAL function that is not in `functions` runs its ink fallback. A turn that takes more than `longTurnSteps`
   * is given up with a `LongTurnError`.
   */
  constructor(
    program: InkProgram,
    functions: Iterable<[string, InkFunction]> = [],
    private readonly longTurnSteps = Infinity,
  ) {
    try {
      this.story = new UndeclaredStory({ ...program, inkVersion: INK_VERSION });
    } catch (error) {
      throw new StoryError(`This compiled ink is damaged: ${messageOf(error).slice(0, 200)}`);
    }
    this.story.allowExternalFunctionFallbacks = true;
    for (const [name, call] of functions) this.story.BindExternalFunctionGeneral(name, call, true);
    if (this.story.KnotContainerWithName('global decl')) this.run('global decl');
    this.memory = new MemoryAdapter(this.story.state);
  }

  /** Begins a turn, with a whole budget. */
  load(memory: InkMemory): void {
    this.memory.load(memory);
    // A choice is stored with its thread's number, which must not depend on the turns that this runner has seen.
    this.story.state.callStack._threadCounter = 0;
    this.steps = MAX_STEPS;
    this.stepsUntilLong = this.longTurnSteps;
    this.printed = 0;
  }

  save(): InkMemory {
    return this.memory.save();
  }

  /** Gives back some of the step budget, for a line that lets many turns pass. */
  refund(steps: number): void {
    this.steps = Math.min(MAX_STEPS, this.steps + steps);
  }

  /** Advances ink's `TURNS()`. */
  countTurn(): void {
    this.story.state.currentTurnIndex++;
  }

  /** Runs `knot` or `knot.stitch`, or the story from its top, to its end or its next choices. */
  run(path?: string): PassageOutput {
    return this.runPassage(() => {
      if (path === undefined) this.story.state.GoToStart();
      else this.story.ChoosePath(new Path(path), false);
    });
  }

  /** Goes on from a choice, which counts as a turn. */
  choose(choice: InkChoice): PassageOutput {
    return this.runPassage(() => {
      this.story.state.callStack.currentThread = new CallStack.Thread(choice.thread, this.story);
      this.story.ChoosePath(new Path(choice.target));
    });
  }

  /** What a tag with `{ }` in it says now. `indexes` lead from the knot to the tag's start. It is no visit to the knot. */
  readTag(knot: string, indexes: readonly number[]): string {
    const { story, steps, printed } = this;
    const { state } = story;
    const isTagEnd = (item: unknown) =>
      item instanceof ControlCommand && item.commandType === ControlCommand.CommandType.EndTag;
    const begin = () => {
      const { container } = story.ContentAtPath(new Path([knot, ...indexes.slice(0, -1)].join('.')));
      state.currentPointer = new Pointer(container, indexes.at(-1) ?? 0);
      state.previousPointer = state.currentPointer;
    };
    this.steps = MAX_TAG_STEPS;
    const { lines } = this.runPassage(begin, () => isTagEnd(state.outputStream.at(-1)));
    this.steps = steps;
    this.printed = printed;
    return lines[0]?.tags[0] ?? '';
  }

  private runPassage(begin: () => void, isDone = () => false): PassageOutput {
    const { state } = this.story;
    state.ForceEnd();
    state.ResetOutput();
    state.ResetErrors();
    state.evaluationStack.length = 0;
    state.divertedPointer = state.currentPointer;
    try {
      begin();
      const lines = this.stepToEnd(isDone);
      const choices = this.story.currentChoices.map((choice) => ({
        text: choice.text,
        tags: choice.tags ?? [],
        target: choice.pathStringOnChoice,
        thread: toPlainJson((writer) => choice.threadAtGeneration?.WriteJson(writer)),
      }));
      for (const choice of choices) this.print(choice.text.length);
      return { lines, choices };
    } catch (error) {
      if (error instanceof LongTurnError) throw error;
      const Failure = error instanceof RunawayError ? RunawayError : StoryError;
      throw new Failure(`The story went wrong${this.errorLocation()}: ${messageOf(error).slice(0, 300)}`);
    }
  }

  private stepToEnd(isDone: () => boolean): InkLine[] {
    const { story } = this;
    const { state } = story;
    const { callStack, outputStream } = state;
    const lines = new LineCollector();
    state.didSafeExit = false;
    while (!callStack.currentElement.currentPointer.isNull || story.TryFollowDefaultInvisibleChoice()) {
      const before = outputStream.length;
      story.Step();
      this.charge(before);
      if (isDone()) break;
      if (outputStream.length > LONG_OUTPUT && this.outputIsSettled()) {
        lines.add(outputStream.splice(0, outputStream.length - 1));
      }
    }
    if (!state.didSafeExit && state.generatedChoices.length === 0 && callStack.CanPop(PushPopType.Tunnel)) {
      throw new StoryError('a tunnel ran out without ->->.');
    }
    lines.add(outputStream);
    return lines.finish();
  }

  /** Glue reaches back only as far as the last word, unless a function or a string is still being built. */
  private outputIsSettled(): boolean {
    const { state } = this.story;
    const last = state.outputStream.at(-1);
    if (!(last instanceof StringValue && last.isNonWhitespace) || state.inStringEvaluation) return false;
    return state.callStack.elements.every((call) => call.type !== PushPopType.Function);
  }

  private charge(outputBefore: number): void {
    const { callStack, outputStream, evaluationStack, generatedChoices } = this.story.state;
    for (let index = outputBefore; index < outputStream.length; index++) {
      const item = outputStream[index];
      if (item instanceof StringValue) this.printOrBuild(item.value?.length ?? 0);
    }
    const top = evaluationStack.at(-1);
    const length = top instanceof StringValue ? (top.value?.length ?? 0) : 0;
    // A step costs more when inkjs has long output, a deep stack or a long string to work through.
    this.spend(1 + (outputStream.length >> 5) + (callStack.depth >> 5) + (length >> 8));
    if (length > MAX_TURN_TEXT) throw new RunawayError('it built a string that is too long.');
    if (this.steps < 0) throw new RunawayError('it seems to be in an endless loop.');
    if (callStack.depth > MAX_CALL_DEPTH || callStack._threads.length > MAX_THREADS) {
      throw new RunawayError('its functions, tunnels or threads are nested too deeply.');
    }
    if (generatedChoices.length > MAX_CHOICES) throw new RunawayError(`it offers more than ${MAX_CHOICES} choices.`);
    if (this.stepsUntilLong < 0) throw new LongTurnError();
  }

  private spend(steps: number): void {
    this.steps -= steps;
    this.stepsUntilLong -= steps;
  }

  /** Ink also builds string values in its output stream. Those count against the steps, not the printed text. */
  private printOrBuild(length: number): void {
    if (this.story.state.inStringEvaluation) this.spend(length >> 5);
    else this.print(length);
  }

  private print(length: number): void {
    this.printed += length;
    if (this.printed > MAX_TURN_TEXT) throw new RunawayError('it printed too much in one turn.');
  }

  private errorLocation(): string {
    const { currentPointer, previousPointer } = this.story.state;
    const path = (currentPointer.container ?? previousPointer.container)?.path.toString() ?? '';
    const name = /^(?!\d+(?:\.|$))[^.-]+(?:\.(?!\d+(?:\.|$))[^.-]+)?(?=\.|$)/.exec(path)?.[0];
    return name ? ` in ${name.slice(0, 100)}` : '';
  }
}
