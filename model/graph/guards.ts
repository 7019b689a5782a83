import { AttributeList } from "../elements/attribute_list.ts";
import { Node } from "../elements/node.ts";
import { Edge, Subgraph } from "./graph_base.ts";
import { RootGraph } from "./root_graph.ts";

/**
 * Whether `value` is a `Digraph` or a `Graph`.
 *
 * ```ts
 * import { Digraph, isRootGraphModel } from "@dotloom/graphviz";
 *
 * console.log(isRootGraphModel(new Digraph())); // true
 * ```
 */
export function isRootGraphModel(value: unknown): value is RootGraph {
  return value instanceof RootGraph;
}

/**
 * Whether `value` is a `Subgraph`.
 *
 * ```ts
 * import { Digraph, isSubgraphModel } from "@dotloom/graphviz";
 *
 * console.log(isSubgraphModel(new Digraph())); // false
 * ```
 */
export function isSubgraphModel(value: unknown): value is Subgraph {
  return value instanceof Subgraph;
}

/**
 * Whether `value` is a `Node`.
 *
 * ```ts
 * import { isNodeModel, Node } from "@dotloom/graphviz";
 *
 * console.log(isNodeModel(new Node("tap")), isNodeModel("tap")); // true false
 * ```
 */
export function isNodeModel(value: unknown): value is Node {
  return value instanceof Node;
}

/**
 * Whether `value` is an `Edge`.
 *
 * ```ts
 * import { Edge, isEdgeModel } from "@dotloom/graphviz";
 *
 * console.log(isEdgeModel(new Edge(["tap", "sink"]))); // true
 * ```
 */
export function isEdgeModel(value: unknown): value is Edge {
  return value instanceof Edge;
}

/**
 * Whether `value` is a graph's list of defaults.
 *
 * ```ts
 * import { Digraph, isAttributeListModel } from "@dotloom/graphviz";
 *
 * console.log(isAttributeListModel(new Digraph().attributes.node)); // true
 * ```
 */
export function isAttributeListModel(value: unknown): value is AttributeList {
  return value instanceof AttributeList;
}
