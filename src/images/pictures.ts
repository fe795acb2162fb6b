import pLimit from 'p-limit';
import { messageOf, Refusal } from '../refusal.js';
import { count } from '../text.js';
import { digestOf, PictureCache } from './cache.js';
import { loadSharp } from './sharp.js';

const MAX_PIXELS = 64_000_000;
const MAX_SIDE = 20_000;
const CACHE_BYTES = 32 * 2 ** 20;
const TIME_LIMIT = { seconds: 20 };
/** Below this a picture is not worth showing. */
const LEAST_SIDE = 16;

/** Known by their first bytes, so that nothing else (such as SVG, which can name other files) reaches a decoder. */
const SIGNATURES = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s };

export interface PictureFacts {
  format: string;
  width: number;
  height: number;
}

export interface FittedPicture {
  data: Buffer;
  extension: 'png' | 'jpg' | 'webp';
}

export interface PictureLimits {
  /** The most pixels across or down. A smaller picture is not enlarged. */
  side: number;
  maxBytes: number;
  /** Gives it clear margins, for a place that would crop it to a square. */
  isSquare?: boolean;
}

const fitted = new PictureCache<FittedPicture | Refusal>(CACHE_BYTES, (result) =>
  result instanceof Refusal ? 0 : result.data.length,
);
/** A story hands over the same bytes every turn, and hashing a photograph takes milliseconds. */
const digests = new WeakMap<Uint8Array, string>();
/** An interlaced file has to be held whole while it is decoded. */
const oneAtATime = pLimit(1);

function damaged(error: unknown): never {
  throw new Refusal(
    `The picture is damaged (${messageOf(error)
      .split('\n')[0]
      ?.replace(/[:\s]+$/, '')}).`,
  );
}

/** Reads the header alone. */
async function measure(bytes: Uint8Array): Promise<PictureFacts & { hasAlpha: boolean }> {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const format = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  if (!format) throw new Refusal('The picture is not a PNG, JPEG, GIF or WebP file.');
  const sharp = await loadSharp();
  const { autoOrient, hasAlpha } = await sharp(bytes, { limitInputPixels: false }).metadata().catch(damaged);
  const { width, height } = autoOrient;
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    const limit = `${MAX_PIXELS / 1e6} megapixels, and ${count(MAX_SIDE, 'pixel')} a side`;
    throw new Refusal(`The picture is too large, at ${width} by ${height} pixels. The limit is ${limit}.`);
  }
  return { format, width, height, hasAlpha };
}

/** Upright, without metadata, and the first frame of an animation. */
async function shrink(
  bytes: Uint8Array,
  side: number,
  extension: FittedPicture['extension'],
  isPadded = false,
): Promise<Buffer> {
  const sharp = await loadSharp();
  return oneAtATime(() =>
    sharp(bytes, { limitInputPixels: MAX_PIXELS, autoOrient: true, failOn: 'error' })
      .resize(
        side,
        side,
        isPadded ? { fit: 'contain', background: '#0000' } : { fit: 'inside', withoutEnlargement: true },
      )
      .toFormat(extension === 'jpg' ? 'jpeg' : extension, extension === 'png' ? {} : { quality: 85 })
      .timeout(TIME_LIMIT)
      .toBuffer(),
  ).catch(damaged);
}

async function fit(bytes: Uint8Array, { side, maxBytes, isSquare }: PictureLimits): Promise<FittedPicture> {
  const { format, width, height, hasAlpha } = await measure(bytes);
  const isPadded = isSquare && width !== height;
  const lossy = hasAlpha || isPadded ? 'webp' : 'jpg';
  let extension: FittedPicture['extension'] = format === 'png' || format === 'gif' ? 'png' : lossy;
  for (let size = Math.min(side, Math.max(width, height)); ; ) {
    const data = await shrink(bytes, size, extension, isPadded);
    if (data.length <= maxBytes) return { data, extension };
    if (size <= LEAST_SIDE && extension === lossy) {
      throw new Refusal(`The picture cannot be made to fit in ${count(maxBytes, 'byte')}.`);
    }
    if (extension === lossy) size = Math.max(LEAST_SIDE, Math.floor(size * 0.9 * Math.sqrt(maxBytes / data.length)));
    extension = lossy;
  }
}

/** A picture made small enough to upload. Throws a `Refusal` if it is damaged, absurdly large or not a picture. */
export async function fitPicture(bytes: Uint8Array, limits: PictureLimits): Promise<FittedPicture> {
  const digest = digests.get(bytes) ?? digestOf(bytes);
  digests.set(bytes, digest);
  // Refusals are remembered too, or a broken portrait would be decoded on every turn.
  const result = await fitted.get(`${digest} ${limits.side} ${limits.maxBytes} ${limits.isSquare}`, () =>
    fit(bytes, limits).catch((error) => (error instanceof Refusal ? error : Promise.reject(error))),
  );
  if (result instanceof Refusal) throw result;
  return result;
}

/** Decodes a picture to see that it can be shown. Throws the `Refusal` that `fitPicture` would. */
export async function inspectPicture(bytes: Uint8Array): Promise<PictureFacts> {
  const { format, width, height } = await measure(bytes);
  await shrink(bytes, LEAST_SIDE, 'png');
  return { format, width, height };
}
