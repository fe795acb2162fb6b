// Asks a story's parser, in a scratch copy, what its memory does not say.
import { crc32 } from 'node:zlib';
import { isParserError } from '../screen/replies.js';

/** The story's reply to a line, from a scratch copy of the game. Undefined if the story fails. */
export type Ask = (line: string) => string | undefined;

/** What came of examining a name. */
export interface Verdict {
  isThing: boolean;
  /** Equal for two names only if they are likely to be one thing. */
  look?: number | undefined;
  /** The reply's first line, which is the room's name if the room was described. */
  heading?: string;
  person?: boolean;
}

/** A turn's trials stop at any of these limits, and what is left waits for the next turn. */
const MOST_TRIALS = 40;
const MOST_CPU_MILLISECONDS = 800;
const MOST_MILLISECONDS = 2000;
const NONSENSE = 'qzxvjk';
/** A shorter reply may be the same for many things: "You see nothing special." */
const SHORTEST_DESCRIPTION = 45;
const NOT_HERE =
  /^\W*(?:(?:you|I) (?:(?:can['’]?t|cannot|do(?:n['’]t| not)) see (?:any\b|an? |the |that|it\b|such)|see no\b|(?:do(?:n['’]t| not) need|needn['’]t|need not))|there(?: is|['’]s| are) no\b|(?:you|I) have(?:n['’]t| not) seen any|there seems to be a noun|[^.]{0,50}\b(?:(?:is|are)(?:n['’]t| not)|['’]s not) (?:here|important|something you need|visible))/i;
const UNKNOWN_WORD = /^\W*(?:(?:you|I) (?:can['’]t use|don['’]t know) )?the word ["“']([^\s"”]+?)\.?["”']/i;

export const shortHash = (text: string) => crc32(text) % 1_000_000;

/** The reply's first line with a name taken out, since time may pass after it and an error may quote the name. */
function shapeOf(reply: string, name: string): string {
  const words = new Set(name.toLowerCase().split(' '));
  const first = (reply.split('\n')[0] ?? '').toLowerCase();
  return first.replace(/[\p{L}\p{N}-]+/gu, (word) => (words.has(word) ? '*' : word)).replace(/\*(?: \*)+/g, '*');
}

export const isRefusal = (reply: string) => NOT_HERE.test(reply) || isParserError(reply.split('\n')[0] ?? '');

/** One turn's trials. */
export class Trials {
  private readonly replies = new Map<string, string | undefined>();
  private cpuAtStart: NodeJS.CpuUsage | undefined;
  private milliseconds = 0;
  /** Words that the parser has said it does not know. A name that holds one needs no trial. */
  private readonly unknownWords = new Set<string>();
  /** The story insists on an answer to some question, and says the same to every line. */
  private isDeaf = false;

  constructor(
    private readonly ask: Ask,
    /** The story's word for `examine`. */
    private readonly examine: string,
    /** Infocom's parser has one reply for unknown words, and is only ever asked about words that it knows. */
    private readonly isInfocom = false,
  ) {}

  get isSpent(): boolean {
    if (this.isDeaf || this.replies.size >= MOST_TRIALS || this.milliseconds >= MOST_MILLISECONDS) return true;
    // A busy machine should not give fewer offers. Reading the processor's time is slow, so it waits until it can matter.
    return (
      this.milliseconds >= MOST_CPU_MILLISECONDS &&
      process.cpuUsage(this.cpuAtStart).user / 1000 >= MOST_CPU_MILLISECONDS
    );
  }

  reply(line: string): string | undefined {
    if (this.replies.has(line)) return this.replies.get(line);
    if (this.isSpent) return undefined;
    this.cpuAtStart ??= process.cpuUsage();
    const start = performance.now();
    const reply = this.ask(line);
    this.milliseconds += performance.now() - start;
    this.replies.set(line, reply);
    return reply;
  }

  /** Undefined if the story could not be asked. A name that makes it fail is no thing. */
  judge(name: string): Verdict | undefined {
    if (
      name
        .toLowerCase()
        .split(' ')
        .some((word) => this.unknownWords.has(word))
    )
      return { isThing: false };
    const line = `${this.examine} ${name}`;
    const reply = this.reply(line);
    if (reply === undefined) return this.replies.has(line) ? { isThing: false } : undefined;
    const unknownWord = UNKNOWN_WORD.exec(reply)?.[1]?.toLowerCase();
    if (unknownWord && unknownWord !== this.examine) this.unknownWords.add(unknownWord);
    if (reply === '' || isRefusal(reply)) return { isThing: false };
    const isAnswered = this.isInfocom && shapeOf(reply, name).includes('*');
    const unknown = !isAnswered && this.isLikeNonsense(reply, name, `${this.examine} ${NONSENSE}`);
    if (unknown !== false) return unknown && { isThing: false };
    const description = reply.replace(/^[([].*[)\]]\n+/, '').split('\n')[0] ?? '';
    const look = description.length >= SHORTEST_DESCRIPTION ? shortHash(description) : undefined;
    return {
      isThing: true,
      look,
      heading: description.trim(),
      person: /^(?:he|she)\b|\. (?:he|she)\b/i.test(description),
    };
  }

  /** For a thing that the inventory lists under another name. */
  canDrop(name: string): boolean | undefined {
    const reply = this.reply(`drop ${name}`);
    return reply === undefined ? undefined : /\bdropped\b|^(?:you|I) (?:drop|put)\b|^ok/i.test(reply);
  }

  /** Undefined if the story could not be asked. */
  knowsVerb(verb: string): boolean | undefined {
    const reply = this.reply(verb);
    const unknown = reply === undefined ? undefined : this.isLikeNonsense(reply, verb, NONSENSE);
    return unknown === undefined ? undefined : !unknown;
  }

  /** Undefined if the story could not be asked, or turns out to be deaf. */
  private isLikeNonsense(reply: string, name: string, nonsenseLine: string): boolean | undefined {
    const nonsense = this.reply(nonsenseLine);
    if (nonsense === undefined) return undefined;
    if (shapeOf(reply, name) !== shapeOf(nonsense, `${name} ${NONSENSE}`)) return false;
    if (isRefusal(nonsense)) return true;
    const inventory = this.reply('inventory');
    if (inventory === undefined) return undefined;
    this.isDeaf = shapeOf(inventory, 'inventory') === shapeOf(nonsense, `inventory ${NONSENSE}`);
    return this.isDeaf ? undefined : true;
  }
}
