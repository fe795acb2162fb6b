import { FLAGS } from './processor.js';
import { applySnapshot, type Snapshot, takeSnapshot } from './snapshot.js';
import { type PendingRead, type Streams, Terminal } from './terminal.js';
import { type WindowState, Windows } from './windows.js';

/** All of a game that the interpreter holds. Stored. */
export interface MachineState {
  now: Snapshot;
  /** The game's own save file. */
  saved?: Snapshot | undefined;
  /** The game's own undo, oldest first. */
  undos: Snapshot[];
  prompt: PendingRead;
  windows: WindowState;
  streams: Streams;
  dice: RandomState;
}

interface RandomState {
  seed: number;
  /** In use while the game has asked for a repeatable sequence. */
  fixed?: number | undefined;
}

/** What the game did in one run, besides printing. */
export interface MachineEvents {
  saved?: boolean;
  missedSave?: boolean;
  rewound?: boolean;
  restarted?: boolean;
  /** Each parent given to the watched object. */
  parents: number[];
}

const UNDO_LEVELS = 3;
const MAX_PARENTS = 40;
const RESULT = { failed: 0, saved: 1, restored: 2 };

/** One story's interpreter, through which any number of games take turns. */
export class ZMachine extends Terminal {
  saved: Snapshot | undefined;
  /** The object whose moves are noted. */
  watched = 0;
  private events: MachineEvents = { parents: [] };
  private undos: Snapshot[] = [];
  private dice: RandomState = { seed: 0 };

  /** Loads a new game, ready for `resume`. */
  boot(seed: number): void {
    this.renewBudget();
    this.bytes.set(this.origram);
    this.restart();
    this.windows = new Windows(this.windows.state);
    this.saved = undefined;
    this.dice = { seed: seed | 0 };
    this.takeEvents();
  }

  load(state: MachineState): void {
    this.renewBudget();
    applySnapshot(this, state.now);
    this.saved = state.saved;
    this.undos = [...state.undos];
    this.prompt = state.prompt;
    this.windows = new Windows(state.windows);
    this.streams = copyStreams(state.streams);
    this.dice = { ...state.dice };
    this.takeEvents();
  }

  /** A copy, which later play leaves as it is. */
  store(): MachineState {
    return {
      now: takeSnapshot(this, this.pc),
      saved: this.saved,
      undos: [...this.undos],
      prompt: this.prompt,
      windows: new Windows(this.windows.state).state,
      streams: copyStreams(this.streams),
      dice: { ...this.dice },
    };
  }

  /** Returns a function that comes back to this point in a run, with what has been printed so far. */
  checkpoint(): () => void {
    const state = this.store();
    const windows = this.windows.copy();
    const events = structuredClone(this.events);
    return () => {
      this.load(state);
      this.windows = windows;
      this.events = events;
    };
  }

  takeEvents(): MachineEvents {
    const { events } = this;
    this.events = { parents: [] };
    return events;
  }

  /** Goes back to the instruction that made a snapshot, which then reports a restore. */
  rewind(snapshot: Snapshot): void {
    const flags = this.m.getUint8(FLAGS);
    applySnapshot(this, snapshot);
    this.ram.setUint8(FLAGS, flags);
    this.update_header();
    this.events.rewound = true;
    this.report(RESULT.restored);
  }

  /** Finishes a save or restore, with `pc` at its result: a branch in version 3, and later a variable. */
  private report(result: number): void {
    const first = this.m.getUint8(this.pc++);
    if (!this.version3) {
      this.variable(first, result);
      return;
    }
    const offset = first & 0x40 ? first & 0x3f : (((first << 8) | this.m.getUint8(this.pc++)) << 18) >> 18;
    if (Boolean(first & 0x80) !== Boolean(result)) return;
    if (offset === 0 || offset === 1) this.ret(offset);
    else this.pc += offset - 2;
  }

  // ifvms and the code that it compiles call everything below.

  /** With operands, the game wants a table kept in a file of its own, and is told that there are none. */
  save(pc: number, operands: number[] = []): void {
    this.stop = 0;
    this.pc = pc;
    if (operands.length === 0) {
      this.saved = takeSnapshot(this, pc);
      this.events.saved = true;
    }
    this.report(operands.length === 0 ? RESULT.saved : RESULT.failed);
  }

  restore(pc: number, operands: number[] = []): void {
    this.stop = 0;
    this.pc = pc;
    if (operands.length === 0 && this.saved) {
      this.rewind(this.saved);
      return;
    }
    this.events.missedSave ||= operands.length === 0;
    this.report(RESULT.failed);
  }

  save_undo(next: number): number {
    this.undos = [...this.undos, takeSnapshot(this, next - 1)].slice(-UNDO_LEVELS);
    return RESULT.saved;
  }

  restore_undo(): boolean {
    const snapshot = this.undos.pop();
    if (snapshot) this.rewind(snapshot);
    return snapshot !== undefined;
  }

  override restart(): void {
    super.restart();
    this.undos = [];
    this.events.rewound = true;
    this.events.restarted = true;
  }

  override insert_obj(object: number, destination: number): void {
    const { parents } = this.events;
    if (object === this.watched && parents.length < MAX_PARENTS) parents.push(destination);
    super.insert_obj(object, destination);
  }

  random(range: number): number {
    const { dice } = this;
    if (!(range > 0)) {
      dice.fixed = range || undefined;
      return 0;
    }
    const counter = ((dice.fixed ?? dice.seed) + 0x9e3779b9) | 0;
    if (dice.fixed === undefined) dice.seed = counter;
    else dice.fixed = counter;
    return 1 + Math.floor((scramble(counter) / 2 ** 32) * range);
  }
}

const copyStreams = (streams: Streams) => ({ ...streams, tables: streams.tables.map((table) => ({ ...table })) });

/** MurmurHash3's finishing step, which makes a counter look random. */
function scramble(counter: number): number {
  const once = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
