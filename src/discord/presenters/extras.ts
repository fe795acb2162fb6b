// Presenters load what a view shows. These are for the parts that a message can do without.
import { type FittedPicture, fitPicture } from '../../images/pictures.js';
import { Refusal } from '../../refusal.js';
import type { App } from '../app.js';
import type { DisplayContext } from '../handlers/context.js';
import { logFailure } from '../handlers/failures.js';
import type { PictureKind } from '../views/pictures.js';

const SIDES: Record<PictureKind, number> = { thumbnail: 256, picture: 1280 };
/** Several must fit in one request. */
const MAX_PICTURE_BYTES = 2 * 2 ** 20;

/** Undefined if it fails. A move that has been stored must be shown, or the player would make it again. */
export async function tryExtra<Value>(app: App, load: () => Promise<Value>): Promise<Value | undefined> {
  try {
    return await load();
  } catch (error) {
    if (!(error instanceof Refusal)) logFailure(app, error);
    return undefined;
  }
}

/** Undefined if the picture is missing, broken or unreadable, or may not be uploaded. */
export function loadPicture(
  { app, uploadBytes }: DisplayContext,
  kind: PictureKind,
  read: () => Promise<Uint8Array | undefined>,
): Promise<FittedPicture | undefined> {
  return tryExtra(app, async () => {
    const bytes = uploadBytes > 0 ? await read() : undefined;
    const maxBytes = Math.min(uploadBytes, MAX_PICTURE_BYTES);
    return bytes && fitPicture(bytes, { side: SIDES[kind], maxBytes, isSquare: kind === 'thumbnail' });
  });
}
