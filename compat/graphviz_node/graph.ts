import type { Format } from "../../adapter/mod.ts";
import { describe } from "../../common/describe.ts";
import type { RootGraphModel } from "../../mod.ts";
import {
  type ClusterStatementASTNode,
  fromModel,
  type GraphASTNode,
  type LiteralASTNode,
  stringify,
  toModel,
} from "../../model/ast.ts";
import { checkText } from "../../model/elements/attributes.ts";
import type { ForwardRefNode } from "../../model/elements/node.ts";
import { Subgraph } from "../../model/graph/graph_base.ts";
import { SCOPE } from "../../model/internal.ts";
import { literal } from "../../model/write/syntax.ts";
import { unescapeQuotes } from "../unescape_quotes.ts";
import { assign, type AttributeValues, valuesOf } from "./attribute_values.ts";
import { Edge } from "./edge.ts";
import { HTMLNode } from "./html_node.ts";
import { Node } from "./node.ts";
import { save } from "./save.ts";

/**
 * An undirected graph. It is written as defaults, subgraphs, nodes and edges,
 * so a cluster's defaults reach the nodes that it shares with its parent.
 */
export class Graph {
  /** Its name. */
  readonly id: string | undefined;
  readonly #defaults = new Subgraph().attributes;
  // Objects list whole-number keys first. graphviz-node writes in that order,
  // and the order decides the layout.
  readonly #subgraphs: Record<string, Graph> = Object.create(null);
  readonly #nodes: Record<string, Node> = Object.create(null);
  readonly #htmlNodes: Record<string, HTMLNode> = Object.create(null);
  #edges: Edge[] = [];
  /** Its key among subgraphs. One without a name replaces no other. */
  #key: string | undefined;
  #saving: Promise<unknown> = Promise.resolve();

  /** Makes an empty graph. */
  constructor(id?: string | number) {
    this.id = id ? idOf(id, "A graph's id") : undefined;
  }

  /** Whether its edges have a direction. */
  get directed(): boolean {
    return false;
  }

  /** @internal With `SCOPE`, this lets the main entry's `toDot` write it. */
  get $$type(): "Graph" {
    return "Graph";
  }

  /** @internal */
  get [SCOPE](): unknown {
    return this.toModel()[SCOPE];
  }

  /**
   * Sets attributes of the graph.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.set({ rankdir: "LR" });
   * console.log(plant.get()); // { rankdir: "LR" }
   * ```
   */
  set(attributes: AttributeValues): void {
    assign(this.#defaults.graph as never, attributes);
  }

  /**
   * A copy of the graph's attributes.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.set({ rankdir: "LR" });
   * console.log(plant.get()); // { rankdir: "LR" }
   * ```
   */
  get(): AttributeValues {
    return valuesOf(this.#defaults.graph);
  }

  /**
   * Sets defaults for its nodes.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.setNodesAttributes({ shape: "box" });
   * console.log(plant.getNodesAttributes()); // { shape: "box" }
   * ```
   */
  setNodesAttributes(attributes: AttributeValues): void {
    assign(this.#defaults.node as never, attributes);
  }

  /**
   * A copy of the defaults for its nodes.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.setNodesAttributes({ shape: "box" });
   * console.log(plant.getNodesAttributes()); // { shape: "box" }
   * ```
   */
  getNodesAttributes(): AttributeValues {
    return valuesOf(this.#defaults.node);
  }

  /**
   * Sets defaults for its edges.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.setEdgesAttributes({ color: "blue" });
   * console.log(plant.getEdgesAttributes()); // { color: "blue" }
   * ```
   */
  setEdgesAttributes(attributes: AttributeValues): void {
    assign(this.#defaults.edge as never, attributes);
  }

  /**
   * A copy of the defaults for its edges.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.setEdgesAttributes({ color: "blue" });
   * console.log(plant.getEdgesAttributes()); // { color: "blue" }
   * ```
   */
  getEdgesAttributes(): AttributeValues {
    return valuesOf(this.#defaults.edge);
  }

  /**
   * Makes a node, in the place of any that `addNode` made with this id.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.addNode("pump", { shape: "circle" });
   * console.log(plant.nodeCount(), plant.getNode("pump")?.get());
   * // 1 { shape: "circle" }
   * ```
   */
  addNode(id: string | number, attributes?: AttributeValues): Node {
    const node = new Node(idOf(id));
    node.set(attributes);
    return this.#nodes[node.id] = node;
  }

  /**
   * Makes a node whose label is a table.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const tank = new Graph().addHTMLNode("tank");
   * tank.setTableAttributes({ border: 0 });
   * tank.addRow([{ data: "500 l" }]);
   * console.log(tank.generateTable());
   * // <table border="0"><tr><td>500 l</td></tr></table>
   * ```
   */
  addHTMLNode(id: string | number, attributes?: AttributeValues): HTMLNode {
    const node = new HTMLNode(idOf(id));
    node.set(attributes);
    return this.#htmlNodes[node.id] = node;
  }

  /**
   * Finds a node that `addNode` or `addEdge` made.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.addEdge("pump", "tank");
   * console.log(plant.getNode("tank")?.id, plant.getNode("tap")); // tank undefined
   * ```
   */
  getNode(id: string | number): Node | undefined {
    return this.#nodes[idOf(id)];
  }

  /**
   * How many nodes `addNode` and `addEdge` have made.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.addEdge("pump", "tank");
   * console.log(plant.nodeCount()); // 2
   * ```
   */
  nodeCount(): number {
    return Object.keys(this.#nodes).length;
  }

  /**
   * Removes a node's statement and, with `force`, its edges in this graph.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.addEdge("pump", "tank");
   * plant.removeNode("tank", true);
   * console.log(plant.nodeCount(), plant.edgeCount()); // 1 0
   * ```
   */
  removeNode(id: string | number, force = false): void {
    const name = idOf(id);
    delete this.#nodes[name];
    delete this.#htmlNodes[name];
    if (!force) return;
    this.#edges = this.#edges.filter(({ targets }) =>
      targets.every((end) => (end as ForwardRefNode).id !== name)
    );
  }

  /**
   * Makes an edge, and a node for each id that this graph has none for.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pipe = new Digraph().addEdge("pump", "tank");
   * pipe.setNodeOnePort("out");
   * pipe.setNodeTwoPort("in", "n");
   * console.log(pipe.toDot()); // "pump":"out" -> "tank":"in":"n";
   * ```
   */
  addEdge(
    from: Node | string | number,
    to: Node | string | number,
    attributes?: AttributeValues,
  ): Edge {
    const ends = [from, to];
    const ids = ends.map((end) => end instanceof Node ? end.id : idOf(end));
    const edge = new Edge(ids[0], ids[1], this.directed);
    edge.set(attributes);
    for (const [at, id] of ids.entries()) {
      if (!(ends[at] instanceof Node)) this.#nodes[id] ??= new Node(id);
    }
    this.#edges.push(edge);
    return edge;
  }

  /**
   * How many edges it has, without those of its subgraphs.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.addEdge("pump", "tank");
   * console.log(plant.edgeCount()); // 1
   * ```
   */
  edgeCount(): number {
    return this.#edges.length;
  }

  /**
   * Adds a whole graph of the same kind, in the place of any of its name.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph("plant");
   * plant.addSubgraph(new Graph("cellar"));
   * console.log(plant.toDot());
   * // graph "plant" {
   * //   subgraph "cellar" {}
   * // }
   * ```
   */
  addSubgraph<Added extends Graph>(graph: Added): Added {
    if (!(graph instanceof Graph)) {
      throw new TypeError(`addSubgraph takes a graph, not ${describe(graph)}`);
    }
    if (graph.directed !== this.directed) {
      throw new TypeError("A Graph and a Digraph cannot hold one another");
    }
    if (graph.#contains(this)) {
      throw new TypeError("A graph cannot be put inside itself");
    }
    this.#subgraphs[graph.#key ??= graph.id ?? `\0${Math.random()}`] = graph;
    return graph;
  }

  /**
   * The graph as DOT.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Graph();
   * plant.addNode("pump");
   * console.log(plant.toDot());
   * // graph {
   * //   "pump";
   * // }
   * ```
   */
  toDot(): string {
    return `${stringify(this.#tree())}\n`;
  }

  /**
   * The same as {@linkcode Graph.toDot}.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * console.log(`${new Graph("plant")}`); // graph "plant" {}
   * ```
   */
  toString(): string {
    return this.toDot();
  }

  /**
   * A copy of the graph as a model of the main entry.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz/graphviz-node";
   *
   * const plant = new Digraph();
   * plant.addEdge("pump", "tank");
   * console.log(plant.toModel().hasEdge("pump", "tank")); // true
   * ```
   */
  toModel(): RootGraphModel {
    return toModel(this.#tree());
  }

  /**
   * Saves the graph, as it is now, in `name.dot`, and its picture beside that.
   * A program that does not await this stays alive until both are written.
   *
   * ```ts
   * import { existsSync } from "node:fs";
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * await new Graph().render("plant");
   * console.log(existsSync("plant.dot"), existsSync("plant.svg")); // true true
   * ```
   */
  render(name?: string, format: Format = "svg"): Promise<void> {
    const dot = this.toDot();
    // In turn, so that of two calls with one name the later wins.
    const saved = this.#saving.then(() =>
      save(dot, name || "out", format ?? "svg")
    );
    this.#saving = saved.catch(() => {});
    // A promise of its own, so that a failure that nobody awaits is reported.
    return saved.then();
  }

  #contains(graph: Graph): boolean {
    return this === graph ||
      Object.values(this.#subgraphs).some((inner) => inner.#contains(graph));
  }

  #tree(): GraphASTNode {
    const { directed } = this;
    return { type: "Graph", directed, strict: false, ...this.#contents() };
  }

  #contents(): { id?: LiteralASTNode; children: ClusterStatementASTNode[] } {
    const { graph, node, edge } = this.#defaults;
    const children = [
      ...[graph, node, edge].filter((list) => list.size > 0)
        .map((list) => fromModel(list)),
      ...Object.values(this.#subgraphs)
        .map((inner) => ({ type: "Subgraph" as const, ...inner.#contents() })),
      ...[
        ...Object.values(this.#nodes),
        ...Object.values(this.#htmlNodes),
        ...this.#edges,
      ].map((model) => fromModel(model)),
    ];
    return this.id ? { id: literal(this.id, true), children } : { children };
  }
}

/** A directed graph. */
export class Digraph extends Graph {
  /** Its edges have a direction. */
  override get directed(): boolean {
    return true;
  }
}

/** Both classes, as a default import of the CommonJS package gave them. */
const classes: { Graph: typeof Graph; Digraph: typeof Digraph } = {
  Graph,
  Digraph,
};
export default classes;

function idOf(id: unknown, what = "A node's id"): string {
  if (typeof id === "number") return String(id);
  checkText(id, what);
  return unescapeQuotes(id);
}
