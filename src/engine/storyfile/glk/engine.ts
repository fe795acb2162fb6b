import { messageOf } from '../../../refusal.js';
import { type Engine, type Input, type Step, StoryError } from '../../engine.js';
import { readRequest } from '../../requests.js';
import type { Story } from '../../story.js';
import { BLANK_SCENE, notice, plainText, type Request, type Turn } from '../../turn.js';
import type { Bearings } from '../screen/locate.js';
import { hasOwnGoTo, hasOwnMap, NONSENSE, type Trial } from '../screen/own-commands.js';
import { isComplaint } from '../screen/replies.js';
import { SCOUTING_LINES } from '../screen/tracker.js';
import { FORMATS, type Format } from './formats.js';
import { Game, newOutside } from './game.js';
import { Interpreter } from './interpreter.js';
import { Play } from './play.js';
import { gameFromSave, newTrail, rebuild, startGame, trailFromSave } from './portable.js';
import { present } from './present.js';
import { readProgram } from './program.js';
import { checkSave, saveInGame, tellsOfFailure } from './saves.js';
import { decodeState, encodeState, type State } from './state.js';
import { withinTime } from './time-limit.js';

export interface GlkOptions {
  /** Milliseconds that a turn may run. Starting a story gets twice as long. */
  timeLimit?: number;
  /** In place of the story's usual interpreter. */
  format?: Format;
}

/** With a portable save after it, a turn still ends before the pool would kill its process. */
const TIME_LIMIT = 7000;
const SCOUTING_KEYS = 10;

export async function createGlkEngine(story: Story, options: GlkOptions = {}): Promise<Engine> {
  const { format = FORMATS[story.format], timeLimit = TIME_LIMIT } = options;
  if (!format) throw new StoryError(`No Glk interpreter plays ${story.format} stories.`);
  return new GlkEngine(new Interpreter(format, readProgram(story)), timeLimit);
}

/** Every call runs to its end without yielding, so games can take turns in the one interpreter. */
class GlkEngine implements Engine {
  private bearings: Bearings | undefined;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly timeLimit: number,
  ) {
    this.guarded(2, () => {
      const game = new Game(interpreter, newOutside(0));
      game.boot();
      if (!game.ended) interpreter.setBaseline();
      // A Glulx story's memory can be predicted from its file. The others unpack theirs as they start.
      if (interpreter.program.glulx) return;
      game.begin();
      if (!game.ended) interpreter.setBaseline();
    });
  }

  async start(seed: number): Promise<Step> {
    this.bearings ??= this.attempt(1, () => this.scout()) ?? {};
    return this.finish(this.guarded(2, () => this.open(seed)));
  }

  async play(stored: Uint8Array, input: Input): Promise<Step> {
    const state = decodeState(stored);
    const unchanged = (more: Partial<Turn>): Step => ({
      state: stored,
      turn: { blocks: [], scene: state.scene, observations: [], idle: true, ...more },
    });
    if (input.kind === 'arrive') return unchanged({});
    const { line, literal = false } = input;
    const request = literal ? undefined : this.request(state, line);
    if (request) return unchanged({ request });
    if (!state.snapshot)
      return unchanged({ blocks: [notice('The story has ended. You can undo, restore or restart.')] });

    const { play, setback } = this.resume(state);
    if (setback) return this.finish(play, { eventful: true });
    if (!this.guarded(1, () => play.enterChain(line))) return unchanged({ blocks: [notice('Pick one of the links.')] });
    const asked = literal ? undefined : saveRequest(play.game);
    if (asked?.kind === 'restore') return unchanged({ request: asked });
    const idle = play.lines === 1 && play.notes.scene.waiting === 'line' && isComplaint(plainText(play.blocks));
    return this.finish(play, { ...(asked && { request: asked }), ...(idle && { idle }) });
  }

  async exportSave(stored: Uint8Array): Promise<Uint8Array> {
    const state = decodeState(stored);
    const file = state.snapshot && this.guarded(1, () => saveInGame(this.resume(state).play.game));
    if (!file) throw new StoryError('The story does not allow saving at this point.');
    return file;
  }

  async importSave(stored: Uint8Array, file: Uint8Array): Promise<Step> {
    const { outside, trail, tracking, scene } = decodeState(stored);
    checkSave(this.interpreter, file);
    const restored = this.guarded(3, () => {
      const opening = trail.save ? trail.opening : trail.since;
      const game = gameFromSave(startGame(this.interpreter, outside.seed, outside.files), opening, file);
      const play = new Play(game, { trail: trailFromSave(trail, file), tracking, box: [], scene });
      play.land(present(game, 'restore', []));
      return play;
    });
    return this.finish(restored);
  }

  private open(seed: number): Play {
    const game = startGame(this.interpreter, seed);
    const tracking = { bearings: this.bearings };
    const play = new Play(game, { trail: newTrail(), tracking, box: [], scene: BLANK_SCENE });
    play.land(present(game, '', []));
    return play;
  }

  /** Walks about in a scratch game to learn which object is the player, so that real games are mapped from the start. */
  private scout(): Bearings | undefined {
    if (!this.interpreter.program.objects) return undefined;
    const play = this.open(0);
    let keys = SCOUTING_KEYS;
    for (const line of SCOUTING_LINES) {
      while (play.notes.scene.waiting === 'key' && keys-- > 0) play.enter('');
      if (play.notes.scene.waiting !== 'line' || play.notes.tracking.bearings?.sure) break;
      play.enter(line);
    }
    return play.notes.tracking.bearings?.sure ? play.notes.tracking.bearings : undefined;
  }

  /** Puts a game into the interpreter: from its snapshot if that fits this build, and otherwise from its trail. */
  private resume({ snapshot, outside, ...notes }: State): { play: Play; setback?: boolean } {
    const { interpreter } = this;
    if (snapshot?.identity === interpreter.identity) {
      interpreter.load(snapshot);
      return { play: new Play(new Game(interpreter, structuredClone(outside)), notes) };
    }
    const { game, reading, trail, setback } = this.guarded(1, () =>
      rebuild(interpreter, notes.trail, outside.seed, outside.files),
    );
    const play = new Play(game, { ...notes, trail });
    if (!setback) return { play };
    play.blocks.push(notice(`This story’s interpreter was upgraded. ${setback} Your last line was not played.`));
    play.land(reading);
    return { play, setback: true };
  }

  /** A story that has a `map` or a `go to` of its own keeps it. */
  private request(state: State, line: string): Request | undefined {
    if (!state.snapshot) return readRequest(line, ['undo', 'map', 'restart', 'restore']);
    const request = readRequest(line, state.scene.waiting === 'line' ? ['undo', 'map', 'route'] : ['undo', 'map']);
    if (!request || request.kind === 'undo' || state.scene.waiting !== 'line') return request;
    const isOwn = this.attempt(0.25, () =>
      request.kind === 'route'
        ? hasOwnGoTo(this.trial(state, line))
        : hasOwnMap(this.trial(state, line), this.trial(state, NONSENSE)),
    );
    return isOwn ? undefined : request;
  }

  private trial(state: State, line: string): Trial {
    const { play } = this.resume(state);
    play.enter(line);
    const { waiting, room } = play.notes.scene;
    const changedRoom = room?.id !== state.scene.room?.id;
    return { text: plainText(play.blocks), waiting: waiting === 'choice' ? 'key' : waiting, changedRoom };
  }

  private finish({ game, notes, blocks, observations, eventful, lines }: Play, more: Partial<Turn> = {}): Step {
    const { interpreter } = this;
    const { outside } = game;
    const snapshot = game.ended ? null : interpreter.snapshot();
    // With the snapshot taken, what the interpreter holds is a scratch copy.
    const saves = (played: number) => Math.floor(played / interpreter.format.saveEvery);
    const isDue = snapshot && saves(notes.trail.since.length) > saves(notes.trail.since.length - lines);
    const file = isDue && this.attempt(0.25, () => saveInGame(new Game(interpreter, structuredClone(outside))));
    const trail = file ? trailFromSave(notes.trail, file) : notes.trail;
    return {
      state: encodeState({ snapshot, outside, ...notes, trail }),
      turn: { blocks, scene: notes.scene, observations, ...(eventful && { eventful }), ...more },
    };
  }

  private guarded<Result>(share: number, work: () => Result): Result {
    try {
      return withinTime(Math.ceil(share * this.timeLimit), work);
    } catch (error) {
      this.interpreter.discard();
      const isTrap = error instanceof RangeError || error instanceof WebAssembly.RuntimeError;
      if (!isTrap) throw error;
      throw new StoryError(`The ${this.interpreter.format.name} interpreter crashed: ${messageOf(error)}.`);
    }
  }

  /** For work on a scratch copy, whose failure is no failure of the players' game. */
  private attempt<Result>(share: number, work: () => Result): Result | undefined {
    try {
      return this.guarded(share, work);
    } catch (error) {
      if (error instanceof StoryError) return undefined;
      throw error;
    }
  }
}

/** The story's own save is also kept by the session, which can then restore it in a game that has none. */
function saveRequest({ prompts, text }: Game): Request | undefined {
  const last = prompts.findLast(({ prompt }) => prompt.filetype === 'save');
  if (!last) return undefined;
  if (!last.answered) return { kind: 'restore' };
  return last.prompt.filemode === 'read' || tellsOfFailure(text) ? undefined : { kind: 'save' };
}
