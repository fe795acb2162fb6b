import { type Clock, SECOND, systemClock } from '../clock.js';
import { serveHealth } from '../ops/health.js';
import type { Log } from '../ops/log.js';
import { Metrics } from '../ops/metrics.js';
import { Refusal } from '../refusal.js';
import type { EnginePool } from '../sandbox/pool.js';
import { openCoreServices } from '../services.js';
import { RecentWalks } from '../session/channel/recent-walks.js';
import type { Settings } from '../settings.js';
import { assertRestored } from '../store/backup.js';
import { probeStore } from '../store/probe.js';
import type { App } from './app.js';
import { openRest, restOptions } from './gateway/application.js';
import { Connection } from './gateway/connection.js';
import { InFlight, within } from './gateway/in-flight.js';
import type { Command } from './handlers/command.js';
import { logFailure } from './handlers/failures.js';
import { Edits } from './replies/edits.js';
import { reportFailure } from './replies/rest.js';
import { WebhookRest } from './replies/webhook-rest.js';
import { NewestTurns } from './tidying/newest-turns.js';

/** How long a shutdown waits for the turns in flight. */
const DRAIN_MS = 20 * SECOND;
const LAST_WRITE_MS = 2 * SECOND;

export interface BotOptions {
  settings: Settings;
  token: string;
  commands: readonly Command[];
  log: Log;
  /** Aborting it shuts the bot down. */
  signal: AbortSignal;
  clock?: Clock;
  pool?: EnginePool;
  inFlight?: InFlight;
}

/** Runs the bot until it is told to stop, or cannot go on. */
export async function runBot({
  settings,
  token,
  commands,
  log,
  signal,
  clock = systemClock,
  pool,
  inFlight = new InFlight(),
}: BotOptions): Promise<void> {
  const core = await openCoreServices(settings, clock, log, pool);
  const rest = openRest(settings, token);
  const webhooks = new WebhookRest(restOptions(settings));
  const { records } = core.services;
  const app: App = {
    ...core,
    settings,
    log,
    metrics: new Metrics(),
    inFlight,
    applicationId: '',
    userId: '',
    readsMessages: false,
    rest,
    webhooks,
    openVotes: new Map(),
    edits: new Edits({
      rest,
      webhooks,
      clock,
      inFlight,
      applicationId: () => app.applicationId,
      onFailure: (error) => reportFailure(app, error),
    }),
    newestTurns: new NewestTurns({ records, clock, inFlight, onFailure: (error) => logFailure(app, error) }),
    recentWalks: new RecentWalks(),
    commandIds: new Map(),
  };
  const connection = new Connection(app, token, commands);
  let health: Awaited<ReturnType<typeof serveHealth>> | undefined;
  try {
    const { lost } = await lockStore(app, signal);
    await assertRestored(core.store);
    health = await watchOver(app, connection);
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
    if (!signal.aborted) await Promise.race([connection.run(), stopped, lost]);
    log.info({ inFlight: app.inFlight.size }, 'Stopping');
  } finally {
    await within(DRAIN_MS, app.inFlight.drain());
    for (const vote of app.openVotes.values()) vote.cancelTimer?.();
    await within(LAST_WRITE_MS, app.newestTurns.write());
    await connection.close();
    await health?.close();
    await core.close();
  }
}

/** `lost` rejects if the lock is lost. A stop during the wait for it is no failure. */
async function lockStore({ store, settings, log }: App, signal: AbortSignal): Promise<{ lost: Promise<never> }> {
  const { SHARD_IDS: ids, SHARD_COUNT: count, LEASE_SECONDS } = settings;
  const refusal = new Refusal(`This process lost its lock on ${store.label}, and has stopped so that no turn is lost.`);
  let onLost = () => {};
  const lost = new Promise<never>((_, reject) => {
    onLost = () => reject(refusal);
  });
  lost.catch(() => {});
  const claim = ids && count ? { ids, count } : 'all';
  const onWait = (ms: number) =>
    log.info({ seconds: Math.ceil(ms / SECOND) }, 'Waiting for the lock of a process that has stopped answering');
  await store.lock({ claim, leaseMs: LEASE_SECONDS * SECOND, onWait, onLost, signal }).catch((error) => {
    if (!signal.aborted) throw error;
  });
  return { lost };
}

function watchOver({ settings, metrics, store, pool, inFlight }: App, connection: Connection) {
  if (settings.HEALTH_PORT === undefined) return undefined;
  metrics.gauge('servers', 'Servers on the shards of this process.', () => connection.serverCount);
  metrics.gauge('in_flight', 'Requests and replies that are under way.', () => inFlight.size);
  metrics.gauge('story_processes', 'Processes in the story pool.', () => pool.size);
  const check = async () => ({
    gateway: connection.isUp,
    store: await probeStore(store).then(
      () => true,
      () => false,
    ),
  });
  return serveHealth({ host: settings.HEALTH_HOST, port: settings.HEALTH_PORT, metrics, check });
}
