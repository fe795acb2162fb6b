import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { renderPng } from '../../src/map/render/png.js';
import { renderSvg } from '../../src/map/render/svg.js';
import { renderTiles } from '../../src/map/render/tiles.js';
import { atlasOf, gridWorld, seeded, sight, survey, tangledWorld } from '../map/worlds.js';
import { type Figure, median, timed } from './figures.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const repeat = <T>(times: number, work: (i: number) => T) => Array.from({ length: times }, (_, i) => work(i));

function milliseconds(work: () => unknown) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of each job, run turn about so that a busy moment slows them alike. */
function race(rounds: number, ...jobs: (() => unknown)[]) {
  const times = repeat(rounds, () => jobs.map(milliseconds));
  return jobs.map((_, i) => median(times.map((round) => round[i])));
}

function perTurn(kind: string, render: typeof renderTiles, rounds: number): Figure[] {
  const turnsIn = (size: number, roaming: boolean) => {
    const { pick } = seeded(1);
    const world = gridWorld(1, roaming ? size : 20, 0);
    // The rest is reached by a jump, so that the window shows the same rooms in both worlds.
    const elsewhere = roaming || size === 20 ? [] : survey(gridWorld(2, size - 20, 0));
    const renamed = JSON.parse(JSON.stringify(elsewhere).replaceAll('room-', 'far-'));
    const atlas = atlasOf(survey(world), renamed);
    let here = world[0];
    return () => {
      const [by, to] = pick([...here.exits]);
      atlas.apply({ kind: 'move', from: here.id, by, to: to.id });
      atlas.apply(sight(to));
      here = to;
      return render(atlas, { here: here.id });
    };
  };
  const [small, large, crowded] = race(rounds, turnsIn(20, false), turnsIn(2000, false), turnsIn(2000, true));
  return [
    { name: `${kind} of a turn, 20 rooms`, value: small, unit: 'ms' },
    { name: `${kind} of a turn, the same 20 among 2,000 rooms`, value: large, unit: 'ms' },
    { name: '  2,000 rooms against 20', value: large / small, unit: 'times', atMost: 1.3 },
    { name: `${kind} of a turn, 2,000 rooms with a room in every cell shown`, value: crowded, unit: 'ms' },
  ];
}

function fullLayout(kind: string, makeWorld: typeof gridWorld): Figure[] {
  // Ten small worlds against one large, so that both sides give the garbage collector the same work.
  const smalls = repeat(10, (seed) => survey(makeWorld(seed, 200)));
  const larges = repeat(3, (seed) => survey(makeWorld(seed, 2000)));
  const [ten, three] = race(
    15,
    () => smalls.map((list) => atlasOf(list)),
    () => larges.map((list) => atlasOf(list)),
  );
  return [
    { name: `full layout, 200 rooms, ${kind}`, value: ten / 10, unit: 'ms' },
    { name: `full layout, 2,000 rooms, ${kind}`, value: three / 3, unit: 'ms' },
    { name: '  2,000 rooms against 200', value: three / 3 / (ten / 10), unit: 'times', atMost: 12 },
  ];
}

function memory(): Figure {
  const stored = JSON.stringify(survey(gridWorld(1, 40)));
  const heap = () => collectGarbage() ?? process.memoryUsage().heapUsed;
  const before = heap();
  const atlases = repeat(500, () => atlasOf(JSON.parse(stored)));
  return { name: 'memory of a 40-room atlas', value: (heap() - before) / atlases.length / 1024, unit: 'KB' };
}

async function pictures(): Promise<Figure[]> {
  const world = gridWorld(1, 40, 0);
  const atlas = atlasOf(survey(world));
  const timesOf = async (view: (i: number) => object) => {
    const times = [];
    for (const [i, { id }] of world.entries())
      times.push(await timed(() => renderPng(atlas, { here: id, ...view(i) })));
    return times;
  };
  const first = await timed(() => renderPng(atlas, { here: null, whole: true }));
  const delay = monitorEventLoopDelay({ resolution: 1 });
  const before = performance.eventLoopUtilization();
  delay.enable();
  const whole = median(await timesOf(() => ({ whole: true })));
  delay.disable();
  const { utilization } = performance.eventLoopUtilization(before);
  const windowed = median(await timesOf(() => ({})));
  const unchanged = median(await timesOf(() => ({})));
  const view = { here: world[0].id };
  const isRedrawn = (await renderPng(atlas, view)) !== (await renderPng(atlasOf(survey(world)), view));
  return [
    { name: 'first PNG, which loads sharp and the fonts', value: first, unit: 'ms' },
    { name: 'PNG of 40 rooms', value: whole, unit: 'ms', atMost: 50 },
    { name: '  share of that time on the event loop', value: utilization * 100, unit: '%', atMost: 25 },
    { name: '  delay of the event loop, 99th percentile', value: delay.percentile(99) / 1e6, unit: 'ms' },
    { name: 'PNG of the window that a turn shows', value: windowed, unit: 'ms', atMost: 50 },
    { name: 'the same again, unchanged', value: unchanged, unit: 'ms' },
    { name: '  unchanged pictures drawn again', value: Number(isRedrawn), atMost: 0 },
  ];
}

export default async (): Promise<Figure[]> => [
  ...perTurn('tile map', renderTiles, 8000),
  ...perTurn('SVG', renderSvg, 500),
  ...fullLayout('on a grid', gridWorld),
  ...fullLayout('tangled', tangledWorld),
  memory(),
  ...(await pictures()),
];
