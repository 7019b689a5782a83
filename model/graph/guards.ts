import { AttributeList } from "../elements/attribute_list.ts";
import { Node } from "../elements/node.ts";
import { Edge, Subgraph } from "./graph_base.ts";
import { RootGraph } from "./root_graph.ts";

/** Whether `value` is a `Digraph` or a `Graph`. */
export function isRootGraphModel(value: unknown): value is RootGraph {
  return value instanceof RootGraph;
}

/** Whether `value` is a `Subgraph`. */
export function isSubgraphModel(value: unknown): value is Subgraph {
  return value instanceof Subgraph;
}

/** Whether `value` is a `Node`. */
export function isNodeModel(value: unknown): value is Node {
  return value instanceof Node;
}

/** Whether `value` is an `Edge`. */
export function isEdgeModel(value: unknown): value is Edge {
  return value instanceof Edge;
}

/** Whether `value` is a graph's list of defaults. */
export function isAttributeListModel(value: unknown): value is AttributeList {
  return value instanceof AttributeList;
}
