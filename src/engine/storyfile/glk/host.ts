import { shorten } from '../../../text.js';
import { RunawayError, StoryError } from '../../engine.js';
import { blankDisplay, type Display, Printer, textOf, tooMuchText } from './display.js';
import { type Files, readFile, writeFile } from './files.js';
import type { FilePrompt, GlkEvent, Update } from './protocol.js';
import type { GlkVm } from './vm.js';
import type { Ports, Stop } from './wasm/machine.js';

/** Everything about a game that is not in its interpreter's memory. Part of the stored state. */
export interface HostState {
  seed: number;
  /** The story's own time, in milliseconds since 1970. */
  clock: number;
  display: Display;
  files: Files;
}

export const SAVE_PATH = '/saved.glksave';
const DATA_PATH = '/saved.glkdata';

const INIT: GlkEvent = {
  type: 'init',
  metrics: { width: 80, height: 50 },
  support: ['timer', 'hyperlinks', 'graphics', 'graphicsext'],
};

const EPOCH = Date.UTC(2026, 0);
const SECONDS_IN_A_YEAR = 365 * 86_400;
const TURN_MS = 5000;
/** The clock moves whenever it is read, so that a story which waits by watching it is soon done. */
const READING_MS = 10;
const MAX_TICKS = 1000;
const MAX_FILE_PROMPTS = 20;
const MAX_UPDATE_BYTES = 16 * 2 ** 20;

/** Interpreters seed their random numbers from the clock, so the seed chooses the time at which a game begins. */
export function newHostState(seed: number): HostState {
  const clock = EPOCH + ((seed >>> 0) % SECONDS_IN_A_YEAR) * 1000;
  return { seed, clock, display: blankDisplay(), files: new Map() };
}

/** Plays the game that an interpreter holds, acting as its screen, clock and disk. It changes `state` as it goes. */
export class GlkHost {
  /** What was printed since the last input. */
  printer: Printer;
  /** The file prompts since the last input. */
  prompts: { prompt: FilePrompt; answered: boolean }[] = [];
  ended = false;
  private prompt: FilePrompt | undefined;

  constructor(
    readonly vm: GlkVm,
    readonly state: HostState,
  ) {
    this.printer = new Printer(state.display);
  }

  /** Loads the story without running it. */
  boot(): void {
    this.check(this.vm.boot(this.ports()));
  }

  /** Runs a story that was just loaded up to its first prompt. */
  begin(): void {
    if (!this.ended) this.settle(INIT);
  }

  send(event: GlkEvent): void {
    this.newTurn();
    this.settle(event);
  }

  /** While the story waits for the players its timer stands still. This runs it until the story has something to say. */
  passTime(): void {
    this.newTurn();
    const { display } = this.state;
    const asked = () => display.requests.map(({ id, type }) => `${id} ${type}`).join();
    const before = asked();
    for (let tick = 0; tick < MAX_TICKS && display.timer > 0 && !this.ended; tick++) {
      this.deliver({ type: 'timer' });
      if (this.printer.printed > 0 || asked() !== before) break;
    }
    this.runTimer();
  }

  /** All the text printed since the last input, in any window. */
  get text(): string {
    return [...this.printer.outputs.values()].map((output) => textOf(output.pieces)).join('\n');
  }

  /** Stories listen for clicks all the time. While a timer runs, only new links mean that it is the players' turn. */
  private get wantsInput(): boolean {
    const { requests, windows, timer } = this.state.display;
    const hasNewLinks = (id: number) => this.printer.outputs.get(id)?.links.length;
    const hasLinks = (id: number) => timer === 0 && windows.find((window) => window.id === id)?.links.length;
    return requests.some(({ id, type, hyperlink }) => type || (hyperlink && (hasNewLinks(id) || hasLinks(id))));
  }

  private newTurn(): void {
    this.printer = new Printer(this.state.display);
    this.prompts = [];
    this.state.clock += TURN_MS;
  }

  private settle(event: GlkEvent): void {
    this.deliver(event);
    this.runTimer();
  }

  /** Pauses and animations take no real time. One that outlasts the limit goes on next turn. */
  private runTimer(): void {
    for (let tick = 0; tick < MAX_TICKS && !this.ended && !this.wantsInput; tick++) {
      if (this.state.display.timer === 0) {
        throw new StoryError('The story is waiting for something that chat cannot give it, such as a mouse click.');
      }
      this.deliver({ type: 'timer' });
    }
  }

  private deliver(event: GlkEvent): void {
    if (event.type === 'timer') this.state.clock += this.state.display.timer;
    this.check(this.vm.resume(this.ports(event)));
    while (this.prompt && !this.ended) {
      const value = this.answer(this.prompt);
      this.check(this.vm.resume(this.ports({ type: 'specialresponse', response: 'fileref_prompt', value })));
    }
  }

  /** A game has one save file and one data file. A transcript would swell every later state, and the bot keeps its own. */
  private answer(prompt: FilePrompt): string | null {
    if (this.prompts.length >= MAX_FILE_PROMPTS) throw new RunawayError('The story keeps asking for a file.');
    const path = { save: SAVE_PATH, data: DATA_PATH, transcript: null, command: null }[prompt.filetype];
    const answered = path !== null && (prompt.filemode !== 'read' || this.state.files.has(path));
    this.prompts.push({ prompt, answered });
    return answered ? path : null;
  }

  private check(stop: Stop): void {
    if (stop.kind === 'paused') return;
    this.ended = true;
    const { format } = this.vm;
    const cause = format.fatal.exec(this.text)?.[1] ?? (stop.failed ? readStderr(stop.stderr) : undefined);
    if (cause === undefined) return;
    const words = shorten(cause.replace(/\s+/g, ' ').trim(), 300);
    throw new StoryError(`The ${format.name} interpreter stopped with an error${words ? `: ${words}` : '.'}`);
  }

  private ports(event?: GlkEvent): Ports {
    const { state } = this;
    const { format, program } = this.vm;
    const events = event ? [{ ...event, gen: state.display.generation }] : [];
    return {
      seed: state.seed,
      now: () => {
        state.clock += READING_MS;
        return state.clock;
      },
      hasFile: (path) => path === format.path || state.files.has(path),
      readFile: (path) => (path === format.path ? program.file : readFile(state.files, path)),
      writeFile: (path, data) => writeFile(state.files, path, data),
      deleteFile: (path) => state.files.delete(path),
      show: (json) => {
        if (json.length > MAX_UPDATE_BYTES) throw tooMuchText();
        const update: Update = JSON.parse(json.toString());
        this.prompt = update.specialinput;
        this.printer.apply(update, state.clock);
      },
      nextEvent: () => events.shift(),
    };
  }
}

/** A Rust panic names its place in RemGlk's source first, and ends with advice for programmers. */
function readStderr(stderr: string): string {
  return stderr
    .replace(/^.*panicked at.*$|^note: .*$|^fatal runtime error.*$/gm, '')
    .replace(/called `.*` on an `Err` value: /, '');
}
