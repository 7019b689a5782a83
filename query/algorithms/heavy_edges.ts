// The edges that no others imply, where some that lie on cycles weigh more.
//
// Needs: a directed graph, and a weight for each edge.
// Leaves: 1 for each edge that stays, and for each that points against the heavy
// direction. Every node reaches what it did, and no edge stays while a heavier one
// the other way goes.
// Method: the graph without its feedback edges is reduced. Those go too, the
// lightest first, where a search finds another way.
import { Adjacency } from "./adjacency.ts";
import { upTo } from "./bundle.ts";
import { feedbackSet } from "./feedback.ts";
import { PathFinder } from "./path_finder.ts";
import { necessaryEdges } from "./reduce.ts";

export function heavyEdges(
  graph: Adjacency,
  weights: number[],
): { stays: Uint8Array; isBack: Uint8Array } {
  const { size, tails, heads } = graph;
  const isBack = feedbackSet(graph, weights);
  const all = upTo(tails.length);
  const isForward = (edge: number): boolean =>
    !isBack[edge] || tails[edge] === heads[edge];
  const forward = all.filter(isForward);
  const ends = [tails, heads].map((nodes) => forward.map((it) => nodes[it]));
  const stays = isBack.slice();
  necessaryEdges(new Adjacency(size, ends[0], ends[1], true))
    .forEach((is, at) => stays[forward[at]] = is);

  const back = all.filter((edge) => !isForward(edge))
    .sort((a, b) => weights[a] - weights[b]);
  const finder = new PathFinder(graph);
  const limits = { usable: stays, effort: 3e7 / back.length };
  for (const edge of back) {
    stays[edge] = 0;
    if (!finder.find(tails[edge], heads[edge], limits)) stays[edge] = 1;
  }
  const kept = new Map(
    all.filter((edge) => stays[edge])
      .map((edge) => [tails[edge] * size + heads[edge], weights[edge]]),
  );
  for (const edge of all) {
    const reverse = kept.get(heads[edge] * size + tails[edge]) ?? Infinity;
    if (reverse < weights[edge]) stays[edge] = 1;
  }
  return { stays, isBack };
}
