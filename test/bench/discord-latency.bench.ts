// How long ordinary turns take at a steady rate, beside image maps and a story that loops without end.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { playBelfry, SETTINGS } from '../hosting/belfry.js';
import { FULL, Player, played, roundRobin, withBot } from './discord-load.js';
import { type Figure, median, percentile } from './figures.js';

const CHANNELS = 100;
const TURNS_A_SECOND = 200;
const SECONDS = FULL ? 30 : 5;

/** Turns are sent by the clock, not when the last is answered, and timed from when they were due. */
async function steadyLoad(players: Player[]) {
  const start = performance.now();
  const turns = [];
  for (let turn = 0; turn < TURNS_A_SECOND * SECONDS; turn++) {
    const due = start + (turn * 1000) / TURNS_A_SECOND;
    if (due > performance.now()) await sleep(due - performance.now());
    const answered = players[turn % players.length].turn();
    turns.push(answered.then((reply) => ({ ms: performance.now() - due, pictured: hasImageMap(reply) })));
  }
  return Promise.all(turns);
}

const hasImageMap = (reply) => reply.files.some(({ name }) => name.endsWith('.svg'));

/** A host's own story and an uploaded one run in different places, so each gets a run. */
async function uploadedBelfry(discord) {
  const seat = discord.user('Mo', { manages: true }).in(discord.channel());
  const data = `// Uploaded.\n${readFileSync(join(SETTINGS.STORIES_DIR, 'belfry.ink'), 'utf8')}`;
  await seat.slash('library add', { file: { name: 'uploaded.ink', data } });
  played(await seat.slash('play', { story: 'uploaded' }));
  return seat;
}

async function besideLoop(name: string, looper, players: Player[]): Promise<Figure[]> {
  let looping = true;
  const loop = async () => {
    while (looping) {
      const { text } = await looper.slash('do', { command: 'pull rope' });
      if (!/loop|too long|steps/i.test(text)) throw new Error(`The story was meant to loop: ${text}`);
    }
  };
  const load = steadyLoad(players).finally(() => {
    looping = false;
  });
  const [turns] = await Promise.all([load, loop()]);
  const [others, pictured] = [false, true].map((kind) =>
    turns.filter((turn) => turn.pictured === kind).map(({ ms }) => ms),
  );
  if (pictured.length < turns.length / 20) throw new Error('The image maps were not drawn.');
  return [
    { name: `${name} loops: other turns, median`, value: median(others), unit: 'ms' },
    { name: `${name} loops: other turns, 99th percentile`, value: percentile(others, 0.99), unit: 'ms', atMost: 100 },
    { name: `${name} loops: image turns, 99th percentile`, value: percentile(pictured, 0.99), unit: 'ms' },
  ];
}

export default function measure(): Promise<Figure[]> {
  return withBot({ env: SETTINGS }, async (discord) => {
    const players = Array.from({ length: CHANNELS }, () => new Player(discord));
    await roundRobin(players, CHANNELS);
    // Each starts at its own point in the story, so that they do not all draw the same map.
    for (const [index, player] of players.entries()) {
      if (index % 10 === 0) await player.seat.slash('settings', { map: 'image' });
      for (let turn = 0; turn < index % 23; turn++) await player.turn();
    }
    return [
      ...(await besideLoop("A host's story", (await playBelfry(discord)).seat, players)),
      ...(await besideLoop('An uploaded story', await uploadedBelfry(discord), players)),
    ];
  });
}
