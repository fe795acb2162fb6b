import { lookup } from 'node:dns/promises';
import { type IncomingHttpHeaders, type IncomingMessage, get as plainGet, STATUS_CODES } from 'node:http';
import { get as secureGet } from 'node:https';
import type { LookupFunction } from 'node:net';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { MB } from '../bytes.js';
import { messageOf, Refusal } from '../refusal.js';
import { count, shorten } from '../text.js';
import { checkUrl, publicLookup, type Resolver } from './download-guard.js';
import { DownloadMemory } from './download-memory.js';

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const TOTAL_MS = 180_000;
const SILENCE_MS = 20_000;

const memory = new DownloadMemory(384 * MB);

// Some hosts turn away a request that names no program.
const HEADERS = {
  'user-agent': 'Lanternfish (a Discord bot for text adventures)',
  accept: '*/*',
  'accept-encoding': 'identity',
};

/** The server was not reached, or did not send the file. */
export class DownloadError extends Refusal {
  constructor(
    url: URL,
    readonly reason: string,
    /** If it answered at all. */
    readonly answer?: { status: number; headers: IncomingHttpHeaders },
  ) {
    super(`The download from ${shorten(url.host, 100)} failed: ${reason}.`);
  }
}

export interface DownloadOptions {
  maxBytes: number;
  /** `total` is what the server announced, if it did. */
  onProgress?: (received: number, total: number | undefined) => void;
  /** Origins that the host has named, which may be plain http and need not be public. */
  trustedOrigins?: readonly string[];
  /** Asked about each address, redirects included. One that it gives instead is the host's choice, and so is trusted. */
  reroute?: (url: URL) => URL | undefined;
  /** For each answer, redirects included. */
  onHeaders?: (headers: IncomingHttpHeaders) => void;
  /** For the whole download, redirects included. */
  timeoutMs?: number;
  resolve?: Resolver;
}

const systemResolver: Resolver = (hostname) => lookup(hostname, { all: true });

/** For an address from Discord itself or from the host's catalog, which need not be public. Its redirects must be. */
export function downloadTrusted(address: string, maxBytes: number, onProgress?: DownloadOptions['onProgress']) {
  return download(address, { maxBytes, onProgress, trustedOrigins: [parseUrl(address).origin] });
}

/** Fetches a file from an address that a user gave. Every failure is a `Refusal`, which names the host but not the path. */
export async function download(address: string, options: DownloadOptions): Promise<Uint8Array> {
  const { trustedOrigins = [], timeoutMs = TOTAL_MS, resolve = systemResolver } = options;
  const trusted = new Set(trustedOrigins.map((origin) => new URL(origin).origin));
  const signal = AbortSignal.timeout(timeoutMs);
  let url = parseUrl(address);
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const rerouted = options.reroute?.(url);
      if (rerouted) trusted.add(rerouted.origin);
      url = rerouted ?? url;
      const isTrusted = trusted.has(url.origin) && url.protocol.startsWith('http');
      if (!isTrusted) checkUrl(url);
      const response = await request(url, signal, isTrusted ? undefined : publicLookup(resolve));
      try {
        options.onHeaders?.(response.headers);
        const { location } = response.headers;
        if (!location || !REDIRECTS.includes(response.statusCode ?? 0)) return await readBody(url, response, options);
        url = parseUrl(location, url);
      } finally {
        response.destroy();
        memory.release(response);
      }
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = signal.aborted ? `it took more than ${count(Math.ceil(timeoutMs / 1000), 'second')}` : explain(error);
    throw new DownloadError(url, cause);
  }
  throw new DownloadError(url, `it was redirected more than ${MAX_REDIRECTS} times`);
}

export function parseUrl(address: string, base?: URL): URL {
  if (URL.canParse(address, base?.href)) return new URL(address, base);
  throw base
    ? new DownloadError(base, 'it was redirected to something that is not an address')
    : new Refusal('That is not a web address. It should start with https://.');
}

function request(url: URL, signal: AbortSignal, lookup: LookupFunction | undefined): Promise<IncomingMessage> {
  const get = url.protocol === 'https:' ? secureGet : plainGet;
  return new Promise((resolve, reject) => {
    let response: IncomingMessage | undefined;
    // With no agent, there is no proxy and no connection left over from a request that was checked differently.
    const sent = get(url, { agent: false, headers: HEADERS, lookup, signal, timeout: SILENCE_MS }, (answer) => {
      response = answer;
      resolve(answer);
    });
    sent.on('error', reject);
    sent.on('close', () => reject(new Error('the server hung up')));
    sent.on('timeout', () =>
      (response ?? sent).destroy(new DownloadError(url, `nothing came for ${SILENCE_MS / 1000} seconds`)),
    );
  });
}

async function readBody(url: URL, response: IncomingMessage, { maxBytes, onProgress }: DownloadOptions) {
  const { statusCode: status = 0, headers } = response;
  if (status !== 200) {
    throw new DownloadError(url, `the server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim(), {
      status,
      headers,
    });
  }
  const total = headers['content-length'] === undefined ? undefined : Number(headers['content-length']);
  const tooLarge = () => new Refusal(`That file is too large: the limit is ${sizeOf(maxBytes)}.`);
  if (total !== undefined && total > maxBytes) throw tooLarge();

  const chunks: Buffer[] = [];
  let received = 0;
  onProgress?.(0, total);
  for await (const chunk of response as AsyncIterable<Buffer>) {
    received += chunk.length;
    if (received > maxBytes) throw tooLarge();
    chunks.push(chunk);
    memory.hold(response, received);
    onProgress?.(received, total);
  }
  const bytes = new Uint8Array(received);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  // The IF Archive may compress a story file whatever was asked for.
  if (headers['content-encoding'] !== 'gzip') return bytes;
  return promisify(gunzip)(bytes, { maxOutputLength: maxBytes }).catch((error) => {
    throw error instanceof RangeError ? tooLarge() : new DownloadError(url, 'the file came damaged');
  });
}

export function sizeOf(bytes: number): string {
  return bytes < MB ? `${bytes.toLocaleString('en')} bytes` : `${Number((bytes / MB).toFixed(1))} MB`;
}

function explain(error: unknown): string {
  const first: NodeJS.ErrnoException = error instanceof AggregateError ? error.errors[0] : error;
  const code = first.code ?? '';
  if (/^(ENOTFOUND|EAI_)/.test(code)) return 'no server of that name was found';
  if (/^E(CONNREFUSED|HOSTUNREACH|NETUNREACH|TIMEDOUT)/.test(code)) return 'the server could not be reached';
  if (code === 'ECONNRESET') return 'the connection broke before the whole file had come';
  if (/CERT|SIGNATURE/.test(code)) return 'the server’s certificate is not valid';
  if (/^(EPROTO|ERR_SSL|HPE_)/.test(code)) return 'the server’s answer could not be understood';
  return messageOf(first);
}
