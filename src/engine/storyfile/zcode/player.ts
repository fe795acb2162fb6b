import { notice, plainText, type Scene, type Span, type Turn } from '../../turn.js';
import { endedControls, keyControls, lineControls } from '../screen/controls.js';
import { readKey, readKeyWord } from '../screen/keys.js';
import type { Bearings } from '../screen/locate.js';
import { menuControls, pickItem } from '../screen/menu.js';
import { isComplaint } from '../screen/replies.js';
import { type Reading, readScreen } from '../screen/screen.js';
import { noticeThings, suggestLines } from '../screen/suggestions.js';
import { sceneRoom, trackRoom } from '../screen/tracker.js';
import { type Events, Machine } from './machine.js';
import { Objects } from './objects.js';
import type { Snapshot } from './snapshot.js';
import type { GameState, Shown } from './state.js';

/** What one input led to. */
export interface Outcome extends Pick<Turn, 'blocks' | 'observations'> {
  events: Events;
  eventful: boolean;
  /** The rest of a chain should not be played. */
  stopped: boolean;
  idle: boolean;
}

/** Plays one game at a time on a story's machine, and reads its screen and memory after each input. */
export class Player {
  readonly machine: Machine;
  private readonly tree: Objects;
  private shown = nothingShown();

  constructor(program: Uint8Array) {
    this.machine = new Machine(program);
    this.machine.boot(0);
    this.tree = new Objects(this.machine);
  }

  get waiting() {
    return this.machine.prompt.kind;
  }

  get tracking() {
    return this.shown.tracking;
  }

  /** What the player is in: a room, a bed or a boat. */
  get place(): string {
    const { here, bearings } = this.tracking;
    return `${here?.id} ${this.tree.parent(bearings?.player ?? 0)}`;
  }

  start(seed: number, bearings?: Bearings): Outcome {
    this.machine.boot(seed);
    this.shown = { ...nothingShown(), tracking: { bearings } };
    return this.watch(() => this.machine.resume());
  }

  load({ machine, shown }: GameState): void {
    this.machine.load(machine);
    this.shown = shown;
  }

  store(): GameState {
    return { machine: this.machine.store(), shown: this.shown };
  }

  /** Answers the prompt, whether it wants a line or a key. */
  send(line: string): Outcome {
    if (this.waiting === 'key') return this.watch(() => this.type(line));
    const fits = this.machine.lineLength;
    const typed = this.spelledOut(line);
    const outcome = this.watch(() => this.machine.enterLine(typed), line);
    if ([...typed].length > fits)
      outcome.blocks.unshift(notice(`This game reads only the first ${fits} characters of a line.`));
    return outcome;
  }

  /** Players expect `x` to examine, but it became a verb only in the days of version 5. */
  private spelledOut(line: string): string {
    const { machine } = this;
    const isNeeded = /^x /i.test(line) && (machine.version < 5 || !machine.knowsWord('x'));
    return isNeeded && machine.knowsWord('examine') ? `examine${line.slice(1)}` : line;
  }

  /** Goes on from a save file, as if the game had restored it. */
  restore(snapshot: Snapshot): Outcome {
    const { machine } = this;
    // A menu would have put the status line back on its way out.
    if (this.waiting === 'key') machine.windows.split(1);
    machine.windows.select(false);
    machine.rewind(snapshot);
    return this.watch(() => machine.resume());
  }

  /** A game that echoes a key is reading a line of its own, key by key, so it gets the rest of the line and Enter. */
  private type(line: string): void {
    const { machine } = this;
    const rows = () => machine.windows.state.rows;
    if (pickItem(line, rows, (key) => machine.pressKey(key))) return;
    const letters = [...line];
    if (letters.length === 1 || readKeyWord(line)) {
      machine.pressKey(readKey(line));
      return;
    }
    for (const key of [...letters, 'return']) {
      const cursor = machine.windows.cursor;
      machine.pressKey(key);
      if (this.waiting !== 'key' || machine.windows.cursor !== cursor + 1) return;
    }
  }

  private watch(run: () => void, line?: string): Outcome {
    const { machine, tree } = this;
    const parentBefore = tree.rememberParents();
    machine.watched = this.tracking.bearings?.player ?? 0;
    run();
    const events = machine.takeEvents();
    const { waiting } = this;
    const shown = events.restarted ? afterRestart(this.shown) : this.shown;
    const reading = this.read(machine.windows.takeText(), shown);
    const { blocks, box, question } = reading;
    // A restored game says only "Ok.", which does not tell whether its room can be seen.
    const isRestored = events.rewound && !events.restarted && waiting === 'line';
    const { tracking, observations, eventful, stopped } = trackRoom(shown.tracking, {
      reading: isRestored ? this.read(machine.preview('look'), shown) : reading,
      waiting,
      line,
      tree,
      parentBefore,
      ...events,
    });

    const text = plainText(blocks);
    const { here, bearings } = tracking;
    // A version 3 status line would give away the name of a room too dark to see.
    const parts = reading.status?.parts.map((part) =>
      here?.dark && part === reading.status?.place ? 'Darkness' : part,
    );
    const [status = shown.status, caption] = waiting === 'key' ? [undefined, parts] : [parts];
    const noticed = noticeThings(tree, Number(here?.id), bearings?.player ?? 0, shown.noticed, text);
    this.shown = { tracking, status, caption, score: reading.status?.score ?? shown.score, box, question, noticed };
    const isStill = () =>
      String(status) === String(shown.status) &&
      tree.objects().every((object) => tree.parent(object) === parentBefore(object));
    const idle = line !== undefined && waiting === 'line' && isComplaint(text) && isStill();
    return { blocks, observations, events, eventful, stopped, idle };
  }

  private read(text: Span[], { box }: Shown): Reading {
    const { rows, height } = this.machine.windows.state;
    const grid = this.machine.version3
      ? { grid: [this.tree.statusLine(), ...rows], statusRows: 1 }
      : { grid: rows, lastingRows: height };
    return readScreen({ waiting: this.waiting, text, ...grid }, box);
  }

  scene(): Scene {
    const { waiting } = this;
    const { tracking, status, caption, score, box, question, noticed } = this.shown;
    const { here, bearings } = tracking;
    const controls = {
      line: () => lineControls(question, here?.id, here?.ways),
      key: () => [...keyControls(box, question), ...menuControls(box)],
      ended: endedControls,
    }[waiting]();
    const suggestions = waiting === 'line' ? suggestLines(this.tree, bearings?.player ?? 0, noticed) : [];
    const room = sceneRoom(here);
    const parts = caption ?? (status.length === 0 && room ? [room.name] : status);
    return { waiting, room, score, status: parts, controls, topics: [], choices: [], suggestions };
  }
}

/** What was learned of the story is kept, so that its rooms keep their ids. */
function afterRestart({ tracking: { bearings, statusRooms } }: Shown): Shown {
  return { ...nothingShown(), tracking: { bearings, statusRooms } };
}

function nothingShown(): Shown {
  return { tracking: {}, status: [], score: null, box: [], question: '', noticed: [] };
}
