// Plays each walkthrough twice, with assistance and without, and compares the text and the cost.
import { basename } from 'node:path';
import type { Engine, Step } from '../../src/engine/engine.js';
import { type Figure, median, percentile } from '../bench/figures.js';
import { engineFor, rewritingIn, storyText } from './assist-player.js';

interface Row {
  kind: 'plain' | 'conversation' | 'not understood' | 'differs';
  on: number;
  off: number;
}

async function play(engine: Engine, from: Step, line: string, assist: boolean) {
  const began = process.cpuUsage();
  const step = await engine.play(from.state, { kind: 'line', line, literal: true, assist });
  const { user, system } = process.cpuUsage(began);
  return { ...step, ms: (user + system) / 1000 };
}

function kindOf({ turn: on }: Step, { turn: off }: Step): Row['kind'] {
  const isSame = storyText(on) === storyText(off);
  if (on.idle || (rewritingIn(on) && !isSame)) return 'not understood';
  if (!isSame) return 'differs';
  return on.speech || on.scene.topics.length > 0 ? 'conversation' : 'plain';
}

/** After a line that was not understood, the assisted game takes it unassisted too, so that the two stay in step. */
async function compare(game: string, lines: string[]) {
  const engine = await engineFor(game);
  const start = await engine.start(1);
  let [assisted, bare] = [start, start];
  const rows: Row[] = [];
  for (const [index, line] of lines.entries()) {
    if (bare.turn.scene.waiting === 'ended') break;
    // Whichever goes first pays for compiling the story's code.
    const early = index % 2 ? await play(engine, bare, line, false) : undefined;
    const on = await play(engine, assisted, line, true);
    const off = early ?? (await play(engine, bare, line, false));
    const kind = kindOf(on, off);
    rows.push({ kind, on: on.ms, off: off.ms });
    const isNotable = kind === 'differs' || (process.env.VERBOSE && kind === 'not understood' && !off.turn.idle);
    if (isNotable) console.log(`${basename(game)}: ${kind}: “${line}”: ${storyText(off.turn).slice(0, 100)}`);
    [assisted, bare] = [kind === 'not understood' ? await play(engine, assisted, line, false) : on, off];
  }
  return rows;
}

export async function compareWalkthroughs(walkthroughs: [game: string, lines: string[]][]): Promise<Figure[]> {
  const rows: Row[] = [];
  for (const [game, lines] of walkthroughs)
    rows.push(
      ...(await compare(
        game,
        lines.map((line) => line.trim()),
      )),
    );
  const of = (kind: Row['kind']) => rows.filter((row) => row.kind === kind);
  const ratio = median(of('plain').flatMap(({ on, off }) => (off > 0 ? on / off : [])));
  const talks = of('conversation').map(({ on }) => on);
  return [
    { name: `Lines of ${walkthroughs.length} walkthroughs`, value: rows.length },
    { name: '  not understood by the story', value: of('not understood').length },
    { name: '  understood, and reading differently with assistance', value: of('differs').length, atMost: 0 },
    { name: 'An understood line, with assistance over without, median', value: ratio, unit: '×', atMost: 1.05 },
    { name: `A turn of conversation, median of ${talks.length}`, value: median(talks) ?? 0, unit: 'CPU ms' },
    { name: '  slowest', value: percentile(talks, 1) ?? 0, unit: 'CPU ms' },
  ];
}
