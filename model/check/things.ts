// The resolved graph as `check` sees it: each thing that attributes are written
// on, so that a finding can point at its statement.
import type {
  AttributeASTNode,
  GraphASTNode,
  LiteralASTNode,
} from "../../ast/types.ts";
import { preorder } from "../resolve/region.ts";
import {
  type DotRegion,
  type DotSettings,
  resolveTree,
} from "../resolve/resolve_syntax.ts";
import { NONE, type Pairs } from "../resolve/settings.ts";

/** A graph, subgraph or node, or the edges of one statement. */
export type Thing = GraphThing | NodeThing | EdgeThing;

interface Attributed {
  name?: string;
  /** The defaults when it was made. Many things share one such map. */
  inherited: DotSettings;
  own: DotSettings;
}

/** A graph or subgraph. */
export interface GraphThing extends Attributed {
  kind: "graph" | "subgraph";
  parent?: GraphThing;
  isCluster: boolean;
  members: Set<string>;
}

/** A node, or without a name, the defaults for nodes. */
export interface NodeThing extends Attributed {
  kind: "node";
  /** Each place that names it, and whether one of them is a statement of its own. */
  mentions: LiteralASTNode[];
  isDeclared: boolean;
}

/** One node at the end of an edge. */
export interface EdgeEnd {
  id: string;
  /** The port after its id, with its compass point. */
  port?: LiteralASTNode;
}

/** The edges of one statement, or without ends, the defaults for edges. */
export interface EdgeThing extends Attributed {
  kind: "edge";
  /** The nodes at each link of the chain. */
  ends: EdgeEnd[][];
}

/** All the things of a graph. */
export interface Things {
  directed: boolean;
  root: GraphThing;
  /** The graph and its subgraphs, each before those inside it. */
  scopes: GraphThing[];
  nodes: Map<string, NodeThing>;
  edges: EdgeThing[];
  /** The attributes of each statement, and what they are written on. */
  written: [Pairs<AttributeASTNode>, Thing][];
}

/** The attribute `key` of `thing`, unless it is unset or empty. */
export function setting(
  thing: Thing,
  key: string,
): AttributeASTNode | undefined {
  const found = thing.own.get(key) ?? thing.inherited.get(key);
  return found?.value.value === "" ? undefined : found;
}

/** The value of the attribute `key` of `thing`, or `""`. */
export function valueOf(thing: Thing, key: string): string {
  return setting(thing, key)?.value.value ?? "";
}

/** Whether `thing` is a subgraph that gets a box. */
export function isCluster(thing: Thing): boolean {
  return thing.kind === "subgraph" && thing.isCluster;
}

/** Resolves a graph, and lists its things. */
export function thingsOf(tree: GraphASTNode): Things {
  const nodes: NodeThing[] = [], edges: EdgeThing[] = [];
  const written: [Pairs<AttributeASTNode>, Thing | DotRegion][] = [];
  function write(pairs: Pairs<AttributeASTNode>, on: Thing | DotRegion): void {
    // The nodes of `a, b [color=red]` share one list.
    if (pairs.length > 0 && written.at(-1)?.[0] !== pairs) {
      written.push([pairs, on]);
    }
  }
  const graph = resolveTree(tree, {
    node(number, id, pairs): void {
      const node = nodes[number] ??= newNode(id.value, NONE, NONE);
      node.mentions.push(id);
      node.isDeclared ||= !!pairs;
      if (pairs) write(pairs, node);
    },
    defaults(region, kind, pairs): void {
      const own = region.stated[kind];
      const inherited = region.parent?.defaults[kind] ?? NONE;
      write(
        pairs,
        kind === "Graph"
          ? region
          : kind === "Node"
          ? newNode(undefined, inherited, own)
          : { kind: "edge", inherited, own, ends: [] },
      );
    },
    edges(region, ends, pairs): boolean {
      edges.push({
        kind: "edge",
        inherited: region.defaults.Edge,
        own: settingsOf(pairs),
        ends: ends.map((group) =>
          group.map(({ node, port }) => ({
            id: nodes[node].name!,
            port: port?.value,
          }))
        ),
      });
      write(pairs, edges.at(-1)!);
      return false;
    },
  });
  nodes.forEach((node, number) => {
    node.inherited = graph.nodeDefaults[number];
    node.own = settingsOf(graph.nodePairs[number]);
  });
  const scopes = scopesOf(graph.root, graph.ids);
  for (const it of written) if (!("kind" in it[1])) it[1] = scopes.get(it[1])!;
  const byId = new Map<string, NodeThing>();
  for (const node of nodes) byId.set(node.name!, node);
  return {
    directed: graph.directed,
    root: scopes.get(graph.root)!,
    scopes: [...scopes.values()],
    nodes: byId,
    edges,
    written: written as Things["written"],
  };
}

function settingsOf(pairs: Pairs<AttributeASTNode>): DotSettings {
  if (pairs.length === 0) return NONE;
  const settings = new Map<string, AttributeASTNode>();
  for (const pair of pairs) settings.set(pair[0], pair[1]);
  return settings;
}

function newNode(
  name: string | undefined,
  inherited: DotSettings,
  own: DotSettings,
): NodeThing {
  return {
    kind: "node",
    name,
    inherited,
    own,
    mentions: [],
    isDeclared: false,
  };
}

function scopesOf(root: DotRegion, ids: string[]): Map<DotRegion, GraphThing> {
  const scopes = new Map<DotRegion, GraphThing>();
  for (const region of preorder(root)) {
    const { id: name, inherited, stated, isCluster } = region;
    const parent = scopes.get(region.parent!);
    const kind = parent ? "subgraph" : "graph", members = new Set<string>();
    const own = stated.Graph;
    scopes.set(region, {
      kind,
      name,
      parent,
      inherited,
      own,
      isCluster,
      members,
    });
    for (const node of region.named) {
      let at = scopes.get(region)!;
      for (; at.parent && !at.members.has(ids[node]); at = at.parent) {
        at.members.add(ids[node]);
      }
    }
  }
  return scopes;
}
