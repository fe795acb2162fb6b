// One game, played as a session plays it, from which other lines can be tried.
import type { Engine, Step } from '../../src/engine/engine.js';
import { compileStory, loadEngine } from '../../src/engine/load.js';
import { plainText, type Turn } from '../../src/engine/turn.js';
import { readStoryPath } from '../../src/library/source/read.js';
import { Atlas } from '../../src/map/atlas.js';
import type { Observation } from '../../src/map/observation.js';
import { applyObservations, playLine } from '../../src/session/game/routes.js';

const MAX_KEYS = 20;

export const engineFor = async (path: string) => loadEngine(await compileStory(await readStoryPath(path)));

/** The line that was played in place of the one typed, if any. */
export function rewritingIn({ blocks: [first] }: Turn) {
  const span = first?.kind === 'paragraph' && first.spans.length === 1 ? first.spans[0] : undefined;
  return span?.style === 'emphasis' ? /^\((.+)\)$/.exec(span.text)?.[1] : undefined;
}

export const storyText = (turn: Turn) =>
  plainText(turn.blocks.slice(rewritingIn(turn) ? 1 : 0).filter(({ kind }) => kind !== 'notice'));

export const guessesIn = ({ scene }: Turn) =>
  scene.controls.filter(({ kind }) => kind === 'guess').map(({ line }) => line);

export class Player {
  private readonly seen: Observation[] = [];
  step: Step;

  private constructor(private readonly engine: Engine) {}

  static async start(engine: Engine) {
    const player = new Player(engine);
    await player.keep(await engine.start(1));
    return player;
  }

  /** Leaves the game as it is. */
  preview(line: string, assist = true, from = this.step) {
    const atlas = new Atlas();
    applyObservations(atlas, this.seen);
    const play: Engine['play'] = (state, input) => this.engine.play(state, { ...input, assist });
    return playLine({ play }, atlas, from.state, line);
  }

  /** Goes on from a step, past any pauses. */
  async keep(step: Step) {
    this.step = step;
    for (let keys = 0; ; keys++) {
      this.seen.push(...this.step.turn.observations);
      if (this.step.turn.scene.waiting !== 'key' || keys === MAX_KEYS) return;
      this.step = await this.engine.play(this.step.state, { kind: 'line', line: keys < MAX_KEYS / 2 ? 'space' : 'q' });
    }
  }
}
