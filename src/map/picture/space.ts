import { keyOf } from '../sheet/cells.js';
import { between, lengthBetween, type Point2D } from './metrics.js';

const BUCKET = 96;
/** A line is kept as squares this far apart. */
const LINE_STEP = 8;

/** In a picture's units. */
export interface Rect {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export const rectAround = ({ x, y }: Point2D, width: number, height: number): Rect => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

/** Points at even steps along a line with corners, without its first. */
export function pointsAlong(corners: readonly Point2D[], step = LINE_STEP): Point2D[] {
  return corners.slice(1).flatMap((end, i) => {
    const start = corners[i] ?? end;
    const count = Math.ceil(lengthBetween(start, end) / step);
    return Array.from({ length: count }, (_, n) => between(start, end, (n + 1) / count));
  });
}

function bucketsOf({ left, right, top, bottom }: Rect): number[] {
  const keys: number[] = [];
  for (let y = Math.floor(top / BUCKET); y * BUCKET <= bottom; y++) {
    for (let x = Math.floor(left / BUCKET); x * BUCKET <= right; x++) keys.push(keyOf(x, y));
  }
  return keys;
}

const overlap = (a: Rect, b: Rect) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** What is drawn where, so that words can be put where nothing is. */
export class Space {
  /** Around everything that has been taken. */
  readonly extent: Rect = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  readonly #buckets = new Map<number, { rect: Rect; owner: unknown }[]>();

  take(rect: Rect, owner?: unknown): void {
    const { extent } = this;
    for (const key of bucketsOf(rect)) {
      if (!this.#buckets.get(key)?.push({ rect, owner })) this.#buckets.set(key, [{ rect, owner }]);
    }
    extent.left = Math.min(extent.left, rect.left);
    extent.right = Math.max(extent.right, rect.right);
    extent.top = Math.min(extent.top, rect.top);
    extent.bottom = Math.max(extent.bottom, rect.bottom);
  }

  takeLine(corners: readonly Point2D[], owner: unknown): void {
    for (const point of pointsAlong(corners)) this.take(rectAround(point, LINE_STEP, LINE_STEP), owner);
  }

  /** Whether nothing is there, but for what belongs to `owners`. */
  isFree(rect: Rect, ...owners: unknown[]): boolean {
    return !bucketsOf(rect).some((key) =>
      this.#buckets.get(key)?.some((taken) => overlap(rect, taken.rect) && !owners.includes(taken.owner)),
    );
  }
}
