import { createInterface } from 'node:readline';
import { randomSeed } from '../session/game/game.js';
import { Playthrough, type ShownTurn } from '../session/game/playthrough.js';
import { withStory } from './stories.js';
import { turnAsJson, turnAsText } from './terminal-view.js';

const WIDEST_TEXT = 88;

export interface PlayOptions {
  json?: boolean;
  seed?: number;
  assist?: boolean;
}

export function playCommand(idOrPath: string, { json, assist, seed = randomSeed() }: PlayOptions): Promise<void> {
  return withStory(idOrPath, async (story, engine) => {
    const { stdin, stdout } = process;
    const game = await Playthrough.start(engine, seed, story.info.title, assist);
    const interactive = !json && stdin.isTTY && stdout.isTTY;
    const input = createInterface({ input: stdin, output: interactive ? stdout : undefined, crlfDelay: Infinity });
    const show = (turn: ShownTurn) => {
      const terminal = {
        colour: stdout.isTTY && stdout.hasColors(),
        columns: stdout.isTTY ? Math.min(stdout.columns, WIDEST_TEXT) : undefined,
      };
      stdout.write(json ? `${turnAsJson(turn)}\n` : `\n${turnAsText(turn, terminal)}\n\n`);
      if (interactive && !turn.quit) input.prompt();
    };

    show(game.opening);
    for await (const line of input) {
      if (!json && !interactive) stdout.write(`> ${line}\n`);
      const turn = await game.play(line);
      show(turn);
      if (turn.quit && !json) break;
    }
    input.close();
  });
}
