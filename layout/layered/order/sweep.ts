// Needs: an order of the blocks.
// Leaves: a new one, in which each block stands near the mean or the median of
// its neighbours in the layer before. Clusters keep their order.
//
// The sweep holds one layer as a list, with the sides of all clusters in it.
// Segments that go on keep their places. The blocks that start in the next
// layer are sorted, and put into both that list and a linked list of all.
import type { Blocks } from "../blocks.ts";
import { placesByKey } from "../solve/lists.ts";

export function sweep(
  blocks: Blocks,
  order: Int32Array,
  isDownward: boolean,
  byMedian: boolean,
): Int32Array {
  const { count, firstSide, layerCount, cluster } = blocks;
  const { start, block: neighbour, port } = isDownward
    ? blocks.above
    : blocks.below;
  const begins = isDownward ? blocks.top : blocks.bottom;
  const ends = isDownward ? blocks.bottom : blocks.top;
  const starting = placesByKey(
    order.map((block) => block < firstSide ? begins[block] : layerCount),
    layerCount + 1,
  );
  const blocksOf = (layer: number): number[] => {
    const list: number[] = [];
    for (let i = starting.start[layer]; i < starting.start[layer + 1]; i++) {
      list.push(order[starting.items[i]]);
    }
    return list;
  };

  const next = new Int32Array(count), index = new Int32Array(count);
  const measure = new Float64Array(count), slot = new Int32Array(count);
  const firstLayer = isDownward ? 0 : layerCount - 1;
  let row = order.filter((b) => b >= firstSide || begins[b] === firstLayer);
  let size = row.length;
  row.forEach((block, i) => next[block] = row[i + 1]);
  const buffers = [new Int32Array(count), new Int32Array(count)];
  const places: number[] = [];

  function measureOf(block: number): number {
    const from = start[block], degree = start[block + 1] - from;
    let sum = 0;
    for (let i = 0; i < degree; i++) {
      sum += places[i] = index[neighbour[from + i]] + port[from + i];
    }
    if (!byMedian || degree < 3) return sum / degree;
    const sorted = Float64Array.from(places.slice(0, degree)).sort();
    return (sorted[degree >> 1] + sorted[(degree - 1) >> 1]) / 2;
  }

  /** The place in the row to go after, in the block's cluster and no other. */
  function slotOf(block: number): number {
    const home = cluster[block], side = firstSide + 2 * home;
    const wanted = measure[block];
    const at = Math.max(index[side], Math.min(index[side + 1] - 1, wanted | 0));
    const isOpening = row[at] >= firstSide && (row[at] - firstSide) % 2 === 0;
    let inner = isOpening ? (row[at] - firstSide) / 2 : cluster[row[at]];
    if (inner === home) return at;
    while (cluster[firstSide + 2 * inner] !== home) {
      inner = cluster[firstSide + 2 * inner];
    }
    const left = index[firstSide + 2 * inner];
    const right = index[firstSide + 2 * inner + 1];
    return wanted - left < right - wanted ? left - 1 : right;
  }

  for (let step = 1; step < layerCount; step++) {
    const layer = isDownward ? step : firstLayer - step;
    for (let i = 0; i < size; i++) index[row[i]] = i;
    const fresh = blocksOf(layer);
    for (const block of fresh) measure[block] = measureOf(block);
    // A block with no neighbour stays beside the one that it was beside.
    let last = measure[fresh.find((block) => measure[block] >= 0)!] ?? 0;
    for (const block of fresh) {
      if (measure[block] >= 0) last = measure[block];
      else measure[block] = last;
      slot[block] = slotOf(block);
    }
    fresh.sort((a, b) => slot[a] - slot[b] || measure[a] - measure[b]);

    const merged = buffers[step % 2],
      before = isDownward ? layer - 1 : layer + 1;
    let length = 0;
    for (let i = 0, taken = 0; i < size; i++) {
      let block = row[i];
      if (block >= firstSide || ends[block] !== before) {
        merged[length++] = block;
      }
      for (; taken < fresh.length && slot[fresh[taken]] === i; taken++) {
        next[fresh[taken]] = next[block];
        block = merged[length++] = next[block] = fresh[taken];
      }
    }
    row = merged;
    size = length;
  }

  const result = new Int32Array(count);
  for (let i = 0, block = firstSide; i < count; block = next[block]) {
    result[i++] = block;
  }
  return result;
}
