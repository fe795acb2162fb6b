import type { Interpretation } from '../../../language/language.js';
import { foldWord, wordsAsTyped } from '../../../language/words.js';
import { MAX_TURN_TEXT } from '../../engine.js';
import { wordsIn } from '../actions/action.js';
import {
  asksFirst,
  asksForNothing,
  isAfterthought,
  isInDoubt,
  isMisheard,
  isPlainWalk,
  isRepeat,
} from '../assist/doubts.js';
import { clearest, offerGuesses, sayGuess, sayWhatIsInReach } from '../assist/guidance.js';
import { type Leftovers, type Parsed, Rescue, topicIn } from '../assist/rescue.js';
import { seenIn } from '../assist/seen.js';
import { partnerOf } from '../dialogue/conversation.js';
import { readInConversation } from '../dialogue/topic-or-command.js';
import { isOrder } from '../parser/orders.js';
import { parse } from '../parser/parse.js';
import { neighbourNamed } from '../parser/places.js';
import { spelled } from '../parser/plain.js';
import { answered } from '../parser/questions.js';
import {
  type Ambiguity,
  type Command,
  type Failure,
  type Incomplete,
  isDefinite,
  type Reading,
} from '../parser/reading.js';
import { routeTo } from '../parser/routes.js';
import { firstCommand, sentencesOf } from '../parser/sentences.js';
import { corrected } from '../parser/typos.js';
import type { Play } from '../play.js';
import { requestIn } from '../requests.js';
import { carryOut, conclude, isDeadEnd } from './acting.js';

const MAX_COMMANDS = 100;
/** A chain stops once it has printed this much, which leaves its last command room to finish. */
const MAX_CHAIN_TEXT = MAX_TURN_TEXT / 2;
const MAX_NAMED = 8;

export interface LineOptions {
  /** The story answers the whole line itself: nothing in it becomes a request to the session. */
  literal?: boolean;
  /** False if a line that is not understood as typed is to be left at that. */
  assist?: boolean;
}

/** Plays the commands of one line in turn, until one fails or needs an answer. */
export class CommandLine {
  private queue: string[][];
  /** How each word was typed, for quoting it back. */
  private readonly asTyped: Map<string, string>;
  private readonly isLiteral: boolean;
  private readonly assists: boolean;
  private played = 0;
  /** The first command is the end of one that the parser asked about. */
  private isAnswer = false;

  constructor(
    private readonly play: Play,
    private readonly line: string,
    { literal = false, assist = true }: LineOptions,
  ) {
    this.isLiteral = literal;
    this.assists = assist;
    this.queue = sentencesOf(play, line);
    this.asTyped = new Map(wordsAsTyped(line).map((spelling) => [foldWord(spelling), spelling]));
  }

  run(): void {
    const { play } = this;
    const { state, out } = play;
    if (this.assists && play.language.isRetracted(this.line)) {
      play.refuse('negation');
      return;
    }
    if (this.queue.length === 0) out.say('pardon');
    else this.takeAnswer();
    for (let words = this.queue.shift(); words; words = this.queue.shift()) {
      if (++this.played > MAX_COMMANDS) out.note('too_many_commands', { number: MAX_COMMANDS });
      else if (
        this.playCommand(words) &&
        !play.isSuspended &&
        Math.max(out.printed, play.runner.printed) < MAX_CHAIN_TEXT
      )
        continue;
      const [next] = this.queue;
      if (next && !state.question && !state.ended && !play.request)
        out.note('chain_halted', { words: this.quoted(next) });
      break;
    }
  }

  private takeAnswer(): void {
    const { play, queue } = this;
    const { question } = play.state;
    play.state.question = undefined;
    const whole = question && !this.isLiteral && answered(play, question, queue[0] ?? []);
    if (whole) queue.splice(0, 1, whole, ...question.rest);
    this.isAnswer = Boolean(whole);
  }

  private quoted(words: readonly string[]): string {
    const spell = (word: string) =>
      word.startsWith('#') ? this.play.world.thing(word.slice(1))?.name : this.asTyped.get(word);
    return (this.play.language.written?.(words) ?? words)
      .flatMap((word) => spell(word) ?? spelled(this.play.model, [word]))
      .join(' ')
      .replaceAll(' ,', ',');
  }

  /** Replaces `again` and `oops` by the command that they stand for. */
  private expanded(words: string[]): string[] | undefined {
    const { state, out } = this.play;
    const { again, oops } = this.play.language.words;
    const [first = '', ...rest] = words;
    const { slip: mistyped } = state;
    state.slip = undefined;
    if (partnerOf(this.play)?.keywords?.exact(words)) return words;
    if (again.has(first) && rest.length === 0) {
      if (!state.last) out.say('nothing_to_repeat');
      return state.last;
    }
    if (!oops.has(first)) return words;
    if (mistyped && rest.length > 0) return mistyped.words.toSpliced(mistyped.at, 1, ...rest);
    if (this.assists && rest.length > 1) return words;
    out.say('nothing_to_correct');
    return undefined;
  }

  /** True if the chain may go on. */
  private playCommand(typed: string[]): boolean {
    const { play } = this;
    play.out.endParagraph();
    const expanded = this.expanded(typed);
    if (!expanded) return false;
    const [words, rest] = firstCommand(play, expanded);
    if (rest) this.queue.unshift(rest);
    play.request = this.isLiteral ? undefined : requestIn(play, words.join(' '));
    if (play.request) return false;
    const partner = this.isLiteral ? undefined : partnerOf(play);
    const reading = partner ? readInConversation(play, partner, words) : parse(play, words);
    if (reading.kind === 'failure') return this.playFailed({ words, reading });
    const isDoubtful = this.assists && isInDoubt(play, { words, reading });
    return (isDoubtful ? this.playDoubtful({ words, reading }) : undefined) ?? this.playRead({ words, reading });
  }

  private playRead({ words, reading }: Parsed<Reading>): boolean {
    const { play } = this;
    if (reading.kind === 'failure') return this.explain({ words, reading });
    if (reading.kind !== 'command') return this.ask({ words, reading });
    play.state.last = words;
    const [action] = reading.actions;
    return !(action?.verb === 'go_to' && this.asksForRoute(wordsIn(action))) && this.act({ words, reading });
  }

  private act({ words, reading }: Parsed<Command>): boolean {
    const { play } = this;
    const start = play.out.blocks.length;
    const outcome = carryOut(play, reading);
    if (!this.assists || !isDeadEnd(play, outcome, words) || isPlainWalk(play, words)) return conclude(play, outcome);
    const told = play.out.withdraw(start);
    const rescued = this.rescue(this.interpretations(words), new Rescue(play, !this.isLiteral, true));
    if (rescued !== undefined) return rescued;
    play.out.blocks.push(...told);
    return conclude(play, outcome);
  }

  /** What the rest of the line may mean, from this command on. */
  private interpretations(words: string[]): [Interpretation, ...Interpretation[]] {
    const seen = seenIn(this.play);
    const read = (text: string) => this.play.language.interpret(text, seen);
    const rest = [words, ...this.queue].map((command) => this.quoted(command)).join('. ');
    if (this.played > 1) return [read(rest)];
    return this.isAnswer ? [read(this.line), read(rest)] : [read(this.line)];
  }

  private rescue(meanings: readonly Interpretation[], rescue: Rescue): boolean | undefined {
    for (const meaning of meanings) {
      const rescued = rescue.attempt(meaning);
      if (!rescued) continue;
      this.queue = rescued.rest;
      return rescued.succeeded;
    }
    return undefined;
  }

  /** A line that asks for nothing. After a command it is only a remark, and needs no reply. */
  private dismiss({ kind }: Interpretation): false {
    this.queue = [];
    if (this.played > 1) return false;
    this.play.missed = true;
    return this.play.refuse(kind === 'negation' ? 'negation' : 'chatter');
  }

  /** Undefined if the line is to be played as it was read. */
  private playDoubtful({ words, reading }: Parsed<Reading>): boolean | undefined {
    const meanings = this.interpretations(words);
    const [meaning] = meanings;
    const topic = topicIn(reading);
    if (
      this.played > 1 &&
      (topic === 'unknown' ? isAfterthought(this.play, meaning, words) : isRepeat(this.play, words))
    )
      return this.dismiss(meaning);
    if (topic === 'known' && isMisheard(this.play, meaning, words))
      return this.rescue(meanings, new Rescue(this.play, !this.isLiteral, true));
    if (topic === 'known' && (meaning.spoken || asksFirst(this.play, meaning))) return undefined;
    const rescue = new Rescue(this.play, !this.isLiteral, topic === 'known');
    const others = ({ rewritings, ...rest }: Interpretation) => ({
      ...rest,
      rewritings: rewritings.filter(({ line }) => topicIn(parse(this.play, line.split(' '))) === undefined),
    });
    const rescued = this.rescue(topic === 'known' ? meanings.map(others) : meanings, rescue);
    if (rescued !== undefined || topic !== 'unknown' || parse(this.play, words).kind === 'command') return rescued;
    if (asksForNothing(meaning) && !meaning.spoken) return this.dismiss(meaning);
    return meaning.spoken || words.length === 1 ? undefined : this.guide(rescue.left, words);
  }

  /** In a long line, an everyday word is no typo: "fine ill take it" is not "find". */
  private correction({ words, reading }: Parsed<Failure>): ReturnType<typeof corrected> {
    const { play } = this;
    const found = partnerOf(play) ? undefined : corrected(play, words, reading);
    const isMeant = found?.changes.some(([slip]) => play.language.isEverydayWord(slip));
    return this.assists && isMeant && words.length > 3 ? undefined : found;
  }

  private playFailed(typed: Parsed<Failure>): boolean {
    const { play } = this;
    const { words, reading } = typed;
    const meanings = this.assists && !isDefinite(reading) && !isOrder(play, words) ? this.interpretations(words) : [];
    const [meaning] = meanings;
    const isCommand = !meaning || !asksForNothing(meaning);
    const correction = isCommand ? this.correction(typed) : undefined;
    for (const [slip, meant] of correction?.changes ?? [])
      play.out.note('corrected', { words: this.quoted([slip]), list: spelled(play.model, [meant]).join() });
    if (correction) return this.playRead(correction);
    const isPlace = isCommand && reading.reply === 'not_a_way';
    if (isPlace && words.length <= 3 && this.asksForRoute(words.slice(1))) return false;
    if (!meaning) return !(isPlace && this.asksForRoute(words.slice(1))) && this.explain(typed);
    const rescue = new Rescue(play, !this.isLiteral, false);
    const rescued = this.rescue(meanings, rescue);
    if (rescued !== undefined) return rescued;
    if (!isCommand) return this.dismiss(meaning);
    if (isPlace && this.asksForRoute(words.slice(1))) return false;
    const { unanswered } = rescue.left;
    if (unanswered) this.queue = [];
    return (unanswered && rescue.playShown(unanswered)) ?? this.guide(rescue.left, words, typed) ?? false;
  }

  /** Says the most useful thing about a line that no rewriting could play. Undefined if there is nothing to say. */
  private guide(left: Leftovers, words: string[], typed?: Parsed<Failure>): false | undefined {
    const { play } = this;
    const { guesses, question, refusal } = left;
    const failure = typed && clearest(typed, left.failures);
    const isPlain =
      failure !== undefined && failure === typed && words.length <= 2 && !(question && this.queue.length > 0);
    if (!typed && !guesses[0] && !question && !refusal) return undefined;
    if (failure !== typed || !typed) this.queue = [];
    if (question && !guesses[0] && !isPlain) return this.ask(question);
    play.missed = true;
    offerGuesses(play, guesses, words);
    if (guesses[0] && !isPlain) sayGuess(play, guesses[0]);
    else if (refusal && !isPlain) play.out.blocks.push(...refusal);
    else if (failure) this.explain(failure);
    else sayWhatIsInReach(play, 'not_followed');
    return false;
  }

  private explain({ words, reading: { reply, params, quote, unknownWordAt } }: Parsed<Failure>): false {
    if (unknownWordAt !== undefined) this.play.state.slip = { words, at: unknownWordAt };
    return this.play.refuse(reply, { ...params, words: quote && this.quoted(words.slice(...quote)) });
  }

  private ask({ words, reading }: Parsed<Ambiguity | Incomplete>): false {
    const { play, queue: rest } = this;
    if (reading.kind === 'missing') {
      const { ask, preposition, params } = reading;
      play.state.question = { kind: 'missing', words, rest, preposition, wantsWay: ask === 'ask_way' };
      return play.refuse(ask, params);
    }
    const [from, to] = reading.range;
    play.state.question = { kind: 'which', words, rest, from, to, among: reading.among.map(({ id }) => id) };
    const { nouns, phrases } = play.language;
    const more = reading.among.length > MAX_NAMED ? [phrases.another] : [];
    const names = (form: string) => reading.among.slice(0, MAX_NAMED).map((thing) => nouns.definite(thing, form));
    return play.refuse('ask_which', { list: (form) => phrases.list([...names(form), ...more], 'or') });
  }

  /** Asks the session to walk there, since it has the map. If it has no such place, it replays the line as a literal one. */
  private asksForRoute(words: string[]): boolean {
    const { play } = this;
    if (this.isLiteral || neighbourNamed(play, words, false)) return false;
    const rest = this.queue.map((next) => this.quoted(next));
    play.request = routeTo(play, words, rest) ?? {
      kind: 'route',
      place: this.quoted(words),
      rest: rest.join('. ') || undefined,
    };
    return true;
  }
}
