// What the pool adds to a turn, and what a looping story costs the others. Every turn is played from the opening.
import { setTimeout as sleep } from 'node:timers/promises';
import { RunawayError } from '../../src/engine/engine.js';
import { loadEngine } from '../../src/engine/load.js';
import { readStoryPath } from '../../src/library/source/read.js';
import { packagePath } from '../../src/paths.js';
import { EnginePool } from '../../src/sandbox/pool.js';
import { type Figure, median, percentile, timed } from './figures.js';

const LOOK = { kind: 'line', line: 'look' } as const;
const TURNS_PER_SECOND = 200;
const SECONDS = 10;
const ENDLESS = '* [Spin] -> spin\n=== spin\n~ temp n = 0\n-> spin';

async function paced(play) {
  const began = performance.now();
  const turns = [];
  for (let turn = 0; turn < TURNS_PER_SECOND * SECONDS; turn++) {
    const early = began + (turn * 1000) / TURNS_PER_SECOND - performance.now();
    if (early > 0) await sleep(early);
    turns.push(timed(play));
  }
  return Promise.all(turns);
}

export default async (): Promise<Figure[]> => {
  const pool = new EnginePool();
  const story = await pool.compile(await readStoryPath(packagePath('test/stories/zcode/manor.z3')));
  const [pooled, direct] = [await pool.engine('manor', story), await loadEngine(story)];
  const { state } = await pooled.start(1);
  const play = () => pooled.play(state, LOOK);
  const [inside, outside] = [[], []];
  for (let turn = 0; turn < 3000; turn++) {
    inside.push(await timed(play));
    outside.push(await timed(() => direct.play(state, LOOK)));
  }
  const calm = await paced(play);

  const files = new Map([['loop.ink', Buffer.from(ENDLESS)]]);
  const looper = await pool.engine('loop', await pool.compile({ format: 'ink', main: 'loop.ink', files }));
  const brink = await looper.start(1);
  let looping = true;
  const loops = (async () => {
    while (looping) {
      const outcome = await looper.play(brink.state, { kind: 'line', line: '1' }).catch((error) => error);
      if (!(outcome instanceof RunawayError)) throw new Error('The looping story did not run away.');
    }
  })();
  const disturbed = await paced(play);
  looping = false;
  await loops;
  await pool.close();

  return [
    { name: 'Z-code turn in the pool / in process (medians)', value: median(inside) / median(outside), unit: 'x' },
    { name: 'Added by the pool to a turn', value: median(inside) - median(outside), unit: 'ms' },
    { name: '99th percentile at 200 turns a second', value: percentile(calm, 0.99), unit: 'ms' },
    { name: 'The same, with another story looping', value: percentile(disturbed, 0.99), unit: 'ms', atMost: 100 },
  ];
};
