// Needs: the order, and how each edge gets clear of its nodes.
// Leaves: for each cluster's title, where edges pass the side that it is on.
//
// A title across the top or the foot stands between posts, which are where edges
// come out of the nodes beneath it. One slot between them is made wide enough.
// A title along a side, as under `rankdir=LR`, stands beside a run of layers in
// which no edge crosses that side.
import type { Ordered } from "../ordered.ts";
import { positionsIn } from "../order/crossings.ts";
import { addTo } from "../solve/lists.ts";

export interface Titles {
  /** By cluster, from its left side to its right one. */
  posts: Map<number, Post[]>;
  /** By cluster: the first and the last layer of each run. */
  runs: Map<number, [number, number][]>;
  /** By block: those that must be so far to its left. */
  slots: Map<number, { left: number; length: number }[]>;
}

/** A stretch that a title keeps out of, measured from a block's x. */
export interface Post {
  block: number;
  from: number;
  to: number;
  /** About where the block is, if all in its layer are as close as may be. */
  packed: number;
}

/** The room between a title and the sides of its cluster, or an edge. */
export const TITLE_GAP = 8;

/** `exits` gives the x, from a node's centre, at which its edges go up or down. */
export function findTitleRoom(
  { problem: { nodes, clusters, settings }, blocks, order }: Ordered,
  exits: (node: number, flow: number) => number[] | undefined,
  x?: Float64Array,
): Titles {
  const titles: Titles = {
    posts: new Map(),
    runs: new Map(),
    slots: new Map(),
  };
  if (!clusters.some(({ title }) => title)) return titles;
  const { firstSide, top, bottom, above, below, beside, layerCount } = blocks;
  const position = positionsIn(order);
  // From left to right: the nodes so far, and the edges that have begun.
  const rows = Array.from({ length: layerCount }, (): Post[] => []);
  const filled = new Float64Array(layerCount), starts: number[][] = [];
  const inGap = new Int32Array(layerCount), inLayer = inGap.slice();
  const pass = (
    of: typeof above,
    block: number,
    open: Int32Array,
    at: number,
  ) => {
    for (let i = of.start[block]; i < of.start[block + 1]; i++) {
      open[at] += position[of.block[i]] > position[block] ? 1 : -1;
    }
  };
  for (const block of order) {
    const first = top[block], last = bottom[block];
    if (block < firstSide) {
      pass(above, block, inGap, first - 1);
      pass(below, block, inGap, last);
      if (block >= nodes.length) continue;
      pass(beside, block, inLayer, first);
      const half = (nodes[block].width + settings.nodesep) / 2;
      const packed = (filled[first] += 2 * half) - half;
      rows[first].push({ block, from: 0, to: 0, packed });
      continue;
    }
    const cluster = (block - firstSide) >> 1, closes = (block - firstSide) % 2;
    const { title } = clusters[cluster];
    if (title?.side.x === (closes ? 1 : -1)) {
      const runs: [number, number][] = [];
      for (let layer = first; layer <= last; layer++) {
        if (inLayer[layer]) continue;
        const run = runs.at(-1);
        if (run?.[1] === layer - 1 && !inGap[layer - 1]) run[1] = layer;
        else runs.push([layer, layer]);
      }
      titles.runs.set(cluster, runs);
    }
    if (!title?.side.y) continue;
    const layer = title.side.y < 0 ? first : last;
    if (!closes) {
      starts[cluster] = [rows[layer].length, filled[layer]];
      continue;
    }
    const [index, packed] = starts[cluster];
    const side = { from: -TITLE_GAP, to: TITLE_GAP };
    const posts = [{ ...side, block: block - 1, packed }];
    for (const post of rows[layer].slice(index)) {
      const xs = exits(post.block, title.side.y);
      if (!xs) continue;
      const from = xs.reduce((a, b) => Math.min(a, b)) - TITLE_GAP;
      const to = xs.reduce((a, b) => Math.max(a, b)) + TITLE_GAP;
      posts.push({ ...post, from, to });
    }
    posts.push({ ...side, block, packed: filled[layer] });
    titles.posts.set(cluster, posts);

    const at = ({ block, packed }: Post): number => x ? x[block] : packed;
    const room = (i: number): number =>
      at(posts[i + 1]) + posts[i + 1].from - at(posts[i]) - posts[i].to;
    let slot = title.share === 1 ? posts.length - 2 : 0;
    for (let i = 1; title.share === 0.5 && i < posts.length - 1; i++) {
      if (room(i) > room(slot) + 0.01) slot = i;
    }
    const [left, right] = posts.slice(slot);
    addTo(titles.slots, right.block, {
      left: left.block,
      length: left.to + title.width - right.from,
    });
  }
  return titles;
}
