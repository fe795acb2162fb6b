import type { Block } from '../../engine/turn.js';
import { ACTIONS } from '../actions/actions.js';
import { pageRow } from './components.js';
import { blockPieces } from './pieces.js';
import { type Post, postsOf } from './posts.js';

export interface JournalData {
  gameId: string;
  blocks: readonly Block[];
  page: number;
  pages: number;
}

export function journalPosts({ gameId, blocks, page, pages }: JournalData): Post[] {
  return postsOf(
    blockPieces(blocks),
    pageRow(page, pages, (next) => ACTIONS.journalPage.id({ gameId, page: next })),
  );
}
