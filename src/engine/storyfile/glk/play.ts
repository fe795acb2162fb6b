import type { Observation } from '../../../map/observation.js';
import { type Block, type Control, notice } from '../../turn.js';
import { endedControls, keyControls, lineControls } from '../screen/controls.js';
import type { ObjectTree } from '../screen/locate.js';
import type { Reading } from '../screen/screen.js';
import { type Tracked, trackRoom } from '../screen/tracker.js';
import { splitChain } from '../screen/ways.js';
import type { Game } from './game.js';
import { enter, PASS_TIME, waitingFor } from './input.js';
import { linkControl, offeredLinks } from './links.js';
import { readTree } from './object-tree.js';
import { extendTrail } from './portable.js';
import { present } from './present.js';
import type { State } from './state.js';

/** The part of a state that is kept by watching the game. */
export type Notes = Pick<State, 'trail' | 'tracking' | 'box' | 'scene'>;

/** One turn in the making: lines go into the game, and text, map observations and a scene come out. */
export class Play {
  readonly blocks: Block[] = [];
  readonly observations: Observation[] = [];
  eventful = false;
  /** How many the story has taken. */
  lines = 0;

  constructor(
    readonly game: Game,
    public notes: Notes,
  ) {}

  /** Plays `n. e. open door` a part at a time, so that each room is seen. False if the story cannot take the line. */
  enterChain(line: string): boolean {
    const parts = this.notes.scene.waiting === 'line' && !/^click /i.test(line) ? splitChain(line) : [line];
    for (const [index, part] of parts.entries()) {
      const tracked = this.enter(part);
      if (!tracked) return false;
      const rest = parts.slice(index + 1);
      if (rest.length > 0 && (tracked.stopped || this.notes.scene.waiting !== 'line')) {
        this.blocks.push(notice(`Stopped before “${rest.join('. ')}”.`));
        break;
      }
    }
    return true;
  }

  /** Undefined if the story cannot take the line. */
  enter(line: string): Tracked | undefined {
    const { game } = this;
    const wasKey = waitingFor(game) === 'key';
    const parentBefore = this.tree()?.parent;
    const typed = enter(game, line);
    if (typed === undefined) return undefined;
    this.lines++;
    const reading = present(game, typed, this.notes.box);
    this.notes = { ...this.notes, trail: extendTrail(this.notes.trail, line, reading) };
    const rewound = game.prompts.some(({ prompt, answered }) => answered && prompt.filemode === 'read');
    return this.watch(reading, { line: wasKey ? undefined : typed, parentBefore, rewound });
  }

  /** Takes in a screen that no move led to: a game's first, or one that was restored. */
  land(reading: Reading): void {
    this.notes = { ...this.notes, trail: extendTrail(this.notes.trail, undefined, reading) };
    this.watch(reading, { line: '', rewound: true });
  }

  private watch(
    reading: Reading,
    cause: { line: string | undefined; parentBefore?: ObjectTree['parent']; rewound: boolean },
  ): Tracked {
    const { scene, tracking } = this.notes;
    const waiting = waitingFor(this.game);
    const sight = { ...cause, reading, waiting: waiting === 'choice' ? 'line' : waiting, tree: this.tree() };
    const tracked = trackRoom(tracking, sight);
    this.blocks.push(...reading.blocks);
    this.observations.push(...tracked.observations);
    this.eventful ||= tracked.eventful;
    const links = offeredLinks(this.game.outside.display);
    this.notes = {
      ...this.notes,
      tracking: tracked.tracking,
      box: reading.box,
      scene: {
        ...scene,
        waiting,
        room: tracked.room,
        score: reading.status?.score ?? scene.score,
        status: reading.status?.parts ?? scene.status,
        controls:
          waiting === 'ended' ? endedControls() : [...links.map(linkControl), ...this.controls(reading, tracked)],
        choices: waiting === 'choice' ? links.map(({ label }) => label) : [],
      },
    };
    return tracked;
  }

  private controls({ box, question }: Reading, { room, tracking }: Tracked): Control[] {
    const waiting = waitingFor(this.game);
    const timer = this.game.outside.display.timer > 0 ? [PASS_TIME] : [];
    if (waiting === 'choice') return timer;
    if (waiting === 'key') return [...keyControls(box, question), ...timer];
    return [...timer, ...lineControls(question, room?.id, tracking.here?.ways)];
  }

  private tree(): ObjectTree | undefined {
    const { interpreter, ended } = this.game;
    const { glulx, objects } = interpreter.program;
    const memory = glulx && objects && !ended && interpreter.storyMemory();
    return memory ? readTree(objects, glulx, memory) : undefined;
  }
}
