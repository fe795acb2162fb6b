// The turn loop of every story file format.
import { readWalk } from '../../map/directions.js';
import type { Engine, Input, Step } from '../engine.js';
import { readRequest } from '../requests.js';
import { type BotRequest, notice, type Scene, type Turn } from '../turn.js';
import { splitChain } from './chain.js';
import type { Interpreter } from './interpreter.js';
import { type CommandResult, LoadedGame } from './loaded-game.js';
import { newNotes, sceneOf } from './notes.js';
import { mayBeOwnCommand, playOwnCommand } from './own-commands.js';
import type { PlayerObjectGuess } from './rooms/player-object.js';
import { scoutForPlayer } from './scout.js';

/** What the bot answers at each kind of prompt. While a story runs, it does its own saving, restoring and restarting. */
const REQUESTS: Record<Scene['waiting'], BotRequest['kind'][]> = {
  line: ['undo', 'map', 'route'],
  key: ['undo', 'map'],
  choice: ['undo', 'map'],
  ended: ['undo', 'map', 'restart', 'restore'],
};
const ENDED = 'The story has ended. You can undo, restore or restart.';

interface PlayedLine {
  results: CommandResult[];
  request?: BotRequest;
}

export class StoryFileEngine implements Engine {
  private scouted: { bearings: PlayerObjectGuess | undefined } | undefined;

  constructor(private readonly interpreter: Interpreter) {}

  async start(seed: number): Promise<Step> {
    const { interpreter } = this;
    this.scouted ??= { bearings: scoutForPlayer(interpreter) };
    const game = new LoadedGame(interpreter, newNotes(this.scouted));
    const { blocks, observations } = interpreter.guard(2, () => game.observe(interpreter.start(seed)));
    return stepOf(game, { blocks, observations });
  }

  async play(state: Uint8Array, input: Input): Promise<Step> {
    const { interpreter } = this;
    const { snapshot, notes, prompt } = interpreter.readState(state);
    const unchanged = (rest: Partial<Turn>): Step => ({
      state,
      turn: { blocks: [], observations: [], scene: sceneOf(notes, prompt), idle: true, ...rest },
    });
    if (input.kind === 'arrive') return unchanged({});
    const { line, literal = false } = input;
    const asked = literal ? undefined : readRequest(line, REQUESTS[prompt.waiting]);
    if (asked && !(prompt.waiting === 'line' && mayBeOwnCommand(asked))) return unchanged({ request: asked });
    if (prompt.waiting === 'ended') return unchanged({ blocks: [notice(ENDED)] });

    const game = new LoadedGame(interpreter, notes);
    const upgradeNotice = interpreter.guard(1, () => interpreter.load(snapshot));
    if (upgradeNotice) {
      const { blocks, observations } = interpreter.guard(1, () => game.observe({ line: '', rewound: true }));
      const why = notice(`${upgradeNotice} Your last line was not played.`);
      return stepOf(game, { blocks: [why, ...blocks], observations, eventful: true });
    }

    const { results, request } = interpreter.guard(1, () => playChain(game, line, literal));
    if (results.length === 0) return unchanged(request ? { request } : { blocks: [notice('Pick one of the links.')] });
    // The session keeps a copy of each save that the story makes, and restores its own where the story has none.
    if (!literal && results.some(({ lacksSave }) => lacksSave)) return unchanged({ request: { kind: 'restore' } });
    return stepOf(game, {
      blocks: results.flatMap(({ blocks }) => blocks),
      observations: results.flatMap(({ observations }) => observations),
      eventful: results.some(({ eventful }) => eventful),
      idle: results.every(({ idle }) => idle),
      ...(!literal && results.some(({ saved }) => saved) && { request: { kind: 'save' } }),
      ...(request && { request }),
    });
  }

  async exportSave(state: Uint8Array): Promise<Uint8Array> {
    const { interpreter } = this;
    const { snapshot } = interpreter.readState(state);
    return interpreter.guard(1, () => interpreter.exportSave(snapshot));
  }

  async importSave(state: Uint8Array, file: Uint8Array): Promise<Step> {
    const { interpreter } = this;
    const { snapshot, notes } = interpreter.readState(state);
    const game = new LoadedGame(interpreter, { ...notes, box: [] });
    const { blocks, observations } = interpreter.guard(3, () => game.observe(interpreter.importSave(snapshot, file)));
    return stepOf(game, { blocks, observations, eventful: true });
  }
}

function stepOf({ interpreter, notes }: LoadedGame, turn: Omit<Turn, 'scene'>): Step {
  return { turn: { ...turn, scene: sceneOf(notes, interpreter.prompt) }, state: interpreter.writeState(notes) };
}

/** Plays a line's commands until one fails, or asks for something that only the session can do. */
function playChain(game: LoadedGame, line: string, literal: boolean): PlayedLine {
  const { waiting, links } = game.interpreter.prompt;
  const isClick = links.length > 0 && /^click /i.test(line);
  const commands = waiting === 'line' && !isClick ? splitChain(line) : [line];
  const results: CommandResult[] = [];
  for (const [index, command] of commands.entries()) {
    const rest = commands.slice(index + 1).join('. ');
    const request = literal || readWalk(command) ? undefined : requestIn(command, waiting, commands.length);
    const result = request ? playOwnCommand(game, command, request) : game.send(command);
    if (!result) return { results, request: request?.kind === 'route' && rest ? { ...request, rest } : request };
    results.push(result);
    if (rest && (result.stopped || result.waiting !== 'line')) {
      result.blocks.push(notice(`Stopped there, before: ${rest}`));
      break;
    }
  }
  return { results };
}

/** A `go to` can stand anywhere in a chain. Any other request must be the whole line. */
function requestIn(command: string, waiting: Scene['waiting'], chainLength: number): BotRequest | undefined {
  return readRequest(command, chainLength > 1 ? ['route'] : REQUESTS[waiting]);
}
