// Asks someone about words in scratch copies, and tells their answers from their stock replies.
import { wordsOf } from '../../../language/words.js';
import { isError } from '../assist/errors.js';
import { NONSENSE, type Reply, type Scratch } from '../assist/scratch.js';
import { asksWhich, hasQuotation, mainLine, storyLines, tellsOfAbsence, tellsOfEnding } from '../screen/replies.js';
import { askLine } from './speech.js';

/** Some parsers refuse nonsense before anyone hears it, so stock replies are also drawn with words like these. */
const DULL_WORDS = 'ceiling floor wall air ground hands window chair table'.split(' ');
const DULL_WORDS_TRIED = 2;
/** How often one question is repeated, for someone who picks among several stock replies. */
const DRAWS = 4;
/** A stock reply may name the topic, in words of the story's own. */
const LONGEST_NAME = 4;
const MOST_WORDS_COMPARED = 60;

/** The words of the part of a reply that answers the question. */
export type Wording = string[];

/** Said in a few words, this is no answer, even where nonsense gets another reply. */
const IGNORANCE =
  /\b(?:(?:dont|do not|doesnt|does not) (?:seem to )?know (?:what you|anything|much|about)|know nothing|never heard of)\b/;
const LONGEST_IGNORANCE = 16;

/** Some stories tell of the asking in one line, and give the speech in the next. Any further lines are other events. */
export function wordingOf(text: string): Wording {
  const [first = mainLine(text), second = ''] = storyLines(text);
  const answer = !hasQuotation(first) && hasQuotation(second) ? `${first} ${second}` : first;
  return wordsOf(answer).slice(0, MOST_WORDS_COMPARED);
}

/** The same but for one short stretch, such as a name. */
export function isAlike(one: Wording, other: Wording): boolean {
  const shortest = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < shortest && one[start] === other[start]) start++;
  while (start + end < shortest && one.at(-1 - end) === other.at(-1 - end)) end++;
  const differing = Math.max(one.length, other.length) - start - end;
  return differing === 0 || (differing <= LONGEST_NAME && start + end >= 2 * (shortest - start - end) + 2);
}

export class Interview {
  private stock: string[] | undefined;

  constructor(
    private readonly scratch: Scratch,
    private readonly name: string,
  ) {}

  /** Whether the person is there to be asked. `topic` is one that they are known to answer. */
  isHeard(topic?: string): boolean {
    if (topic === undefined) return this.stockReplies().length > 0;
    return this.scratch.isOutOfTime || this.reachesThem(this.scratch.reply(askLine(this.name, topic)));
  }

  /** What they would say, if it is no stock reply. */
  ask(topic: string): Wording | 'ambiguous' | undefined {
    const reply = this.scratch.reply(askLine(this.name, topic));
    if (reply && asksWhich(reply.text)) return 'ambiguous';
    if (!this.reachesThem(reply) || reply.waiting === 'ended' || tellsOfEnding(reply.text)) return undefined;
    return this.isStock(reply.text) ? undefined : wordingOf(reply.text);
  }

  isStock(text: string): boolean {
    const wording = wordingOf(text);
    const isLike = (stock: string) => mainLine(stock) === mainLine(text) || isAlike(wordingOf(stock), wording);
    const isIgnorant = wording.length <= LONGEST_IGNORANCE && IGNORANCE.test(wording.join(' '));
    return wording.length === 0 || isIgnorant || this.stockReplies().some(isLike);
  }

  private stockReplies(): string[] {
    if (this.stock) return this.stock;
    const { scratch, name } = this;
    const dull = DULL_WORDS.filter((word) => scratch.game.interpreter.mayKnowWord(word)).slice(0, DULL_WORDS_TRIED);
    const replies: Reply[] = [];
    for (const word of [NONSENSE, ...dull]) {
      const drawn = scratch.replies(Array(replies.length > 0 ? 1 : DRAWS).fill(askLine(name, word)));
      replies.push(...drawn.filter((reply) => this.reachesThem(reply)));
    }
    this.stock = replies.map(({ text }) => text);
    return this.stock;
  }

  private reachesThem(reply: Reply | undefined): reply is Reply {
    if (!reply) return false;
    const { text } = reply;
    return !isError(text, this.scratch.notes) && !asksWhich(text) && !tellsOfAbsence(mainLine(text));
  }
}
