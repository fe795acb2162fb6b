import { fitPicture } from '../../images/pictures.js';
import { Refusal } from '../../refusal.js';
import { shorten } from '../../text.js';
import type { Piece } from './pieces.js';

const SIDES = { thumbnail: 256, picture: 1280 };
/** Several must fit in one request. */
const MAX_BYTES = 2 * 2 ** 20;
export const MAX_ALT = 1024;

export interface Wanted {
  kind: keyof typeof SIDES;
  /** Unique within the reply. */
  name: string;
  alt: string;
  uploadBytes: number;
}

/** Nothing if the picture is missing or broken, or may not be uploaded: the words matter more. */
export async function picturePiece(
  load: () => Promise<Uint8Array | undefined>,
  { kind, name, alt, uploadBytes }: Wanted,
): Promise<Piece[]> {
  try {
    const bytes = uploadBytes > 0 ? await load() : undefined;
    if (!bytes) return [];
    const { data, extension } = await fitPicture(bytes, {
      side: SIDES[kind],
      maxBytes: Math.min(uploadBytes, MAX_BYTES),
    });
    return [{ kind, file: { name: `${name}.${extension}`, data }, alt: shorten(alt, MAX_ALT) }];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
