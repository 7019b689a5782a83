// Needs: a drawing's order and x.
// Leaves: an order in which no layer holds much more than a given width of nodes.
//
// The nodes of a longer rank are stacked in columns, each of neighbours in one
// cluster, so the rank becomes several. A column stands where its nodes stood,
// and is glued together, so that edges pass between columns and not through.
import { type Blocks, makeBlocks } from "../blocks.ts";
import type { Across } from "../draw.ts";
import { arrange, findPrecedence } from "../order/arrange.ts";
import type { Ordered } from "../ordered.ts";
import type { Problem } from "../problem.ts";
import { makeLayers } from "../rank/layers.ts";

export interface Folded extends Ordered {
  /** Marks each node that is in a column, but for the first of each. */
  glued: Uint8Array;
}

/** Where each node goes. */
interface Columns {
  rank: Float64Array;
  /** Its column's x, and its share of the way down that, from 0 to under 1. */
  x: Float64Array;
  depth: Float64Array;
}

/** `problem` is that of `across`, but perhaps for its settings. */
export function fold(across: Across, problem: Problem, width: number): Folded {
  const columns = makeColumns(across, width);
  const layers = makeLayers(problem, columns.rank);
  const blocks = makeBlocks(problem, layers);
  const key = keysFor(across, columns, blocks);
  const order = arrange(blocks, key, findPrecedence(problem, blocks));
  const glued = new Uint8Array(blocks.count);
  order.forEach((block, i) => {
    const isStacked = block < blocks.firstSegment && columns.depth[block] > 0;
    if (isStacked && columns.x[order[i - 1]] === columns.x[block]) {
      glued[block] = 1;
    }
  });
  return { problem, layers, blocks, order, glued };
}

function makeColumns(
  { problem, layers, order, around, x }: Across,
  width: number,
): Columns {
  const { nodes, ranks, settings } = problem;
  // What must share a rank stays in its first row, or its last if that is last.
  const pinned = new Set<number>();
  for (const { edge, left, right } of around.flats) {
    if (problem.edges[edge].constraint) pinned.add(left).add(right);
  }
  const lastLayers = new Set<number>();
  for (const { rank, nodes } of ranks) {
    for (const node of nodes) pinned.add(node);
    if (rank === "max" || rank === "sink") {
      lastLayers.add(layers.ofNode[nodes[0]]);
    }
  }
  const rows = layers.spacing.map((): number[] => []);
  for (const block of order) rows[layers.ofNode[block]]?.push(block);

  const rank = new Float64Array(nodes.length);
  const columns = { rank, x: rank.slice(), depth: rank.slice() };
  let first = 0;
  rows.forEach((row, layer) => {
    const length = row.reduce(
      (sum, node) => sum + nodes[node].width + settings.nodesep,
      0,
    );
    const most = Math.ceil(length / width);
    const stacks: number[][] = [];
    row.forEach((node, i) => {
      const stack = stacks.at(-1), before = row[i - 1];
      const fits = stack && stack.length < most && !pinned.has(node) &&
        !pinned.has(before) && nodes[node].cluster === nodes[before].cluster;
      if (fits) stack.push(node);
      else stacks.push([node]);
    });
    const height = stacks.reduce((a, { length }) => Math.max(a, length), 1);
    for (const stack of stacks) {
      const middle = (x[stack[0]] + x[stack[stack.length - 1]]) / 2;
      const isLast = lastLayers.has(layer) && pinned.has(stack[0]);
      stack.forEach((node, i) => {
        rank[node] = first + (isLast ? height - 1 : i);
        columns.x[node] = middle;
        columns.depth[node] = i / height;
      });
    }
    first += height - 1 + layers.spacing[layer];
  });
  return columns;
}

/** Nodes sort by their columns, and the rest by where it was. */
function keysFor(
  across: Across,
  columns: Columns,
  blocks: Blocks,
): Float64Array {
  const { problem: { edges }, blocks: before, layers, x } = across;
  const { above, below } = blocks;
  const degree = (node: number): number =>
    above.start[node + 1] - above.start[node] +
    below.start[node + 1] - below.start[node];
  const SMALL = 1e-3;
  return new Float64Array(blocks.count).map((_, block) => {
    if (block < blocks.firstSegment) {
      return columns.x[block] + SMALL * columns.depth[block];
    }
    if (block >= blocks.firstSide) {
      const side = block - blocks.firstSide + before.firstSide;
      return (x[side] + x[side + 1]) / 2;
    }
    const edge = blocks.edgeOf[block - blocks.firstSegment];
    if (before.segmentOf[edge] >= 0) return x[before.segmentOf[edge]];
    // Edges come down the left of the lesser end's column, or leave by its right.
    const { tail, head } = edges[edge];
    const [node, other] = degree(tail) < degree(head)
      ? [tail, head]
      : [head, tail];
    const isLower = layers.ofNode[node] > layers.ofNode[other];
    return columns.x[node] + SMALL * ((isLower ? -1 : 3) - columns.depth[node]);
  });
}
