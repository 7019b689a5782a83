// Needs: the blocks' x.
// Leaves: how far from its layer each arc between two nodes of it runs, short
// ones inside long ones, and the room that they take over and under each layer.
import type { Surroundings } from "../around/surroundings.ts";
import type { Ordered } from "../ordered.ts";
import { addTo } from "../solve/lists.ts";
import { type Interval, stack } from "../solve/stack.ts";

export interface Arcs {
  /** By edge. */
  rise: Map<number, number>;
  over: Float64Array;
  under: Float64Array;
}

/** An arrow fits under the lowest arc. */
const FIRST_RISE = 16;

export function stackArcs(
  { problem: { edges, settings }, layers }: Ordered,
  { flats }: Surroundings,
  x: Float64Array,
): Arcs {
  const strips = new Map<number, (Interval & { edge: number })[]>();
  for (const { edge, left, right, flow } of flats) {
    if (flow === 0) continue;
    const { width = 0, height = -2 } = edges[edge].label ?? {};
    const more = Math.max(0, width + 6 - x[right] + x[left]) / 2;
    addTo(strips, 2 * layers.ofNode[left] + Number(flow > 0), {
      edge,
      from: x[left] - more,
      to: x[right] + more,
      thickness: height + 2 + settings.edgesep,
    });
  }
  const over = new Float64Array(layers.count), under = over.slice();
  const rise = new Map<number, number>();
  for (const [key, arcs] of strips) {
    const room = key % 2 ? under : over;
    arcs.sort((a, b) => a.to - a.from - (b.to - b.from));
    stack(arcs).forEach((base, i) => {
      const height = FIRST_RISE + base + arcs[i].thickness - settings.edgesep;
      rise.set(arcs[i].edge, FIRST_RISE + base);
      room[key >> 1] = Math.max(room[key >> 1], height);
    });
  }
  return { rise, over, under };
}
