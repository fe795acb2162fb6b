// The turn that ends a story gains credits. Neither they nor the story repeat what the other says.

import { type Block, plainText, type Scene } from '../../engine/turn.js';
import { languageOf } from '../../language/languages.js';
import type { Game } from '../../session/game/game.js';
import type { DisplayContext } from '../handlers/context.js';
import { credits } from '../views/opening.js';
import type { Piece } from '../views/pieces.js';
import type { TurnBody } from '../views/turn.js';
import { tryExtra } from './extras.js';

/** A final score is followed at most by a rank and by the question of what to do now. */
const CLOSING_PARAGRAPHS = 3;

function tellsScore(blocks: readonly Block[], { score }: Scene): boolean {
  const closing = blocks.filter(({ kind }) => kind === 'paragraph').slice(-CLOSING_PARAGRAPHS);
  return (plainText(closing).match(/-?\d+/g) ?? []).some((number) => Number(number) === score);
}

async function loadCredits({ app }: DisplayContext, game: Game, blocks: readonly Block[]): Promise<Piece[]> {
  const { scope, record, present, scene } = game;
  const players = await tryExtra(app, () => app.services.players.namesOf(scope, Object.keys(record.players)));
  const score = tellsScore(blocks, scene) ? null : scene.score;
  return credits({ title: record.story.title, players: players ?? [], moves: present.moves, score }, languageOf(scene));
}

export async function withCredits(context: DisplayContext, game: Game, body: TurnBody): Promise<TurnBody> {
  const { ended } = languageOf(game.scene).replies;
  // Pictures go by their blocks' places, and none comes after this notice.
  const blocks = body.blocks.filter((block) => block.kind !== 'notice' || block.text !== ended);
  return { ...body, blocks, afterword: await loadCredits(context, game, blocks) };
}
