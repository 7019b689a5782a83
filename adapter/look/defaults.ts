// The look "clean" as DOT, so that Graphviz measures with it, and every format
// and engine has it. What all nodes and edges share goes before the graph's own
// statements, which beat it. What depends on a node's or cluster's other
// attributes goes after them.
import { NO_LIMITS } from "../../ast/limits.ts";
import { parse } from "../../ast/parse.ts";
import { isBare, quote } from "../../ast/quote.ts";
import { type Edit, splice } from "../../ast/scan.ts";
import { Scanner } from "../../ast/scanner.ts";
import type { GraphASTNode, LiteralASTNode } from "../../ast/types.ts";
import { Clusters } from "../../model/resolve/region.ts";
import {
  type DotRegion,
  resolveTree,
} from "../../model/resolve/resolve_syntax.ts";
import { nodeAttributes } from "../../model/resolve/resolver.ts";
import {
  type Attributes,
  EDGE,
  forCluster,
  forNode,
  forRoot,
  NODE,
} from "./clean.ts";
import { isGrid, restyleGrid } from "./grid.ts";

/** Gives one graph the defaults of the look, line for line. */
export function withDefaults(dot: string, layout: string | undefined): string {
  const tree = parse(dot, NO_LIMITS).children
    .find((it): it is GraphASTNode => it.type === "Graph")!;
  /** Where the last statement of each subgraph ends. */
  const ends = new Map<DotRegion, number>();
  const graph = resolveTree(tree, {
    subgraph(region, { children }): void {
      const last = children.findLast(({ type }) => type !== "Comment");
      if (last) ends.set(region, last.location!.end.offset);
    },
    edges: () => false,
  });
  const edits: Edit[] = [];
  const insert = (at: number, text: string) => edits.push([at, at, text]);
  const scanner = new Scanner(dot);
  while (scanner.next() !== "{");
  insert(scanner.end, statement("node", NODE) + statement("edge", EDGE));

  let last = "";
  let isPlaced = false;
  const grids = new Set<LiteralASTNode>();
  for (const [node, id] of graph.ids.entries()) {
    const chosen = nodeAttributes(graph, node);
    const label = chosen.get("label")?.value;
    const hasGrid = label?.quoted === "html" && isGrid(label.value);
    isPlaced ||= chosen.has("pos");
    last += statement(
      isBare(id) ? id : quote(id, true),
      forNode(chosen, hasGrid),
    );
    if (!hasGrid || grids.has(label)) continue;
    grids.add(label);
    const [from, to] = [
      label.location!.start.offset,
      label.location!.end.offset,
    ];
    edits.push([from, to, restyleGrid(dot.slice(from, to), chosen)]);
  }
  const { root } = graph;
  const clusters = new Clusters(root);
  const depths = new Map<DotRegion | undefined, number>([[undefined, -1]]);
  for (const cluster of clusters.all) {
    const depth = depths.get(clusters.around(cluster))! + 1;
    depths.set(cluster, depth);
    const own = forCluster(cluster.attributes, root.attributes, depth);
    if (ends.has(cluster)) insert(ends.get(cluster)!, statement("graph", own));
  }
  last += statement("graph", forRoot(root.attributes, layout, isPlaced));
  insert(tree.location!.end.offset - 1, last);
  return splice(dot, edits.sort(([one], [other]) => one - other));
}

function statement(subject: string, attributes: Attributes): string {
  let list = "";
  for (const key in attributes) list += `${key}="${attributes[key]}" `;
  return list && ` ${subject} [${list}];`;
}
