import { asBuffer } from '../../../bytes.js';
import { messageOf } from '../../../refusal.js';
import { StoryError } from '../../engine.js';
import { type Block, notice, plainText } from '../../turn.js';
import type { Interpreter, StoredGame } from '../interpreter.js';
import type { GameNotes } from '../notes.js';
import { PASS_TIME, type Prompt, type Run } from '../run.js';
import { readKey, readKeyWord } from '../screen/keys.js';
import { readScreen, type ScreenReading } from '../screen/screen.js';
import { type Dictionary, ifReadable } from '../vocabulary/dictionary.js';
import { readDictionary } from './dictionary.js';
import { findFrame } from './frames.js';
import { type MachineState, ZMachine } from './machine.js';
import { Objects } from './objects.js';
import { damagedSave, readQuetzal, writeQuetzal } from './quetzal.js';
import { promptOf, States } from './state.js';
import { passPauses, passTime } from './timers.js';

/** The most keys pressed to pass title pages and menus, on the way to a save or a restore. */
const MAX_KEYS = 12;
const NO_SAVE_FILE = {
  line: 'The game does not allow saving at this point. Answer its question or play a turn, and try again.',
  key: 'A save file cannot be made while the game waits for a key. Continue or leave the menu first.',
  ended: 'A save file cannot be made after the game has ended. Undo first.',
};
/** Lines by which players ask to restore. A game that tries it unasked is just told that it failed. */
const ASKS_TO_RESTORE = /\b(?:restore|load)\b|^(?:r|y|yes)$/i;

export class ZcodeInterpreter implements Interpreter<MachineState> {
  readonly hasObjects = true;
  readonly dictionary: Dictionary | undefined;
  private readonly states = new States();
  private readonly machine: ZMachine;
  private readonly tree: Objects;
  /** The length that the last line was cut to, if it was too long. */
  private cutTo: number | undefined;

  constructor(
    program: Uint8Array,
    private readonly title: string,
  ) {
    this.machine = guarded(() => new ZMachine(program));
    this.tree = guarded(() => {
      this.machine.boot(0);
      return new Objects(this.machine, asBuffer(program));
    });
    this.dictionary = ifReadable(() => readDictionary(this.tree.tables, this.machine, this.tree.symbols));
  }

  get prompt(): Prompt {
    return promptOf(this.machine.prompt);
  }

  start(seed: number): Run {
    this.machine.boot(seed);
    return this.run(0, () => this.machine.resume());
  }

  load(snapshot: MachineState): undefined {
    this.machine.load(snapshot);
  }

  snapshot(): MachineState {
    return this.machine.store();
  }

  send(line: string, player: number): Run {
    const { machine } = this;
    if (machine.timer && line.toLowerCase() === PASS_TIME.line) {
      return { ...this.run(player, () => passTime(machine)), line: '' };
    }
    const isKey = machine.prompt.kind === 'key';
    const typed = isKey ? line : this.spelledOut(line);
    const fits = machine.lineLength;
    const run = this.run(player, () => (isKey ? this.pressKeys(line) : machine.enterLine(typed)));
    if (!isKey && [...typed].length > fits) this.cutTo = fits;
    return { ...run, line: isKey ? undefined : line, lacksSave: run.lacksSave && ASKS_TO_RESTORE.test(line) };
  }

  screen(shownBox: readonly string[]): ScreenReading {
    const { windows, version3, prompt } = this.machine;
    const frame = findFrame(windows.state.rows);
    const rows = frame?.rest ?? windows.state.rows;
    const grid = version3
      ? { grid: [this.tree.statusLine(), ...rows], statusRows: 1 }
      : { grid: rows, lastingRows: windows.state.height };
    const reading = readScreen({ waiting: prompt.kind, text: windows.takeText(), ...grid }, shownBox);
    if (frame?.text && [...windows.rewritten].some((row) => row > frame.top && row < frame.bottom)) {
      // It is most often a room's description, which belongs under the room's name.
      const heading = reading.blocks.findLastIndex((block) => plainText([block]) === reading.status?.place);
      const prose: Block = { kind: 'paragraph', spans: [{ style: 'plain', text: frame.text }] };
      reading.blocks.splice(heading < 0 ? reading.blocks.length : heading + 1, 0, prose);
    }
    windows.rewritten.clear();
    if (this.cutTo !== undefined) {
      reading.blocks.unshift(notice(`This game reads only the first ${this.cutTo} characters of a line.`));
    }
    return reading;
  }

  objects(): Objects {
    return this.tree;
  }

  mayKnowWord(word: string): boolean {
    return this.machine.knowsWord(word);
  }

  readState(state: Uint8Array): StoredGame<MachineState> {
    return this.states.read(state);
  }

  writeState(notes: GameNotes): Uint8Array {
    return this.states.write(
      guarded(() => this.snapshot()),
      notes,
    );
  }

  /** A Quetzal file resumes at a save instruction, so the game is asked to save. */
  exportSave(snapshot: MachineState): Uint8Array {
    const { machine } = this;
    const waiting = snapshot.prompt.kind;
    if (waiting !== 'line') throw new StoryError(NO_SAVE_FILE[waiting]);
    machine.load({ ...snapshot, saved: undefined });
    machine.enterLine('save');
    if (!machine.saved) this.passKeyPrompts(['enter']);
    if (!machine.saved) throw new StoryError(NO_SAVE_FILE.line);
    return writeQuetzal(machine.saved, machine.origram, this.title);
  }

  importSave(snapshot: MachineState, file: Uint8Array): Run {
    const { machine } = this;
    const save = readQuetzal(file, machine.origram, this.title);
    try {
      machine.load(snapshot);
      // A save file holds no screen, and some games draw their status line's labels only once, after the title page.
      this.passKeyPrompts(['space', 'escape', 'enter', 'q']);
      // A menu would have put the status line back on its way out.
      if (machine.prompt.kind === 'key') machine.windows.split(1);
      machine.windows.select(false);
      machine.rewind(save);
      return { ...this.run(0, () => machine.resume()), line: '' };
    } catch {
      throw damagedSave('the game cannot go on from it');
    }
  }

  /** The machine counts its own work, so no clock is needed. */
  guard<Result>(_turns: number, work: () => Result): Result {
    return guarded(work);
  }

  private run(player: number, work: () => void): Run {
    const parentBefore = this.tree.rememberParents();
    this.machine.watched = player;
    this.cutTo = undefined;
    work();
    passPauses(this.machine);
    const { parents, missedSave, ...events } = this.machine.takeEvents();
    return { ...events, parentBefore, playerParents: parents, lacksSave: missedSave };
  }

  /** Players expect `x` to examine, but it became a verb only in the days of version 5. */
  private spelledOut(line: string): string {
    const { machine } = this;
    const isNeeded = /^x /i.test(line) && (machine.version < 5 || !machine.knowsWord('x'));
    return isNeeded && machine.knowsWord('examine') ? `examine${line.slice(1)}` : line;
  }

  /** A game that echoes a key is reading a line of its own, key by key, so it gets the rest of the line and Enter. */
  private pressKeys(line: string): void {
    const { machine } = this;
    const letters = [...line];
    if (letters.length === 1 || readKeyWord(line)) {
      const look = () => machine.timer && [machine.pc, machine.windows.printed, ...machine.windows.state.rows].join();
      const before = look();
      machine.pressKey(readKey(line));
      // A story that takes no notice of the key is waiting for its timer.
      if (before && before === look()) passTime(machine);
      return;
    }
    for (const key of [...letters, 'return']) {
      const cursor = machine.windows.cursor;
      machine.pressKey(key);
      if (machine.prompt.kind !== 'key' || machine.windows.cursor !== cursor + 1) return;
    }
  }

  /** Presses these keys in rotation until the game wants a line, and drops what it prints. */
  private passKeyPrompts(keys: string[]): void {
    const { machine } = this;
    for (let pressed = 0; machine.prompt.kind === 'key' && pressed < MAX_KEYS; pressed++) {
      machine.pressKey(readKey(keys[pressed % keys.length] ?? ''));
    }
    machine.windows.takeText();
    machine.takeEvents();
  }
}

/** Whatever a story does wrong surfaces as some JavaScript error inside the interpreter. */
function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof StoryError) throw cause;
    throw new StoryError(`The story crashed, so its file may be damaged: ${faultOf(cause)}.`, { cause });
  }
}

function faultOf(error: unknown): string {
  if (error instanceof RangeError) return 'it reached outside its memory';
  return error instanceof TypeError || error instanceof SyntaxError
    ? 'it holds a malformed instruction'
    : messageOf(error);
}
