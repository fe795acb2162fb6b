// Answers to interactions are most of the bot's requests, and the library's queues, streams and header objects cost more
// than the sending. One that no rate limit can hold yet goes straight to undici. The library takes all others, and retries.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DefaultUserAgent,
  DiscordAPIError,
  type InternalRequest,
  REST,
  type RESTOptions,
  RequestMethod,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import { type Dispatcher, getGlobalDispatcher } from 'undici';
import { z } from 'zod';
import { MINUTE, SECOND } from '../../clock.js';
import { encodeBody } from './request-body.js';

const TOKENS_REMEMBERED = 2000;
const TOO_MANY_REQUESTS = 429;
const Failure = z.looseObject({ code: z.number().catch(0), message: z.string().catch('Unknown error') });
const Limited = z.object({ retry_after: z.number().nonnegative() });

interface Answer {
  status: number;
  body: unknown;
}

function parseBody(chunks: Buffer[]): unknown {
  try {
    return chunks.length > 0 ? JSON.parse(Buffer.concat(chunks).toString()) : undefined;
  } catch {
    // A proxy's error page. The status says enough.
    return undefined;
  }
}

/** Undefined if the connection failed. */
function send(request: Dispatcher.DispatchOptions): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let status = 0;
    getGlobalDispatcher().dispatch(request, {
      onConnect() {},
      onHeaders(code) {
        status = code;
        return true;
      },
      onData: (chunk) => chunks.push(chunk) > 0,
      onComplete: () => resolve({ status, body: parseBody(chunks) }),
      onError: () => resolve(undefined),
    });
  });
}

/** For requests made by an interaction's token, which Discord does not count against the bot's global rate limit. */
export class WebhookRest extends REST {
  private readonly base: URL;
  private readonly userAgent: string;
  /** Each token has a rate limit of its own, which its first request cannot have reached. */
  private readonly usedTokens = new LRUCache<string, true>({ max: TOKENS_REMEMBERED });

  constructor(options: Partial<RESTOptions>) {
    // The library keeps a queue for each token until it sweeps them.
    const sweeps = { handlerSweepInterval: MINUTE, hashSweepInterval: MINUTE, hashLifetime: MINUTE };
    super({ ...options, ...sweeps, globalRequestsPerSecond: Infinity });
    const { api, version, userAgentAppendix } = this.options;
    this.base = new URL(`${api}/v${version}`);
    this.userAgent = `${DefaultUserAgent} ${userAgentAppendix}`;
  }

  override async request(request: InternalRequest): Promise<unknown> {
    const { fullRoute, method, query, body, files } = request;
    const encoded = this.mayGoDirectly(request) && body !== undefined && encodeBody(body, files);
    if (!encoded) return super.request(request);
    const { origin, pathname } = this.base;
    const { timeout } = this.options;
    const path = `${pathname}${fullRoute}${query ? `?${query}` : ''}`;
    const answer = await send({
      origin,
      path,
      method,
      headers: { 'content-type': encoded.type, 'user-agent': this.userAgent },
      body: encoded.content,
      headersTimeout: timeout,
      bodyTimeout: timeout,
    });
    if (answer && answer.status < 300) return answer.body;
    if (answer?.status === TOO_MANY_REQUESTS) {
      await sleep((Limited.safeParse(answer.body).data?.retry_after ?? 1) * SECOND);
    } else if (answer && answer.status >= 400 && answer.status < 500) {
      const failure = Failure.parse(Object(answer.body));
      throw new DiscordAPIError(failure, failure.code, answer.status, method, origin + path, request);
    }
    return super.request(request);
  }

  private mayGoDirectly({ fullRoute, method }: InternalRequest): boolean {
    const [, kind, , token = ''] = fullRoute.split('/');
    if (kind === 'interactions') return true;
    const isFirst = !this.usedTokens.has(token);
    this.usedTokens.set(token, true);
    return isFirst && method === RequestMethod.Patch;
  }
}
