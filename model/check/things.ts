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
import type { End } from "../resolve/resolver.ts";
import { NONE, type Pairs } from "../resolve/settings.ts";

/** A graph, subgraph or node, or the edges of one statement. */
export type Thing = GraphThing | NodeThing | EdgeThing;

interface Attributed {
  name?: string;
  /** The defaults when it was made. Many things share one such map. */
  inherited: DotSettings;
  own: OwnSettings;
}

/** What is read of the attributes that stand on a thing. */
export interface OwnSettings {
  readonly size: number;
  get(key: string): AttributeASTNode | undefined;
  has(key: string): boolean;
  forEach(visit: (attribute: AttributeASTNode) => void): void;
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
  /** All edges that meet a node without a port share their end. */
  const plainEnds: (EdgeEnd[] | undefined)[] = [];
  function endsOf(group: End<AttributeASTNode>[]): EdgeEnd[] {
    return group.length === 1 && !group[0].port
      ? plainEnds[group[0].node] ??= group.map(endOf)
      : group.map(endOf);
  }
  function endOf({ node, port }: End<AttributeASTNode>): EdgeEnd {
    return { id: nodes[node].name!, port: port?.value };
  }
  function write(pairs: Pairs<AttributeASTNode>, on: Thing | DotRegion): void {
    // The nodes of `a, b [color=red]` share one list.
    if (pairs.length > 0 && written.at(-1)?.[0] !== pairs) {
      written.push([pairs, on]);
    }
  }
  const graph = resolveTree(tree, {
    node(number, id, pairs): void {
      if (number === nodes.length) {
        nodes.push(newNode(id.value, NONE, NONE));
        plainEnds.push(undefined);
      }
      const node = nodes[number];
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
        ends: ends.map(endsOf),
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

function settingsOf(pairs: Pairs<AttributeASTNode>): OwnSettings {
  return pairs.length > 8 || hasRepeat(pairs)
    ? new Map(pairs)
    : new FewSettings(pairs);
}

function hasRepeat(pairs: Pairs<AttributeASTNode>): boolean {
  for (let at = 1; at < pairs.length; at++) {
    for (let before = 0; before < at; before++) {
      if (pairs[at][0] === pairs[before][0]) return true;
    }
  }
  return false;
}

/** Searching a short list is quicker than making a `Map` of it. */
class FewSettings implements OwnSettings {
  readonly #pairs: Pairs<AttributeASTNode>;

  constructor(pairs: Pairs<AttributeASTNode>) {
    this.#pairs = pairs;
  }

  get size(): number {
    return this.#pairs.length;
  }

  get(key: string): AttributeASTNode | undefined {
    const pairs = this.#pairs;
    for (let at = 0; at < pairs.length; at++) {
      if (pairs[at][0] === key) return pairs[at][1];
    }
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  forEach(visit: (attribute: AttributeASTNode) => void): void {
    for (const pair of this.#pairs) visit(pair[1]);
  }
}

function newNode(
  name: string | undefined,
  inherited: DotSettings,
  own: OwnSettings,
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
