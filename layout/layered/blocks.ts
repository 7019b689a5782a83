// Needs: the layers.
// Leaves: the blocks, which are all that takes room in a layer, and the links
// between blocks in neighbouring layers.
//
// A block is a node, or the upright segment of an edge through all the layers
// between its ends, or one side of a cluster. An edge is thus one link, or a
// segment and two links, however long it is (Eiglsperger, Siebenhaller and
// Kaufmann, 2005). One order of all blocks gives the order of every layer.
//
// A trunk is the segments of its longest edge, cut where the others link to it.
import { commonCluster, type Problem, type TurnedPort } from "./problem.ts";
import type { Layers } from "./rank/layers.ts";
import { placesByKey } from "./solve/lists.ts";

export interface Blocks {
  /** The nodes come first, under their own numbers, and then the segments. */
  count: number;
  firstSegment: number;
  /** Cluster `c` has the sides `firstSide + 2 * c` and the next. */
  firstSide: number;
  layerCount: number;
  /** The first and the last layer of each block. */
  top: Int32Array;
  bottom: Int32Array;
  /** The cluster that each is in. A side is in the cluster around its own. */
  cluster: Int32Array;
  /** Each edge's first segment, or -1. */
  segmentOf: Int32Array;
  /** The edge of each segment, from `firstSegment` on. */
  edgeOf: number[];
  links: Link[];
  /** The links of each edge that is in a trunk, from the top down. */
  ways: Map<number, Link[]>;
  /** The segments that several edges run along. */
  shared: Set<number>;
  /** The blocks that each is linked to, above and below. */
  above: Neighbours;
  below: Neighbours;
  /** The nodes that each shares an edge and a layer with. */
  beside: Neighbours;
}

/** The part of an edge that is between two neighbouring layers. */
export interface Link {
  edge: number;
  upper: number;
  lower: number;
}

/** Block `b` has the entries from `start[b]` up to `start[b + 1]`. */
export interface Neighbours {
  start: Int32Array;
  block: Int32Array;
  /** Where the link meets the neighbour, and the block itself: under ±0.5. */
  port: Float64Array;
  ownPort: Float64Array;
}

/** Whether an edge's segments are cut in the gap above a layer. */
export type IsCut = (edge: number, layer: number) => boolean;

export function makeBlocks(
  problem: Problem,
  layers: Layers,
  isCut?: IsCut,
): Blocks {
  const { nodes, edges, clusters } = problem;
  const top = Array.from(layers.ofNode), bottom = top.slice();
  const cluster = nodes.map((node) => node.cluster);
  const segmentOf = new Int32Array(edges.length).fill(-1);
  const edgeOf: number[] = [];
  const links: Link[] = [], flat: Link[] = [];
  const ways: Blocks["ways"] = new Map(), shared = new Set<number>();
  const upperOf = (edge: number): number => {
    const { tail, head } = edges[edge];
    return top[tail] <= top[head] ? tail : head;
  };
  const lowerOf = (edge: number): number =>
    edges[edge].tail + edges[edge].head - upperOf(edge);
  const link = (edge: number, upper: number, lower: number): Link =>
    links[links.push({ edge, upper, lower }) - 1];
  function addSegment(edge: number, first: number, last: number): number {
    const { tail, head } = edges[edge];
    cluster.push(commonCluster(clusters, cluster[tail], cluster[head]));
    edgeOf.push(edge);
    top.push(first);
    return bottom.push(last) - 1;
  }

  for (const { gathers, edges: members } of layers.trunks) {
    // Layers are counted from the common end, along the longest edge.
    const hub = (gathers ? lowerOf : upperOf)(members[0]);
    const step = gathers ? -1 : 1;
    const join = (edge: number, near: number, far: number): Link =>
      gathers ? link(edge, far, near) : link(edge, near, far);
    const farEnd = gathers ? upperOf : lowerOf;
    const reach = (edge: number): number =>
      step * (top[farEnd(edge)] - top[hub]) - (edges[edge].label ? 2 : 1);
    const sorted = members.filter((edge) => reach(edge) > 0)
      .sort((a, b) => reach(a) - reach(b));
    if (sorted.length < 2) continue;
    const longest = sorted.at(-1)!, trunk: Link[] = [];
    let tip = hub, at = top[hub];
    for (const edge of sorted) {
      for (const end = top[hub] + step * reach(edge); at !== end;) {
        const from = at += step;
        while (at !== end && !isCut?.(longest, gathers ? at : at + 1)) {
          at += step;
        }
        const next = gathers
          ? addSegment(longest, at, from)
          : addSegment(longest, from, at);
        trunk.push(join(longest, tip, tip = next));
        if (edge !== longest) shared.add(tip);
      }
      const way = trunk.slice();
      let last = tip;
      if (edges[edge].label) {
        way.push(
          join(edge, tip, last = addSegment(edge, at + step, at + step)),
        );
      }
      way.push(join(edge, last, farEnd(edge)));
      ways.set(edge, gathers ? way.reverse() : way);
      segmentOf[edge] = way[0].lower;
    }
  }
  edges.forEach(({ tail, head }, edge) => {
    if (segmentOf[edge] >= 0) return;
    const upper = upperOf(edge), lower = tail + head - upper;
    if (top[lower] > top[upper]) {
      let before = upper;
      while (bottom[before] + 1 < top[lower]) {
        let last = isCut ? bottom[before] + 1 : top[lower] - 1;
        while (last + 1 < top[lower] && !isCut!(edge, last + 1)) last++;
        if (before === upper) segmentOf[edge] = top.length;
        link(edge, before, before = addSegment(edge, bottom[before] + 1, last));
      }
      link(edge, before, lower);
    } else if (tail !== head) {
      flat.push({ edge, upper, lower }, { edge, upper: lower, lower: upper });
    }
  });

  const first = clusters.map(() => layers.count), last = clusters.map(() => 0);
  const widen = (outer: number, from: number, to: number): void => {
    first[outer] = Math.min(first[outer], from);
    last[outer] = Math.max(last[outer], to);
  };
  nodes.forEach((_, node) => widen(cluster[node], top[node], top[node]));
  for (let inner = clusters.length - 1; inner > 0; inner--) {
    widen(clusters[inner].parent, first[inner], last[inner]);
  }
  const firstSide = top.length;
  clusters.forEach(({ parent }, each) => {
    top.push(first[each], first[each]);
    bottom.push(last[each], last[each]);
    cluster.push(parent, parent);
  });

  function portOn(block: number, edge: number): number {
    const { tail, head, tailPort, headPort } = edges[edge];
    const port = block === tail ? tailPort : block === head && headPort;
    return port ? share(port, nodes[block].width) : 0;
  }
  function neighbours(list: Link[], own: "upper" | "lower"): Neighbours {
    const isUpper = own === "upper", owners = new Int32Array(list.length);
    list.forEach(({ upper, lower }, i) => owners[i] = isUpper ? upper : lower);
    const { start, items } = placesByKey(owners, top.length);
    const port = new Float64Array(items.length), ownPort = port.slice();
    for (let i = 0; i < items.length; i++) {
      const { edge, upper, lower } = list[items[i]];
      items[i] = isUpper ? lower : upper;
      if (!edges[edge].tailPort && !edges[edge].headPort) continue;
      port[i] = portOn(items[i], edge);
      ownPort[i] = portOn(isUpper ? upper : lower, edge);
    }
    return { start, block: items, port, ownPort };
  }
  return {
    count: top.length,
    firstSegment: nodes.length,
    firstSide,
    layerCount: layers.count,
    top: Int32Array.from(top),
    bottom: Int32Array.from(bottom),
    cluster: Int32Array.from(cluster),
    segmentOf,
    edgeOf,
    links,
    ways,
    shared,
    above: neighbours(links, "lower"),
    below: neighbours(links, "upper"),
    beside: neighbours(flat, "upper"),
  };
}

/** The segments of an edge, from the top down. */
export function segmentsOf(blocks: Blocks, edge: number): number[] {
  const { segmentOf, edgeOf, firstSegment } = blocks;
  const way = blocks.ways.get(edge);
  if (way) return way.slice(1).map(({ upper }) => upper);
  const segments: number[] = [];
  for (let at = segmentOf[edge]; edgeOf[at - firstSegment] === edge; at++) {
    segments.push(at);
  }
  return segments;
}

function share({ x }: TurnedPort, width: number): number {
  return 0.49 * x / Math.max(width / 2, Math.abs(x), 1);
}
