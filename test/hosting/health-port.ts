import { once } from 'node:events';
import { createServer } from 'node:net';
import { until } from '../discord/local/wait.js';

/** A free loopback port for HEALTH_PORT, and ways to ask the bot that takes it. */
export async function healthPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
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
