// What one turn costs inside the process, and how that grows with the world and with the game.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemClock } from '../../src/clock.js';
import { presentTurn } from '../../src/discord/presenters/turn.js';
import { createLog } from '../../src/ops/log.js';
import { packagePath } from '../../src/paths.js';
import { openCoreServices } from '../../src/services.js';
import { playStory } from '../../src/session/channel/starting.js';
import { attempt } from '../../src/session/game/moves.js';
import { readSettings, SETTING_NAMES } from '../../src/settings.js';
import { localSites } from '../discord/local/sites.js';
import { type Figure, median, timed } from './figures.js';

const ACTOR = { id: '1', name: 'Ana', manages: true };
const STARTER = readFileSync(packagePath('stories/night-market/walkthrough.transcript'), 'utf8')
  .match(/^> .*/gm)
  .map((line) => line.slice(2));
const LAP = ['north', 'talk to inspector', 'moon', 'bye', 'north', 'examine hook', 'west', 'east', 'south', 'south'];
const [SIDE, ROOMS, THINGS] = [50, 2000, 5000];

function largeStory() {
  const rooms = Array.from({ length: ROOMS }, (_, n) => {
    const exits = [
      (n + 1) % SIDE ? `# exit: east r${n + 1}` : '',
      n + SIDE < ROOMS ? `# exit: south r${n + SIDE}` : '',
    ];
    return `=== r${n} ===\n# room: Hall ${n}\n${exits.join('\n')}\nA hall like the others.`;
  });
  const things = Array.from(
    { length: THINGS },
    (_, n) => `=== t${n} ===\n# thing: pebble p${n}\n# in: r${n % ROOMS}\nSmooth.`,
  );
  return ['# start: r0', ...rooms, ...things].join('\n');
}

/** Walks east along each row and west along the next, moving a pebble in every room. */
function* largeWalk() {
  for (let row = 0; row < 8; row++) {
    for (let step = 0; step < SIDE; step++) {
      const pebble = `p${row * SIDE + (row % 2 ? SIDE - 1 - step : step)}`;
      yield* [
        `examine ${pebble}`,
        `take ${pebble}`,
        step === SIDE - 1 ? 'south' : row % 2 ? 'west' : 'east',
        `drop ${pebble}`,
      ];
    }
  }
}

const log = createLog({ level: 'warn' });
let events = 0;

async function begin({ sessions, library }, id: string) {
  const place = { scope: '1', channelId: String(++events) };
  const listing = await library.find('1', id);
  await sessions.withLock(place, (channel) =>
    playStory(channel, ACTOR, { id, prepare: () => library.prepare('1', listing) }),
  );
  const play = (line) => async (channel) => {
    const { game, output } = await attempt(channel, {
      actor: ACTOR,
      move: { kind: 'line', line },
      eventId: String(++events),
    });
    if (output.idle) throw new Error(`"${line}" was not understood.`);
    return presentTurn({ app: { library, log }, channel, uploadBytes: 0 }, game, output, { heading: [] });
  };
  return (line: string) => timed(() => sessions.withLock(place, play(line)));
}

async function playAll(turn, lines: Iterable<string>) {
  const times = [];
  for (const line of lines) times.push(await turn(line));
  return times;
}

const laps = (count: number) => Array.from({ length: count }, () => LAP).flat();

export default async function measure(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
  writeFileSync(join(folder, 'large.ink'), largeStory());
  const env = { DATABASE_URL: `sqlite://${join(folder, 'games.db')}`, STORIES_DIR: folder, ...localSites({}) };
  const settings = readSettings(SETTING_NAMES, env, '');
  const core = await openCoreServices(settings, systemClock, log);
  try {
    const old = await begin(core, 'night-market');
    await playAll(old, laps(495));
    const [young, aged, starter] = [[], [], []];
    // Young and old games take laps in turn, so that a busy spell falls on both.
    for (let game = 0; game < 10; game++) {
      const fresh = await begin(core, 'night-market');
      await playAll(fresh, laps(4));
      young.push(...(await playAll(fresh, laps(2))));
      aged.push(...(await playAll(old, laps(2))));
      starter.push(...(await playAll(await begin(core, 'night-market'), STARTER)));
    }
    const large = await playAll(await begin(core, 'large'), largeWalk());
    const write = median(
      await playAll((key) => timed(() => core.services.records.put(key, randomBytes(2000).toString('hex'))), laps(30)),
    );
    return [
      {
        name: 'A turn of the starter story: engine, map, store and view',
        value: median(starter),
        unit: 'ms',
        atMost: 1,
      },
      { name: 'One synced write of 4 KB, by itself', value: write, unit: 'ms' },
      {
        name: 'A turn among 2,000 rooms and 5,000 things, to a starter turn',
        value: median(large) / median(starter),
        atMost: 3,
      },
      { name: 'Turn 5,000 to turn 50', value: median(aged) / median(young), atMost: 1.5 },
    ];
  } finally {
    await core.close();
    rmSync(folder, { recursive: true });
  }
}
