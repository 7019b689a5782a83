// Needs: DOT that has been read once.
// Leaves: the graph as Graphviz holds it: each single edge, with its ports as
// attributes and with those that `strict` or a `key` make one merged, and each
// node's cluster.
import { NO_LIMITS } from "../../ast/limits.ts";
import { parse } from "../../ast/parse.ts";
import { DotSyntaxError } from "../../ast/syntax_error.ts";
import type {
  AttributeASTNode,
  GraphASTNode,
  NodeRefASTNode,
} from "../../ast/types.ts";
import {
  type Edges,
  isCluster,
  resolve,
  type ResolvedGraph,
  type ResolvedNode,
  type Settings,
} from "./resolve.ts";
import { checkMemory, pastMemory } from "../host/memory.ts";
import { RenderError } from "../render_error.ts";

export interface FlatGraph {
  directed: boolean;
  strict: boolean;
  root: ResolvedGraph;
  /** The graph and its subgraphs, each before those inside it. */
  scopes: ResolvedGraph[];
  nodes: FlatNode[];
  edges: FlatEdge[];
  /** Each cluster's own id, which is its name unless another has that too. */
  clusters: Map<ResolvedGraph, { id: string; parent?: string }>;
  clusterOfNode: Map<string, string>;
}

export type FlatNode = ResolvedNode & { name: string };

export interface FlatEdge extends Edges {
  tail: string;
  head: string;
}

/** A few lines can join two large groups, by more edges than memory holds. */
const MOST_EDGES = 2_000_000;

/** Graphviz takes more bytes than this for any node or edge. */
const OBJECT_BYTES = 800;

/** About what an id or a value takes, in the tree and in what is made of it. */
const ELEMENT_BYTES = 256;

/** @throws {RenderError} If the graph cannot be drawn within `maxMemory`. */
export function flatten(dot: string, maxMemory = Infinity): FlatGraph {
  const tree = treeOf(dot, maxMemory);
  const { directed, strict } = tree;
  const { root, scopes, nodes, edges: statements } = resolve(tree);
  const index = new Map([...nodes.keys()].map((id, i) => [id, i]));

  const edges: FlatEdge[] = [];
  const known = new Map<string, FlatEdge>();
  function add(edge: FlatEdge): void {
    const { tail, head, own } = edge, key = own.get("key")?.value.value;
    if (!strict && key === undefined) return void edges.push(edge);
    const ends = [index.get(tail)!, index.get(head)!];
    if (!directed) ends.sort((a, b) => a - b);
    const identity = `${ends} ${strict ? "" : key}`;
    const same = known.get(identity);
    if (!same) return void edges.push(known.set(identity, edge).get(identity)!);
    same.own = new Map(same.own);
    for (const [name, item] of own) {
      const other = name === "tailport" ? "headport" : "tailport";
      const isTurned = same.tail !== tail && /^(tail|head)port$/.test(name);
      same.own.set(isTurned ? other : name, item);
    }
  }
  let count = 0;
  checkMemory(nodes.size * OBJECT_BYTES, maxMemory);
  for (const statement of statements) {
    const { inherited, ends } = statement;
    for (const group of ends) {
      if (group.some(({ ref }) => ref)) continue;
      group.sort((a, b) => index.get(a.id)! - index.get(b.id)!);
    }
    for (let link = 1; link < ends.length; link++) {
      count += ends[link - 1].length * ends[link].length;
      checkMemory((nodes.size + count) * OBJECT_BYTES, maxMemory);
      if (count > MOST_EDGES) {
        throw new RenderError(
          `The graph has more than ${MOST_EDGES} edges, which is too many to ` +
            "lay out",
        );
      }
      for (const { id: tail, ref: from } of ends[link - 1]) {
        for (const { id: head, ref: to } of ends[link]) {
          let own = withPort(statement.own, "tailport", from);
          own = withPort(own, "headport", to);
          add({ kind: "edge", ends, inherited, own, tail, head });
        }
      }
    }
  }
  return {
    directed,
    strict,
    root,
    scopes,
    nodes: [...nodes.values()] as FlatNode[],
    edges,
    ...findClusters(scopes),
  };
}

/** All the attributes in force on something. */
export function inForce(
  { inherited, own }: { inherited: Settings; own: Settings },
): Settings {
  return own.size === 0 ? inherited : new Map([...inherited, ...own]);
}

function treeOf(dot: string, maxMemory: number): GraphASTNode {
  const maxElements = maxMemory / ELEMENT_BYTES;
  try {
    return parse(dot, { ...NO_LIMITS, maxElements, locations: false }).children
      .find((child): child is GraphASTNode => child.type === "Graph")!;
  } catch (error) {
    const isPast = error instanceof DotSyntaxError &&
      error.reason.includes("maxElements");
    throw isPast ? new RenderError(pastMemory(maxMemory)) : error;
  }
}

function withPort(
  own: Map<string, AttributeASTNode>,
  name: string,
  ref: NodeRefASTNode | undefined,
): Map<string, AttributeASTNode> {
  const first = ref?.port ?? ref?.compass;
  if (!first || own.has(name)) return own;
  const value = ref!.port && ref!.compass
    ? `${ref!.port.value}:${ref!.compass.value}`
    : first.value;
  return new Map(own).set(name, {
    type: "Attribute",
    key: { ...first, value: name },
    value: { ...first, value, quoted: true },
    children: [],
  });
}

/** A node that is named in two clusters side by side stays in the first. */
function findClusters(
  scopes: ResolvedGraph[],
): Pick<FlatGraph, "clusters" | "clusterOfNode"> {
  const clusters: FlatGraph["clusters"] = new Map();
  const clusterOfNode = new Map<string, string>();
  const around = new Map<ResolvedGraph | undefined, string | undefined>();
  const ids = new Set<string>();
  for (const scope of scopes) {
    const parent = around.get(scope.parent);
    around.set(scope, parent);
    if (!isCluster(scope)) continue;
    let id = scope.name ?? "";
    while (!id || ids.has(id)) id += `%${ids.size}`;
    ids.add(id);
    around.set(scope, id);
    clusters.set(scope, { id, parent });
    for (const node of scope.members) {
      if (clusterOfNode.get(node) === parent) clusterOfNode.set(node, id);
    }
  }
  return { clusters, clusterOfNode };
}
