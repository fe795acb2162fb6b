import { plainText, type Scene } from '../../turn.js';
import { attempt } from '../attempt.js';
import type { LoadedGame } from '../loaded-game.js';
import type { GameNotes } from '../notes.js';

/** A word that no game knows, to learn how it answers one. */
export const NONSENSE = 'qzxvjk';

/** The part of a turn's time that one trial may take. */
const TRIAL_TURNS = 0.25;
/** Trials are limited by count, so that they are repeatable. This stops them early only in a very slow story. */
const BACKSTOP_MS = 2000;
/** So many are run however slow the machine is, since most lines need no more. */
const LEAST_TRIALS = 6;

export interface Reply {
  text: string;
  waiting: Scene['waiting'];
  status: string;
}

/** A moment of a game, from which any number of trials can start. Each has the same dice. */
export class Scratch {
  readonly notes: GameNotes;
  private readonly known = new Map<string, Reply | undefined>();

  constructor(
    readonly game: LoadedGame,
    private readonly snapshot: unknown = game.interpreter.snapshot(),
    private readonly spent = { trials: 0, ms: 0 },
  ) {
    this.notes = game.notes;
  }

  get isOutOfTime(): boolean {
    return this.spent.trials >= LEAST_TRIALS && this.spent.ms > BACKSTOP_MS;
  }

  /** The game as it stands now, with what is left of this one's time. */
  now(): Scratch {
    return new Scratch(this.game, this.game.interpreter.snapshot(), this.spent);
  }

  /** Puts the game back to this moment. */
  restore(): void {
    const { game } = this;
    game.interpreter.guard(1, () => game.interpreter.load(this.snapshot));
    game.notes = this.notes;
  }

  /** Runs `work` from this moment, and leaves the game as it ends. Undefined if the story fails or time is up. */
  trial<Result>(work: () => Result): Result | undefined {
    const { game } = this;
    if (this.isOutOfTime) return undefined;
    game.notes = this.notes;
    const began = performance.now();
    const result = attempt(game.interpreter, TRIAL_TURNS, () => {
      game.interpreter.load(this.snapshot);
      return work();
    });
    this.spent.trials++;
    this.spent.ms += performance.now() - began;
    return result;
  }

  /** The replies to lines sent one after another, for as long as the story wants lines. */
  replies(lines: readonly string[]): Reply[] {
    const { interpreter } = this.game;
    const replies: Reply[] = [];
    this.trial(() => {
      for (const line of lines) {
        if (interpreter.prompt.waiting !== 'line' || !interpreter.send(line, 0)) return;
        const { blocks, status } = interpreter.screen(this.notes.box);
        replies.push({ text: plainText(blocks), waiting: interpreter.prompt.waiting, status: String(status?.parts) });
      }
    });
    return replies;
  }

  reply(line: string): Reply | undefined {
    if (!this.known.has(line)) this.known.set(line, this.replies([line])[0]);
    return this.known.get(line);
  }
}
