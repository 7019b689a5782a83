// What a graph means, by names and without statements. Unlike statements, the
// outlines of two graphs can be compared and combined.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { scopeOf, type Statement } from "../../model/internal.ts";
import type { Comments, Header } from "../graph/block.ts";
import { preorder } from "../../model/resolve/region.ts";
import { commentsOf, commentsOfNode, Resolved } from "../graph/resolve.ts";
import { type Region, type Settings, signature } from "../graph/settings.ts";

/** A node or an edge. */
export interface Item {
  /** Those in force. */
  attributes: Settings;
  /** Those that reached it as defaults, and are best written as such again. */
  defaults: Settings;
  comments: Comments | undefined;
}

export interface EdgeItem extends Item {
  tail: string;
  head: string;
}

/** The root, or a subgraph that has a name or attributes. Other braces only group. */
export interface Group {
  id: string | undefined;
  /** Its id, after its parent's if another has that id; or else its label. */
  name: string;
  /** The key of the group around it. */
  parent: string | undefined;
  isCluster: boolean;
  attributes: Settings;
  /** The ids that it holds other than through the groups in it. */
  members: Set<string>;
  /** The comment before it, and those in it. */
  comment: string | undefined;
  remarks: string[];
}

export interface Outline extends Header {
  nodes: Map<string, Item>;
  edges: EdgeItem[];
  /** By a key that is the same in another version. Each is after its parent. */
  groups: Map<string, Group>;
}

/** The key of the root among the groups. */
export const ROOT = "";

export function outlineOf(graph: RootGraph): Outline {
  const resolved = new Resolved(graph);
  const { ids, tails, heads, statements } = resolved;
  const nodes = new Map<string, Item>();
  ids.forEach((id, node) =>
    nodes.set(id, {
      attributes: resolved.nodeAttributes(node),
      defaults: resolved.nodeDefaults[node],
      comments: commentsOfNode(resolved.declarations(node)),
    })
  );
  const edges = statements.map((statement, edge): EdgeItem => ({
    tail: ids[tails[edge]],
    head: ids[heads[edge]],
    attributes: resolved.edgeAttributes(edge),
    defaults: resolved.edgeDefaults[edge],
    comments: statement === statements[edge - 1]
      ? undefined
      : commentsOf(statement),
  }));
  const [groups, keys] = groupsOf(resolved);

  const trailed = new Map<Statement | undefined, Item | undefined>();
  for (const { trails } of resolved.remarks) {
    trailed.set(
      trails,
      trails?.kind === "node" ? nodes.get(trails.node.id) : undefined,
    );
  }
  statements.forEach((statement, edge) => {
    if (trailed.has(statement)) trailed.set(statement, edges[edge]);
  });
  for (const { text, region, trails } of resolved.remarks) {
    const item = trailed.get(trails);
    if (item) item.comments = joinComments(item.comments, { comment: text });
    else groups.get(keys.get(region)!)!.remarks.push(text);
  }
  const { trailer } = scopeOf(graph);
  if (trailer) groups.get(ROOT)!.remarks.push(trailer);
  const { id, directed, strict } = graph;
  return { id, directed, strict, nodes, edges, groups };
}

/** The comments of both, each once. */
export function joinComments(
  one: Comments | undefined,
  other: Comments | undefined,
): Comments | undefined {
  if (!one || !other) return one ?? other;
  const join = (a?: string, b?: string): string | undefined =>
    a && b && a !== b ? `${a}\n${b}` : a ?? b;
  return {
    comment: join(one.comment, other.comment),
    inside: join(one.inside, other.inside),
  };
}

/** The keys of a group and those around it that are clusters, from the inside. */
export function clustersAround(
  groups: ReadonlyMap<string, Group>,
  key: string | undefined,
): string[] {
  const found: string[] = [];
  for (; key !== undefined; key = groups.get(key)!.parent) {
    if (groups.get(key)!.isCluster) found.push(key);
  }
  return found;
}

/** The groups, and for each subgraph the key of the one that it is or is part of. */
function groupsOf(
  { root, ids }: Resolved,
): [Map<string, Group>, Map<Region | undefined, string>] {
  const groups = new Map<string, Group>();
  const keys = new Map<Region | undefined, string>();
  const regions = preorder(root);
  const uses = new Map<string | undefined, number>();
  for (const { id } of regions.slice(1)) uses.set(id, (uses.get(id) ?? 0) + 1);
  const counts = new Map<string, number>();
  for (const region of regions) {
    const { id, attributes, isCluster, comment, named } = region;
    const members = [...named].map((node) => ids[node]);
    const parent = keys.get(region.parent);
    let key = parent ?? ROOT;
    if (!region.parent || id !== undefined || attributes !== region.inherited) {
      let name = id ?? String(attributes.get("label") ?? "");
      if (region.parent) {
        // Subgraphs in different parents may share a name.
        if (id !== undefined && uses.get(id)! > 1 && parent !== ROOT) {
          name = `${groups.get(parent!)!.id ?? ""}/${id}`;
        }
        const mark = id === undefined
          ? ["{", signature("Graph", attributes), ...members.toSorted()].join(
            "\0",
          )
          : `"${name}`;
        counts.set(mark, (counts.get(mark) ?? 0) + 1);
        key = `${counts.get(mark)}${mark}`;
      }
      groups.set(key, {
        id,
        name,
        parent,
        isCluster,
        attributes,
        members: new Set(),
        comment,
        remarks: [],
      });
    } else if (comment) groups.get(key)!.remarks.push(comment);
    keys.set(region, key);
    if (key === ROOT) continue;
    for (const id of members) groups.get(key)!.members.add(id);
  }
  return [groups, keys];
}
