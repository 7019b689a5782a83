import type {
  GraphAttributesObject,
  SubgraphAttributesObject,
} from "../attributes/objects.ts";
import { type Callback, sort } from "./arguments.ts";
import { type ModelsContext, Subgraph } from "./graph_base.ts";
import { Digraph, Graph } from "./root_graph.ts";

/** Makes a graph from an id, attributes and a callback, each of them optional. */
export interface Builder<Model, Attributes = GraphAttributesObject> {
  /** With a name and attributes. */
  (id?: string, attributes?: Attributes, callback?: Callback<Model>): Model;
  /** With attributes. */
  (attributes?: Attributes, callback?: Callback<Model>): Model;
  /** With a name. */
  (id?: string, callback?: Callback<Model>): Model;
  /** With neither. */
  (callback?: Callback<Model>): Model;
}

/** The builders of whole graphs. */
export interface RootBuilders {
  /**
   * Builds a directed graph.
   *
   * ```ts
   * import { digraph } from "@dotloom/graphviz";
   *
   * const tea = digraph("tea", { rankdir: "LR" }, (g) => {
   *   g.edge(["boil", "steep", "pour"]);
   * });
   * console.log(tea.toDot());
   * // digraph "tea" {
   * //   rankdir = "LR";
   * //   "boil" -> "steep" -> "pour";
   * // }
   * ```
   */
  digraph: Builder<Digraph>;
  /**
   * Builds an undirected graph.
   *
   * ```ts
   * import { graph } from "@dotloom/graphviz";
   *
   * console.log(graph((g) => g.edge(["Oslo", "Bergen"])).toDot());
   * // graph {
   * //   "Oslo" -- "Bergen";
   * // }
   * ```
   */
  graph: Builder<Graph>;
}

/** All builders, for one choice of classes. */
export interface Builders extends RootBuilders {
  /**
   * Builds a subgraph that is in no graph yet.
   *
   * ```ts
   * import { subgraph } from "@dotloom/graphviz";
   *
   * console.log(subgraph("cluster_yard", (yard) => yard.node("hose")).toDot());
   * // subgraph "cluster_yard" {
   * //   "hose";
   * // }
   * ```
   */
  subgraph: Builder<Subgraph, SubgraphAttributesObject>;
  /**
   * Builds strict graphs.
   *
   * ```ts
   * import { strict } from "@dotloom/graphviz";
   *
   * console.log(strict.digraph("calls").toDot()); // strict digraph "calls" {}
   * ```
   */
  strict: RootBuilders;
}

/**
 * Builds a directed graph.
 *
 * ```ts
 * import { digraph } from "@dotloom/graphviz";
 *
 * const tea = digraph("tea", { rankdir: "LR" }, (g) => {
 *   g.edge(["boil", "steep", "pour"]);
 * });
 * console.log(tea.toDot());
 * // digraph "tea" {
 * //   rankdir = "LR";
 * //   "boil" -> "steep" -> "pour";
 * // }
 * ```
 */
export const digraph: Builder<Digraph> = /* @__PURE__ */ builder(Digraph);

/**
 * Builds an undirected graph, as {@linkcode digraph} builds a directed one.
 *
 * ```ts
 * import { graph } from "@dotloom/graphviz";
 *
 * console.log(graph((g) => g.edge(["Oslo", "Bergen"])).toDot());
 * // graph {
 * //   "Oslo" -- "Bergen";
 * // }
 * ```
 */
export const graph: Builder<Graph> = /* @__PURE__ */ builder(Graph);

/**
 * Builds a subgraph, to give to a graph's `addSubgraph`.
 *
 * ```ts
 * import { subgraph } from "@dotloom/graphviz";
 *
 * console.log(subgraph("cluster_yard", (yard) => yard.node("hose")).toDot());
 * // subgraph "cluster_yard" {
 * //   "hose";
 * // }
 * ```
 */
export const subgraph: Builder<Subgraph, SubgraphAttributesObject> =
  /* @__PURE__ */ builder(Subgraph);

/**
 * Builds strict graphs, which have at most one edge between two nodes.
 *
 * ```ts
 * import { strict } from "@dotloom/graphviz";
 *
 * console.log(strict.digraph("calls").toDot()); // strict digraph "calls" {}
 * ```
 */
export const strict: RootBuilders = {
  digraph: /* @__PURE__ */ builder(Digraph, true),
  graph: /* @__PURE__ */ builder(Graph, true),
};

/**
 * Returns builders that create your own classes, in nested subgraphs too.
 *
 * ```ts
 * import { Node, withContext } from "@dotloom/graphviz";
 *
 * class Step extends Node {
 *   constructor(id: string) {
 *     super(id, { shape: "box", style: "rounded" });
 *   }
 * }
 * const steps = withContext({ Node: Step }).digraph();
 * console.log(steps.node("plan").get("shape")); // box
 * ```
 */
export function withContext(models: Partial<ModelsContext>): Builders {
  const roots = (isStrict: boolean): RootBuilders => ({
    digraph: builder(models.Digraph ?? Digraph, isStrict, models),
    graph: builder(models.Graph ?? Graph, isStrict, models),
  });
  return {
    ...roots(false),
    subgraph: builder(models.Subgraph ?? Subgraph, false, models),
    strict: roots(true),
  };
}

function builder<Model extends Digraph | Graph | Subgraph>(
  Class: new (id?: string) => Model,
  isStrict = false,
  models?: Partial<ModelsContext>,
): (...args: unknown[]) => Model {
  return (...args) => {
    const { id, attributes, callback } = sort<Model>(args, "A graph");
    const model = new Class(id);
    if (isStrict) (model as Digraph).strict = true;
    if (models) model.with(models);
    if (attributes) model.apply(attributes);
    callback?.(model);
    return model;
  };
}
