import { foldWord, joined, wordsAsTyped } from '../../../language/words.js';
import type { Action, Success } from '../actions/action.js';
import { wordsIn } from '../actions/action.js';
import { takesNoTime } from '../actions/handlers.js';
import { perform } from '../actions/perform.js';
import { partnerOf } from '../dialogue/conversation.js';
import { readInConversation } from '../dialogue/topic-or-command.js';
import { the } from '../narration/narrator.js';
import { parse } from '../parser/parse.js';
import { lastSighting, neighbourNamed } from '../parser/places.js';
import { pronounsFor } from '../parser/pronouns.js';
import { answered } from '../parser/questions.js';
import type { Ambiguity, Command, Failure, Incomplete, Reading } from '../parser/reading.js';
import { firstCommand, sentencesOf } from '../parser/sentences.js';
import { corrected } from '../parser/typos.js';
import type { Play } from '../play.js';
import { requestIn } from '../requests.js';
import { raiseEvent, runPendingEvents } from './events.js';
import { passTurn } from './time.js';

const MAX_COMMANDS = 100;
const MAX_NAMED = 8;
const CONVERSATION_VERBS = ['talk', 'ask', 'bye'];

/** Plays the commands of one line in turn, until one fails or needs an answer. */
export class CommandLine {
  private readonly queue: string[][];
  /** How each word was typed, for quoting it back. */
  private readonly spelled: Map<string, string>;

  constructor(
    private readonly play: Play,
    line: string,
    /** The story answers the whole line itself: nothing in it becomes a request to the session. */
    private readonly isLiteral: boolean,
  ) {
    this.queue = sentencesOf(play.model, line);
    this.spelled = new Map(wordsAsTyped(line).map((spelling) => [foldWord(spelling), spelling]));
  }

  run(): void {
    const { play, queue } = this;
    const { state, out } = play;
    if (queue.length === 0) out.say('pardon');
    else this.takeAnswer();
    for (let played = 0, words = queue.shift(); words; words = queue.shift()) {
      if (++played > MAX_COMMANDS) out.note('too_many_commands', { number: MAX_COMMANDS });
      else if (this.playCommand(words) && !play.isSuspended) continue;
      const [next] = queue;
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
  }

  private quoted(words: readonly string[]): string {
    const spell = (word: string) =>
      word.startsWith('#') ? this.play.world.thing(word.slice(1))?.name : this.spelled.get(word);
    return words
      .map((word) => spell(word) ?? word)
      .join(' ')
      .replaceAll(' ,', ',');
  }

  /** Replaces `again` and `oops` by the command that they stand for. */
  private expanded(words: string[]): string[] | undefined {
    const { state, out } = this.play;
    const [first, ...rest] = words;
    const { slip: mistyped } = state;
    state.slip = undefined;
    if (partnerOf(this.play)?.keywords?.exact(words)) return words;
    if ((first === 'again' || first === 'g') && rest.length === 0) {
      if (!state.last) out.say('nothing_to_repeat');
      return state.last;
    }
    if (first !== 'oops' && first !== 'o') return words;
    if (mistyped && rest.length > 0) return mistyped.words.toSpliced(mistyped.at, 1, ...rest);
    out.say('nothing_to_correct');
    return undefined;
  }

  /** True if the chain may go on. */
  private playCommand(typed: string[]): boolean {
    const { play, queue } = this;
    play.out.endParagraph();
    const expanded = this.expanded(typed);
    if (!expanded) return false;
    const [first, rest] = firstCommand(play, expanded);
    if (rest) queue.unshift(rest);
    play.request = this.isLiteral ? undefined : requestIn(play, first.join(' '));
    if (play.request) return false;
    const { words, reading } = this.read(first);
    if (reading.kind === 'failure') {
      return !(reading.reply === 'not_a_way' && this.asksForRoute(words.slice(1))) && this.explain(words, reading);
    }
    if (reading.kind !== 'command') return this.ask(words, reading);
    play.state.last = words;
    const [action] = reading.actions;
    return !(action?.verb === 'go_to' && this.asksForRoute(wordsIn(action))) && this.act(reading);
  }

  private read(words: string[]): { words: string[]; reading: Reading } {
    const { play } = this;
    const partner = partnerOf(play);
    if (partner)
      return { words, reading: this.isLiteral ? parse(play, words) : readInConversation(play, partner, words) };
    const reading = parse(play, words);
    const correction = reading.kind === 'failure' ? corrected(play, words, reading) : undefined;
    for (const [typed, list] of correction?.changes ?? [])
      play.out.note('corrected', { words: this.quoted([typed]), list });
    return correction ?? { words, reading };
  }

  private explain(words: string[], { reply, params, quote, unknownWordAt }: Failure): false {
    if (unknownWordAt !== undefined) this.play.state.slip = { words, at: unknownWordAt };
    return this.play.refuse(reply, { ...params, words: quote && this.quoted(words.slice(...quote)) });
  }

  private ask(words: string[], reading: Ambiguity | Incomplete): false {
    const { play, queue: rest } = this;
    if (reading.kind === 'missing') {
      const { ask, preposition, echo } = reading;
      play.state.question = { kind: 'missing', words, rest, preposition, wantsWay: ask === 'ask_way' };
      return play.refuse(ask, { words: echo });
    }
    const [from, to] = reading.range;
    play.state.question = { kind: 'which', words, rest, from, to, among: reading.among.map(({ id }) => id) };
    const names = reading.among.slice(0, MAX_NAMED).map(the);
    return play.refuse('ask_which', {
      list: joined(reading.among.length > MAX_NAMED ? [...names, 'another'] : names, 'or'),
    });
  }

  /** Asks the session to walk there, since it has the map. If it has no such place, it replays the line as a literal one. */
  private asksForRoute(words: string[]): boolean {
    const { play, queue } = this;
    if (this.isLiteral || neighbourNamed(play, words, false)) return false;
    const place = lastSighting(play, words)?.room.name ?? this.quoted(words);
    play.request = { kind: 'route', place, rest: queue.map((next) => this.quoted(next)).join('. ') || undefined };
    return true;
  }

  private act({ actions, isList }: Command): boolean {
    const { play } = this;
    const { room } = play.world;
    const [first] = actions;
    if (!CONVERSATION_VERBS.includes(first?.verb ?? '')) play.speaker = undefined;
    this.notePronouns(actions);
    const successes: Success[] = [];
    for (const action of actions) {
      if (play.isSuspended || play.world.room !== room) break;
      if (isList) play.out.label = action.thing?.name;
      const result = perform(play, action);
      play.out.label = undefined;
      if (result) successes.push(result);
    }
    const [success] = successes;
    if (!success && first?.way && first.verb === 'go' && play.world.room === room && !play.isSuspended) {
      play.observations.push({ kind: 'blocked', from: room.id, by: first.way });
    }
    runPendingEvents(play);
    if (!takesNoTime(first?.verb ?? '') && !success?.tookTime) passTurn(play);
    if (success?.eventAfterTurn) raiseEvent(play, success.eventAfterTurn);
    return success !== undefined;
  }

  private notePronouns(actions: readonly Action[]): void {
    const { pronouns } = this.play.state;
    const things = actions.flatMap(({ thing }) => thing ?? []);
    for (const thing of [actions[0]?.other, things.at(-1)]) {
      if (thing && thing.kind !== 'player') for (const pronoun of pronounsFor(thing)) pronouns[pronoun] = [thing.id];
    }
    if (things.length > 1) pronouns.them = things.map(({ id }) => id);
  }
}
