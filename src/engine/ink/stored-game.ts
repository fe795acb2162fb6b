// Both kinds of ink story keep a game as versioned JSON.
import { StoryError } from '../engine.js';

export const writeGame = (game: { version: 1 }): Uint8Array => new TextEncoder().encode(JSON.stringify(game));

export function readGame<Game extends { version: 1 }>(state: Uint8Array): Game {
  let game: Game | null;
  try {
    game = JSON.parse(new TextDecoder().decode(state));
  } catch {
    game = null;
  }
  if (game?.version === 1) return game;
  throw new StoryError('This game is damaged, or was saved by a newer release of Lanternfish.');
}
