import { sort } from "../../model/graph/arguments.ts";
import type {
  ModelFactories,
  ModelFactoriesWithStrict,
  ModelFactory,
  ModelsContext,
  RootGraphModel,
} from "./graph_types.ts";
import { createModelsContext } from "./graphs.ts";

/**
 * Builds a directed graph.
 *
 * ```ts
 * import { digraph, toDot } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(toDot(digraph("plant", (g) => g.edge(["pump:e", "tank:w"]))));
 * // digraph "plant" {
 * //   "pump":"e" -> "tank":"w";
 * // }
 * ```
 */
export const digraph: ModelFactory = /* @__PURE__ */ builder("Digraph", false);

/**
 * Builds an undirected graph.
 *
 * ```ts
 * import { graph, toDot } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(toDot(graph("pipes"))); // graph "pipes" {}
 * ```
 */
export const graph: ModelFactory = /* @__PURE__ */ builder("Graph", false);

/**
 * Builds strict graphs, which have at most one edge between two nodes.
 *
 * ```ts
 * import { strict, toDot } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(toDot(strict.digraph("plant"))); // strict digraph "plant" {}
 * ```
 */
export const strict: ModelFactories = /* @__PURE__ */ builders(true);

/**
 * Returns builders that create your own classes.
 *
 * ```ts
 * import { Node, withContext } from "@dotloom/graphviz/ts-graphviz";
 *
 * class Valve extends Node {}
 * const plant = withContext({ Node: Valve }).digraph();
 * console.log(plant.node("inlet") instanceof Valve); // true
 * ```
 */
export function withContext(
  models: Partial<ModelsContext>,
): ModelFactoriesWithStrict {
  return { ...builders(false, models), strict: builders(true, models) };
}

function builders(
  isStrict: boolean,
  models?: Partial<ModelsContext>,
): ModelFactories {
  return {
    digraph: builder("Digraph", isStrict, models),
    graph: builder("Graph", isStrict, models),
  };
}

/** Unlike the main entry's, it hands all arguments to the constructor. */
function builder(
  kind: "Digraph" | "Graph",
  isStrict: boolean,
  models?: Partial<ModelsContext>,
): ModelFactory {
  const context = createModelsContext(models);
  return (...args: unknown[]) => {
    const { id, attributes, callback } = sort<RootGraphModel>(args, "A graph");
    const model = new context[kind](id, isStrict, attributes);
    model.with(context);
    callback?.(model);
    return model;
  };
}
