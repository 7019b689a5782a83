// Whether `dot` lays a graph out in about half a second, judged by its shape.
//
// Its time follows the number of nodes and of pieces of edges, for it cuts each
// edge at every rank that it passes. Labels double the ranks.
import { Frame, readProblem } from "../../layout/layered/problem.ts";
import { assignRanks } from "../../layout/layered/rank/rank.ts";
import { valueOf } from "./resolve.ts";
import type { FlatGraph } from "./flatten.ts";
import { rankGroups } from "./sized_graph.ts";

/** The pieces that take that long in trees, imports and schemas alike. */
const MOST_PIECES = 2500;

export function isQuickForDot(flat: FlatGraph): boolean {
  const isOrtho = valueOf(flat.root, "splines") === "ortho";
  const most = isOrtho ? MOST_PIECES / 2 : MOST_PIECES;
  return flat.nodes.length + flat.edges.length < most && piecesOf(flat) < most;
}

function piecesOf(flat: FlatGraph): number {
  const { problem } = readProblem({
    nodes: flat.nodes.map(({ name }) => ({ id: name, width: 0, height: 0 })),
    edges: flat.edges.map((edge) => ({
      tail: edge.tail,
      head: edge.head,
      attributes: {
        minlen: valueOf(edge, "minlen"),
        constraint: valueOf(edge, "constraint"),
      },
    })),
    ranks: rankGroups(flat),
  }, new Frame(undefined));
  const rank = assignRanks(problem);
  const rows = flat.edges.some((edge) => valueOf(edge, "label")) ? 2 : 1;
  return problem.edges.reduce(
    (sum, { tail, head }) =>
      sum + Math.max(1, rows * Math.abs(rank[head] - rank[tail])),
    flat.nodes.length,
  );
}
