import type { Engine, Step } from '../../src/engine/engine.js';

const MAX_KEYS = 50;

/** Presses keys until the story wants a line. The step has the text and observations of them all. */
export async function passKeys(engine: Engine, first: Step): Promise<Step> {
  let step = first;
  for (let keys = 0; step.turn.scene.waiting === 'key' && keys < MAX_KEYS; keys++) {
    const { state, turn } = await engine.play(step.state, { kind: 'line', line: '', literal: true });
    const { blocks, observations } = step.turn;
    step = {
      state,
      turn: { ...turn, blocks: [...blocks, ...turn.blocks], observations: [...observations, ...turn.observations] },
    };
  }
  return step;
}

export const playAsTyped = async (engine: Engine, { state }: Step, line: string) =>
  passKeys(engine, await engine.play(state, { kind: 'line', line, literal: true, assist: false }));

export const canWalk = ({ turn }: Step) => turn.scene.controls.some(({ kind }) => kind === 'exit');

/** Pairs ids one to one with true rooms, the most frequent pairs first, and counts the rows that agree. */
export function agreeing(rows: [found: string | undefined, truth: string][]) {
  const counts = new Map<string, number>();
  for (const row of rows) if (row[0] !== undefined) counts.set(row.join('\t'), (counts.get(row.join('\t')) ?? 0) + 1);
  const [ids, rooms] = [new Set(), new Set()];
  let total = 0;
  for (const [pair, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    const [id, room] = pair.split('\t');
    if (ids.has(id) || rooms.has(room)) continue;
    ids.add(id);
    rooms.add(room);
    total += count;
  }
  return total;
}
