import { languageOf } from '../../language/languages.js';
import { type MapDrawing, mapPieces } from './map.js';
import { type Piece, smallText } from './pieces.js';

/** Where a game stands. */
export interface GameStatus {
  statusLine: string;
  hasEnded: boolean;
  language?: string;
  /** Who may move, in a mode where only one player may. */
  mover?: { role: 'driver' | 'next'; name: string };
  map?: MapDrawing;
}

function whoseMove({ hasEnded, mover, language }: GameStatus): string {
  if (hasEnded) return languageOf({ language }).labels.theEnd;
  if (!mover) return '';
  return mover.role === 'driver' ? `${mover.name} is driving` : `next: ${mover.name}`;
}

/** The status line and the map. */
export function statusPieces(status: GameStatus): Piece[] {
  const text = [status.statusLine, whoseMove(status)].filter(Boolean).join(' · ');
  return [...(text ? smallText(text) : []), ...(status.map ? mapPieces(status.map) : [])];
}
