// Both kinds of ink story keep a game as versioned JSON.
import { StoryError } from '../engine.js';

export const encodeState = (stored: { version: 1 }): Uint8Array => new TextEncoder().encode(JSON.stringify(stored));

export function decodeState<State extends { version: 1 }>(bytes: Uint8Array): State {
  let stored: State | null;
  try {
    stored = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    stored = null;
  }
  if (stored?.version === 1) return stored;
  throw new StoryError('This game is damaged, or was saved by a newer release of Lanternfish.');
}
