import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { until } from '../discord/local/wait.js';

/** It is below the range that the system hands out, so no other socket is given it before the bot listens. */
async function freePort(): Promise<number> {
  const port = randomInt(20_000, 30_000);
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
  await once(server.close(), 'close');
  return port;
}

/** A free loopback port for HEALTH_PORT, and ways to ask the bot that takes it. */
export async function healthPort() {
  const port = await freePort();
  const get = (path: string) => fetch(`http://127.0.0.1:${port}${path}`);
  /** Undefined while nothing listens. */
  const status = async () => (await get('/healthz').catch(() => undefined))?.status;
  return {
    env: { HEALTH_PORT: String(port) },
    status,
    becomes: (wanted: number) =>
      until(
        async () => (await status()) === wanted,
        () => `/healthz to be ${wanted}`,
      ),
    async metric(name: string) {
      const lines = (await (await get('/metrics')).text()).split('\n');
      return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
    },
  };
}
