import type { AttributeList } from "../elements/attribute_list.ts";
import type { Node } from "../elements/node.ts";
import type { Edge, GraphBase, Subgraph } from "./graph_base.ts";
import type { RootGraph } from "./root_graph.ts";

/** A `Digraph` or a `Graph`. */
export type RootGraphModel = RootGraph;

/** A `Subgraph`, by a name that does not clash with the JSX component. */
export type SubgraphModel = Subgraph;

/** A `Node`, by a name that does not clash with the DOM's or the JSX component. */
export type NodeModel = Node;

/** An `Edge`, by a name that does not clash with the JSX component. */
export type EdgeModel = Edge;

/** A graph or a subgraph. */
export type GraphBaseModel = GraphBase;

/** Any model that can be written as DOT. */
export type DotObjectModel = RootGraph | Subgraph | Node | Edge | AttributeList;
