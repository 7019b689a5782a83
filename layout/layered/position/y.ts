// Needs: the extents of the nodes, the arcs, and what each gap asks for.
// Leaves: a y for each layer, and the top and the bottom of each cluster.
//
// A layer's nodes or labels fill a band. Arcs and the margins of clusters reach
// out of it, into the gaps between the bands, where nothing else is but links.
import type { Surroundings } from "../around/surroundings.ts";
import { TITLE_GAP } from "../around/titles.ts";
import type { Ordered } from "../ordered.ts";
import type { Arcs } from "./arcs.ts";
import { type Stand, standTitles } from "./titles.ts";

/** The top and the bottom of each of several things. */
export interface Spans {
  top: Float64Array;
  bottom: Float64Array;
}

export interface Levels {
  /** Where the centres of each layer are. */
  y: Float64Array;
  bands: Spans;
  /** The bands, with the titles that reach out of them. Links turn outside these. */
  clear: Spans;
  stands: Map<number, Stand>;
  /** The bands, with their arcs and the clusters that start or end in them. */
  outer: Spans;
  clusters: Spans;
}

/** What the links in the gap below each layer ask for. */
export interface Gaps {
  /** The room between the bands, and between all that reaches out of them. */
  inner: Float64Array;
  outer: Float64Array;
}

/** If the drawing is less high than `height`, its gaps grow. */
export function placeAlong(
  ordered: Ordered & { steps?: Float64Array },
  { extents, titles }: Surroundings,
  arcs: Arcs,
  gaps: Gaps,
  height = 0,
): Levels {
  const { problem: { nodes, edges, clusters, settings }, layers, blocks } =
    ordered;
  // Until the layers have their y, spans are distances from a layer's centres.
  const bands = spans(layers.count), boxes = spans(clusters.length);
  const grow = (of: Spans, at: number, top: number, bottom: number): void => {
    of.top[at] = Math.max(of.top[at], top);
    of.bottom[at] = Math.max(of.bottom[at], bottom);
  };
  extents.forEach(({ top, bottom }, node) =>
    grow(bands, layers.ofNode[node], -top, bottom)
  );
  layers.ofLabel.forEach((layer, edge) => {
    const half = (edges[edge].label?.height ?? 0) / 2;
    if (layer >= 0) grow(bands, layer, half, half);
  });
  const outer = {
    top: bands.top.map((top, layer) => top + arcs.over[layer]),
    bottom: bands.bottom.map((bottom, layer) => bottom + arcs.under[layer]),
  };
  const steps = layers.spacing.slice(1).map((_, layer) =>
    outer.bottom[layer] + outer.top[layer + 1] +
    Math.max(settings.ranksep * layers.spacing[layer], gaps.inner[layer])
  ).map((step, layer) => Math.max(step, ordered.steps?.[layer] ?? 0));
  const closest = sums(steps);
  const stands = standTitles(ordered, titles, closest, bands, outer);
  const clear = { top: bands.top.slice(), bottom: bands.bottom.slice() };

  const firstOf = (cluster: number) =>
    blocks.top[blocks.firstSide + 2 * cluster];
  const lastOf = (cluster: number) =>
    blocks.bottom[blocks.firstSide + 2 * cluster];
  nodes.forEach(({ cluster }, node) => {
    const layer = layers.ofNode[node];
    const top = arcs.over[layer] ? outer.top[layer] : -extents[node].top;
    const bottom = arcs.under[layer]
      ? outer.bottom[layer]
      : extents[node].bottom;
    if (layer === firstOf(cluster)) grow(boxes, cluster, top, 0);
    if (layer === lastOf(cluster)) grow(boxes, cluster, 0, bottom);
  });
  for (let each = clusters.length - 1; each > 0; each--) {
    const { parent, least, title, ...margin } = clusters[each];
    const first = firstOf(each), last = lastOf(each);
    let top = boxes.top[each] + margin.top;
    let bottom = boxes.bottom[each] + margin.bottom;
    const stand = stands.get(each);
    if (stand) {
      for (const kept of [clear, outer]) {
        grow(kept, stand.first, stand.top, 0);
        grow(kept, stand.last, 0, stand.bottom);
      }
      const length = closest[stand.last] - closest[stand.first];
      // The cluster reaches as far as the title needs, and not to the band's end.
      const spare = Math.max(
        0,
        stand.top + stand.bottom + length - title!.height,
      );
      if (stand.first === first) {
        top = Math.max(top, stand.top - spare / 2 + TITLE_GAP);
      }
      if (stand.last === last) {
        bottom = Math.max(bottom, stand.bottom - spare / 2 + TITLE_GAP);
      }
    } else if (title) {
      if (title.side.y < 0) grow(clear, first, top - 4, 0);
      else grow(clear, last, 0, bottom - 4);
    }
    const lack = least.height - top - bottom - closest[last] + closest[first];
    boxes.top[each] = top += Math.max(0, lack / 2);
    boxes.bottom[each] = bottom += Math.max(0, lack / 2);
    if (first === firstOf(parent)) grow(boxes, parent, top, 0);
    if (last === lastOf(parent)) grow(boxes, parent, 0, bottom);
    grow(outer, first, top, 0);
    grow(outer, last, 0, bottom);
  }

  steps.forEach((step, layer) => {
    const reach = outer.bottom[layer] + outer.top[layer + 1];
    const apart = clear.bottom[layer] + clear.top[layer + 1];
    const isTitled = apart > bands.bottom[layer] + bands.top[layer + 1];
    const forLinks = isTitled
      ? Math.max(
        16,
        Math.min(32, 2.5 * gaps.inner[layer]),
        0.7 * gaps.inner[layer],
      )
      : 0;
    steps[layer] = Math.max(step, reach + gaps.outer[layer], apart + forLinks);
  });
  if (settings.equally) equalize(steps, layers.isForLabels);
  const length = sums(steps)[steps.length];
  const room = height - outer.top[0] - outer.bottom[steps.length];
  const y = sums(steps.map((step) => step * Math.max(1, room / length)));

  const placed = (of: Spans, first = same, last = same): Spans => ({
    top: of.top.map((top, i) => y[first(i)] - top),
    bottom: of.bottom.map((bottom, i) => y[last(i)] + bottom),
  });
  return {
    y,
    bands: placed(bands),
    clear: placed(clear),
    stands,
    outer: placed(outer),
    clusters: placed(boxes, firstOf, lastOf),
  };
}

/** Makes each step from one rank to the next as long as the longest. */
function equalize(steps: number[], isForLabels: boolean[]): void {
  const whole = steps.map((step, layer) =>
    step + (isForLabels[layer] ? steps[layer - 1] : 0) +
    (isForLabels[layer + 1] ? steps[layer + 1] : 0)
  );
  const longest = whole.reduce((a, b) => Math.max(a, b), 0);
  whole.forEach((step, layer) => steps[layer] *= longest / step);
}

function spans(count: number): Spans {
  const top = new Float64Array(count).fill(0.5);
  return { top, bottom: top.slice() };
}

/** From 0, the sum of the steps so far. */
function sums(steps: number[]): Float64Array {
  const total = new Float64Array(steps.length + 1);
  steps.forEach((step, i) => total[i + 1] = total[i] + step);
  return total;
}

function same(index: number): number {
  return index;
}
