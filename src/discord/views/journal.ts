import type { Game } from '../../session/game/game.js';
import { journalPage } from '../../session/game/journal.js';
import { actionId, pageRow } from './components.js';
import { blockPieces } from './pieces.js';
import { type Post, postsOf } from './posts.js';

export async function journalPosts(game: Game, wanted: number): Promise<Post[]> {
  const { blocks, page, pages } = journalPage(game.scene.goals ?? [], await game.speech(), wanted);
  return postsOf(
    blockPieces(blocks),
    pageRow(page, pages, (next) => actionId('journal', game.id, next)),
  );
}
