// A few light edges without which no cycle is left.
//
// Needs: any graph. Weights are whole numbers, and 1 if none are given.
// Leaves: 1 for each such edge. Each closes a cycle with the edges that stay,
// unless the search for that cycle was cut short.
// Method: an undirected graph keeps a spanning forest. In a directed one the
// fewest are NP-hard to find. The nodes on cycles are lined up as in Eades, Lin and
// Smyth, "A fast and effective heuristic for the feedback arc set problem", each
// then moves to its best place, and the edges that point back are taken. Those
// that close no cycle are given back, the heaviest first.
import type { Adjacency } from "./adjacency.ts";
import { bundle, upTo, type Weighted } from "./bundle.ts";
import { PathFinder } from "./path_finder.ts";
import { spanningForest } from "./spanning_forest.ts";
import { edgesOnCycles, strongComponents } from "./strong_components.ts";

/** How many edges the moves may look at, and the searches too. */
const EFFORT = 3e6;

export function feedbackSet(
  graph: Adjacency,
  weights?: ArrayLike<number>,
): Uint8Array {
  if (!graph.directed) {
    return spanningForest(graph).inForest.map((is) => 1 - is);
  }
  const { size, tails, heads } = graph;
  const isTaken = edgesOnCycles(graph, strongComponents(graph));
  const cyclic = upTo(tails.length).filter((edge) => isTaken[edge]);
  if (cyclic.length === 0) return isTaken;
  const knots = bundle(
    {
      directed: true,
      tails: cyclic.map((edge) => tails[edge]),
      heads: cyclic.map((edge) => heads[edge]),
      weights: weights && cyclic.map((edge) => weights[edge]),
    },
    upTo(size),
    size,
  );
  const places = lineUp(knots);
  moveToBestPlaces(knots, places);
  const back = pairsThatCloseCycles(knots, places);
  for (const edge of cyclic) {
    const [tail, head] = [tails[edge], heads[edge]];
    if (tail !== head && !back.has(tail * size + head)) isTaken[edge] = 0;
  }
  return isTaken;
}

/** Sinks go last; sources first, or else the node with the most weight to spare. */
function lineUp(graph: Weighted): Float64Array {
  const { size, tails, heads, weights } = graph;
  const sums = [new Int32Array(size), new Int32Array(size)];
  const [out, into] = sums;
  weights.forEach((weight, edge) => {
    out[tails[edge]] += weight;
    into[heads[edge]] += weight;
  });
  const ends: number[] = [];
  /** Nodes by their spare weight. One whose weight has changed is in several. */
  const buckets = new Map<number, number[]>();
  let most = 0;
  const file = (node: number): void => {
    const spare = out[node] - into[node];
    if (!out[node] || !into[node]) ends.push(node);
    else if (!buckets.get(spare)?.push(node)) buckets.set(spare, [node]);
    most = Math.max(most, spare);
  };
  const places = new Float64Array(size).fill(-1);
  const take = (): number => {
    for (;;) {
      const isEnd = ends.length > 0;
      const node = (isEnd ? ends : buckets.get(most))?.pop();
      if (node === undefined) most--;
      else if (places[node] < 0 && (isEnd || out[node] - into[node] === most)) {
        return node;
      }
    }
  };
  for (let node = size; node--;) file(node);
  for (let first = 0, last = size - 1; first <= last;) {
    const node = take();
    places[node] = out[node] ? first++ : last--;
    [graph.in, graph.out].forEach(({ starts, others, edges }, side) => {
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        if (places[others[at]] >= 0) continue;
        sums[side][others[at]] -= weights[edges[at]];
        file(others[at]);
      }
    });
  }
  return places;
}

function moveToBestPlaces(graph: Weighted, places: Float64Array): void {
  const { size, weights } = graph;
  let rounds = Math.min(10, Math.floor(EFFORT / 4 / (weights.length + 1)));
  for (let hasMoved = true; hasMoved && rounds-- > 0;) {
    hasMoved = false;
    for (let node = 0; node < size; node++) {
      // What it costs to pass each neighbour, going forward.
      const steps: [place: number, cost: number][] = [];
      [graph.in, graph.out].forEach(({ starts, others, edges }, isOut) => {
        for (let at = starts[node]; at < starts[node + 1]; at++) {
          steps.push([
            places[others[at]],
            weights[edges[at]] * (2 * isOut - 1),
          ]);
        }
      });
      if (steps.length === 0) continue;
      steps.sort((a, b) => a[0] - b[0]);
      let [cost, present, least, best] = [0, 0, 0, steps[0][0] - 0.5];
      steps.forEach(([place, step], at) => {
        cost += step;
        if (place < places[node]) present = cost;
        const next = steps[at + 1]?.[0] ?? place + 1;
        if (next > place && cost < least) {
          [least, best] = [cost, (place + next) / 2];
        }
      });
      if (least < present) [places[node], hasMoved] = [best, true];
    }
    upTo(size).sort((a, b) => places[a] - places[b])
      .forEach((node, place) => places[node] = place);
  }
}

/** Of the edges that point back, each as `tail * size + head`. */
function pairsThatCloseCycles(
  graph: Weighted,
  places: Float64Array,
): Set<number> {
  const { size, tails, heads, weights } = graph;
  const usable = new Uint8Array(tails.length).fill(1);
  const back = upTo(tails.length)
    .filter((edge) => places[tails[edge]] > places[heads[edge]])
    .sort((a, b) => weights[b] - weights[a]);
  for (const edge of back) usable[edge] = 0;
  const finder = new PathFinder(graph);
  const limits = { usable, effort: 10 * EFFORT / back.length };
  const pairs = new Set<number>();
  for (const edge of back) {
    if (finder.find(heads[edge], tails[edge], limits) || finder.gaveUp) {
      pairs.add(tails[edge] * size + heads[edge]);
    } else usable[edge] = 1;
  }
  return pairs;
}
