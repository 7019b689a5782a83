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

// What there are thousands of is made by a constructor. V8 learns to put a
// literal's objects in its old space, where an editor would pile them up with
// each key, at twice the cost.

/** A node, or without a name, the defaults for nodes. */
export class NodeThing implements Attributed {
  readonly kind = "node";
  name: string | undefined;
  inherited: DotSettings;
  own: OwnSettings;
  /** Each place that names it, and whether one of them is a statement of its own. */
  mentions: LiteralASTNode[] = NO_MENTIONS.slice();
  isDeclared = false;

  constructor(
    name: string | undefined,
    inherited: DotSettings,
    own: OwnSettings,
  ) {
    this.name = name;
    this.inherited = inherited;
    this.own = own;
  }
}

const NO_MENTIONS: readonly LiteralASTNode[] = [];

/** One node at the end of an edge. */
export class EdgeEnd {
  id: string;
  /** The port after its id, with its compass point. */
  port: LiteralASTNode | undefined;

  constructor(id: string, port: LiteralASTNode | undefined) {
    this.id = id;
    this.port = port;
  }
}

/** The edges of one statement, or without ends, the defaults for edges. */
export class EdgeThing implements Attributed {
  readonly kind = "edge";
  declare name?: undefined;
  inherited: DotSettings;
  own: OwnSettings;
  /** The nodes at each link of the chain. */
  ends: EdgeEnd[][];

  constructor(inherited: DotSettings, own: OwnSettings, ends: EdgeEnd[][]) {
    this.inherited = inherited;
    this.own = own;
    this.ends = ends;
  }
}

/** All the things of a graph. */
export interface Things {
  directed: boolean;
  root: GraphThing;
  /** The graph and its subgraphs, each before those inside it. */
  scopes: GraphThing[];
  nodes: Map<string, NodeThing>;
  edges: EdgeThing[];
  /** The attributes of each statement, and beside them what they are written on. */
  written: Pairs<AttributeASTNode>[];
  writtenOn: Thing[];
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
  const written: Pairs<AttributeASTNode>[] = [];
  const writtenOn: (Thing | DotRegion)[] = [];
  /** All edges that meet a node without a port share their end. */
  const plainEnds: (EdgeEnd[] | undefined)[] = [];
  function endsOf(group: End<AttributeASTNode>[]): EdgeEnd[] {
    return group.length === 1 && !group[0].port
      ? plainEnds[group[0].node] ??= group.map(endOf)
      : group.map(endOf);
  }
  function endOf({ node, port }: End<AttributeASTNode>): EdgeEnd {
    return new EdgeEnd(nodes[node].name!, port?.value);
  }
  function write(pairs: Pairs<AttributeASTNode>, on: Thing | DotRegion): void {
    // The nodes of `a, b [color=red]` share one list.
    if (pairs.length > 0 && written.at(-1) !== pairs) {
      written.push(pairs);
      writtenOn.push(on);
    }
  }
  const graph = resolveTree(tree, {
    node(number, id, pairs): void {
      if (number === nodes.length) {
        nodes.push(new NodeThing(id.value, NONE, NONE));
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
          ? new NodeThing(undefined, inherited, own)
          : new EdgeThing(inherited, own, []),
      );
    },
    edges(region, ends, pairs): boolean {
      edges.push(
        new EdgeThing(
          region.defaults.Edge,
          settingsOf(pairs),
          ends.map(endsOf),
        ),
      );
      write(pairs, edges.at(-1)!);
      return false;
    },
  });
  nodes.forEach((node, number) => {
    node.inherited = graph.nodeDefaults[number];
    node.own = settingsOf(graph.nodePairs[number]);
  });
  const scopes = scopesOf(graph.root, graph.ids);
  const byId = new Map<string, NodeThing>();
  for (const node of nodes) byId.set(node.name!, node);
  return {
    directed: graph.directed,
    root: scopes.get(graph.root)!,
    scopes: [...scopes.values()],
    nodes: byId,
    edges,
    written,
    writtenOn: writtenOn.map((on) => "kind" in on ? on : scopes.get(on)!),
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
