// Needs: the layers.
// Leaves: the blocks, which are all that takes room in a layer, and the links
// between blocks in neighbouring layers.
//
// A block is a node, or the upright segment of an edge through all the layers
// between its ends, or one side of a cluster. An edge is thus one link, or a
// segment and two links, however long it is (Eiglsperger, Siebenhaller and
// Kaufmann, 2005). One order of all blocks gives the order of every layer.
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
  /** Each edge's first segment, or -1. Any others follow it, downward. */
  segmentOf: Int32Array;
  /** The edge of each segment, from `firstSegment` on. */
  edgeOf: number[];
  links: Link[];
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

/** No segment goes on from a layer to the next if that `isCut`. */
export function makeBlocks(
  problem: Problem,
  layers: Layers,
  isCut?: Uint8Array,
): Blocks {
  const { nodes, edges, clusters } = problem;
  const top = Array.from(layers.ofNode), bottom = top.slice();
  const cluster = nodes.map((node) => node.cluster);
  const segmentOf = new Int32Array(edges.length).fill(-1);
  const edgeOf: number[] = [];
  const links: Link[] = [], flat: Link[] = [];
  edges.forEach(({ tail, head }, edge) => {
    const upper = top[tail] <= top[head] ? tail : head;
    const lower = tail + head - upper;
    const span = top[lower] - top[upper];
    if (span === 1) links.push({ edge, upper, lower });
    else if (span > 1) {
      segmentOf[edge] = top.length;
      const common = commonCluster(clusters, cluster[tail], cluster[head]);
      let before = upper;
      while (bottom[before] + 1 < top[lower]) {
        let last = isCut ? bottom[before] + 1 : top[lower] - 1;
        while (last + 1 < top[lower] && !isCut![last + 1]) last++;
        links.push({ edge, upper: before, lower: top.length });
        top.push(bottom[before] + 1);
        before = bottom.push(last) - 1;
        cluster.push(common);
        edgeOf.push(edge);
      }
      links.push({ edge, upper: before, lower });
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
    const other = own === "upper" ? "lower" : "upper";
    const { start, items } = placesByKey(list.map((l) => l[own]), top.length);
    const port = new Float64Array(items.length), ownPort = port.slice();
    const block = items.map((item, i) => {
      const link = list[item];
      port[i] = portOn(link[other], link.edge);
      ownPort[i] = portOn(link[own], link.edge);
      return link[other];
    });
    return { start, block, port, ownPort };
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
    above: neighbours(links, "lower"),
    below: neighbours(links, "upper"),
    beside: neighbours(flat, "upper"),
  };
}

/** The segments of an edge, from the top down. */
export function segmentsOf(blocks: Blocks, edge: number): number[] {
  const { segmentOf, edgeOf, firstSegment } = blocks;
  const segments: number[] = [];
  for (let at = segmentOf[edge]; edgeOf[at - firstSegment] === edge; at++) {
    segments.push(at);
  }
  return segments;
}

function share({ x }: TurnedPort, width: number): number {
  return 0.49 * x / Math.max(width / 2, Math.abs(x), 1);
}
