// One graph that shows two versions: the new one, and what it has lost.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import { Adjacency } from "../algorithms/adjacency.ts";
import { reach } from "../algorithms/reach.ts";
import { asLabel } from "../graph/data_text.ts";
import { Resolved } from "../graph/resolve.ts";
import { agree, overlay } from "../graph/settings.ts";
import { subset } from "../graph/subset.ts";
import { assemble } from "../outline/assemble.ts";
import { type EdgeItem, type Outline, ROOT } from "../outline/outline.ts";
import type { Comparison } from "./compare.ts";
import { marked, type Status } from "./marks.ts";
import { changesInWords, inWords } from "./words.ts";

/** It uses up the outlines. `context` is how many edges away from a change it goes. */
export function bothVersions(
  before: Outline,
  after: Outline,
  found: Comparison,
  context: number,
): RootGraph {
  const { nodes, edges, groups } = after;
  for (const edge of found.edges.removed) {
    dropLostPorts(edge, before, after);
    edges.push(edge);
  }
  const removed = new Set(found.nodes.removed);
  for (const id of removed) nodes.set(id, before.nodes.get(id)!);
  for (const [key, group] of before.groups) {
    if (!groups.has(key)) groups.set(key, { ...group, members: new Set() });
    for (const id of group.members) {
      if (removed.has(id)) groups.get(key)!.members.add(id);
    }
  }

  const touched = new Set<string>();
  const markNode = (id: string, status: Status, details?: string[]): void => {
    const node = nodes.get(id)!;
    node.attributes = marked("Node", node.attributes, status, details);
    touched.add(id);
  };
  const markEdge = (
    edge: EdgeItem,
    status: Status,
    details?: string[],
  ): void => {
    edge.attributes = marked("Edge", edge.attributes, status, details);
    touched.add(edge.tail).add(edge.head);
  };
  const markCluster = (
    key: string,
    status: Status,
    details?: string[],
  ): void => {
    const group = groups.get(key)!;
    group.attributes = marked("Graph", group.attributes, status, details);
    for (const id of group.members) touched.add(id);
  };
  for (const status of ["added", "removed"] as const) {
    for (const id of found.nodes[status]) markNode(id, status);
    for (const edge of found.edges[status]) markEdge(edge, status);
    for (const key of found.clusters[status]) markCluster(key, status);
    for (const group of found.ranks[status]) {
      for (const id of group.nodes) touched.add(id);
    }
  }
  for (const { id, ...difference } of found.nodes.changed) {
    const { count } = difference;
    const node = nodes.get(id)!;
    if (count) {
      const label = String(node.attributes.get("label"))
        .replace(/\d+\)$/, `${count.before} → $&`);
      node.attributes = overlay(node.attributes, [["label", label]]);
    }
    markNode(id, "changed", changesInWords(difference, "nodes"));
  }
  for (const [edge, difference] of found.edges.changed) {
    const { count } = difference;
    if (count) {
      const label = `${count.before} → ${count.after}`;
      edge.attributes = overlay(edge.attributes, [["label", label]]);
    }
    markEdge(edge, "changed", changesInWords(difference, "edges"));
  }
  for (const { id, ...difference } of found.clusters.changed) {
    markCluster(id, "changed", changesInWords(difference));
  }
  addCaption(after, found);

  const graph = assemble({ ...after, strict: false });
  if (context === Infinity) return graph;
  const resolved = new Resolved(graph);
  const { ids, numbers, tails, heads } = resolved;
  const { out } = new Adjacency(ids.length, tails, heads, false);
  const sources = [...touched].map((id) => numbers.get(id)!);
  return subset(resolved, { nodes: reach(out, sources, context) });
}

/** A removed edge cannot end in a port that its node's new label may lack. */
function dropLostPorts(edge: EdgeItem, before: Outline, after: Outline): void {
  for (const end of ["tail", "head"] as const) {
    const [old, now] = [before, after].map(({ nodes }) => nodes.get(edge[end]));
    const isSame = !now ||
      ["label", "shape"].every((key) =>
        agree("Node", key, old!.attributes, now.attributes)
      );
    if (isSame || !edge.attributes.has(`${end}port`)) continue;
    const rest = [...edge.attributes].filter(([key]) => key !== `${end}port`);
    edge.attributes = new Map(rest);
  }
}

/** What changed of the graph as a whole has no shape to mark, so it is written out. */
function addCaption({ groups }: Outline, found: Comparison): void {
  const root = groups.get(ROOT)!;
  const lines = [
    ...changesInWords({ attributes: { ...found.header, ...found.attributes } })
      .map((line) => `~ ${line}`),
    ...(["added", "removed"] as const).flatMap((status) =>
      found.ranks[status].map(({ rank, nodes }) =>
        `${status === "added" ? "+" : "−"} rank=${rank}: ${
          nodes.map(inWords).join(" ")
        }`
      )
    ),
  ].map((line) =>
    line.length > 80 ? `${line.slice(0, 79).toWellFormed()}…` : line
  );
  const title = root.attributes.get("label") ?? "";
  if (lines.length === 0 || title instanceof HtmlLabel) return;
  if (lines.length > 8) {
    lines.splice(7, Infinity, `and ${lines.length - 7} more`);
  }
  const label = [...title === "" ? [] : [title], ...lines.map(asLabel)].join(
    "\\n",
  );
  root.attributes = overlay(root.attributes, [["label", label]]);
}
