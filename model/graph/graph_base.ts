// A graph has subgraphs and edges, a subgraph is a graph, and an edge may end in
// a subgraph. These types name one another, so they share a file.

// A subclass's constructor may take anything that `ModelsContext` can give it.
// deno-lint-ignore-file no-explicit-any
import { isClusterName } from "../attributes/is_cluster_name.ts";
import { isTrue } from "../attributes/is_true.ts";
import type {
  ClusterSubgraphAttributeKey,
  GraphAttributeKey,
  SubgraphAttributeKey,
} from "../attributes/keys.ts";
import type {
  AttributesObject,
  EdgeAttributesObject,
  GraphAttributesObject,
  NodeAttributesObject,
  SubgraphAttributesObject,
} from "../attributes/objects.ts";
import type { AttributeValue } from "../attributes/types.ts";
import { AttributeList } from "../elements/attribute_list.ts";
import {
  Attributes,
  checkText,
  hasAttribute,
  store,
} from "../elements/attributes.ts";
import {
  EdgeBase,
  type NodeRef,
  type NodeRefLike,
  toTargets,
} from "../elements/edge.ts";
import { type Inspection, shown } from "../elements/inspect.ts";
import { INSPECT, SCOPE } from "../elements/keys.ts";
import { makeNode, Node } from "../elements/node.ts";
import { cloneScope } from "../store/clone.ts";
import { construct } from "../store/copy.ts";
import * as edges from "../store/edges.ts";
import * as edit from "../store/edit.ts";
import * as query from "../store/query.ts";
import { renameNode } from "../store/rename.ts";
import { Scope } from "../store/scope.ts";
import type { EdgeStatement, ScopeLike } from "../store/statements.ts";
import { printModel, type ToDotOptions } from "../write/print_model.ts";
import {
  type Callback,
  expectModel,
  idOf,
  refuseEnds,
  sort,
  sortRest,
} from "./arguments.ts";

/** What `graph […]` may set: it is for a graph and for the subgraphs in it. */
export type GraphDefaultsObject = AttributesObject<
  GraphAttributeKey | SubgraphAttributeKey | ClusterSubgraphAttributeKey
>;

/** A graph's defaults. */
export interface GraphDefaults {
  /** For the graph and its subgraphs. */
  readonly graph: AttributeList<GraphDefaultsObject>;
  /** For its edges. */
  readonly edge: AttributeList<EdgeAttributesObject>;
  /** For its nodes. */
  readonly node: AttributeList<NodeAttributesObject>;
}

/**
 * What graphs and subgraphs have in common. Methods that find or remove look
 * through all subgraphs below, and take constant time.
 */
export abstract class GraphBase<T extends object = GraphDefaultsObject>
  extends Attributes<T> {
  /** Its name. */
  readonly id: string | undefined;
  /** Its defaults for subgraphs, edges and nodes. */
  readonly attributes: GraphDefaults;
  readonly #scope: Scope;
  #models: Partial<ModelsContext> | undefined;

  /** Makes an empty graph. */
  constructor(id?: string) {
    super();
    if (id !== undefined) checkText(id, "A graph's id");
    this.id = id;
    const scope = this.#scope = new Scope(this, Edge);
    this.attributes = {
      graph: new AttributeList("Graph", scope),
      edge: new AttributeList("Edge", scope),
      node: new AttributeList("Node", scope),
    };
  }

  /** @internal */
  get [SCOPE](): unknown {
    return this.#scope;
  }

  /**
   * An attribute of the graph, set either as `key = value` or in `graph […]`.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { graph [rankdir=LR] }");
   * console.log(graph.get("rankdir")); // LR
   * ```
   */
  override get<K extends keyof T>(key: K): T[K] | undefined {
    return this.attributes.graph.get(key as never) ?? super.get(key);
  }

  /**
   * Sets an attribute of the graph. One that was read keeps its place.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { rankdir=LR }");
   * graph.set("rankdir", "BT");
   * console.log(graph.toDot());
   * // digraph {
   * //   rankdir = "BT";
   * // }
   * ```
   */
  override set<K extends keyof T>(key: K, value: T[K] | undefined): void {
    if (value === undefined || value === null) return;
    super.set(key, value);
    this.#scope.restate(key as string, value as AttributeValue);
    const list = this.attributes.graph;
    if (hasAttribute(list, key as string)) {
      store(list, key as string, value as AttributeValue);
    }
  }

  /**
   * Unsets an attribute of the graph, however it was set.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { rankdir=LR }");
   * graph.delete("rankdir");
   * console.log(graph.toDot()); // digraph {}
   * ```
   */
  override delete(key: keyof T): void {
    super.delete(key);
    this.attributes.graph.delete(key as never);
  }

  /** The nodes that are declared in this graph itself. See also `allNodes`. */
  get nodes(): Node[] {
    const nodes = new Set<Node>();
    for (const statement of this.#scope.statements()) {
      if (statement.kind === "node") nodes.add(statement.node);
    }
    return [...nodes];
  }

  /** The edges that are stated in this graph itself. See also `allEdges`. */
  get edges(): Edge[] {
    const found: Edge[] = [];
    for (const statement of this.#scope.statements()) {
      if (statement.kind === "edge" && statement.edge) {
        found.push(statement.edge as Edge);
      }
    }
    return found;
  }

  /** The subgraphs directly in this graph. See also `allSubgraphs`. */
  get subgraphs(): Subgraph[] {
    return Array.from(this.#scope.children?.keys() ?? [], subgraphOf);
  }

  /**
   * Every node, declared or only named by an edge, in Graphviz's order.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap -> sink; subgraph yard { hose } }");
   * console.log(graph.allNodes().map(({ id }) => id));
   * // ["tap", "sink", "hose"]
   * ```
   */
  allNodes(): Node[] {
    return this.#find(query.allIds(this.#scope));
  }

  /**
   * Every edge statement, at any depth.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { a -> b -> c; subgraph yard { d -> e } }");
   * console.log(graph.allEdges().map(({ targets }) => targets.length));
   * // [3, 2]
   * ```
   */
  allEdges(): Edge[] {
    return query.allEdges(this.#scope) as Edge[];
  }

  /**
   * Every subgraph, at any depth.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { subgraph house { subgraph attic {} } }");
   * console.log(graph.allSubgraphs().map(({ id }) => id));
   * // ["house", "attic"]
   * ```
   */
  allSubgraphs(): Subgraph[] {
    return query.allScopes(this.#scope).map(subgraphOf);
  }

  /**
   * Chooses the classes that this graph and the subgraphs in it create.
   *
   * ```ts
   * import { Digraph, Node } from "@dotloom/graphviz";
   *
   * class Valve extends Node {}
   * const graph = new Digraph().with({ Node: Valve });
   * console.log(graph.node("inlet") instanceof Valve); // true
   * ```
   */
  with(models: Partial<ModelsContext>): this {
    this.#models = { ...this.#models, ...models };
    return this;
  }

  /**
   * Adds a node. It replaces one of the same id in this graph itself.
   *
   * ```ts
   * import { Digraph, Node } from "@dotloom/graphviz";
   *
   * const graph = new Digraph();
   * graph.addNode(new Node("tap", { shape: "box" }));
   * console.log(graph.getNode("tap")?.get("shape")); // box
   * ```
   */
  addNode(node: Node): void {
    expectModel(node, Node, "addNode");
    edit.declare(this.#scope, node);
  }

  /**
   * Makes a node and adds it. To change one that may exist, use `node`.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap [color=red] }");
   * graph.createNode("tap", { shape: "box" });
   * console.log(graph.effectiveAttributes("tap")); // { shape: "box" }
   * ```
   */
  createNode(id: string, attributes?: NodeAttributesObject): Node {
    const node = new (this.#classFor("Node") ?? Node)(id, attributes);
    this.addNode(node);
    return node;
  }

  /**
   * Finds a node, declared or only named by an edge. What is set on it wins.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap -> sink }");
   * console.log(graph.getNode("sink")?.id, graph.getNode("bath"));
   * // sink undefined
   * ```
   */
  getNode(id: string): Node | undefined {
    return this.#findNode(id);
  }

  /**
   * Whether `getNode` would find a node.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * console.log(fromDot("digraph { tap -> sink }").existNode("sink")); // true
   * ```
   */
  existNode(node: Node | string): boolean {
    return this.#scope.index.has(idOf(node));
  }

  /**
   * Removes a node with its edges and its place in subgraphs. The other nodes
   * of those edges stay. A chain or group keeps the edges that did not touch
   * the node: read `edges` again to see what is left of it.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { well -> tap -> sink }");
   * graph.removeNode("sink");
   * console.log(graph.toDot());
   * // digraph {
   * //   "well" -> "tap";
   * // }
   * ```
   */
  removeNode(node: Node | string): void {
    edit.removeNode(this.#scope, idOf(node));
  }

  /**
   * Gives a node a new id wherever it stands in the whole graph: in edges, with
   * their ports, in groups and subgraphs, and as the graph's `root`. The id of a
   * `Node` never changes, so it returns a new one, which shares the attributes.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap:s -> sink }");
   * graph.renameNode("tap", "faucet");
   * console.log(graph.toDot());
   * // digraph {
   * //   "faucet":"s" -> "sink";
   * // }
   * ```
   *
   * @throws {RangeError} If there is no such node, or another has the id `to`.
   */
  renameNode(from: Node | string, to: string): Node {
    checkText(to, "A node's id");
    renameNode(this.#scope, idOf(from), to);
    return this.#findNode(to)!;
  }

  /**
   * Adds an edge. A subgraph as an end stands for the nodes that it holds now.
   *
   * ```ts
   * import { Digraph, Edge } from "@dotloom/graphviz";
   *
   * const graph = new Digraph();
   * graph.addEdge(new Edge(["tap", "sink"]));
   * console.log(graph.hasEdge("tap", "sink")); // true
   * ```
   */
  addEdge(edge: Edge): void {
    expectModel(edge, Edge, "addEdge");
    const scope = this.#scope;
    if (edges.isSplitIn(scope, edge)) return;
    edit.addEdge(scope, edge);
  }

  /**
   * Makes an edge and adds it.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz";
   *
   * const edge = new Digraph().createEdge(["tap", "sink"], { color: "blue" });
   * console.log(edge.get("color")); // blue
   * ```
   */
  createEdge(
    targets: EdgeEnds,
    attributes?: EdgeAttributesObject,
  ): Edge {
    const Custom = this.#classFor("Edge");
    const edge = Custom
      ? new Custom(toTargets(targets), attributes)
      : new Edge(targets, attributes);
    this.addEdge(edge);
    return edge;
  }

  /**
   * Finds the edge from one node to another, or the last of several. When you
   * change it, a chain or fan that makes it is replaced by its single edges, so
   * that no other is touched. What is set on the chain still reaches them all.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap -> { sink bath } }");
   * graph.getEdge("tap", "bath")?.set("color", "red");
   * console.log(graph.allEdges().map((edge) => edge.get("color")));
   * // [undefined, "red"]
   * ```
   */
  getEdge(from: Node | string, to: Node | string): Edge | undefined {
    const edge = edges.findEdge(this.#scope, idOf(from), idOf(to));
    return edge as Edge | undefined;
  }

  /** Whether an edge statement is in this graph. */
  existEdge(edge: Edge): boolean;
  /**
   * Whether there is an edge from one node to another.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * console.log(fromDot("graph { tap -- sink }").existEdge("sink", "tap"));
   * // true
   * ```
   */
  existEdge(from: Node | string, to: Node | string): boolean;
  existEdge(first: Edge | Node | string, to?: Node | string): boolean {
    const found = to === undefined
      ? this.#statementsOf(first as Edge, "existEdge")
      : edges.statementsBetween(this.#scope, idOf(first as Node), idOf(to));
    return found.length > 0;
  }

  /** Removes an edge statement. If it was read from DOT, its nodes stay as they were. */
  removeEdge(edge: Edge): void;
  /**
   * Removes every edge from one node to another, and no other of a chain or
   * fan.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap -> { sink bath } }");
   * graph.removeEdge("tap", "bath");
   * console.log(graph.successors("tap").map(({ id }) => id)); // ["sink"]
   * ```
   */
  removeEdge(from: Node | string, to: Node | string): void;
  removeEdge(first: Edge | Node | string, to?: Node | string): void {
    if (to === undefined) {
      if (this.#statementsOf(first as Edge, "removeEdge").length === 0) return;
      edges.materialize(first as Edge);
      this.#statementsOf(first as Edge, "removeEdge").forEach(edit.removeEdge);
    } else edges.removeEdges(this.#scope, idOf(first as Node), idOf(to));
  }

  /**
   * Adds a subgraph.
   *
   * ```ts
   * import { Digraph, subgraph } from "@dotloom/graphviz";
   *
   * const graph = new Digraph();
   * graph.addSubgraph(subgraph("yard", (yard) => yard.node("hose")));
   * console.log(graph.hasNode("hose")); // true
   * ```
   */
  addSubgraph(subgraph: Subgraph): void {
    expectModel(subgraph, Subgraph, "addSubgraph");
    edit.addSubgraph(this.#scope, subgraph.#scope);
  }

  /**
   * Makes a subgraph and adds it. To continue one that may exist, use
   * `subgraph`.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz";
   *
   * const yard = new Digraph().createSubgraph("cluster_yard", { label: "Yard" });
   * console.log(yard.get("label")); // Yard
   * ```
   */
  createSubgraph(id?: string, attributes?: SubgraphAttributesObject): Subgraph;
  /** Makes a subgraph without a name and adds it. */
  createSubgraph(attributes?: SubgraphAttributesObject): Subgraph;
  createSubgraph(...args: unknown[]): Subgraph {
    const Class = this.#classFor("Subgraph") ?? Subgraph;
    const subgraph = new Class(...args as []);
    this.addSubgraph(subgraph);
    return subgraph;
  }

  /**
   * Finds a subgraph by name: one directly in this graph, or else a deeper one.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { subgraph yard { hose pond } }");
   * console.log(graph.getSubgraph("yard")?.nodes.length); // 2
   * ```
   */
  getSubgraph(id: string): Subgraph | undefined {
    const scope = this.#scope;
    const found = scope.named?.get(id)?.[0] ?? scope.index.subgraph(id);
    return found && subgraphOf(found);
  }

  /**
   * Whether a subgraph is in this graph.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * console.log(fromDot("graph { subgraph yard {} }").existSubgraph("yard"));
   * // true
   * ```
   */
  existSubgraph(subgraph: Subgraph | string): boolean {
    const inner = this.#scopeOf(subgraph);
    return !!inner && inner !== this.#scope && inner.isWithin(this.#scope);
  }

  /**
   * Removes a subgraph with all its statements. Nodes that are named outside it
   * stay.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { subgraph yard { hose pond } tap -> hose }");
   * graph.removeSubgraph("yard");
   * console.log(graph.allNodes().map(({ id }) => id)); // ["tap", "hose"]
   * ```
   */
  removeSubgraph(subgraph: Subgraph | string): void {
    const inner = this.#scopeOf(subgraph);
    if (inner) edit.dropSubgraph(this.#scope, inner);
  }

  /**
   * Puts the node `id` into this graph, making it if the root has none.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz";
   *
   * const graph = new Digraph();
   * graph.node({ shape: "box" });
   * graph.node("tap", { color: "red" });
   * console.log(graph.effectiveAttributes("tap"));
   * // { shape: "box", color: "red" }
   * ```
   */
  node(id: string | Node, callback?: Callback<Node>): Node;
  /** Puts the node `id` into this graph, and sets attributes on it. */
  node(
    id: string | Node,
    attributes: NodeAttributesObject | undefined,
    callback?: Callback<Node>,
  ): Node;
  /** Sets defaults for the nodes of this graph. */
  node(defaults: NodeAttributesObject): void;
  node(first: string | object, ...rest: unknown[]): Node | void {
    if (typeof first === "object" && !(first instanceof Node)) {
      if (rest.some((arg) => arg !== undefined)) {
        throw new TypeError(
          "node(defaults) takes no more. For a node, write node(id, attributes)",
        );
      }
      return this.attributes.node.apply(first);
    }
    const { attributes, callback } = sortRest<Node>(rest, "node");
    const scope = this.#scope;
    const top = scope.top;
    const id = idOf(first);
    const isDeclared = !!top.declaration(id);
    let node = (isDeclared || top.implicitNodes?.has(id)) &&
      query.findNode(top, id);
    if (first instanceof Node && first !== node) this.addNode(node = first);
    else if (!node) node = this.createNode(id);
    else if (!scope.declaration(id)) {
      edit.declare(scope, node, isDeclared);
    }
    if (attributes) node.attributes.apply(attributes);
    callback?.(node);
    return node;
  }

  /**
   * Makes an edge, a chain or a fan, and adds it.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz";
   *
   * const graph = new Digraph();
   * graph.edge(["well", "tap", ["sink", "bath"]]);
   * console.log(graph.toDot());
   * // digraph {
   * //   "well" -> "tap" -> {"sink" "bath"};
   * // }
   * ```
   */
  edge(targets: EdgeEnds, callback?: Callback<Edge>): Edge;
  /** Makes an edge with attributes, and adds it. */
  edge(
    targets: EdgeEnds,
    attributes: EdgeAttributesObject | undefined,
    callback?: Callback<Edge>,
  ): Edge;
  /** Sets defaults for the edges of this graph. */
  edge(defaults: EdgeAttributesObject): void;
  edge(first: object, ...rest: unknown[]): Edge | void {
    if (typeof first === "object" && !Array.isArray(first) && !rest.length) {
      refuseEnds(first);
      return this.attributes.edge.apply(first);
    }
    if (!Array.isArray(first)) refuseEnds(first, rest[0]);
    const targets = first as EdgeEnds;
    const { attributes, callback } = sortRest<Edge>(rest, "edge");
    const edge = this.createEdge(targets, attributes);
    callback?.(edge);
    return edge;
  }

  /**
   * Continues the subgraph `id` of this graph, or makes it.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz";
   *
   * const graph = new Digraph();
   * graph.subgraph("cluster_yard").node("hose");
   * graph.subgraph("cluster_yard", (yard) => yard.node("pond"));
   * console.log(graph.subgraphs.map(({ nodes }) => nodes.length)); // [2]
   * ```
   */
  subgraph(id?: string, callback?: Callback<Subgraph>): Subgraph;
  /** Continues or makes a subgraph, and sets attributes on it. */
  subgraph(
    id: string | undefined,
    attributes: SubgraphAttributesObject | undefined,
    callback?: Callback<Subgraph>,
  ): Subgraph;
  /** Makes a subgraph that has attributes and no name. */
  subgraph(
    attributes: SubgraphAttributesObject,
    callback?: Callback<Subgraph>,
  ): Subgraph;
  /** Makes a subgraph without a name. */
  subgraph(callback: Callback<Subgraph>): Subgraph;
  subgraph(...args: unknown[]): Subgraph {
    const { id, attributes, callback } = sort<Subgraph>(args, "subgraph");
    const known = id === undefined ? id : this.#scope.named?.get(id)?.[0];
    const subgraph = known ? subgraphOf(known) : this.createSubgraph(id);
    if (attributes) subgraph.apply(attributes);
    callback?.(subgraph);
    return subgraph;
  }

  /**
   * Sets attributes of this graph that the subgraphs in it inherit.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz";
   *
   * const graph = new Digraph();
   * graph.graph({ fontname: "Helvetica" });
   * console.log(graph.attributes.graph.get("fontname")); // Helvetica
   * ```
   */
  graph(defaults: GraphDefaultsObject): void {
    this.attributes.graph.apply(defaults);
  }

  /**
   * The nodes with an edge to `node`. In an undirected graph, its neighbours.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { { hot cold } -> tap -> sink }");
   * console.log(graph.predecessors("tap").map(({ id }) => id));
   * // ["hot", "cold"]
   * ```
   */
  predecessors(node: Node | string): Node[] {
    return this.#find(edges.neighbours(this.#scope, idOf(node), -1));
  }

  /**
   * The nodes with an edge from `node`. In an undirected graph, its neighbours.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { well -> tap -> { sink bath } }");
   * console.log(graph.successors("tap").map(({ id }) => id));
   * // ["sink", "bath"]
   * ```
   */
  successors(node: Node | string): Node[] {
    return this.#find(edges.neighbours(this.#scope, idOf(node), 1));
  }

  /**
   * A node's attributes together with the defaults that reach it. The first
   * call passes over the graph, as may the next after a default or subgraph changes.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap; node [shape=box]; sink }");
   * console.log(graph.effectiveAttributes("tap")); // {}
   * console.log(graph.effectiveAttributes("sink")); // { shape: "box" }
   * ```
   */
  effectiveAttributes(node: Node | string): NodeAttributesObject;
  /** An edge statement's attributes together with the defaults that reach it. */
  effectiveAttributes(edge: Edge): EdgeAttributesObject;
  /** The same, for what may be a node or an edge. */
  effectiveAttributes(
    item: Node | Edge | string,
  ): NodeAttributesObject | EdgeAttributesObject;
  effectiveAttributes(item: Node | Edge | string): object {
    const pairs = item instanceof Edge
      ? query.edgeAttributes(this.#scope, item, edges.statementsMaking)
      : query.nodeAttributes(this.#scope, idOf(item));
    if (pairs) return Object.fromEntries(pairs);
    const what = item instanceof Edge
      ? "such edge"
      : `node ${JSON.stringify(idOf(item))}`;
    throw new RangeError(`The graph has no ${what}`);
  }

  /**
   * A copy that shares no node, edge or subgraph with this graph. Subclasses
   * keep their class and public fields; their constructors do not run.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap -> sink }");
   * const draft = graph.clone();
   * draft.removeNode("sink");
   * console.log(graph.hasNode("sink"), draft.hasNode("sink")); // true false
   * ```
   */
  clone(): this {
    return cloneScope(this.#scope, (scope) => {
      const original = scope.graph as GraphBase;
      const copy = construct(GraphBase, [], original);
      copy.#models = original.#models;
      return copy.#scope;
    }).graph as this;
  }

  /**
   * The graph as DOT.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * console.log(fromDot("graph { tap -- sink }").toDot({ indentSize: 4 }));
   * // graph {
   * //     "tap" -- "sink";
   * // }
   * ```
   */
  toDot(options: ToDotOptions = {}): string {
    return [...printModel(this as unknown as Subgraph, options)].join("");
  }

  /**
   * The graph as DOT, for `String(graph)` and templates.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * console.log(`${fromDot("graph {}")}`); // graph {}
   * ```
   */
  override toString(): string {
    return this.toDot();
  }

  /**
   * Whether a node is in this graph: another name for `existNode`.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * console.log(fromDot("digraph { tap -> sink }").hasNode("sink")); // true
   * ```
   */
  hasNode(node: Node | string): boolean {
    return this.existNode(node);
  }

  /** Whether an edge statement is in this graph: another name for `existEdge`. */
  hasEdge(edge: Edge): boolean;
  /**
   * Whether there is an edge from one node to another.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const plumbing = fromDot("digraph { tap -> sink }");
   * console.log(plumbing.hasEdge("sink", "tap")); // false
   * ```
   */
  hasEdge(from: Node | string, to: Node | string): boolean;
  hasEdge(first: Edge | Node | string, to?: Node | string): boolean {
    if (to === undefined) expectModel(first, Edge, "hasEdge");
    return this.existEdge(first as Node, to!);
  }

  /**
   * Whether a subgraph is in this graph: another name for `existSubgraph`.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const house = fromDot("digraph { subgraph kitchen { tap } }");
   * console.log(house.hasSubgraph("kitchen")); // true
   * ```
   */
  hasSubgraph(subgraph: Subgraph | string): boolean {
    return this.existSubgraph(subgraph);
  }

  /** @internal */
  override [INSPECT](...inspection: Inspection): string | object {
    const own = [...this.values, ...this.attributes.graph.values];
    return shown(this, {
      ...this,
      attributes: Object.fromEntries(own),
      nodes: query.allIds(this.#scope).length,
      edges: this.allEdges().length,
      subgraphs: this.allSubgraphs().length,
    }, inspection);
  }

  #findNode(id: string): Node | undefined {
    const make = (id: string): Node => makeNode(id, this.#classFor("Node"));
    return query.findNode(this.#scope, id, make);
  }

  #find(ids: string[]): Node[] {
    return ids.map((id) => this.#findNode(id)!);
  }

  #statementsOf(edge: Edge, method: string): EdgeStatement[] {
    expectModel(edge, Edge, method);
    return edges.statementsMaking(edge).filter((s) =>
      s.scope.isWithin(this.#scope)
    );
  }

  #scopeOf(subgraph: Subgraph | string): Scope | undefined {
    const found = typeof subgraph === "string"
      ? this.getSubgraph(subgraph)
      : subgraph;
    return found && found.#scope;
  }

  /** The class that the nearest `with` has chosen. */
  #classFor<K extends keyof ModelsContext>(
    name: K,
  ): ModelsContext[K] | undefined {
    let scope: Scope | undefined = this.#scope;
    for (; scope; scope = scope.parents[0]) {
      const chosen = (scope.graph as GraphBase).#models?.[name];
      if (chosen) return chosen;
    }
  }
}

/**
 * A subgraph. Graphviz draws a box around one whose name starts with `cluster`.
 *
 * ```ts
 * import { Subgraph } from "@dotloom/graphviz";
 *
 * const storage = new Subgraph("cluster_storage");
 * storage.node("disk");
 * console.log(storage.toDot());
 * // subgraph "cluster_storage" {
 * //   "disk";
 * // }
 * ```
 */
export class Subgraph extends GraphBase<SubgraphAttributesObject> {
  /** Makes a subgraph that is in no graph yet. */
  constructor(id?: string, attributes?: SubgraphAttributesObject);
  /** Makes a subgraph without a name. */
  constructor(attributes?: SubgraphAttributesObject);
  constructor(...args: unknown[]) {
    const { id, attributes } = sort(args, "Subgraph");
    super(id);
    if (attributes) this.apply(attributes);
  }

  /** The kind of model. */
  get $$type(): "Subgraph" {
    return "Subgraph";
  }

  /**
   * Whether Graphviz takes it for a cluster, by its name or by `cluster`.
   *
   * ```ts
   * import { Subgraph } from "@dotloom/graphviz";
   *
   * console.log(new Subgraph("cluster_yard").isSubgraphCluster()); // true
   * console.log(new Subgraph("yard").isSubgraphCluster()); // false
   * ```
   */
  isSubgraphCluster(): boolean {
    return isClusterName(this.id) ||
      isTrue(this.get("cluster"));
  }
}

/** An edge's end: a node, each node of a group, or each node of a subgraph. */
export type EdgeTarget = NodeRef | (NodeRef[] & { id?: undefined }) | Subgraph;

/** An edge's end, with ids in place of nodes where that is handier. */
export type EdgeTargetLike = NodeRefLike | readonly NodeRefLike[] | Subgraph;

/** The ends of an edge: two or more. */
export type EdgeTargetTuple = readonly [
  from: EdgeTarget,
  to: EdgeTarget,
  ...rest: EdgeTarget[],
];

/** The ends to make an edge from: two or more. */
export type EdgeTargetLikeTuple = readonly [
  from: EdgeTargetLike,
  to: EdgeTargetLike,
  ...rest: EdgeTargetLike[],
];

/** The ends of an edge, or an array whose length is only known when it runs. */
export type EdgeEnds =
  | EdgeTargetLikeTuple
  | (readonly EdgeTargetLike[] & { 0?: never });

/**
 * An edge statement. With more than two ends it is a chain, and with a group
 * as an end it stands for an edge to each member.
 *
 * ```ts
 * import { Digraph, Edge } from "@dotloom/graphviz";
 *
 * const graph = new Digraph();
 * graph.addEdge(new Edge(["commit", ["lint", "test"]]));
 * console.log(graph.hasEdge("commit", "test")); // true
 * ```
 */
export class Edge extends EdgeBase {
  /** Its ends. They name nodes, and do not add a `Node`'s attributes to a graph. */
  declare readonly targets: EdgeTargetTuple;

  /** Makes an edge that is in no graph yet. */
  constructor(targets: EdgeEnds, attributes?: EdgeAttributesObject) {
    super(targets, attributes);
  }
}

/** The classes to create in place of the built-in ones. */
export interface ModelsContext {
  /** Made with `(id)`. */
  Digraph: new (...args: any[]) => RootGraphLike;
  /** Made with `(id)`. */
  Graph: new (...args: any[]) => RootGraphLike;
  /** Made with `(id, attributes)`. */
  Subgraph: new (...args: any[]) => Subgraph;
  /** Made with `(id, attributes)`. */
  Node: new (id: any, attributes?: any) => Node;
  /** Made with `(targets, attributes)`. */
  Edge: new (targets: any, attributes?: any) => Edge;
}

/**
 * A `Digraph` or a `Graph`, member for member.
 *
 * @ignore
 */
interface RootGraphLike extends GraphBase<GraphAttributesObject> {
  readonly $$type: "Graph";
  readonly directed: boolean;
  strict: boolean;
}

function subgraphOf(scope: ScopeLike): Subgraph {
  return scope.graph as Subgraph;
}
