import { boxAround, overlap } from "../geometry/boxes.ts";
import type { Box, Point, Size } from "../types.ts";

const CELL = 128;

/** The eight ways to step aside, the likeliest to look right first. */
const WAYS = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [
  -1,
  1,
]];

/** Knows what is taken of the plane, in a grid, and finds room in the rest. */
export class FreeSpace {
  #cells = new Map<number, Box[]>();
  /** Boxes that would fill too many cells. */
  #large: Box[] = [];

  /** Marks `box` as taken. */
  take(box: Box): void {
    const keys = keysOf(box);
    if (!keys) this.#large.push(box);
    for (const key of keys ?? []) {
      const boxes = this.#cells.get(key);
      if (boxes) boxes.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  /**
   * Takes room for `size` around the first of `centers` that has it, or else as
   * near to the first as there is any.
   */
  place(size: Size, centers: Point[]): Point {
    const isFree = (center: Point): boolean =>
      this.#isFree(boxAround(center, size));
    let found = centers.find(isFree);
    const [{ x, y }] = centers;
    for (let step = 4; !found; step = Math.ceil(step * 1.2) + 2) {
      found = WAYS.map(([dx, dy]) => ({ x: x + dx * step, y: y + dy * step }))
        .find(isFree);
    }
    this.take(boxAround(found, size));
    return found;
  }

  #isFree(box: Box): boolean {
    // Boxes that touch, but for rounding, do not overlap.
    const inner = {
      x: box.x + 0.01,
      y: box.y + 0.01,
      width: box.width - 0.02,
      height: box.height - 0.02,
    };
    const isHit = (boxes: Box[] = []): boolean =>
      boxes.some((other) => overlap(inner, other));
    const keys = keysOf(box) ?? [...this.#cells.keys()];
    return !isHit(this.#large) &&
      !keys.some((key) => isHit(this.#cells.get(key)));
  }
}

function keysOf({ x, y, width, height }: Box): number[] | undefined {
  if ((width / CELL + 1) * (height / CELL + 1) > 1000) return undefined;
  const keys: number[] = [];
  const [left, right, top, bottom] = [x, x + width, y, y + height].map((at) =>
    Math.floor(at / CELL)
  );
  for (let across = 0; across <= right - left; across++) {
    for (let down = 0; down <= bottom - top; down++) {
      keys.push((left + across) * 1000003 + top + down);
    }
  }
  return keys;
}
