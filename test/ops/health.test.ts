import { expect, onTestFinished, test, vi } from 'vitest';
import { serveHealth } from '../../src/ops/health.js';
import { Metrics } from '../../src/ops/metrics.js';
import { Refusal } from '../../src/refusal.js';

async function serve(check = async () => ({}), options = {}) {
  const metrics = new Metrics();
  const { address, close } = await serveHealth({ port: 0, metrics, check, ...options });
  onTestFinished(close);
  async function get(path, init = {}) {
    const response = await fetch(`http://127.0.0.1:${address.port}${path}`, init);
    return [response.status, (await response.text()).trim()];
  }
  return { metrics, address, get };
}

test('health follows the check, on loopback', async () => {
  const parts = { discord: true, store: true };
  const { get, address } = await serve(async () => parts);
  expect(address.address).toBe('127.0.0.1');
  expect(await get('/healthz')).toEqual([200, '{"healthy":true,"discord":true,"store":true}']);
  parts.store = false;
  expect(await get('/healthz?again')).toEqual([503, '{"healthy":false,"discord":true,"store":false}']);
});

test('a check that throws is unhealthy, and its message stays private', async () => {
  const { get } = await serve(() => Promise.reject(new Error('db.internal is down')));
  expect(await get('/healthz')).toEqual([503, '{"healthy":false}']);
});

test('a check that hangs is unhealthy, and overlapping requests share it', async () => {
  const check = vi.fn(() => new Promise(() => {}));
  const { get } = await serve(check, { timeoutMs: 1000 });
  const answers = await Promise.all([get('/healthz'), get('/healthz'), get('/healthz')]);
  expect(answers.map(([status]) => status)).toEqual([503, 503, 503]);
  expect(check).toHaveBeenCalledOnce();
});

test('metrics count turns and errors', async () => {
  const { get, metrics } = await serve();
  metrics.turn('played', 0.004);
  metrics.turn('refused', 1);
  metrics.storeError();
  metrics.discordError(Object.assign(new Error(), { code: 50013, status: 403 }));
  metrics.discordError(Object.assign(new Error(), { status: 502 }));
  metrics.discordError(Object.assign(new Error(), { code: 'ECONNRESET' }));
  metrics.gauge('servers', 'Servers.', () => 3);
  const [, text] = await get('/metrics');
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'lanternfish_turns_total{outcome="played"} 1',
      'lanternfish_turns_total{outcome="refused"} 1',
      'lanternfish_turns_total{outcome="failed"} 0',
      'lanternfish_turn_seconds_sum 0.004',
      'lanternfish_store_errors_total 1',
      'lanternfish_discord_errors_total{code="50013"} 1',
      'lanternfish_discord_errors_total{code="502"} 1',
      'lanternfish_discord_errors_total{code="other"} 1',
      'lanternfish_servers 3',
      expect.stringMatching(/^process_resident_memory_bytes \d+/),
    ]),
  );
});

test('other paths and methods are turned down, and a failing gauge does not stop the server', async () => {
  const { get, metrics } = await serve();
  metrics.gauge('broken', 'Broken.', () => JSON.parse(''));
  const answers = [
    await get('/'),
    await get('/healthz', { method: 'POST' }),
    await get('/metrics'),
    await get('/healthz'),
  ];
  expect(answers.map(([status]) => status)).toEqual([404, 405, 500, 200]);
});

test('a port that is taken is refused, with the setting to change', async () => {
  const { address } = await serve();
  const second = serve(undefined, { port: address.port });
  await expect(second).rejects.toThrow(Refusal);
  await expect(second).rejects.toThrow(/already in use.*HEALTH_PORT/);
});
