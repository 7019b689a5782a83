import * as main from "../../mod.ts";
import { withoutNulls } from "../without_nulls.ts";
import type {
  GraphAttributesObject,
  SubgraphAttributesObject,
} from "./attribute_types.ts";
import { Edge } from "./edge.ts";
import type {
  ModelsContext,
  RootGraphModel,
  SubgraphModel,
} from "./graph_types.ts";
import { withLocalScope } from "./local_scope.ts";
import { Node } from "./node.ts";
import { withStringLabels } from "./string_labels.ts";

// JSR cannot infer a mixin's type, so each base has a name and states its own.
const /** @internal */ DigraphBase: {
  new (id?: string, attributes?: GraphAttributesObject): RootGraphModel;
  new (
    id?: string,
    strict?: boolean,
    attributes?: GraphAttributesObject,
  ): RootGraphModel;
  new (strict?: boolean, attributes?: GraphAttributesObject): RootGraphModel;
  new (attributes?: GraphAttributesObject): RootGraphModel;
} = /* @__PURE__ */ adapt(main.Digraph);

const /** @internal */ UndirectedBase: typeof DigraphBase =
  /* @__PURE__ */ adapt(
    main.Graph,
  );

const /** @internal */ SubgraphBase: {
  new (id?: string, attributes?: SubgraphAttributesObject): SubgraphModel;
  new (attributes?: SubgraphAttributesObject): SubgraphModel;
} = /* @__PURE__ */ adapt(main.Subgraph);

/**
 * A directed graph.
 *
 * ```ts
 * import { Digraph, toDot } from "@dotloom/graphviz/ts-graphviz";
 *
 * const plant = new Digraph("plant");
 * plant.createEdge(["pump:e", "tank:w"]);
 * console.log(toDot(plant));
 * // digraph "plant" {
 * //   "pump":"e" -> "tank":"w";
 * // }
 * ```
 */
export class Digraph extends DigraphBase {}

/** An undirected graph. */
export class Graph extends UndirectedBase {}

/** A subgraph. Graphviz draws a box around one whose name starts with `cluster`. */
export class Subgraph extends SubgraphBase {}

/** The built-in classes. To replace some, use `with` or `withContext`. */
export const RootModelsContext: Readonly<ModelsContext> = /* @__PURE__ */ Object
  .freeze({ Graph, Digraph, Subgraph, Node, Edge });

/**
 * The built-in classes, with `models` in the place of some.
 *
 * ```ts
 * import { createModelsContext, Node } from "@dotloom/graphviz/ts-graphviz";
 *
 * class Valve extends Node {}
 * console.log(createModelsContext({ Node: Valve }).Node === Valve); // true
 * ```
 */
export function createModelsContext(
  models: Partial<ModelsContext> = {},
): ModelsContext {
  return { ...RootModelsContext, ...withoutNulls(models) };
}

/**
 * Does nothing: the built-in classes are the defaults from the start.
 *
 * ```ts
 * import { digraph, registerDefault } from "@dotloom/graphviz/ts-graphviz";
 *
 * registerDefault();
 * console.log(digraph("plant").id); // plant
 * ```
 */
export function registerDefault(): void {}

function adapt(Base: unknown): never {
  return withStringLabels(withLocalScope(Base as never, createModelsContext));
}
