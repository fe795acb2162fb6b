import { messageOf } from '../../../refusal.js';
import { StoryError } from '../../engine.js';
import { attempt } from '../attempt.js';
import type { Interpreter, StoredGame } from '../interpreter.js';
import type { GameNotes } from '../notes.js';
import type { ObjectTree } from '../objects.js';
import type { Prompt, Run } from '../run.js';
import type { ScreenReading } from '../screen/screen.js';
import type { Dictionary } from '../vocabulary/dictionary.js';
import { GlkHost, newHostState } from './host.js';
import { enter, promptOf } from './input.js';
import { readTree } from './object-tree.js';
import { extendLog, logFromSave, newLog, rebuild, restoreNewGame, startGame } from './replay.js';
import { checkSave, fileEvents, saveInGame } from './saves.js';
import { decodeState, encodeState, type GlkState } from './state.js';
import { withinTime } from './time-limit.js';
import type { GlkVm } from './vm.js';
import { readWindows } from './windows.js';

interface GlkSnapshot extends Omit<GlkState, keyof GameNotes> {
  /** How many inputs the game has taken since it was read from storage. */
  inputs: number;
}

/** Glulx, TADS, Hugo and ADRIFT: a WebAssembly interpreter, with a host for its screen and files. */
export class GlkInterpreter implements Interpreter<GlkSnapshot> {
  readonly hasObjects: boolean;
  readonly dictionary: Dictionary | undefined;
  private host: GlkHost;
  private log = newLog();
  private inputs = 0;
  /** The snapshot that the game still equals, if any. Taking one is the costly part of a trial. */
  private unchanged: GlkSnapshot | undefined;
  /** The last run's input and the text that the story may have echoed, or its screen if that is read already. */
  private lastRun: { input?: string; typed: string; reading?: ScreenReading } = { typed: '' };

  constructor(
    private readonly vm: GlkVm,
    private readonly timeLimit: number,
  ) {
    this.hasObjects = vm.program.objects !== undefined;
    this.dictionary = vm.program.dictionary;
    const host = new GlkHost(vm, newHostState(0));
    this.host = host;
    this.guard(2, () => {
      host.boot();
      if (!host.ended) vm.setBaseline();
      // A Glulx story's memory can be predicted from its file. The others unpack theirs as they start.
      if (vm.program.glulx) return;
      host.begin();
      if (!host.ended) vm.setBaseline();
    });
  }

  get prompt(): Prompt {
    return promptOf(this.host.state.display, this.host.ended);
  }

  start(seed: number): Run {
    this.hold(startGame(this.vm, seed), newLog(), { typed: '' });
    return { line: '', rewound: true, restarted: true };
  }

  /** A snapshot from another build of the interpreter is never loaded. Its game is rebuilt from the replay log. */
  load(from: GlkSnapshot): string | undefined {
    const { vm } = this;
    const { snapshot, outside, trail } = from;
    if (snapshot?.identity !== vm.identity) {
      const { host, log, reading, upgradeNotice } = rebuild(vm, trail, outside.seed, outside.files);
      this.hold(host, log, { typed: '', reading });
      return upgradeNotice && `This story’s interpreter was upgraded. ${upgradeNotice}`;
    }
    vm.load(snapshot);
    this.hold(new GlkHost(vm, structuredClone(outside)), trail, { typed: '' });
    this.inputs = from.inputs;
    this.unchanged = from;
    return undefined;
  }

  snapshot(): GlkSnapshot {
    const { host, log, inputs } = this;
    this.unchanged ??= {
      snapshot: host.ended ? null : this.vm.snapshot(),
      outside: structuredClone(host.state),
      trail: log,
      inputs,
    };
    return this.unchanged;
  }

  send(input: string): Run | undefined {
    const isKey = this.prompt.waiting === 'key';
    const parentBefore = this.objects()?.parent;
    this.unchanged = undefined;
    const typed = enter(this.host, input);
    if (typed === undefined) return undefined;
    this.inputs++;
    this.lastRun = { input, typed };
    return { line: isKey ? undefined : typed, parentBefore, ...fileEvents(this.host) };
  }

  screen(shownBox: readonly string[]): ScreenReading {
    const { input, typed, reading = readWindows(this.host, typed, shownBox) } = this.lastRun;
    this.log = extendLog(this.log, input, reading);
    return reading;
  }

  objects(): ObjectTree | undefined {
    const { glulx, objects, symbols } = this.vm.program;
    const memory = glulx && objects && !this.host.ended && this.vm.storyMemory();
    return memory ? readTree(objects, glulx, memory, symbols) : undefined;
  }

  mayKnowWord(word: string): boolean {
    return !this.dictionary || this.dictionary.lookUp(word) !== undefined;
  }

  readState(state: Uint8Array): StoredGame<GlkSnapshot> {
    const { snapshot, outside, trail, ...notes } = decodeState(state);
    return { snapshot: { snapshot, outside, trail, inputs: 0 }, notes, prompt: promptOf(outside.display, !snapshot) };
  }

  /** Every few turns the replay log starts again from a save in the story's own format. */
  writeState(notes: GameNotes): Uint8Array {
    const { snapshot, outside, trail, inputs } = this.snapshot();
    const savesDue = (played: number) => Math.floor(played / this.vm.format.saveEvery);
    const isDue = snapshot && savesDue(trail.since.length) > savesDue(trail.since.length - inputs);
    // With the snapshot taken, what the interpreter holds is a scratch copy.
    const file = isDue && attempt(this, 0.25, () => saveInGame(this.host));
    return encodeState({ ...notes, snapshot, outside, trail: file ? logFromSave(trail, file) : trail });
  }

  exportSave(from: GlkSnapshot): Uint8Array {
    if (from.snapshot) this.load(from);
    const file = from.snapshot && saveInGame(this.host);
    if (!file) throw new StoryError('The story does not allow saving at this point.');
    return file;
  }

  importSave({ outside, trail }: GlkSnapshot, file: Uint8Array): Run {
    checkSave(this.vm, file);
    const opening = trail.save ? trail.opening : trail.since;
    const host = restoreNewGame(startGame(this.vm, outside.seed, outside.files), opening, file);
    this.hold(host, logFromSave(trail, file), { typed: 'restore' });
    return { line: '', rewound: true };
  }

  guard<Result>(turns: number, work: () => Result): Result {
    try {
      return withinTime(Math.ceil(turns * this.timeLimit), work);
    } catch (error) {
      this.vm.discard();
      const isTrap = error instanceof RangeError || error instanceof WebAssembly.RuntimeError;
      if (!isTrap) throw error;
      throw new StoryError(`The ${this.vm.format.name} interpreter crashed: ${messageOf(error)}.`);
    }
  }

  private hold(host: GlkHost, log: GlkSnapshot['trail'], lastRun: typeof this.lastRun): void {
    this.host = host;
    this.log = log;
    this.lastRun = lastRun;
    this.inputs = 0;
    this.unchanged = undefined;
  }
}
