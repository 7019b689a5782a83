// Does what Graphviz's reader does, but remembers which statement set what.
//
// It needs a graph's syntax tree, and leaves each subgraph, node and edge with
// the attribute statements in force on it, so that a finding can point at its
// source. One pass in source order carries the defaults down. Their map is
// copied only when a default changes, so most objects share one.
import type {
  AttributeASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  EdgeASTNode,
  EdgeTargetASTNode,
  GraphASTNode,
  NodeRefASTNode,
  SubgraphASTNode,
} from "../../ast/types.ts";
import { isClusterName } from "../../model/attributes/is_cluster_name.ts";
import { isTrue } from "../../model/attributes/is_true.ts";

/** The attribute statements in force, by key. */
export type Settings = ReadonlyMap<string, AttributeASTNode>;

/** A graph, subgraph or node, or the edges of one statement. */
export type ResolvedObject = ResolvedGraph | ResolvedNode | Edges;

interface Attributed {
  name?: string;
  /** The defaults when it was made. Many things share one such map. */
  inherited: Settings;
  own: Map<string, AttributeASTNode>;
}

/** A graph or subgraph. */
export interface ResolvedGraph extends Attributed {
  kind: "graph" | "subgraph";
  parent?: ResolvedGraph;
  members: Set<string>;
  named: Map<string, ResolvedGraph>;
  defaults: Record<"Node" | "Edge", Map<string, AttributeASTNode>>;
}

/** A node, or without a name, the defaults for nodes. */
export interface ResolvedNode extends Attributed {
  kind: "node";
}

/** One node at the end of an edge. */
export interface End {
  id: string;
  /** Where it is named, if it can have a port there. */
  ref?: NodeRefASTNode;
}

/** The edges of one statement, or without ends, the defaults for edges. */
export interface Edges extends Attributed {
  kind: "edge";
  /** The nodes at each link of the chain. */
  ends: End[][];
}

/** A graph as Graphviz's reader leaves it, still tied to its statements. */
export interface Resolved {
  directed: boolean;
  root: ResolvedGraph;
  scopes: ResolvedGraph[];
  nodes: Map<string, ResolvedNode>;
  edges: Edges[];
  /** Every attribute statement, and what it is written on. */
  written: Map<AttributeASTNode, ResolvedObject>;
}

/** The attribute `key` of `thing`, unless it is unset or empty. */
export function setting(
  thing: ResolvedObject,
  key: string,
): AttributeASTNode | undefined {
  const found = thing.own.get(key) ?? thing.inherited.get(key);
  return found?.value.value === "" ? undefined : found;
}

/** The value of the attribute `key` of `thing`, or `""`. */
export function valueOf(thing: ResolvedObject, key: string): string {
  return setting(thing, key)?.value.value ?? "";
}

/** Whether `thing` is a subgraph that gets a box. */
export function isCluster(thing: ResolvedObject): boolean {
  return thing.kind === "subgraph" &&
    (isClusterName(thing.name) || isTrue(valueOf(thing, "cluster")));
}

const NONE: Settings = /* @__PURE__ */ new Map();

/** Works out which statements reach which nodes, edges and subgraphs. */
export function resolve(graph: GraphASTNode): Resolved {
  const root = newGraph(graph.id?.value);
  const resolved: Resolved = {
    directed: graph.directed,
    root,
    scopes: [root],
    nodes: new Map(),
    edges: [],
    written: new Map(),
  };
  // A stack of our own, since subgraphs may nest deeper than calls can.
  const stack = [
    read(resolved, root, graph.children, { Node: NONE, Edge: NONE }),
  ];
  while (stack.length) {
    const step = stack.at(-1)!.next();
    if (step.done) stack.pop();
    else stack.push(step.value);
  }
  return resolved;
}

/** Reads a body, and yields the reading of each body inside it. */
type Reading<Result = void> = Generator<Reading, Result, void>;

function* read(
  graph: Resolved,
  scope: ResolvedGraph,
  statements: ClusterStatementASTNode[],
  outer: Record<"Node" | "Edge", Settings>,
): Reading {
  const defaults = {
    Node: merge(outer.Node, scope.defaults.Node),
    Edge: merge(outer.Edge, scope.defaults.Edge),
  };

  function write(
    thing: ResolvedObject,
    items: AttributeListItemASTNode[],
  ): void {
    for (const item of items) {
      if (item.type !== "Attribute") continue;
      thing.own.set(item.key.value, item);
      if (!graph.written.has(item)) graph.written.set(item, thing);
    }
  }

  function node(name: string): ResolvedObject {
    let found = graph.nodes.get(name);
    if (!found) {
      found = { kind: "node", name, inherited: defaults.Node, own: new Map() };
      graph.nodes.set(name, found);
    }
    let around: ResolvedGraph | undefined = scope;
    for (
      ;
      around?.parent && !around.members.has(name);
      around = around.parent
    ) {
      around.members.add(name);
    }
    return found;
  }

  function* subgraph(
    { id, children }: SubgraphASTNode,
  ): Reading<ResolvedGraph> {
    let inner = id && scope.named.get(id.value);
    if (!inner) {
      graph.scopes.push(inner = newGraph(id?.value, scope));
      if (id) scope.named.set(id.value, inner);
    }
    yield read(graph, inner, children, defaults);
    return inner;
  }

  function listed(target: Exclude<EdgeTargetASTNode, SubgraphASTNode>): End[] {
    const isRef = target.type === "NodeRef";
    return (isRef ? [target] : target.children).map((ref) => ({
      id: node(ref.id.value).name!,
      ref: isRef || target.list ? ref : undefined,
    }));
  }

  function* edges({ targets, children }: EdgeASTNode): Reading {
    const ends: End[][] = [];
    for (const target of targets) {
      ends.push(
        target.type === "Subgraph"
          ? Array.from((yield* subgraph(target)).members, (id) => ({ id }))
          : listed(target),
      );
    }
    const made: Edges = {
      kind: "edge",
      inherited: defaults.Edge,
      own: new Map(),
      ends,
    };
    graph.edges.push(made);
    write(made, children);
  }

  for (const statement of statements) {
    switch (statement.type) {
      case "Attribute":
        write(scope, [statement]);
        break;
      case "AttributeList": {
        const { kind, children } = statement;
        if (kind === "Graph") write(scope, children);
        else {
          const own = scope.defaults[kind];
          const holder = { inherited: outer[kind], own };
          write(
            kind === "Node"
              ? { kind: "node", ...holder }
              : { kind: "edge", ends: [], ...holder },
            children,
          );
          defaults[kind] = merge(outer[kind], own);
        }
        break;
      }
      case "Node":
        write(node(statement.id.value), statement.children);
        break;
      case "NodeList":
        for (const { id } of statement.targets) {
          write(node(id.value), statement.children);
        }
        break;
      case "Edge":
        yield* edges(statement);
        break;
      case "Subgraph":
        yield* subgraph(statement);
    }
  }
}

function newGraph(
  name: string | undefined,
  parent?: ResolvedGraph,
): ResolvedGraph {
  return {
    kind: parent ? "subgraph" : "graph",
    name,
    parent,
    inherited: parent ? merge(parent.inherited, parent.own) : NONE,
    own: new Map(),
    members: new Set(),
    named: new Map(),
    defaults: { Node: new Map(), Edge: new Map() },
  };
}

function merge(under: Settings, over: Settings): Settings {
  return over.size ? new Map([...under, ...over]) : under;
}
