import type { Clock } from './clock.js';
import { Library, type LibrarySettings } from './library/library.js';
import type { Log } from './ops/log.js';
import { Queues } from './queues.js';
import { EnginePool } from './sandbox/pool.js';
import type { Services } from './session/channel/channel.js';
import { Players } from './session/channel/players.js';
import { Sessions } from './session/channel/sessions.js';
import { AtlasCache } from './session/game/atlas-cache.js';
import { randomSeed } from './session/game/game.js';
import type { Settings } from './settings.js';
import { openKeyValue } from './store/backends/open.js';
import { Records } from './store/records.js';

export type CoreServices = Awaited<ReturnType<typeof openCoreServices>>;

/** Opens all that games need, short of a front to play them through. */
export async function openCoreServices(
  settings: Pick<Settings, 'DATABASE_URL'> & LibrarySettings,
  clock: Clock,
  log: Log,
  pool = new EnginePool(),
) {
  const store = await openKeyValue(settings.DATABASE_URL);
  const records = new Records(store, {
    damaged: (key, setAsideAs) => log.error({ key, setAsideAs }, 'A damaged record was set aside'),
    leftOver: (err) => log.warn({ err }, 'Old records could not be deleted, and will be collected later'),
  });
  const locks = new Queues();
  const onFault = (story: string, fault: string) => log.warn({ story, fault }, 'A story cannot be played');
  const library = new Library({ records, locks, clock, pool, settings, onFault });
  const services: Services = {
    records,
    clock,
    locks,
    atlases: new AtlasCache(),
    players: new Players(records),
    engineFor: (story) => library.engines.for(story),
    nextSeed: randomSeed,
  };
  const close = async () => {
    await library.diskStories.close();
    await pool.close();
    await store.close();
  };
  return { store, pool, library, services, sessions: new Sessions(services), close };
}
