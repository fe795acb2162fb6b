// When a line that the parser could read deserves a second look.
import type { Interpretation } from '../../../language/language.js';
import { directionNamed } from '../../../language/phrases.js';
import { partnerOf } from '../dialogue/conversation.js';
import { isOrder } from '../parser/orders.js';
import { parse } from '../parser/parse.js';
import { reactsTo } from '../parser/preferences.js';
import type { Reading } from '../parser/reading.js';
import type { Play } from '../play.js';
import { type Parsed, topicIn } from './rescue.js';

export const asksForNothing = ({ kind }: Interpretation) =>
  kind !== 'command' && kind !== 'question' && kind !== 'where';

/** Its likeliest rewriting asks about a keyword, so a greeting further down the list would be worse. */
export const asksFirst = (play: Play, { rewritings: [first] }: Interpretation) =>
  first !== undefined && topicIn(parse(play, first.line.split(' '))) === 'known';

/** The keyword that was matched is only the name of whoever is spoken to, or the question is put to someone else. */
export function isMisheard(play: Play, { rewritings: [first] }: Interpretation, words: readonly string[]): boolean {
  const partner = partnerOf(play);
  const reading = first?.sure ? parse(play, first.line.split(' ')) : undefined;
  const action = reading?.kind === 'command' ? reading.actions[0] : undefined;
  if (!partner || !reading || !action) return false;
  if (action.verb === 'ask' && action.thing !== partner) return true;
  const rest = words.filter((word) => !partner.words.has(word));
  const isByName = rest.length > 0 && partner.keywords?.best(rest)?.topic !== partner.keywords?.best(words)?.topic;
  return isByName && (action.verb !== 'ask' || topicIn(reading) === 'known');
}

/** What is left of "hi! 👋" or "no moon? what do you mean" once its first part has been answered. */
export const isAfterthought = ({ language }: Play, { kind }: Interpretation, words: readonly string[]) =>
  kind === 'greeting' ||
  (kind !== 'farewell' && words.length > 2 && words.every((word) => language.functionWords.has(word)));

/** Whether the words name the topic that was just asked about, as in "bylaw?? what bylaw". */
export function isRepeat(play: Play, words: readonly string[]): boolean {
  const topicOf = (some: readonly string[] = []) => partnerOf(play)?.keywords?.best(some)?.topic;
  return topicOf(words) !== undefined && topicOf(words) === topicOf(play.state.last);
}

/** "north" or "go north", which mean nothing else when there is no such way. */
export function isPlainWalk({ language }: Play, words: readonly string[]): boolean {
  const way = directionNamed(language, words.at(-1) ?? '');
  return way !== undefined && words.length <= 2 && way !== 'in' && way !== 'out';
}

/** A command with a part missing, or words taken for a topic that are not simply a keyword. */
export function isInDoubt(play: Play, { words, reading }: Parsed<Reading>): boolean {
  if (isOrder(play, words)) return false;
  if (reading.kind === 'missing') return true;
  const topic = topicIn(reading);
  const asked = reading.kind === 'command' ? reading.actions[0]?.thing : undefined;
  // A stitch may know words that are no keyword.
  if (topic && asked && reactsTo(asked, 'ask') && parse(play, words).kind === 'command') return false;
  if (topic !== 'known') return topic === 'unknown';
  const partner = partnerOf(play);
  return partner !== undefined && !partner.keywords?.exact(words) && parse(play, words).kind !== 'command';
}
