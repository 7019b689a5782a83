// Groups of nodes with more weight inside than chance would give.
//
// Needs: an undirected graph with weights, and a size for each node.
// Leaves: a group for each node. None grows past `largest`.
// Method: Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of
// communities in large networks". After a move, only the neighbours are asked
// again, as in Traag, Waltman and van Eck, "From Louvain to Leiden".
import { bundle, upTo, type Weighted } from "./bundle.ts";
import type { Partition } from "./strong_components.ts";

/** With a `resolution` above 1, groups are smaller than modularity would have them. */
export function communities(
  graph: Weighted,
  sizes: ArrayLike<number>,
  largest: number,
  resolution: number,
): Partition {
  let volumes = new Float64Array(graph.size);
  let total = 0;
  graph.weights.forEach((weight, edge) => {
    volumes[graph.tails[edge]] += weight;
    volumes[graph.heads[edge]] += weight;
    total += 2 * weight;
  });
  let found = new Int32Array(upTo(graph.size));
  for (;;) {
    const moved = moveNodes(graph, sizes, volumes, largest, resolution / total);
    const { groupOf, count } = moved;
    if (count === graph.size) return { groupOf: found, count };
    found = found.map((group) => groupOf[group]);
    [sizes, volumes] = [sumsOf(sizes, moved), sumsOf(volumes, moved)];
    graph = bundle(graph, groupOf, count);
  }
}

function moveNodes(
  { size, weights, out: { starts, others, edges } }: Weighted,
  sizes: ArrayLike<number>,
  volumes: Float64Array,
  largest: number,
  chance: number,
): Partition {
  const queue = upTo(size);
  const groupOf = new Int32Array(queue);
  const isQueued = new Uint8Array(size).fill(1);
  const [held, volume] = [new Float64Array(sizes), volumes.slice()];
  const ties = new Float64Array(size);
  for (let next = 0; next < queue.length && next < 8 * size; next++) {
    const node = queue[next];
    const own = groupOf[node];
    const [start, end] = [starts[node], starts[node + 1]];
    isQueued[node] = 0;
    held[own] -= sizes[node];
    volume[own] -= volumes[node];
    for (let at = start; at < end; at++) {
      ties[groupOf[others[at]]] += weights[edges[at]];
    }
    const expected = chance * volumes[node];
    let best = own;
    let most = ties[own] - expected * volume[own] + 1e-9;
    for (let at = start; at < end; at++) {
      const group = groupOf[others[at]];
      const gain = ties[group] - expected * volume[group];
      if (gain > most && held[group] + sizes[node] <= largest) {
        best = group;
        most = gain;
      }
    }
    groupOf[node] = best;
    held[best] += sizes[node];
    volume[best] += volumes[node];
    for (let at = start; at < end; at++) {
      const other = others[at];
      ties[groupOf[other]] = 0;
      if (best === own || isQueued[other] || groupOf[other] === best) continue;
      isQueued[other] = 1;
      queue.push(other);
    }
  }
  return partitionOf(groupOf);
}

/** Numbers groups from 0, that are known by one of their nodes. */
export function partitionOf(leaders: ArrayLike<number>): Partition {
  const numbers = new Int32Array(leaders.length).fill(-1);
  let count = 0;
  const groupOf = new Int32Array(leaders).map((leader) =>
    numbers[leader] < 0 ? numbers[leader] = count++ : numbers[leader]
  );
  return { groupOf, count };
}

export function sumsOf(
  values: ArrayLike<number>,
  { groupOf, count }: Partition,
): Float64Array<ArrayBuffer> {
  const sums = new Float64Array(count);
  groupOf.forEach((group, node) => sums[group] += values[node]);
  return sums;
}
