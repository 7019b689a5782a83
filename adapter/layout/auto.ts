// What the layout "auto" makes of a graph.
//
// `dot` draws it if that takes about half a second, judged by its shape. That time
// follows the number of nodes and of pieces of edges, for it cuts each edge at
// every rank that it passes. Labels double the ranks.
import { Frame, readProblem } from "../../layout/layered/problem.ts";
import { assignRanks } from "../../layout/layered/rank/rank.ts";
import {
  type ResolvedDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import { unsized } from "./unsized.ts";

/** Who is to lay a graph out, and how. */
export interface Choice {
  /** One of Graphviz's layouts. Without it, or if it fails, `layered` serves. */
  layout?: string;
  /** For `layered`, the graph attributes that the graph leaves open. */
  attributes?: Record<string, string>;
}

/** The width of a screen over its height. */
const SCREEN = "1.6";

/** The pieces that take that long in trees, imports and schemas alike. */
const MOST_PIECES = 2500;

export function chooseLayout(graph: ResolvedDot): Choice {
  if (valueIn(graph.root.attributes, "aspect")) return {};
  return isQuickForDot(graph)
    ? { layout: "dot" }
    : { attributes: { aspect: SCREEN } };
}

function isQuickForDot(graph: ResolvedDot): boolean {
  const isOrtho = valueIn(graph.root.attributes, "splines") === "ortho";
  const most = isOrtho ? MOST_PIECES / 2 : MOST_PIECES;
  return graph.ids.length + graph.tails.length < most && piecesOf(graph) < most;
}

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
    nodes.length,
  );
}
