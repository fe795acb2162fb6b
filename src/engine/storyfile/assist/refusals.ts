// Whether a story only turned a rewriting down. The rewriting may be mistaken, so that should cost the players no turn.
import { wordsOf } from '../../../language/words.js';
import { readWalk } from '../../../map/directions.js';
import type { PlayedLine } from '../chain.js';
import { isAlike } from '../dialogue/interview.js';
import { sceneOf } from '../notes.js';
import {
  hasQuotation,
  isOneLine,
  mainLine,
  tellsOfClosed,
  tellsOfNoEffect,
  tellsOfWrongThing,
} from '../screen/replies.js';
import type { Scratch } from './scratch.js';

/** What cannot succeed twice running. */
const ONCE_ONLY =
  /^(?:take|get|drop|open|close|lock|unlock|wear|remove|put|give|enter|exit|go|climb|stand|sit|turn o(?:n|ff)|light|in|out)\b/;

/** The verb of a deed with one thing. What only looks or speaks is worth its turn, even if it gets a stock reply. */
const HANDLES = /^(?!(?:examine|x|read|look|search|listen|smell|talk|ask|tell|say|wait|sleep)\b)(\w+(?: up| at| on)?) /;

const THINGS_COMPARED = 2;

const LOOKS_INTO = /^(?:look (?:in|under|behind)|search) /;

const DENIES = /^[^.!"“]{0,40}\b(?:can['’]?t|cannot|already|(?:is|are)n['’]t|(?:is|are|['’]s|['’]re) not)\b/i;

/** The reply's first line, if the players are where they were and no later line can be what came of it. */
function answerIn({ results: [result, ...more], request }: PlayedLine): string | undefined {
  if (!result || more.length > 0 || request || result.moved || result.waiting !== 'line') return undefined;
  const reply = mainLine(result.text);
  return isOneLine(result.text) || DENIES.test(reply) || tellsOfWrongThing(reply) ? reply : undefined;
}

/** The story only said that this cannot be done with that. */
export const isTurnedDown = (played: PlayedLine) => tellsOfWrongThing(answerIn(played) ?? '');

/** A refusal in any words is known by getting it again. The game is left as `played` left it. */
export function cameToNothing(before: Scratch, line: string, played: PlayedLine): boolean {
  if (isTurnedDown(played)) return true;
  const reply = answerIn(played);
  const [result] = played.results;
  if (!result || !reply || hasQuotation(reply) || before.game.notes.score !== before.notes.score) return false;
  // A walk that fails always counts as an event.
  if (readWalk(line))
    return (
      (DENIES.test(reply) || result.observations.some(({ kind }) => kind === 'blocked')) &&
      isRepeated(before, line, result.text)
    );
  if (result.eventful && !DENIES.test(reply) && !/^(?:enter|go|climb|exit) /.test(line)) return false;
  if (LOOKS_INTO.test(line)) return tellsOfNoEffect(reply) || tellsOfClosed(reply);
  return (ONCE_ONLY.test(line) || isStock(before, line, reply)) && isRepeated(before, line, result.text);
}

/** Whether the verb gets the same reply with another thing that is here, so that the story has nothing for this one. */
function isStock(before: Scratch, line: string, reply: string): boolean {
  const verb = HANDLES.exec(line)?.[1];
  if (!verb) return false;
  const after = before.now();
  const { things = [] } = sceneOf(before.notes, before.game.interpreter.prompt);
  const typed = wordsOf(line);
  const others = things.filter(({ name, person }) => !person && !wordsOf(name).some((word) => typed.includes(word)));
  const isShared = others.slice(-THINGS_COMPARED).some(({ name }) => {
    const text = before.reply(`${verb} ${name}`)?.text;
    return text !== undefined && isAlike(wordsOf(reply), wordsOf(mainLine(text)));
  });
  after.restore();
  return isShared;
}

const carriedAt = (moment: Scratch) => moment.reply('inventory')?.text;

/** Taking one coin of several is repeated too, but shows in what is carried. */
function isRepeated(before: Scratch, line: string, text: string): boolean {
  const after = before.now();
  const [again] = after.replies([line]);
  const isSame =
    again !== undefined && mainLine(again.text) === mainLine(text) && carriedAt(before) === carriedAt(after);
  after.restore();
  return isSame;
}
