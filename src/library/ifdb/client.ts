import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import type { z } from 'zod';
import { MB } from '../../bytes.js';
import { type Clock, DAY, HOUR, SECOND } from '../../clock.js';
import { Refusal } from '../../refusal.js';
import { RateLimit } from '../../session/channel/rate-limit.js';
import { DownloadError, download } from '../download.js';
import { BackOff } from '../downloads/back-off.js';
import { GameReply, type IfdbGame, type IfdbRow, SearchReply } from './replies.js';

const TIMEOUT_MS = 8 * SECOND;
const MAX_REPLY_BYTES = 2 * MB;
const REQUESTS_PER_MINUTE = 60;
const MAX_WAITING = 10;

/** Answers, shared by those who ask at once. An old one is still given if asking again fails. */
class AnswerCache<Value> {
  private readonly answers;
  private readonly asking = new Map<string, Promise<Value>>();

  constructor(
    private readonly clock: Clock,
    private readonly freshMs: number,
    max: number,
  ) {
    this.answers = new LRUCache<string, { at: number; value: Value }>({ max });
  }

  /** However old. */
  known(key: string): Value | undefined {
    return this.answers.peek(key)?.value;
  }

  async get(key: string, ask: () => Promise<Value>): Promise<Value> {
    const old = this.answers.get(key);
    if (old && this.clock.now() - old.at < this.freshMs) return old.value;
    const answer =
      this.asking.get(key) ??
      ask()
        .then((value) => {
          this.answers.set(key, { at: this.clock.now(), value });
          return value;
        })
        .finally(() => this.asking.delete(key));
    this.asking.set(key, answer);
    return answer.catch((error) => (old && error instanceof Refusal ? old.value : Promise.reject(error)));
  }
}

const queryOf = (words: string) => words.trim().toLowerCase();

/** Asks IFDB one thing at a time, and remembers the answers. Every failure is a `Refusal` that names IFDB. */
export class Ifdb {
  private readonly searches: AnswerCache<IfdbRow[]>;
  private readonly games: AnswerCache<IfdbGame | undefined>;
  private readonly seen = new LRUCache<string, IfdbRow>({ max: 2000 });
  private readonly queue = pLimit(1);
  private readonly backOff: BackOff;
  private readonly rate: RateLimit;

  constructor(
    private readonly base: string,
    clock: Clock,
    private readonly timeoutMs = TIMEOUT_MS,
  ) {
    this.searches = new AnswerCache(clock, 6 * HOUR, 200);
    this.games = new AnswerCache(clock, DAY, 1000);
    this.backOff = new BackOff(clock);
    this.rate = new RateLimit(REQUESTS_PER_MINUTE, 'IFDB request', clock);
  }

  /** The first hundred matches, in IFDB's order. */
  search(words: string): Promise<IfdbRow[]> {
    const query = queryOf(words);
    return this.searches.get(query, async () => {
      const rows = (await this.ask(`search?json&game&searchfor=${encodeURIComponent(query)}`, SearchReply)) ?? [];
      for (const row of rows) this.seen.set(row.tuid, row);
      return rows;
    });
  }

  /** Undefined if there is no such game. */
  game(tuid: string): Promise<IfdbGame | undefined> {
    return this.games.get(tuid, () => this.ask(`viewgame?json&id=${tuid}`, GameReply, [400, 404]));
  }

  // These three send nothing.

  knownSearch(words: string): IfdbRow[] | undefined {
    return this.searches.known(queryOf(words));
  }

  knownGame(tuid: string): IfdbGame | undefined {
    return this.games.known(tuid);
  }

  get knownRows(): IfdbRow[] {
    return [...this.seen.values()];
  }

  /** Undefined for a status that means there is no such thing. */
  private async ask<Reply>(path: string, schema: z.ZodType<Reply>, absent: number[] = []): Promise<Reply | undefined> {
    this.backOff.check();
    if (this.queue.pendingCount >= MAX_WAITING)
      throw new Refusal('IFDB is busy with other searches. Try again in a moment.');
    this.rate.spend('IFDB');
    return this.queue(async () => {
      this.backOff.check();
      const options = {
        maxBytes: MAX_REPLY_BYTES,
        timeoutMs: this.timeoutMs,
        reroute: (url: URL) => this.reroute(url),
      };
      let reply: Reply;
      try {
        reply = schema.parse(JSON.parse(new TextDecoder().decode(await download(`${this.base}/${path}`, options))));
      } catch (error) {
        const answer = error instanceof DownloadError ? error.answer : undefined;
        if (answer && absent.includes(answer.status)) return undefined;
        throw this.backOff.failed(explain(error), answer?.headers['retry-after']);
      }
      this.backOff.succeeded();
      return reply;
    });
  }

  /** A merged listing redirects to its new page. Whatever host that names, only the one in IFDB_URL is asked. */
  private reroute({ pathname, search }: URL): URL {
    const page = pathname.endsWith('/search') ? 'search' : 'viewgame';
    return new URL(`${this.base}/${page}${/[?&]json\b/.test(search) ? search : `?json&${search.slice(1)}`}`);
  }
}

function explain(error: unknown): string {
  if (!(error instanceof DownloadError)) return 'IFDB sent an answer that I could not read.';
  if (error.answer?.status === 403) return 'IFDB is turning this bot away (403).';
  if (error.answer?.status === 429) return 'IFDB has asked this bot to slow down (429).';
  return `IFDB is not working just now: ${error.reason}.`;
}
