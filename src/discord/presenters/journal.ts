import type { Game } from '../../session/game/game.js';
import { journalPage } from '../../session/game/journal.js';
import { journalPosts } from '../views/journal.js';
import type { Post } from '../views/posts.js';

export async function presentJournal(game: Game, page: number): Promise<Post[]> {
  return journalPosts({
    gameId: game.id,
    language: game.scene.language,
    ...journalPage(game.scene, await game.speech(), page),
  });
}
