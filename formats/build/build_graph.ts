// From the parts that a reader found to a graph.
import type { RootGraph } from "../../model/graph/root_graph.ts";
import type { Pair } from "../../model/internal.ts";
import { Block, newNode } from "../../query/graph/block.ts";
import { labelForId } from "../../query/graph/data_text.ts";
import type { Input } from "../input/input.ts";

/** A node, or a group of them. Its attributes are in Graphviz's notation. */
export interface Member {
  id: string;
  attributes: Pair[];
  /** The id of the group that holds it. */
  parent?: string;
}

export interface Link {
  tail: string;
  head: string;
  attributes: Pair[];
}

export interface Parts {
  id?: string;
  directed: boolean;
  attributes: Pair[];
  nodeDefaults?: Pair[];
  nodes: Iterable<Member>;
  /** Each holds a node, itself or through another, and none holds itself. */
  groups: ReadonlyMap<string, Member>;
  edges: Iterable<Link>;
}

/** The name of the subgraph that draws a group. */
export function clusterName(id: string): string {
  return `cluster_${id}`;
}

/** Nodes keep their order, and a cluster stands where its first node would. */
export function buildGraph(parts: Parts): RootGraph {
  const { id, directed, groups } = parts;
  let current: Member;
  const root = Block.root({ id, directed, strict: false }, (id) => {
    const hasLabel = current.attributes.some(([key]) => key === "label");
    const own = current.attributes;
    return newNode(id, hasLabel ? own : [...labelForId(id), ...own]);
  });
  root.defaults("Node", parts.nodeDefaults ?? []);
  const blocks = new Map<string | undefined, Block>([[undefined, root]]);
  for (current of parts.nodes) {
    const unopened: Member[] = [];
    for (let at = current.parent; !blocks.has(at);) {
      unopened.push(groups.get(at!)!);
      at = groups.get(at!)!.parent;
    }
    for (const { id, parent } of unopened.reverse()) {
      blocks.set(id, blocks.get(parent)!.subgraph(clusterName(id)));
    }
    blocks.get(current.parent)!.node(current.id);
  }
  for (const { tail, head, attributes } of parts.edges) {
    root.edge(tail, head, attributes);
  }
  // Last, since a cluster inherits what is set before it opens.
  for (const [id, block] of blocks) {
    const { attributes } = id === undefined ? parts : groups.get(id)!;
    block.defaults("Graph", attributes);
  }
  return root.graph;
}

/** Refuses groups that hold themselves, or nest past the limit. */
export function checkNesting<Group extends { id: string; parent?: string }>(
  groups: ReadonlyMap<string, Group>,
  input: Input,
  offsetOf: (group: Group) => number,
): void {
  const depths = new Map<string | undefined, number>([[undefined, 0]]);
  for (const group of groups.values()) {
    const way = new Set<string>();
    let at: string | undefined = group.id;
    for (; !depths.has(at); at = groups.get(at!)!.parent) {
      if (way.has(at!)) {
        const reason = `The group ${JSON.stringify(at)} is inside itself`;
        input.fail(reason, offsetOf(groups.get(at!)!));
      }
      way.add(at!);
    }
    let depth = depths.get(at)! + way.size;
    if (depth > input.maxDepth) input.checkDepth(depth, offsetOf(group));
    for (const id of way) depths.set(id, depth--);
  }
}
