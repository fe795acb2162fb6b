// The session layer with no bot: a store in memory, a clock that the test moves, and engines in this process.
import { randomUUID } from 'node:crypto';
import { compileStory, loadEngine } from '../../src/engine/load.js';
import { plainText } from '../../src/engine/turn.js';
import { readStoryPath } from '../../src/library/source/read.js';
import { packagePath } from '../../src/paths.js';
import { Queues } from '../../src/queues.js';
import { setMode } from '../../src/session/channel/modes/modes.js';
import { Players } from '../../src/session/channel/players.js';
import { Sessions } from '../../src/session/channel/sessions.js';
import { playStory } from '../../src/session/channel/starting.js';
import { AtlasCache } from '../../src/session/game/atlas-cache.js';
import { attempt } from '../../src/session/game/moves.js';
import { memoryStore } from '../../src/store/memory.js';
import { Records } from '../../src/store/records.js';
import { ManualClock } from '../clock.js';

const STORY_PATHS = {
  belfry: 'test/hosting/fixtures/belfry.ink',
  house: 'test/stories/world/house.ink',
  crossroads: 'test/session/crossroads.ink',
  manor: 'test/stories/zcode/manor.z5',
  boathouse: 'test/stories/glk/boathouse.ulx',
};

/** A story of each engine. `intro` gets past its title screen, and each of `moves` is then a move, in that order. */
export const EACH_ENGINE = [
  { engine: 'world ink', story: 'house', intro: [], moves: ['take lamp', 'east'] },
  { engine: 'choice ink', story: 'crossroads', intro: [], moves: ['beg', 'go to the mill'] },
  { engine: 'Z-code', story: 'manor', intro: ['space'], moves: ['take lamp', 'north'] },
  { engine: 'Glulx', story: 'boathouse', intro: ['space'], moves: ['north', 'take lamp'] },
];

const loaded = new Map();

/** `id` is a key of STORY_PATHS, or a story's full path. Each is compiled once. */
function load(id: string) {
  const compile = async () => {
    const story = await compileStory(await readStoryPath(id in STORY_PATHS ? packagePath(STORY_PATHS[id]) : id));
    return { title: story.info.title, engine: await loadEngine(story) };
  };
  if (!loaded.has(id)) loaded.set(id, compile());
  return loaded.get(id);
}

/** A player with a channel open. Each method is one task in the channel's queue, and a refusal rejects. */
class Seat {
  constructor(
    private readonly sessions: Sessions,
    readonly actor,
    readonly place,
  ) {}

  /** The same player in another channel. */
  in(channelId: string, scope = this.place.scope) {
    return new Seat(this.sessions, this.actor, { scope, channelId });
  }

  /** Calls `task(channel, actor, ...args)`, which is the shape of most functions in src/session. */
  run(task, ...args) {
    return this.sessions.withLock(this.place, (channel) => task(channel, this.actor, ...args));
  }

  play(id: string, { fresh = false } = {}) {
    const prepare = async () => ({ id, title: (await load(id)).title, hash: id, trusted: true });
    return this.run(playStory, { id, prepare }, fresh);
  }

  setMode(kind: string, seconds?: number) {
    return this.run(setMode, kind, seconds);
  }

  /** The outcome of `attempt`, with any output as plain `text`. */
  async move(move, options = {}) {
    const outcome = await this.run((channel, actor) =>
      attempt(channel, { actor, move, eventId: randomUUID(), ...options }),
    );
    return { ...outcome, text: plainText(outcome.output?.blocks ?? []) };
  }

  type(line: string, options = {}) {
    return this.move({ kind: 'line', line }, options);
  }

  undo() {
    return this.move({ kind: 'undo' });
  }

  /** The channel's game, as it is stored. */
  game() {
    return this.run((channel) => channel.requireGame());
  }
}

/** Four players in one channel with no game. Mo has Manage Server. `stored` is the map behind `store`. */
export function openSessions() {
  const stored = new Map<string, string>();
  const store = memoryStore(stored);
  const records = new Records(store);
  const clock = new ManualClock();
  const services = {
    records,
    clock,
    locks: new Queues(),
    atlases: new AtlasCache(),
    players: new Players(records),
    engineFor: async ({ hash }) => (await load(hash)).engine,
    nextSeed: () => 1,
  };
  const sessions = new Sessions(services);
  const [ana, bo, cy, mo] = ['Ana', 'Bo', 'Cy', 'Mo'].map(
    (name, index) =>
      new Seat(sessions, { id: `90${index}`, name, manages: name === 'Mo' }, { scope: '100', channelId: '200' }),
  );
  return { stored, store, clock, services, sessions, ana, bo, cy, mo };
}

/** The same, once Ana has started a story, typed its `intro` and set the mode. Takes a row of EACH_ENGINE. */
export async function startGame({ story = 'belfry', intro = [], mode = 'free' } = {}) {
  const opened = openSessions();
  await opened.ana.play(story);
  for (const line of intro) await opened.ana.type(line);
  await opened.ana.setMode(mode);
  return opened;
}
