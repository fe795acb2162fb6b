// The turn loop of every story file format.
import type { Engine, Input, Step } from '../engine.js';
import { readRequest } from '../requests.js';
import { notice, type Turn } from '../turn.js';
import { assistLine } from './assist/assist.js';
import { withErrorsLearned } from './assist/errors.js';
import { assistedScene } from './assist/scene.js';
import { Scratch } from './assist/scratch.js';
import { withSightings } from './assist/sightings.js';
import { type Outcome, outcomeOf, playChain, REQUESTS } from './chain.js';
import { endConversation } from './dialogue/conversation.js';
import { asksForHint, playHint } from './hints.js';
import type { Interpreter } from './interpreter.js';
import { LoadedGame } from './loaded-game.js';
import { newNotes, sceneOf } from './notes.js';
import { mayBeOwnCommand } from './own-commands.js';
import type { PlayerObjectGuess } from './rooms/player-object.js';
import { scoutForPlayer } from './scout.js';

const ENDED = 'The story has ended. You can undo, restore or restart.';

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
      turn: { blocks: [], observations: [], scene: assistedScene(sceneOf(notes, prompt), notes), idle: true, ...rest },
    });
    if (input.kind === 'arrive') return unchanged({});
    const { line, literal = false, assist = true } = input;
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

    const before = new Scratch(game, snapshot);
    const isHint = assist && prompt.waiting === 'line' && asksForHint(line);
    if (isHint)
      return stepOf(game, outcomeOf({ results: [interpreter.guard(1, () => playHint(game, line))] }, literal));
    const played = interpreter.guard(1, () => playChain(game, line, literal));
    const { results, request } = played;
    if (results.length === 0) return unchanged(request ? { request } : { blocks: [notice('Pick one of the links.')] });
    // The session keeps a copy of each save that the story makes, and restores its own where the story has none.
    if (!literal && results.some(({ lacksSave }) => lacksSave)) return unchanged({ request: { kind: 'restore' } });
    if (assist && prompt.waiting === 'line') return stepOf(game, assistLine(before, { line, literal }, played));
    if (!assist || results.some(({ moved }) => moved)) endConversation(game);
    return stepOf(game, outcomeOf(played, literal), assist);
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
    endConversation(game);
    return stepOf(game, { blocks, observations, eventful: true });
  }
}

function stepOf(game: LoadedGame, { guesses, ...turn }: Outcome, assist = true): Step {
  const { interpreter } = game;
  game.updateOffers();
  if (assist) game.notes = withErrorsLearned(game);
  const scene = sceneOf(game.notes, interpreter.prompt);
  const notes = withSightings(game.notes, scene);
  return { turn: { ...turn, scene: assistedScene(scene, notes, guesses) }, state: interpreter.writeState(notes) };
}
