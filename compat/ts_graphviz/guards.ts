// The main entry's guards, which narrow to this entry's types here.
import * as main from "../../mod.ts";
import { Attributes as AttributesBase } from "../../model/elements/attributes.ts";
import type { AttributeListModel } from "./attributes.ts";
import type { EdgeModel } from "./edge.ts";
import type { RootGraphModel, SubgraphModel } from "./graph_types.ts";
import type { NodeModel } from "./node.ts";

/**
 * Whether `value` is a `Digraph` or a `Graph`.
 *
 * ```ts
 * import { Digraph, isRootGraphModel } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isRootGraphModel(new Digraph())); // true
 * ```
 */
export function isRootGraphModel(value: unknown): value is RootGraphModel {
  return main.isRootGraphModel(value);
}

/**
 * Whether `value` is a `Subgraph`.
 *
 * ```ts
 * import { Digraph, isSubgraphModel } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isSubgraphModel(new Digraph())); // false
 * ```
 */
export function isSubgraphModel(value: unknown): value is SubgraphModel {
  return main.isSubgraphModel(value);
}

/**
 * Whether `value` is a `Node`.
 *
 * ```ts
 * import { isNodeModel, Node } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isNodeModel(new Node("pump"))); // true
 * ```
 */
export function isNodeModel(value: unknown): value is NodeModel {
  return main.isNodeModel(value);
}

/** Whether a model of the main entry, such as one that React rendered, is an `Edge`. */
export function isEdgeModel(value: main.DotObjectModel): value is main.Edge;
/**
 * Whether `value` is an `Edge`.
 *
 * ```ts
 * import { Digraph, isEdgeModel } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isEdgeModel(new Digraph().edge(["pump", "tank"]))); // true
 * ```
 */
export function isEdgeModel(value: unknown): value is EdgeModel;
export function isEdgeModel(value: unknown): boolean {
  return main.isEdgeModel(value);
}

/**
 * Whether `value` is a list of defaults.
 *
 * ```ts
 * import { Digraph, isAttributeListModel } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isAttributeListModel(new Digraph().attributes.node)); // true
 * ```
 */
export function isAttributeListModel(
  value: unknown,
): value is AttributeListModel {
  return main.isAttributeListModel(value);
}

/** What every model is an instance of. */
export abstract class DotObject {
  /** Answers `instanceof`, since the models share no base class. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(this, value) ||
      this === DotObject &&
        (isNodeModel(value) || isEdgeModel(value) ||
          value instanceof AttributesBase);
  }
}
