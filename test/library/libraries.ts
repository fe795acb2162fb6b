import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { systemClock } from '../../src/clock.js';
import { describeStory } from '../../src/engine/describe.js';
import { compileStory, loadEngine } from '../../src/engine/load.js';
import { Library } from '../../src/library/library.js';
import { Queues } from '../../src/queues.js';
import { readSettings, SETTING_NAMES } from '../../src/settings.js';
import { Records } from '../../src/store/records.js';
import { localSites } from '../discord/local/sites.js';
import { openForTest, temporaryFolder } from '../store/stores.js';

/** A library over a host's folder that holds `files`. Stories run in this process, and `compiled` names each compile. */
export async function openLibrary(files: Record<string, string> = {}, { env = {}, clock = systemClock } = {}) {
  const storiesDir = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(storiesDir, name), text);
  const compiled: string[] = [];
  const pool = {
    compile(source) {
      compiled.push(source.main);
      return compileStory(source);
    },
    describe: describeStory,
    async engine(_hash, story) {
      const engine = await loadEngine(typeof story === 'function' ? await story() : story);
      return { start: (seed) => engine.start(seed), play: (state, input) => engine.play(state, input) };
    },
  };
  const records = new Records(await openForTest('sqlite://:memory:'), { damaged: vi.fn(), leftOver: vi.fn() });
  const settings = readSettings(SETTING_NAMES, { ...env, ...localSites(env), STORIES_DIR: storiesDir }, '');
  const library = new Library({ records, pool, settings, locks: new Queues(), clock, onFault: vi.fn() });
  await library.diskStories.findFiles();
  return { library, compiled, records };
}
