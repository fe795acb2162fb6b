// What a channel is told beside the story's words, since not everyone there has been watching the status line.

import { type Block, plainText } from '../../engine/turn.js';
import { languageOf } from '../../language/languages.js';
import { count } from '../../text.js';
import type { Game, TurnOutput } from './game.js';

function pointsWon({ blocks, points = 0 }: TurnOutput): Block[] {
  const isTold = blocks.some((block) => block.kind === 'notice' && block.about === 'score');
  return points > 0 && !isTold ? [{ kind: 'notice', about: 'score', text: `+${count(points, 'point')}` }] : [];
}

/** The room's name and description, from a look that is not kept. What follows those might never come to pass. */
async function whereabouts(game: Game): Promise<Block[]> {
  const { room, waiting } = game.scene;
  if (!room || waiting !== 'line') return [];
  const { blocks, scene } = (await game.preview(languageOf(game.scene).commands.look)).turn;
  const paragraphs = scene.room?.id === room.id ? blocks.filter(({ kind }) => kind === 'paragraph') : [];
  const texts = paragraphs.map((block) => plainText([block]));
  const named = texts.findIndex((text) => text.toLowerCase().startsWith(room.name.toLowerCase()));
  if (named < 0) return [{ kind: 'paragraph', spans: [{ style: 'heading', text: room.name }] }];
  return paragraphs.slice(named, named + (texts[named]?.includes('\n') ? 1 : 2));
}

/** Where the party stands after an undo or a restore, or else any points that it has won. */
export async function remarksOn(game: Game, output: TurnOutput): Promise<Block[]> {
  return output.jumped ? whereabouts(game) : pointsWon(output);
}
