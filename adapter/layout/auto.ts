// Who lays a graph out under the layout "auto".
//
// `dot` draws a small graph, as its author expects. Its time cannot be told from a
// graph's size, so it is given a count of steps, and `layered` takes over if it
// needs more. A count is the same on every machine, as a clock is not.
import { Frame, readProblem } from "../../layout/layered/problem.ts";
import { assignRanks } from "../../layout/layered/rank/rank.ts";
import { isTrue } from "../../model/attributes/is_true.ts";
import { preorder } from "../../model/resolve/region.ts";
import {
  type ResolvedDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import { edgeAttributes, pairNumber } from "../../model/resolve/resolver.ts";
import { unsized } from "./unsized.ts";

/** One of Graphviz's layouts, and the most work that it may do. */
export interface Choice {
  layout: "dot" | "sfdp";
  effort?: number;
  /** Graph attributes to set in the place of the graph's own. */
  settings?: string;
  warning?: string;
}

/** With more nodes, a drawing's shape matters, which `dot` leaves to chance. */
export const FEW_NODES = 50;

/** Only `dot` knows `ratio`, so it is tried on a larger graph that asks for one. */
const MOST_FOR_RATIO = 500;

/** The time of some steps grows with the pieces of edges. This many keep them short. */
const MOST_PIECES = 1000;

/** Graphviz packs this many parts closely in no time. */
const MANY_PARTS = 100;

/** With more, `sfdp` finds its forces the quick way: half the time, a twentieth more crossings. */
const MANY_NODES = 2000;

/** About a third of a second, for the slowest kinds of step. */
const EFFORT = 4000;

/** Nothing for `layered`. `isBounded`: whether this Graphviz can count its steps. */
export function chooseLayout(
  { graph, isBounded }: { graph: ResolvedDot; isBounded: boolean },
): Choice | undefined {
  const { ids, tails, root } = graph;
  const edges = [
    ...new Set(tails.map((_, edge) => edgeAttributes(graph, edge))),
  ];
  const hasEdge = (
    holds: (value: string) => boolean,
    ...keys: string[]
  ): boolean =>
    edges.some((settings) => keys.some((key) => holds(valueIn(settings, key))));
  const subgraphs = preorder(root).slice(1);
  const clusters = subgraphs.filter(({ isCluster }) => isCluster);
  const set = (key: string): string => valueIn(root.attributes, key);

  // `dot` knows no `aspect` and one `rankdir`, and may leave nothing of an edge that ends at a cluster.
  const needsLayered = set("aspect") ||
    clusters.some(({ stated }) =>
      ![set("rankdir") || "TB", ""].includes(valueIn(stated.Graph, "rankdir"))
    ) ||
    isTrue(set("compound")) && hasEdge(Boolean, "lhead", "ltail");
  if (needsLayered) return undefined;

  if (ids.length > FEW_NODES) {
    const isUndirected = graph.directed
      ? edges.every((settings) => valueIn(settings, "dir") === "none")
      : !hasEdge((dir) => /^(forward|back)$/.test(dir), "dir");
    const asksForRanks = set("rankdir") || clusters.length > 0 ||
      subgraphs.some(({ attributes }) => valueIn(attributes, "rank"));
    const parts = isUndirected && !asksForRanks && partsOfNetwork(graph);
    if (parts) return quickSfdp(set, ids.length, parts, isBounded);
    if (/^(|auto)$/.test(set("ratio")) || ids.length > MOST_FOR_RATIO) {
      return undefined;
    }
  }
  const most = set("splines") === "ortho" ? MOST_PIECES / 2 : MOST_PIECES;
  if (
    Number(set("mclimit")) > 2 || tails.length > most || piecesOf(graph) > most
  ) return undefined;
  // An installed `dot` cannot be stopped after so many steps, so it gets only what is surely quick.
  const maySlow = set("splines") === "ortho" || clusters.length > 20 ||
    hasEdge((it) => Math.abs(+it) > 10_000, "weight");
  return isBounded || !maySlow ? { layout: "dot", effort: EFFORT } : undefined;
}

/** Routing around nodes, most ways to part them, and close packing take minutes on a thousand. */
function quickSfdp(
  set: (key: string) => string,
  nodes: number,
  parts: number,
  isEmbedded: boolean,
): Choice {
  const isRouted = !/^(|line|none|curved|false|no|0)$/i.test(set("splines"));
  const settings = [
    isRouted && "splines=line",
    /^(voronoi|vpsc|ipsep|p?ortho)/i.test(set("overlap")) && "overlap=prism",
    parts > MANY_PARTS && !set("packmode") && "packmode=array",
    nodes > MANY_NODES && !set("quadtree") && "quadtree=fast",
    // A network that is a ribbon is then turned to fit a screen.
    isEmbedded && "aspect=1.6",
  ].filter(Boolean).join(" ");
  const warning =
    'The layout "auto" draws a large network with straight edges: ' +
    '"sfdp" honours splines, slowly';
  return { layout: "sfdp", settings, ...isRouted && { warning } };
}

/** `dot` cuts each edge at every rank that it passes. Labels double the ranks. */
function piecesOf(graph: ResolvedDot): number {
  const { nodes, edges, ranks } = unsized(graph);
  const { problem } = readProblem({
    nodes: nodes.map(({ id }) => ({ id, width: 0, height: 0 })),
    edges,
    ranks: ranks!.map(({ rank, nodes }) => ({ rank, nodes })),
  }, new Frame(undefined));
  const rank = assignRanks(problem);
  const rows = edges.some(({ attributes }) => attributes!.label) ? 2 : 1;
  return problem.edges.reduce(
    (sum, { tail, head }) =>
      sum + Math.max(1, rows * Math.abs(rank[head] - rank[tail])),
    0,
  );
}

/** How many parts there are, if three nodes or more form a ring, and else 0. */
function partsOfNetwork({ ids, tails, heads }: ResolvedDot): number {
  const leaders = [...ids.keys()], seen = new Set<number>();
  function leaderOf(node: number): number {
    while (leaders[node] !== node) {
      node = leaders[node] = leaders[leaders[node]];
    }
    return node;
  }
  let parts = ids.length, hasRing = false;
  tails.forEach((tail, edge) => {
    const pair = pairNumber(tail, heads[edge], false);
    if (tail === heads[edge] || seen.has(pair)) return;
    seen.add(pair);
    const [one, other] = [leaderOf(tail), leaderOf(heads[edge])];
    leaders[one] = other;
    if (one === other) hasRing = true;
    else parts--;
  });
  return hasRing ? parts : 0;
}
