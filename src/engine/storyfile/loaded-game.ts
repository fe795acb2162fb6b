import { plainText, type Scene, type Turn } from '../turn.js';
import { attempt } from './attempt.js';
import type { Interpreter } from './interpreter.js';
import { type GameNotes, menuRows, newNotes, withScreen } from './notes.js';
import { commandsOf } from './rooms/languages.js';
import { trackingAfterRestart, trackRoom } from './rooms/tracker.js';
import type { Run } from './run.js';
import { asksToStartOver, waitsForEnter } from './screen/controls.js';
import { markHeadings } from './screen/headings.js';
import { pickItem } from './screen/menu.js';
import { isOnlyParserError } from './screen/replies.js';
import type { ScreenReading } from './screen/screen.js';
import { readOffers, withUnread } from './vocabulary/offers.js';
import { notePrinted } from './vocabulary/printed.js';

/** What one command led to. */
export interface CommandResult extends Pick<Turn, 'blocks' | 'observations'>, Pick<Run, 'saved' | 'lacksSave'> {
  text: string;
  waiting: Scene['waiting'];
  /** The player is in another room, or has got into or out of something. */
  moved: boolean;
  eventful: boolean;
  /** The rest of a chain should not be played. */
  stopped: boolean;
  idle: boolean;
  /** The room, the status line or the place of some object is not as it was. */
  changed: boolean;
}

/** The part of a turn's time that one trial may take. */
const TRIAL_TURNS = 0.25;

/** The game that an interpreter holds now, with its notes, which are brought up to date after every run. */
export class LoadedGame {
  constructor(
    readonly interpreter: Interpreter,
    public notes: GameNotes,
  ) {}

  get waiting(): Scene['waiting'] {
    return this.interpreter.prompt.waiting;
  }

  /** Plays one command, key, link or menu item. Undefined if the story cannot take it. */
  send(line: string): CommandResult | undefined {
    let result: CommandResult | undefined;
    const press = (input: string) => {
      const run = this.interpreter.send(input, this.notes.tracking.bearings?.player ?? 0);
      result = run && this.observe(run);
    };
    // Of the keys that pick an item, only the last one's screen is shown.
    const picked = this.waiting === 'key' && pickItem(line, () => menuRows(this.notes), press);
    const meansEnter = this.waiting === 'line' && /^(?:enter|return|continue)$/i.test(line);
    if (!picked) press(meansEnter && waitsForEnter(this.notes.question) ? '' : line);
    return result;
  }

  /** What each line would do from here, each in a scratch copy of its own. Undefined where the story fails. */
  tryEach(lines: readonly string[]): (CommandResult | undefined)[] {
    const goBack = this.checkpoint();
    return lines.map((line) => {
      const result = this.attempt(() => this.send(line));
      goBack();
      return result;
    });
  }

  /** Plays a line as a trial, which becomes the real game if `keep` accepts its result. */
  sendIf(line: string, keep: (result: CommandResult) => boolean): CommandResult | undefined {
    const goBack = this.checkpoint();
    const result = this.attempt(() => this.send(line));
    if (result && keep(result)) return result;
    goBack();
    return undefined;
  }

  /** Reads the screen and the objects after a run. */
  observe(run: Run): CommandResult {
    const { interpreter, waiting } = this;
    const before = run.restarted ? afterRestart(this.notes) : this.notes;
    const reading = interpreter.screen(before.box);
    // A restored game says only "Ok.", which does not tell whether its room can be seen.
    const look = run.rewound && !run.restarted && waiting === 'line' ? this.previewLook(before.box) : undefined;
    const tree = interpreter.objects();
    const { tracking, observations, eventful, stopped } = trackRoom(before.tracking, {
      ...run,
      reading: look ?? reading,
      waiting: waiting === 'choice' ? 'line' : waiting,
      tree,
      dictionary: interpreter.dictionary,
    });

    const roomNames = [tracking.here?.name, tracking.statusNamesRooms && reading.status?.place];
    const blocks = markHeadings(
      reading.blocks,
      roomNames.flatMap((name) => name || []),
    );
    const text = plainText(blocks);
    const player = tracking.bearings?.player ?? 0;
    const room = tracking.here?.id;
    this.notes = {
      ...withScreen({ ...before, tracking }, reading, waiting, run.line === undefined),
      printed: notePrinted(before.printed, room ?? '', text, interpreter.dictionary),
      unread: withUnread(before.unread, {
        room: waiting === 'line' ? room : undefined,
        command: run.line || undefined,
        text,
      }),
      // Nothing that moved in a rewind moved before the players' eyes.
      noticed: run.rewound ? [] : before.noticed,
    };
    const { status } = this.notes;

    const { line, parentBefore, rewound, saved, lacksSave } = run;
    const hasNewParent = (object: number) => parentBefore && tree?.parent(object) !== parentBefore(object);
    const moved = Boolean(tracking.here?.id !== before.tracking.here?.id || (player && hasNewParent(player)));
    const changed = Boolean(
      moved || rewound || saved || String(status) !== String(before.status) || tree?.objects().some(hasNewParent),
    );
    const idle = line !== undefined && waiting === 'line' && isOnlyParserError(text) && !changed;
    return { blocks, observations, text, waiting, moved, eventful, stopped, idle, changed, saved, lacksSave };
  }

  /** Brings the things and verbs on offer up to date. Call it once, when a turn's last command has been played. */
  updateOffers(): void {
    const { interpreter, notes } = this;
    if (this.waiting !== 'line' || asksToStartOver(notes.question)) return;
    let goBack: (() => void) | undefined;
    const ask = (line: string) => {
      goBack ??= this.checkpoint();
      const reading = this.attempt(() => interpreter.send(line, 0) && interpreter.screen(notes.box));
      goBack();
      return reading && plainText(reading.blocks);
    };
    const story = {
      tracking: notes.tracking,
      dictionary: interpreter.dictionary,
      objects: () => interpreter.objects(),
      ask,
    };
    this.notes = { ...notes, ...interpreter.guard(1, () => readOffers(notes, story)) };
  }

  private previewLook(shownBox: readonly string[]): ScreenReading | undefined {
    const goBack = this.checkpoint();
    const reading = this.attempt(
      () => this.interpreter.send(commandsOf(this.notes.tracking).look, 0) && this.interpreter.screen(shownBox),
    );
    goBack();
    return reading;
  }

  /** Returns a function that puts the game back as it is now. */
  private checkpoint(): () => void {
    const { interpreter, notes } = this;
    const snapshot = interpreter.snapshot();
    return () => {
      interpreter.load(snapshot);
      this.notes = notes;
    };
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    return attempt(this.interpreter, TRIAL_TURNS, work);
  }
}

/** What was learned of the story is kept, so that its rooms keep their ids. */
function afterRestart({ tracking, assist }: GameNotes): GameNotes {
  return { ...newNotes(trackingAfterRestart(tracking)), assist: { errors: assist?.errors } };
}
