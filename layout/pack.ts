// Needs: the sizes of several drawings.
// Leaves: a corner for each, so that together they have about the shape asked.
//
// From the highest down, they fill shelves, and in a shelf low ones are stacked.
// Of several lengths of shelf, the one is taken that needs least stretching.
import { clamp } from "./geometry/boxes.ts";
import type { Point, Size } from "./types.ts";

interface Packing extends Size {
  corners: Point[];
}

/** How far from the shape a drawing may stay. */
export const TOLERANCE = 1.25;

/** How much farther apart the drawings may be spread, to give the shape. */
const MOST_SPREAD = 2;

export function pack(sizes: Size[], aspect: number, gap: number): Point[] {
  const order = sizes.map((_, i) => i)
    .sort((a, b) => sizes[b].height - sizes[a].height);
  const area = sizes.reduce(
    (sum, { width, height }) => sum + (width + gap) * (height + gap),
    0,
  );
  let best!: Packing, least = Infinity;
  const ideal = Math.max(
    Math.sqrt(area * aspect),
    sizes[order[0]].height * aspect,
  );
  // Beside a high drawing, only low stacks reach far enough across.
  for (let most = sizes[order[0]].height + gap; most > gap / 2; most /= 1.5) {
    for (let length = ideal / 2; length < 3 * ideal; length *= 1.06) {
      const packing = shelve(sizes, order, length, most, gap);
      const { width, height } = stretched(packing, aspect);
      // Stretching counts twice, since it is seen and may fall short.
      const cost = 2 * width * height - packing.width * packing.height;
      if (cost < least) [best, least] = [packing, cost];
    }
    if (stretched(best, aspect).width === best.width) break;
  }

  const goal = stretched(best, aspect);
  const spread = (axis: "x" | "y", side: "width" | "height"): number =>
    clamp(
      best.corners.reduce(
        (most, corner, i) =>
          corner[axis] > 0
            ? Math.min(most, (goal[side] - sizes[i][side]) / corner[axis])
            : most,
        Infinity,
      ),
      1,
      MOST_SPREAD,
    );
  const across = spread("x", "width"), down = spread("y", "height");
  return best.corners.map(({ x, y }) => ({
    x: x * (goal.width > best.width ? across : 1),
    y: y * (goal.height > best.height ? down : 1),
  }));
}

/** No shelf is longer than `length`, and no stack higher than `most`. */
function shelve(
  sizes: Size[],
  order: number[],
  length: number,
  most: number,
  gap: number,
): Packing {
  const corners: Point[] = [];
  let top = 0, bottom = -gap, left = 0, right = 0, free = Infinity, widest = 0;
  for (const i of order) {
    const { width, height } = sizes[i];
    const isFull = free + height > Math.min(bottom, top + most);
    if (isFull || left + width > Math.max(length, right)) {
      [left, free] = [right + gap, top];
      if (bottom < 0 || left + width > Math.max(length, widest)) {
        left = right = 0;
        top = free = bottom + gap;
        bottom = top + height;
      }
    }
    corners[i] = { x: left, y: free };
    free += height + gap;
    right = Math.max(right, left + width);
    widest = Math.max(widest, right);
  }
  return { corners, width: widest, height: bottom };
}

/** The least size around `size` whose shape is near enough to `aspect`. */
export function stretched({ width, height }: Size, aspect: number): Size {
  return {
    width: Math.max(width, height * aspect / TOLERANCE),
    height: Math.max(height, width / aspect / TOLERANCE),
  };
}
