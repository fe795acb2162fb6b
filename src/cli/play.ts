import { createInterface } from 'node:readline';
import { randomSeed } from '../session/game/game.js';
import { Playthrough, type Screen } from '../session/game/playthrough.js';
import { withStory } from './stories.js';
import { turnAsJson, turnAsText } from './terminal-view.js';

const WIDEST_TEXT = 88;

export interface PlayOptions {
  json?: boolean;
  seed?: number;
}

export function playCommand(idOrPath: string, { json, seed = randomSeed() }: PlayOptions): Promise<void> {
  return withStory(idOrPath, async (story, engine) => {
    const { stdin, stdout } = process;
    const game = await Playthrough.start(engine, seed, story.info.title);
    const interactive = !json && stdin.isTTY && stdout.isTTY;
    const input = createInterface({ input: stdin, output: interactive ? stdout : undefined, crlfDelay: Infinity });
    const show = (screen: Screen) => {
      const terminal = {
        colour: stdout.isTTY && stdout.hasColors(),
        columns: stdout.isTTY ? Math.min(stdout.columns, WIDEST_TEXT) : undefined,
      };
      stdout.write(json ? `${turnAsJson(screen)}\n` : `\n${turnAsText(screen, terminal)}\n\n`);
      if (interactive && !screen.quit) input.prompt();
    };

    show(game.opening);
    for await (const line of input) {
      if (!json && !interactive) stdout.write(`> ${line}\n`);
      const screen = await game.play(line);
      show(screen);
      if (screen.quit && !json) break;
    }
    input.close();
  });
}
