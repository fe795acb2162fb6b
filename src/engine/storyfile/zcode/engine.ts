import { readWalk } from '../../../map/directions.js';
import { messageOf } from '../../../refusal.js';
import { readBlorb } from '../../blorb.js';
import { type Engine, type Input, type Step, StoryError } from '../../engine.js';
import { readRequest } from '../../requests.js';
import type { Story } from '../../story.js';
import { notice, plainText, type Request, type Turn } from '../../turn.js';
import type { Bearings } from '../screen/locate.js';
import { hasOwnGoTo, hasOwnMap, NONSENSE, type Trial } from '../screen/own-commands.js';
import { SCOUTING_LINES } from '../screen/tracker.js';
import { splitChain } from '../screen/ways.js';
import { type Outcome, Player } from './player.js';
import { damagedSave, readQuetzal, writeQuetzal } from './quetzal.js';
import { packState, unpackState } from './state.js';

const VERSIONS = [3, 4, 5, 8];
const HEADER_BYTES = 64;
/** Title pages and questions that scouting or saving will go through. */
const MOST_INTERRUPTIONS = 12;
const REQUESTS: Record<Player['waiting'], Request['kind'][]> = {
  line: ['undo', 'map', 'route'],
  key: ['undo', 'map'],
  ended: ['undo', 'map', 'restart', 'restore'],
};
const ENDED = 'The story has ended. You can undo, restore or restart.';
const NO_SAVE_FILE = {
  line: 'The game does not allow saving at this point. Answer its question or play a turn, and try again.',
  key: 'A save file cannot be made while the game waits for a key. Continue or leave the menu first.',
  ended: 'A save file cannot be made after the game has ended. Undo first.',
};
/** Lines by which players ask to restore. A game that tries it unasked is just told that it failed. */
const ASKS_TO_RESTORE = /\b(?:restore|load)\b|^(?:r|y|yes)$/i;

export function createZcodeEngine(story: Story): Engine {
  const program = readBlorb(story.program)?.program ?? story.program;
  const version = program[0] ?? 0;
  if (program.length < HEADER_BYTES) throw new StoryError('This Z-code story is truncated: part of it is missing.');
  if (!VERSIONS.includes(version)) {
    throw new StoryError(`This is Z-code version ${version}. Lanternfish plays versions 3, 4, 5 and 8.`);
  }
  return new ZcodeEngine(
    guarded(() => new Player(program)),
    story.info.title,
  );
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

/** No method waits between loading a game and storing it, so games that share the machine cannot interleave. */
class ZcodeEngine implements Engine {
  private scouted: { bearings: Bearings | undefined } | undefined;

  constructor(
    private readonly player: Player,
    private readonly title: string,
  ) {}

  async start(seed: number): Promise<Step> {
    return guarded(() => {
      this.scouted ??= { bearings: this.scout() };
      const { blocks, observations } = this.player.start(seed, this.scouted.bearings);
      return this.step({ blocks, observations });
    });
  }

  async play(state: Uint8Array, input: Input): Promise<Step> {
    const game = unpackState(state);
    return guarded(() => {
      const unchanged = (rest: Partial<Turn>): Step => {
        this.player.load(game);
        return { state, turn: { blocks: [], observations: [], scene: this.player.scene(), idle: true, ...rest } };
      };
      if (input.kind === 'arrive') return unchanged({});
      const { line, literal = false } = input;
      const waiting = game.machine.prompt.kind;
      const commands = waiting === 'line' ? splitChain(line) : [line];
      this.player.load(game);
      const { outcomes, request } = this.playChain(commands, literal);
      if (request && outcomes.length === 0) return unchanged({ request });
      if (waiting === 'ended') return unchanged({ blocks: [notice(ENDED)] });

      const did = (event: 'saved' | 'missedSave') => !literal && outcomes.some(({ events }) => events[event]);
      if (did('missedSave') && outcomes.length === 1 && ASKS_TO_RESTORE.test(line))
        return unchanged({ request: { kind: 'restore' } });
      return this.step({
        blocks: outcomes.flatMap(({ blocks }) => blocks),
        observations: outcomes.flatMap(({ observations }) => observations),
        eventful: outcomes.some(({ eventful }) => eventful),
        idle: outcomes.every(({ idle }) => idle),
        ...(did('saved') && { request: { kind: 'save' } }),
        ...(request && { request }),
      });
    });
  }

  /** A Quetzal file resumes at a save instruction, so a copy of the game is asked to save. */
  async exportSave(state: Uint8Array): Promise<Uint8Array> {
    const game = unpackState(state);
    return guarded(() => {
      const { player } = this;
      const { machine } = player;
      player.load({ ...game, machine: { ...game.machine, saved: undefined } });
      const { waiting } = player;
      if (waiting !== 'line') throw new StoryError(NO_SAVE_FILE[waiting]);
      player.send('save');
      if (!machine.saved) this.passKeys(['enter']);
      if (!machine.saved) throw new StoryError(NO_SAVE_FILE.line);
      return writeQuetzal(machine.saved, machine.origram, this.title);
    });
  }

  async importSave(state: Uint8Array, file: Uint8Array): Promise<Step> {
    const game = unpackState(state);
    const snapshot = readQuetzal(file, this.player.machine.origram, this.title);
    try {
      this.player.load(game);
      // A save file holds no screen, and some games draw their status line's labels only once, after the title page.
      this.passKeys(['space', 'escape', 'enter', 'q']);
      const { blocks, observations } = this.player.restore(snapshot);
      return this.step({ blocks, observations, eventful: true });
    } catch {
      throw damagedSave('the game cannot go on from it');
    }
  }

  private step(turn: Omit<Turn, 'scene'>): Step {
    return { turn: { ...turn, scene: this.player.scene() }, state: packState(this.player.store()) };
  }

  /** Plays commands until one fails, or asks for something that only the session can do. */
  private playChain(commands: string[], literal: boolean): { outcomes: Outcome[]; request?: Request } {
    const outcomes: Outcome[] = [];
    for (const [index, command] of commands.entries()) {
      const rest = commands.slice(index + 1).join('. ');
      const request = literal ? undefined : this.requestIn(command);
      if (request?.kind === 'route') return { outcomes, request: { ...request, ...(rest && { rest }) } };
      if (request && commands.length === 1) return { outcomes, request };
      if (this.player.waiting === 'ended') break;
      const outcome = this.player.send(command);
      outcomes.push(outcome);
      if (!outcome.stopped || !rest) continue;
      outcome.blocks.push(notice(`Stopped there, before: ${rest}`));
      break;
    }
    return { outcomes };
  }

  /** The session's own words, unless a trial on a copy shows that the game has them too. */
  private requestIn(line: string): Request | undefined {
    const { waiting, machine } = this.player;
    const request = readRequest(line, REQUESTS[waiting]);
    if (!request || waiting !== 'line') return request;
    if (request.kind === 'route') return readWalk(line) || hasOwnGoTo(this.trial(line)) ? undefined : request;
    const mayOwnMap = request.kind === 'map' && machine.knowsWord('map');
    return mayOwnMap && hasOwnMap(this.trial('map'), this.trial(NONSENSE)) ? undefined : request;
  }

  private trial(line: string): Trial {
    const { player } = this;
    const { place } = player;
    const game = player.store();
    player.load(game);
    const text = plainText(player.send(line).blocks);
    const trial = { text, waiting: player.waiting, changedRoom: player.place !== place };
    player.load(game);
    return trial;
  }

  private passKeys(keys: string[]): void {
    for (let pressed = 0; this.player.waiting === 'key' && pressed < MOST_INTERRUPTIONS; pressed++) {
      this.player.send(keys[pressed % keys.length] ?? '');
    }
  }

  /** Walks about in a game of its own to learn which object is the player, so that real games know from the start. */
  private scout(): Bearings | undefined {
    const { player } = this;
    try {
      player.start(0);
      for (const line of SCOUTING_LINES) {
        this.passKeys(['space', 'enter']);
        if (player.waiting !== 'line' || player.tracking.bearings?.sure) break;
        player.send(line);
      }
    } catch {
      // The real game will meet this fault, and report it, only if its players go the same way.
    }
    return player.tracking.bearings;
  }
}
