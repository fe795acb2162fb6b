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
  /** The shares of the time limits that are used. A busy machine should not give fewer offers, nor a late turn. */
  private readonly spent = { cpu: 0, clock: 0 };

  constructor(
    private readonly ask: Ask,
    /** The story's word for `examine`. */
    private readonly examine: string,
  ) {}

  get isSpent(): boolean {
    return this.replies.size >= MOST_TRIALS || this.spent.cpu >= 1 || this.spent.clock >= 1;
  }

  reply(line: string): string | undefined {
    if (this.replies.has(line)) return this.replies.get(line);
    if (this.isSpent) return undefined;
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const reply = this.ask(line);
    this.spent.cpu += process.cpuUsage(cpu).user / 1000 / MOST_CPU_MILLISECONDS;
    this.spent.clock += (performance.now() - start) / MOST_MILLISECONDS;
    this.replies.set(line, reply);
    return reply;
  }

  /** Undefined if the story could not be asked. A name that makes it fail is no thing. */
  judge(name: string): Verdict | undefined {
    const line = `${this.examine} ${name}`;
    const reply = this.reply(line);
    if (reply === undefined) return this.replies.has(line) ? { isThing: false } : undefined;
    if (reply === '' || isRefusal(reply)) return { isThing: false };
    const unknown = this.isLikeNonsense(reply, name, `${this.examine} ${NONSENSE}`);
    if (unknown !== false) return unknown && { isThing: false };
    const description = reply.replace(/^[([].*[)\]]\n+/, '').split('\n')[0] ?? '';
    const look = description.length >= SHORTEST_DESCRIPTION ? shortHash(description) : undefined;
    return { isThing: true, look, person: /^(?:he|she)\b|\. (?:he|she)\b/i.test(description) };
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

  /** Undefined also while the story insists on an answer to some question, and says the same to every line. */
  private isLikeNonsense(reply: string, name: string, nonsenseLine: string): boolean | undefined {
    const nonsense = this.reply(nonsenseLine);
    if (nonsense === undefined) return undefined;
    if (shapeOf(reply, name) !== shapeOf(nonsense, `${name} ${NONSENSE}`)) return false;
    if (isRefusal(nonsense)) return true;
    const inventory = this.reply('inventory');
    return inventory === undefined || shapeOf(inventory, 'inventory') === shapeOf(nonsense, `inventory ${NONSENSE}`)
      ? undefined
      : true;
  }
}
