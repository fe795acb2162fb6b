import type { Block } from '../../engine/turn.js';
import { languageOf } from '../../language/languages.js';
import { ACTIONS } from '../actions/actions.js';
import { pageRow } from './components.js';
import { blockPieces } from './pieces.js';
import { type Post, postsOf } from './posts.js';

export interface JournalData {
  gameId: string;
  blocks: readonly Block[];
  page: number;
  pages: number;
  language?: string;
}

export function journalPosts({ gameId, blocks, page, pages, language }: JournalData): Post[] {
  return postsOf(
    blockPieces(blocks),
    pageRow(
      page,
      pages,
      (next) => ACTIONS.journalPage.id({ gameId, page: next }),
      languageOf({ language }).labels.buttons,
    ),
  );
}
