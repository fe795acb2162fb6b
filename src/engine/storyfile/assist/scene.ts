import type { Control, Scene } from '../../turn.js';
import { conversationControls, partnerOf } from '../dialogue/conversation.js';
import type { GameNotes } from '../notes.js';

/** Adds the guesses at a line that was not understood, and the conversation's topics. */
export function assistedScene(scene: Scene, notes: GameNotes, guesses: readonly string[] = []): Scene {
  const partner = partnerOf(notes);
  if (scene.waiting !== 'line' || (!partner && guesses.length === 0)) return scene;
  const guess = (line: string): Control => ({ kind: 'guess', label: line, line, meaning: `${scene.room?.id} ${line}` });
  return {
    ...scene,
    controls: [...guesses.map(guess), ...(partner ? conversationControls(partner) : []), ...scene.controls],
    topics: partner?.topics.map(({ label }) => label) ?? [],
  };
}
