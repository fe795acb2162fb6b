import { Refusal } from '../../../refusal.js';
import { cleanLine } from '../../../text.js';
import type { Engine, Step } from '../../engine.js';
import { thingLines } from '../../verbs.js';

const DEFAULT_GAMES = 10;
const TURNS = 100;
const LINES_SHOWN = 4;

export interface PlayError {
  message: string;
  /** What was played, up to the line that failed. Empty for the opening. */
  lines: string[];
}

/** Plays a few games by pressing buttons and picking things at random, the same ones every time. */
export async function playAtRandom(engine: Engine, games = DEFAULT_GAMES): Promise<PlayError[]> {
  const playErrors = new Map<string, PlayError>();
  let random = 1;
  const pick = (options: readonly string[]) => {
    random = (random * 48_271) % 0x7fff_ffff;
    return options[random % options.length];
  };
  for (let seed = 1; seed <= games; seed++) {
    const lines: string[] = [];
    try {
      let step = await engine.start(seed);
      for (let line = pick(playableLines(step)); line && lines.length < TURNS; line = pick(playableLines(step))) {
        lines.push(line);
        step = await engine.play(step.state, { kind: 'line', line: cleanLine(line) });
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const known = playErrors.get(error.message);
      if (!known || lines.length < known.lines.length) playErrors.set(error.message, { message: error.message, lines });
    }
  }
  return [...playErrors.values()];
}

function playableLines({ turn: { scene } }: Step): string[] {
  return scene.waiting === 'ended' ? [] : [...scene.controls.map(({ line }) => line), ...thingLines(scene)];
}

export function describePlayError({ message, lines }: PlayError): string {
  if (lines.length === 0) return `${message} (In the opening.)`;
  return `${message} (After: ${lines.length > LINES_SHOWN ? '… > ' : ''}${lines.slice(-LINES_SHOWN).join(' > ')})`;
}
