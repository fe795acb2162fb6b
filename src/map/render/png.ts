import pLimit from 'p-limit';
import { digestOf, PictureCache } from '../../images/cache.js';
import { loadSharp } from '../../images/sharp.js';
import { Refusal } from '../../refusal.js';
import type { Atlas } from '../atlas.js';
import { outlineText } from '../picture/outlines.js';
import { drawPage, type Page } from '../picture/page.js';
import type { FileStyle } from '../style.js';
import type { MapView } from '../view.js';
import { scaleOf, svgOf } from './svg.js';

const MAX_PIXELS = 16_000_000;
const MAX_SIDE = 16_000;
const MAX_WAITING = 200;
/** A window is drawn larger than it is shown, to stay sharp on a phone's screen. */
const WINDOW_TILE_SIZE = 180;

const drawn = new PictureCache<Buffer>(16 * 2 ** 20, (png) => png.length);

/** Half of Node's four worker threads, so that files and name look-ups never wait behind pictures. */
const rasterisers = pLimit(2);

async function rasterise(svg: string): Promise<Buffer> {
  if (rasterisers.pendingCount >= MAX_WAITING)
    throw new Refusal('Too many maps are being drawn just now. Try again shortly.');
  const [sharp, traced] = await Promise.all([loadSharp(), outlineText(svg)]);
  // The markup is our own, and a large world's is longer than the parser allows by default.
  return rasterisers(() =>
    sharp(Buffer.from(traced), { unlimited: true }).removeAlpha().png({ compressionLevel: 3 }).toBuffer(),
  );
}

/** A page as pixels, drawn on another thread. An unchanged picture gives the same buffer again. */
export async function pngOf(page: Page, view: MapView): Promise<Buffer> {
  const wanted = scaleOf(view.tileSize ?? (view.whole ? undefined : WINDOW_TILE_SIZE));
  const allowed = Math.min(
    Math.sqrt(MAX_PIXELS / (page.width * page.height)),
    MAX_SIDE / Math.max(page.width, page.height),
  );
  const svg = svgOf(page, Math.min(wanted, allowed));
  return drawn.get(digestOf(svg), () => rasterise(svg));
}

export async function renderPng(atlas: Atlas, view: MapView): Promise<Buffer> {
  return pngOf(drawPage(atlas, view), view);
}

export const png = { kind: 'file', extension: 'png', render: renderPng } satisfies FileStyle;
