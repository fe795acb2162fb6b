import type { Engine, Step } from '../engine.js';

export type Player = Pick<Engine, 'play'>;

export const playLiteral = (engine: Player, state: Uint8Array, line: string) =>
  engine.play(state, { kind: 'line', line, literal: true });

/** Two steps as one. */
export function join({ turn: first }: Step, { state, turn: second }: Step): Step {
  return {
    state,
    turn: {
      ...second,
      blocks: [...first.blocks, ...second.blocks],
      observations: [...first.observations, ...second.observations],
      speech: [...(first.speech ?? []), ...(second.speech ?? [])],
      idle: first.idle && second.idle,
    },
  };
}
