// Needs: where edges pass the sides that titles are on.
// Leaves: each title in its place, as near to where it was asked for as is free,
// and the fences that keep edges away from it, and from the labels of loops.
import { clamp } from "../../geometry/boxes.ts";
import type { Point } from "../../types.ts";
import type { Surroundings } from "../around/surroundings.ts";
import { TITLE_GAP, type Titles } from "../around/titles.ts";
import type { Ordered } from "../ordered.ts";
import { addTo } from "../solve/lists.ts";

/** The layers beside which a title stands, and how far it reaches past their centres. */
export interface Stand {
  first: number;
  last: number;
  top: number;
  bottom: number;
}

/** By twice a layer, and one more for its foot: stretches of x, from the left. */
export type Fences = Map<number, [left: number, right: number][]>;

type Span = Record<"top" | "bottom", Float64Array>;

/** `y` has the layers as close as they may be. The spans are from their centres. */
export function standTitles(
  { problem: { clusters }, blocks }: Ordered,
  { runs }: Titles,
  y: Float64Array,
  bands: Span,
  outer: Span,
): Map<number, Stand> {
  const stands = new Map<number, Stand>();
  for (const [cluster, list] of runs) {
    const { height, share } = clusters[cluster].title!;
    const side = blocks.firstSide + 2 * cluster, start = blocks.top[side];
    const wanted = y[start] + share * (y[blocks.bottom[side]] - y[start]);
    // If edges within layers cross everywhere, the cluster grows at its top.
    const over = outer.top[start] + TITLE_GAP;
    let best = { first: start, last: start, top: over + height, bottom: -over };
    let least = Infinity;
    for (const [first, last] of list) {
      const top = bands.top[first], bottom = bands.bottom[last];
      const lack = Math.max(0, height - top - bottom - y[last] + y[first]);
      const cost = 20 * lack +
        Math.abs(clamp(wanted, y[first], y[last]) - wanted);
      if (cost >= least) continue;
      best = { first, last, top: top + lack / 2, bottom: bottom + lack / 2 };
      least = cost;
    }
    stands.set(cluster, best);
  }
  return stands;
}

export function placeTitles(
  { problem: { clusters, edges }, blocks }: Ordered,
  { titles: { posts }, loops }: Surroundings,
  x: Float64Array,
  { y, clusters: boxes, stands }: {
    y: Float64Array;
    clusters: Span;
    stands: Map<number, Stand>;
  },
): { titles: (Point | undefined)[]; fences: Fences } {
  const fences: Fences = new Map();
  const titles = clusters.map(({ title }, cluster) => {
    if (!title) return undefined;
    const { width, height, side, share } = title;
    const block = blocks.firstSide + 2 * cluster;
    const within = (
      from: number,
      to: number,
      size: number,
      out: number,
    ): number =>
      out
        ? (out < 0 ? from : to) - out * (size / 2 + 4)
        : from + TITLE_GAP + size / 2 +
          share * (to - from - 2 * TITLE_GAP - size);
    const center = {
      x: within(x[block], x[block + 1], width, side.x),
      y: within(boxes.top[cluster], boxes.bottom[cluster], height, side.y),
    };
    const fence = (key: number): void =>
      addTo(fences, key, [center.x - width / 2 - 3, center.x + width / 2 + 3]);
    const stand = stands.get(cluster);
    if (stand) {
      const { first, last, top, bottom } = stand;
      center.y = clamp(
        center.y,
        y[first] - top + height / 2,
        y[last] + bottom - height / 2,
      );
      for (let key = 2 * first; key < 2 * last + 2; key++) fence(key);
      return center;
    }
    const wanted = center.x;
    let least = Infinity;
    posts.get(cluster)!.reduce((left, right) => {
      const low = x[left.block] + left.to + width / 2;
      const high = x[right.block] + right.from - width / 2;
      const at = low > high ? (low + high) / 2 : clamp(wanted, low, high);
      const cost = Math.abs(at - wanted) + 1e6 * Math.max(0, low - high - 2);
      if (cost < least) [center.x, least] = [at, cost];
      return right;
    });
    fence(side.y < 0 ? 2 * blocks.top[block] : 2 * blocks.bottom[block] + 1);
    return center;
  });
  for (const [edge, { fence }] of loops) {
    const node = edges[edge].tail, key = 2 * blocks.top[node];
    for (const each of fence ? [key, key + 1] : []) {
      addTo(fences, each, [x[node] + fence![0], x[node] + fence![1]]);
    }
  }
  for (const list of fences.values()) {
    // Those of nested clusters may overlap.
    let count = 0;
    for (const fence of list.sort((a, b) => a[0] - b[0])) {
      const before = list[count - 1];
      if (before?.[1] >= fence[0]) before[1] = Math.max(before[1], fence[1]);
      else list[count++] = fence;
    }
    list.length = count;
  }
  return { titles, fences };
}
