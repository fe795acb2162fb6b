import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, Refusal } from '../refusal.js';
import type { Metrics } from './metrics.js';

/** Says of each part, such as `discord` or `store`, whether it works. */
type HealthCheck = () => Promise<Record<string, boolean>>;

interface HealthOptions {
  host?: string | undefined;
  port: number;
  metrics: Metrics;
  check: HealthCheck;
  /** A check that takes longer has failed. */
  timeoutMs?: number;
}

type Answer = [status: number, type: string, body: string];

/** Why a check threw is left out: it may name the database, and anyone who reaches the port can read this. */
async function health(check: HealthCheck, timeoutMs: number): Promise<Answer> {
  const parts = await Promise.race([check().catch(() => undefined), sleep(timeoutMs, undefined, { ref: false })]);
  const healthy = parts !== undefined && Object.values(parts).every(Boolean);
  return [healthy ? 200 : 503, 'application/json', `${JSON.stringify({ healthy, ...parts })}\n`];
}

/** Serves `/healthz` and `/metrics`, on loopback unless told otherwise. */
export async function serveHealth({ host = '127.0.0.1', port, metrics, check, timeoutMs = 4000 }: HealthOptions) {
  // Requests that overlap share one check, so that probes do not pile up on a slow store.
  let checking: Promise<Answer> | undefined;

  async function answer({ method, url = '' }: IncomingMessage): Promise<Answer> {
    const [path] = url.split('?');
    if (method !== 'GET' && method !== 'HEAD') return [405, 'text/plain', 'Use GET.\n'];
    if (path === '/metrics') return [200, metrics.registry.contentType, await metrics.registry.metrics()];
    if (path !== '/healthz') return [404, 'text/plain', 'Try /healthz or /metrics.\n'];
    checking ??= health(check, timeoutMs).finally(() => {
      checking = undefined;
    });
    return checking;
  }

  const server = createServer(async (request, response) => {
    const [status, type, body] = await answer(request).catch((): Answer => [500, 'text/plain', 'That failed.\n']);
    response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Refusal(`Cannot serve /healthz: ${messageOf(error)}. Change HEALTH_PORT or HEALTH_HOST.`);
  }
  metrics.watchProcess();
  return {
    address: server.address(),
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
