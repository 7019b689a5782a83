// Needs: boxes that a force-directed layout has placed as if they were points.
// Leaves: the same arrangement, with no two boxes overlapping.
//
// Each connected part is scaled until its edges are long enough for its boxes,
// by the rule of Graphviz's `overlap_scaling`. Its boxes are then put down one
// by one, the best connected first, each on the free spot nearest to its place.
// If they had to move far, that is done again at a larger scale. Last, the
// parts are packed in rows.

/** A box by its centre. */
export interface Body {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Two indices into a list of bodies. */
export type Link = [number, number];

/** The further scales at which a crowded part is tried. */
const GROWTH = [1, 1.5, 2];

/** The space between two connected parts, in points. */
const PART_GAP = 16;

/**
 * Moves `bodies` apart. A negative `scaling` is the mean length of an edge, in
 * half sides of a box; a positive one is a factor; and 0 keeps the scale.
 */
export function spreadNodes(
  bodies: Body[],
  links: Link[],
  scaling: number,
): void {
  const neighbours = new Map(bodies.map((body) => [body, [] as Body[]]));
  for (const [from, to] of links) {
    if (from === to) continue;
    neighbours.get(bodies[from])!.push(bodies[to]);
    neighbours.get(bodies[to])!.push(bodies[from]);
  }
  const parts = connectedParts(neighbours);
  for (const part of parts) {
    const degree = (body: Body) => neighbours.get(body)!.length;
    part.sort((a, b) => degree(b) - degree(a));
    const places = part.map(({ x, y }) => ({ x, y }));
    const factor = scaleFactor(part, neighbours, scaling);
    for (const more of GROWTH) {
      part.forEach((body, at) => {
        body.x = places[at].x * factor * more;
        body.y = places[at].y * factor * more;
      });
      if (pushApart(part) < halfSide(part) / 2) break;
    }
  }
  pack(parts);
}

function connectedParts(neighbours: Map<Body, Body[]>): Body[][] {
  const unseen = new Set(neighbours.keys());
  const parts: Body[][] = [];
  for (const first of unseen) {
    const part = [first];
    unseen.delete(first);
    for (const body of part) {
      for (const next of neighbours.get(body)!) {
        if (unseen.delete(next)) part.push(next);
      }
    }
    parts.push(part);
  }
  return parts;
}

function scaleFactor(
  part: Body[],
  neighbours: Map<Body, Body[]>,
  scaling: number,
): number {
  if (scaling >= 0) return scaling || 1;
  const length = mean(
    part.flatMap((a) =>
      neighbours.get(a)!.map((b) => Math.hypot(a.x - b.x, a.y - b.y))
    ),
  );
  return length > 0 ? -scaling * halfSide(part) / length : 1;
}

/** Moves each body off those before it, and gives the mean distance moved. */
function pushApart(bodies: Body[]): number {
  const size = 4 * halfSide(bodies);
  let moved = 0;
  const grid = new Map<string, Body[]>();
  const cellsOf = ({ x, y, width, height }: Body): string[] => {
    const cells = [];
    const [right, bottom] = [x + width / 2, y + height / 2];
    for (let i = Math.floor((x - width / 2) / size); i * size <= right; i++) {
      for (
        let j = Math.floor((y - height / 2) / size);
        j * size <= bottom;
        j++
      ) {
        cells.push(`${i} ${j}`);
      }
    }
    return cells;
  };
  const isFree = (a: Body) =>
    !cellsOf(a).some((cell) =>
      grid.get(cell)?.some((b) =>
        Math.abs(a.x - b.x) < (a.width + b.width) / 2 &&
        Math.abs(a.y - b.y) < (a.height + b.height) / 2
      )
    );
  for (const body of bodies) {
    const { x, y } = body;
    for ([body.x, body.y] of spiral(x, y, size / 32)) if (isFree(body)) break;
    moved += Math.hypot(body.x - x, body.y - y);
    for (const cell of cellsOf(body)) {
      if (!grid.get(cell)?.push(body)) grid.set(cell, [body]);
    }
  }
  return moved / bodies.length;
}

/** Points ever farther from a centre. Steps grow, so that a crowd is left soon. */
function* spiral(x: number, y: number, step: number): Generator<number[]> {
  yield [x, y];
  for (let radius = step, angle = 0;;) {
    yield [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    const stride = Math.max(step, radius / 8);
    angle += stride / radius;
    radius += stride * stride / radius / (2 * Math.PI);
  }
}

/** Fills rows with the parts, the tallest first, to a shape near a square. */
function pack(parts: Body[][]): void {
  const boxes = parts.map((part) => {
    const [left, width] = extent(part, "x", "width");
    const [top, height] = extent(part, "y", "height");
    return { part, left, top, width, height };
  }).sort((a, b) => b.height - a.height);
  const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
  const limit = boxes
    .reduce((most, { width }) => Math.max(most, width), 1.2 * Math.sqrt(area));
  let [x, y, rowHeight] = [0, 0, 0];
  for (const { part, left, top, width, height } of boxes) {
    if (x + width > limit) [x, y, rowHeight] = [0, y - rowHeight, 0];
    // Graphviz's y grows upward, so rows that go down have ever less of it.
    for (const body of part) {
      body.x += x - left;
      body.y += y - top - height;
    }
    x += width;
    rowHeight = Math.max(rowHeight, height);
  }
}

/** Where a part starts on an axis, and how long it is, with its gap. */
function extent(
  part: Body[],
  axis: "x" | "y",
  size: "width" | "height",
): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const body of part) {
    low = Math.min(low, body[axis] - body[size] / 2);
    high = Math.max(high, body[axis] + body[size] / 2);
  }
  return [low, high - low + PART_GAP];
}

function halfSide(bodies: Body[]): number {
  return mean(bodies.map(({ width, height }) => width + height)) / 4;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
