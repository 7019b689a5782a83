import { boxAround, crosses, distance, overlap } from "../geometry/boxes.ts";
import { mix } from "../geometry/curves.ts";
import type { Box, Point, Size } from "../types.ts";

const CELL = 128;

/** How far a label goes from where it belongs, to be clear of lines. */
const FARTHEST = 50;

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

  /** The ends of straight lines, two by two. */
  #lines = new Map<number, Point[]>();

  /** Marks a polyline as better kept clear of. */
  avoid(line: Point[]): void {
    for (let i = 1; i < line.length; i++) {
      const from = line[i - 1], to = line[i];
      const steps = Math.min(1000, Math.ceil(distance(from, to) / CELL));
      for (let step = 0; step < steps; step++) {
        const a = mix(from, to, step / steps),
          b = mix(from, to, (step + 1) / steps);
        const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
        const box = {
          x,
          y,
          width: Math.abs(b.x - a.x),
          height: Math.abs(b.y - a.y),
        };
        for (const key of keysOf(box) ?? []) {
          if (!this.#lines.get(key)?.push(a, b)) this.#lines.set(key, [a, b]);
        }
      }
    }
  }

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
   * near to the first as there is any. Room that no line passes comes first.
   */
  place(size: Size, centers: Point[]): Point {
    const isFree = (center: Point): boolean =>
      this.#isFree(boxAround(center, size));
    const search = (suits: typeof isFree, most: number): Point | undefined => {
      let found = centers.find(suits);
      for (
        let step = 4;
        !found && step <= most;
        step = Math.ceil(step * 1.2) + 2
      ) {
        found = (most < Infinity ? centers : centers.slice(0, 1)).flatMap((
          { x, y },
        ) => WAYS.map(([dx, dy]) => ({ x: x + dx * step, y: y + dy * step })))
          .find(suits);
      }
      return found;
    };
    const isClear = (center: Point): boolean => this.suits(size, center);
    const found = this.#lines.size > 0 && search(isClear, FARTHEST) ||
      search(isFree, Infinity)!;
    this.take(boxAround(found, size));
    return found;
  }

  /** Whether nothing is in the way of `size` around `center`, not even a line. */
  suits(size: Size, center: Point): boolean {
    const box = boxAround(center, size);
    return this.#isFree(box) &&
      (this.#lines.size === 0 || !this.#isCrossed(box));
  }

  #isCrossed(box: Box): boolean {
    const { x, y, width, height } = box;
    const inner = { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
    return !!keysOf(box)?.some((key) =>
      this.#lines.get(key)?.some((from, i, ends) =>
        i % 2 === 0 && crosses(from, ends[i + 1], inner)
      )
    );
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
