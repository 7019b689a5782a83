// Needs: the order, with one segment for each long edge outside a trunk.
// Leaves: the same order, with the segments cut at some gaps.
//
// An upright segment ties its layers together: the nodes left of it in one and
// right of it in another add up, and a drawing gets several times as wide as
// its widest layer. Where it is cut, it may shift. Each cut costs a block for
// every edge that passes, so a large graph is cut only often enough that the
// layers between two cuts hold no more than a certain width of nodes.
import { type IsCut, makeBlocks, segmentsOf } from "../blocks.ts";
import type { Ordered } from "../ordered.ts";

/** The blocks that cuts may add: so many, and so many more for each block. */
const MORE_BLOCKS = 2000;
const MORE_PER_BLOCK = 0.7;

export function splitSegments(
  ordered: Ordered,
  isCut: IsCut = chooseCuts(ordered),
): Ordered {
  const { problem, layers, blocks: whole } = ordered;
  const blocks = makeBlocks(problem, layers, isCut);
  const order: number[] = [];
  for (const block of ordered.order) {
    if (block < whole.firstSegment) order.push(block);
    else if (block >= whole.firstSide) {
      order.push(block - whole.firstSide + blocks.firstSide);
    } else {
      const edge = whole.edgeOf[block - whole.firstSegment];
      // A trunk has several segments already.
      for (const segment of segmentsOf(blocks, edge)) {
        const at = blocks.top[segment];
        if (at >= whole.top[block] && at <= whole.bottom[block]) {
          order.push(segment);
        }
      }
    }
  }
  return { problem, layers, blocks, order: Int32Array.from(order) };
}

/** The same gaps for all edges. */
function chooseCuts({ problem, layers, blocks }: Ordered): IsCut {
  const widths = new Float64Array(layers.count);
  problem.nodes.forEach(({ width }, node) => {
    widths[layers.ofNode[node]] += width + problem.settings.nodesep;
  });
  layers.ofLabel.forEach((layer, edge) => {
    if (layer >= 0) widths[layer] += problem.edges[edge].label!.width;
  });
  const passing = new Int32Array(layers.count + 1);
  for (let block = blocks.firstSegment; block < blocks.firstSide; block++) {
    passing[blocks.top[block] + 1]++;
    passing[blocks.bottom[block] + 1]--;
  }
  passing.forEach((_, layer) => passing[layer] += passing[layer - 1] ?? 0);

  for (let most = 0;; most = 1.2 * most + 100) {
    const isCut = new Uint8Array(layers.count);
    let added = 0, held = 0;
    widths.forEach((width, layer) => {
      held += width;
      if (held <= most) return;
      isCut[layer] = 1;
      added += passing[layer];
      held = width;
    });
    if (added <= MORE_BLOCKS + MORE_PER_BLOCK * blocks.count) {
      return (_, layer) => isCut[layer] > 0;
    }
  }
}
