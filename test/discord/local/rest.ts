import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault } from './fault.js';
import { demand, MIB, Rejected } from './protocol.js';
import { ROUTES } from './routes.js';

const GLOBAL_REQUESTS_PER_SECOND = 50;

function respond(response, status: number, body?: unknown, headers = {}) {
  if (body === undefined) response.writeHead(204).end();
  else response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

function slowDown(response, seconds: number, global: boolean) {
  const headers = { 'retry-after': String(seconds), ...(global && { 'x-ratelimit-global': 'true' }) };
  respond(response, 429, { code: 0, message: 'You are being rate limited.', retry_after: seconds, global }, headers);
}

function parseJson(text: string) {
  try {
    return JSON.parse(text || '{}');
  } catch {
    throw new Rejected(400, 50109, 'The request body contains invalid JSON');
  }
}

async function parseBody(type: string, bytes: Buffer) {
  if (!type.startsWith('multipart/form-data')) return { body: parseJson(bytes.toString()), uploads: [] };
  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  const uploads = [];
  for (const [field, file] of form) {
    if (typeof file === 'string') continue;
    uploads.push({ id: /\d+/.exec(field)?.[0], name: file.name, data: Buffer.from(await file.arrayBuffer()) });
  }
  return { body: parseJson(String(form.get('payload_json') ?? '')), uploads };
}

/** The HTTP side: routing, the token, the rate limit, the schema and injected faults. */
export class Rest {
  readonly faults: Fault[] = [];
  /** What the bot has asked for, oldest first. Empty when retention is off. */
  readonly requests: { route: string; body: unknown; at: number }[] = [];
  /** How often the bot ran into a rate limit. That is no rejection, since it then waits and tries again. */
  rateLimited = 0;
  lastRequestAt = 0;
  private second = { endsAt: 0, requests: 0 };

  constructor(private readonly discord) {}

  listener = (request, response) => {
    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () =>
      this.serve(request, response, Buffer.concat(chunks)).catch((error) => {
        // A body so malformed that a check tripped over it is turned down too.
        const { status = 400, code = 50035, message } = error;
        const reason = error instanceof Rejected ? message : error.stack;
        const path = request.url.replace(/\?.*/, '').replace(/[\w-]{60,}/, ':token');
        this.discord.rejections.push({ request: `${request.method} ${path}`, code, reason });
        respond(response, status, { code, message });
      }),
    );
  };

  private async serve({ method, url, headers }, response, bytes: Buffer) {
    this.lastRequestAt = performance.now();
    const [rawPath, search] = url.split('?');
    const path = decodeURIComponent(rawPath);
    const file = path.startsWith('/attachments/') && this.discord.attachments.get(path.split('/')[2]);
    if (file) return response.writeHead(200, { 'content-length': file.data.length }).end(file.data);

    const route = ROUTES.find((candidate) => candidate.method === method && candidate.pattern.test(path));
    if (!route) throw new Rejected(404, 0, 'The local Discord has no such route');
    if (!route.byInteraction) {
      if (headers.authorization !== `Bot ${this.discord.token}`) throw new Rejected(401, 0, '401: Unauthorized');
      if (this.overLimit()) return slowDown(response, (this.second.endsAt - performance.now()) / 1000, true);
    }
    const params = route.pattern.exec(path).groups;
    const { rough } = this.discord;
    const transitMs = rough?.transitMs(bytes.length);
    if (rough) await sleep(transitMs);
    const { headers: limits = {}, retryAfter } = rough?.admit(route.name, params) ?? {};
    for (const [name, value] of Object.entries(limits)) response.setHeader(name, value);
    if (retryAfter) {
      this.rateLimited++;
      return slowDown(response, retryAfter, false);
    }
    if (route.name === 'post' && bytes.length > 25 * MIB) throw new Rejected(413, 40005, 'Request entity too large');
    const { body, uploads } = await parseBody(headers['content-type'] ?? '', bytes);
    if (this.discord.retain) this.requests.push({ route: route.name, body, at: performance.now() });

    const perform = () => this.perform(route, { params, query: new URLSearchParams(search), body, uploads, transitMs });
    const fault = this.faults.find((candidate) => candidate.strikes(route.name));
    if (fault) return this.misbehave(fault, route, response, perform);
    respond(response, route.status, perform());
  }

  private perform(route, request) {
    const { discord } = this;
    const offSchema = discord.schema?.requestFault(route.method, route.template, request.body);
    demand(!offSchema, `off the schema: ${offSchema}`);
    return route.handle({ discord, ...request });
  }

  private async misbehave(fault: Fault, route, response, perform) {
    const result = fault.applied ? perform() : undefined;
    if (fault.failure === 'reset') response.socket.resetAndDestroy();
    else if (fault.failure === 429) slowDown(response, fault.retryAfter, false);
    else if (fault.failure === 400) respond(response, 400, { code: 50035, message: 'Invalid Form Body' });
    else if (fault.failure === 413) respond(response, 413, { code: 40005, message: 'Request entity too large' });
    else if (fault.failure !== 'hang') respond(response, fault.failure, { code: 0, message: 'Server error' });
    else {
      await fault.ended;
      if (!response.destroyed) respond(response, route.status, fault.applied ? result : perform());
    }
  }

  private overLimit() {
    if (performance.now() >= this.second.endsAt) this.second = { endsAt: performance.now() + 1000, requests: 0 };
    const over = ++this.second.requests > GLOBAL_REQUESTS_PER_SECOND;
    if (over) this.rateLimited++;
    return over;
  }
}
