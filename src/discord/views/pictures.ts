import type { FittedPicture } from '../../images/pictures.js';
import { shorten } from '../../text.js';
import type { Piece } from './pieces.js';

const MAX_ALT = 1024;

export type PictureKind = 'picture' | 'thumbnail';

/** `name` must be unique within the reply. */
export function picturePiece(
  kind: PictureKind,
  { data, extension }: FittedPicture,
  name: string,
  alt: string,
): Extract<Piece, { alt: string }> {
  return { kind, file: { name: `${name}.${extension}`, data }, alt: shorten(alt, MAX_ALT) };
}
