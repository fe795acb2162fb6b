// Plays what a line meant, when the parser could make nothing of it as typed.

import type { Interpretation, Rewriting } from '../../../language/language.js';
import { wayIn } from '../../../language/phrases.js';
import type { Block, BotRequest } from '../../turn.js';
import { wordsIn } from '../actions/action.js';
import { partnerOf } from '../dialogue/conversation.js';
import { parse } from '../parser/parse.js';
import { written } from '../parser/plain.js';
import type { Ambiguity, Command, Failure, Incomplete, Reading } from '../parser/reading.js';
import { routeTo } from '../parser/routes.js';
import { sentencesOf } from '../parser/sentences.js';
import type { Play } from '../play.js';
import { requestIn } from '../requests.js';
import { carryOut, conclude, isDeadEnd, type Outcome } from '../turn/acting.js';

export interface Parsed<Kind extends Reading> {
  words: string[];
  reading: Kind;
}

/** What was learned from rewritings that could not be played. */
export interface Leftovers {
  guesses: string[];
  /** What the likeliest command that led nowhere was told. */
  refusal?: Block[];
  /** A question put to someone who has no answer to it. */
  unanswered?: Parsed<Command>;
  question?: Parsed<Ambiguity | Incomplete>;
  failures: Parsed<Failure>[];
}

export interface Rescued {
  succeeded: boolean;
  /** The commands that the rewriting goes on to. */
  rest: string[][];
}

/** Whether it asks someone about a topic, and if so, whether they have a keyword for it. */
export function topicIn(reading: Reading): 'known' | 'unknown' | undefined {
  const action = reading.kind === 'command' ? reading.actions[0] : undefined;
  if (action?.verb !== 'ask') return undefined;
  return action.thing?.keywords?.best(wordsIn(action)) ? 'known' : 'unknown';
}

/** Replies that tell the players nothing, so that another rewriting may do better. */
const isBlank = ({ reply }: Outcome) =>
  reply === 'nothing_found' || reply === 'nothing_happens' || reply === 'way_unexplored';

/** Tries a line's rewritings in turn. One that leads nowhere leaves no trace. */
export class Rescue {
  readonly left: Leftovers = { guesses: [], failures: [] };

  /** The rewritings after the one that is being tried. */
  private fallbacks: readonly Rewriting[] = [];

  constructor(
    private readonly play: Play,
    private readonly mayRequest: boolean,
    /** The line as typed has a reply of its own, so a rewriting must do better than another refusal. */
    private readonly mustSucceed: boolean,
  ) {}

  attempt({ rewritings }: Interpretation): Rescued | undefined {
    for (const [at, rewriting] of rewritings.entries()) {
      this.fallbacks = rewritings.slice(at + 1);
      const [words, ...rest] = sentencesOf(this.play, rewriting.line);
      const meant = this.play.language.words.again.has(rewriting.line) ? this.play.state.last : words;
      const succeeded = meant && this.attemptOne(rewriting, meant, rest);
      if (succeeded !== undefined) return { succeeded, rest };
    }
    return undefined;
  }

  /** Plays a command under its own words. Undefined if it led nowhere. */
  playShown({ words, reading }: Parsed<Command>, hasOthers = false): boolean | undefined {
    const { play } = this;
    const start = play.out.blocks.length;
    play.out.echo(written(play, words));
    const outcome = carryOut(play, reading);
    const isPointless = outcome.reply === 'already_held' || (hasOthers && isBlank(outcome));
    if (isDeadEnd(play, outcome, words) || isPointless || (this.mustSucceed && outcome.isRefused)) {
      outcome.takeBack();
      const told = play.out.withdraw(start);
      this.left.refusal ??= told;
      return undefined;
    }
    play.state.last = words;
    // The rewriting may be mistaken, so a stock refusal of it costs no turn.
    return conclude(play, outcome, outcome.isRefused);
  }

  private attemptOne({ line, sure }: Rewriting, words: string[], rest: string[][]): boolean | undefined {
    const { play, left } = this;
    const request = this.mayRequest ? requestIn(play, words.join(' ')) : undefined;
    const reading = parse(play, words);
    const topic = topicIn(reading);
    // Asking does no harm, so a guess at a topic is played if the person has an answer.
    if (!sure && topic !== 'known') {
      if (request || (reading.kind === 'command' && !topic && this.leadsSomewhere(reading)))
        left.guesses.push(written(play, line.split(' ')).join(' '));
      return undefined;
    }
    const route = this.mayRequest ? routeIn(play, reading, rest) : undefined;
    if (this.isThereAlready(route)) return undefined;
    if (request || route) {
      play.request = request ?? route;
      if (request) play.out.echo(written(play, words));
      return false;
    }
    if (reading.kind === 'failure') left.failures.push({ words, reading });
    else if (reading.kind !== 'command') left.question ??= { words, reading };
    else if (topic !== 'unknown') return this.playShown({ words, reading }, this.hasFallback(reading));
    else if (reading.actions[0]?.thing !== partnerOf(play)) left.unanswered ??= { words, reading };
    return undefined;
  }

  /** Whether a later rewriting would do something else. */
  private hasFallback({ actions: [action] }: Command): boolean {
    return this.fallbacks.some(({ line, sure }) => {
      const reading = sure ? parse(this.play, line.split(' ')) : undefined;
      return reading?.kind === 'command' && reading.actions[0]?.verb !== action?.verb;
    });
  }

  /** "Enter the market" at the market's gate is better read as the way in. */
  private isThereAlready(route: BotRequest | undefined): boolean {
    const isHere = route?.kind === 'route' && route.place === this.play.world.room.name && !route.rest;
    return isHere && this.fallbacks.some(({ line, sure }) => sure && wayIn(this.play.language, [line]) !== undefined);
  }

  /** Any words at all make a `go to`. */
  private leadsSomewhere(reading: Command): boolean {
    return reading.actions[0]?.verb !== 'go_to' || routeIn(this.play, reading, []) !== undefined;
  }
}

function routeIn(play: Play, reading: Reading, rest: string[][]) {
  const action = reading.kind === 'command' ? reading.actions[0] : undefined;
  return action?.verb === 'go_to'
    ? routeTo(
        play,
        wordsIn(action),
        rest.map((words) => words.join(' ')),
      )
    : undefined;
}
