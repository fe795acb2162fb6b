import type { Clock } from './clock.js';
import { EnginePool } from './engine/pool/pool.js';
import { Library } from './library/library.js';
import type { Log } from './ops/log.js';
import { Queues } from './queues.js';
import { AtlasCache } from './session/atlas-cache.js';
import type { Services } from './session/channel.js';
import { randomSeed } from './session/game.js';
import { Players } from './session/players.js';
import { Sessions } from './session/sessions.js';
import type { Settings } from './settings.js';
import { openKeyValue } from './store/backends/open.js';
import { Records } from './store/records.js';

export type Backstage = Awaited<ReturnType<typeof openBackstage>>;

/** Opens all that games need, short of a front to play them through. */
export async function openBackstage(settings: Pick<Settings, 'DATABASE_URL' | 'STORIES_DIR'>, clock: Clock, log: Log) {
  const store = await openKeyValue(settings.DATABASE_URL);
  const records = new Records(store, {
    damaged: (key, setAsideAs) => log.error({ key, setAsideAs }, 'A damaged record was set aside'),
    leftOver: (err) => log.warn({ err }, 'Old records could not be deleted, and will be collected later'),
  });
  const pool = new EnginePool();
  const locks = new Queues();
  const onFault = (story: string, fault: string) => log.warn({ story, fault }, 'A story cannot be played');
  const library = new Library({ records, locks, clock, pool, storiesDir: settings.STORIES_DIR, onFault });
  const services: Services = {
    records,
    clock,
    locks,
    atlases: new AtlasCache(),
    players: new Players(records),
    engineFor: (story) => library.engines.for(story),
    nextSeed: randomSeed,
  };
  await library.shelf.findFiles();
  const close = async () => {
    await pool.close();
    await store.close();
  };
  return { store, pool, library, services, sessions: new Sessions(services), close };
}
