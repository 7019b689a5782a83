import { Digraph, type RootGraph } from "../model/graph/root_graph.ts";
import { overlay } from "./graph/settings.ts";
import { assemble } from "./outline/assemble.ts";
import {
  clustersAround,
  type Group,
  type Item,
  joinComments,
  type Outline,
  outlineOf,
} from "./outline/outline.ts";
import {
  ALIKE,
  ANY,
  attributesAlong,
  pairEdges,
  SAME_KEY,
} from "./outline/pair_edges.ts";

/**
 * The union of graphs. The defaults of one do not reach the nodes of another. A
 * node or cluster that several have gets the attributes of all, and where they
 * differ, in a value or in a node's cluster, the last graph wins. An edge that
 * several have is there once; with other attributes it is another edge, unless it
 * has the same `key` or all graphs are strict.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { merge } from "@dotloom/graphviz/query";
 *
 * const web = fromDot("digraph { node [color=teal]; web -> api }");
 * const both = merge(web, fromDot("digraph { api -> db }"));
 * console.log(both.effectiveAttributes("api")); // { color: "teal" }
 * console.log(both.effectiveAttributes("db")); // {}
 * ```
 *
 * @throws {TypeError} If some are directed and some are not.
 */
export function merge(...graphs: RootGraph[]): RootGraph {
  if (graphs.length === 0) return new Digraph();
  const [first, ...others] = graphs.map(outlineOf);
  if (others.some(({ directed }) => directed !== first.directed)) {
    throw new TypeError("A directed and an undirected graph cannot be merged");
  }
  const all = [first, ...others];
  const union: Outline = {
    ...first,
    id: all.find(({ id }) => id !== undefined)?.id,
    strict: all.every(({ strict }) => strict),
  };
  for (const { nodes, groups } of others) {
    for (const [id, node] of nodes) {
      const known = union.nodes.get(id);
      if (known) absorb(known, node);
      else union.nodes.set(id, node);
    }
    addGroups(union.groups, groups);
  }
  addEdges(union, others);
  return assemble(union);
}

function absorb(known: Item, later: Item, attributes = later.attributes): void {
  known.attributes = overlay(known.attributes, attributes);
  known.comments = joinComments(known.comments, later.comments);
}

function addEdges(
  { edges, directed, strict }: Outline,
  others: Outline[],
): void {
  // Only edges from the same node can be the same, so many small graphs are quick.
  const byNode = new Map<string, Outline["edges"]>();
  const nodeOf = ({ tail, head }: Outline["edges"][0]): string =>
    directed || tail < head ? tail : head;
  const criteria = strict ? [ANY] : [SAME_KEY, ALIKE];
  let listed = 0;
  for (const other of others) {
    for (; listed < edges.length; listed++) {
      const edge = edges[listed];
      const list = byNode.get(nodeOf(edge));
      if (list) list.push(edge);
      else byNode.set(nodeOf(edge), [edge]);
    }
    const near = [...new Set(other.edges.map(nodeOf))]
      .flatMap((id) => byNode.get(id) ?? []);
    pairEdges(near, other.edges, directed, criteria).forEach((known, at) => {
      const edge = other.edges[at];
      if (known) absorb(known, edge, attributesAlong(edge, known));
      else edges.push(edge);
    });
  }
}

function addGroups(union: Map<string, Group>, later: Map<string, Group>): void {
  /** For each node that the later graph has in a cluster, the innermost. */
  const homes = new Map<string, string[]>();
  for (const [key, group] of later) {
    const known = union.get(key);
    if (!known) union.set(key, group);
    else {
      known.attributes = overlay(known.attributes, group.attributes);
      known.isCluster ||= group.isCluster;
      known.comment = joinComments(known, group)!.comment;
      known.remarks = [...new Set([...known.remarks, ...group.remarks])];
      for (const id of group.members) known.members.add(id);
    }
    const around = group.members.size > 0 ? clustersAround(union, key) : [];
    for (const id of group.members) {
      if (around.length > (homes.get(id)?.length ?? 0)) homes.set(id, around);
    }
  }
  // Graphviz cannot draw a node in two clusters unless one holds the other.
  for (const [key, { members }] of homes.size > 0 ? union : []) {
    const around = members.size > 0 ? clustersAround(union, key) : [];
    for (const id of around.length > 0 ? members : []) {
      const home = homes.get(id);
      const fits = !home || home.includes(around[0]) ||
        around.includes(home[0]) || later.get(key)?.members.has(id);
      if (!fits) members.delete(id);
    }
  }
}
