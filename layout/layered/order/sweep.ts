// Needs: an order of the blocks.
// Leaves: a new one, in which each block stands near the mean or the median of
// its neighbours in the layer before. Clusters keep their order.
//
// The sweep holds one layer as a list, with the sides of all clusters in it.
// Segments that go on keep their places. The blocks that start in the next
// layer are sorted, and put into both that list and a linked list of all.
import { clamp } from "../../geometry/boxes.ts";
import type { Blocks } from "../blocks.ts";
import { Row } from "./row.ts";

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
  const byLayer = (layerOf: Int32Array): number[][] => {
    const lists = Array.from({ length: layerCount }, (): number[] => []);
    for (const block of order) {
      if (block < firstSide) lists[layerOf[block]].push(block);
    }
    return lists;
  };
  const starting = byLayer(begins), ending = byLayer(ends);

  const next = new Int32Array(count), index = new Int32Array(count);
  const measure = new Float64Array(count), slot = new Int32Array(count);
  const firstLayer = isDownward ? 0 : layerCount - 1;
  const first = order.filter((b) => b >= firstSide || begins[b] === firstLayer);
  first.forEach((block, i) => next[block] = first[i + 1]);
  const row = new Row(Array.from(first), count);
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
    const at = clamp(wanted | 0, row.placeOf(side), row.placeOf(side + 1) - 1);
    const there = row.at(at);
    const isOpening = there >= firstSide && (there - firstSide) % 2 === 0;
    let inner = isOpening ? (there - firstSide) / 2 : cluster[there];
    if (inner === home) return at;
    while (cluster[firstSide + 2 * inner] !== home) {
      inner = cluster[firstSide + 2 * inner];
    }
    const left = row.placeOf(firstSide + 2 * inner);
    const right = row.placeOf(firstSide + 2 * inner + 1);
    return wanted - left < right - wanted ? left - 1 : right;
  }

  for (let step = 1; step < layerCount; step++) {
    const layer = isDownward ? step : firstLayer - step;
    const fresh = starting[layer], done = ending[layer - (isDownward ? 1 : -1)];
    row.recount();
    for (const block of done) index[block] = row.placeOf(block);
    for (const block of fresh) measure[block] = measureOf(block);
    // A block with no neighbour stays beside the one that it was beside.
    let last = measure[fresh.find((block) => measure[block] >= 0)!] ?? 0;
    for (const block of fresh) {
      if (measure[block] >= 0) last = measure[block];
      else measure[block] = last;
      slot[block] = slotOf(block);
    }
    fresh.sort((a, b) => slot[a] - slot[b] || measure[a] - measure[b]);

    // From the right, so that the places to the left stay what they were.
    for (let i = fresh.length - 1; i >= 0; i--) {
      const block = fresh[i], before = row.at(slot[block]);
      next[block] = next[before];
      next[before] = block;
      row.insertAfter(before, block);
    }
    for (const block of done) row.remove(block);
  }

  const result = new Int32Array(count);
  for (let i = 0, block = firstSide; i < count; block = next[block]) {
    result[i++] = block;
  }
  return result;
}
