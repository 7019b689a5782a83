// A subclass's constructor may take anything.
// deno-lint-ignore-file no-explicit-any
import type {
  AttributeKey,
  ClusterSubgraphAttributeKey,
  Digraph as MainRootGraph,
  EdgeAttributeKey,
  GraphAttributeKey,
  NodeAttributeKey,
  Subgraph as MainSubgraph,
  SubgraphAttributeKey,
} from "../../mod.ts";
import type {
  Attributes,
  AttributesObject,
  EdgeAttributesObject,
  GraphAttributesObject,
  HasComment,
  NodeAttributesObject,
  SubgraphAttributesObject,
} from "./attribute_types.ts";
import type { AttributeListModel } from "./attributes.ts";
import type { EdgeModel } from "./edge.ts";
import type { NodeModel } from "./node.ts";
import type { EdgeTargetLikeTuple } from "./node_refs.ts";

/** The kinds of model. */
export type DotObjectType =
  | "AttributeList"
  | "Node"
  | "Edge"
  | "Subgraph"
  | "Graph";

/** Any model that can be written as DOT. */
export interface DotObjectModel<Type extends DotObjectType = DotObjectType> {
  /** The kind of model. */
  readonly $$type: Type;
}

/** A `Digraph` or a `Graph`. */
export type RootGraphModel =
  & GraphBaseModel<"Graph", GraphAttributeKey>
  & MainRootGraph;

/** A `Subgraph`. */
export type SubgraphModel =
  & GraphBaseModel<
    "Subgraph",
    SubgraphAttributeKey | ClusterSubgraphAttributeKey
  >
  & MainSubgraph;

/** A model that one of the `is…Model` guards accepts. */
export type FilterableModel =
  | RootGraphModel
  | SubgraphModel
  | NodeModel
  | EdgeModel
  | AttributeListModel;

/** A graph's defaults. */
export interface GraphCommonAttributes {
  /** For the graph and its subgraphs. */
  graph: AttributeListModel<
    "Graph",
    GraphAttributeKey | SubgraphAttributeKey | ClusterSubgraphAttributeKey
  >;
  /** For its edges. */
  edge: AttributeListModel<"Edge", EdgeAttributeKey>;
  /** For its nodes. */
  node: AttributeListModel<"Node", NodeAttributeKey>;
}

/** A graph or a subgraph. No method here looks into the subgraphs below it. */
export interface GraphBaseModel<
  Type extends DotObjectType = DotObjectType,
  Key extends AttributeKey = AttributeKey,
> extends HasComment, Attributes<Key>, DotObjectModel<Type> {
  /** Its name. */
  readonly id?: string | undefined;
  /** Its defaults. */
  readonly attributes: Readonly<GraphCommonAttributes>;
  /** The nodes that it declares. */
  readonly nodes: readonly NodeModel[];
  /** The edges that it states. */
  readonly edges: readonly EdgeModel[];
  /** The subgraphs directly in it. */
  readonly subgraphs: readonly SubgraphModel[];
  /** Chooses the classes that it, and the subgraphs it makes from now on, create. */
  with(models: Partial<ModelsContext>): void;
  /** Adds a node, in the place of any of the same id. */
  addNode(node: NodeModel): void;
  /** Adds an edge. */
  addEdge(edge: EdgeModel): void;
  /** Adds a subgraph. */
  addSubgraph(subgraph: SubgraphModel): void;
  /** Whether it declares a node. */
  existNode(id: string): boolean;
  /** Whether it states an edge. */
  existEdge(edge: EdgeModel): boolean;
  /** Whether a subgraph is directly in it. */
  existSubgraph(subgraph: SubgraphModel): boolean;
  /** Removes a node's declaration. Its edges stay. */
  removeNode(node: NodeModel | string): void;
  /** Removes an edge. */
  removeEdge(edge: EdgeModel): void;
  /** Removes a subgraph. */
  removeSubgraph(subgraph: SubgraphModel): void;
  /** Finds a node that it declares. */
  getNode(id: string): NodeModel | undefined;
  /** Finds a subgraph by name. */
  getSubgraph(id: string): SubgraphModel | undefined;
  /** Makes a node and adds it. */
  createNode(id: string, attributes?: NodeAttributesObject): NodeModel;
  /** Makes an edge and adds it. */
  createEdge(
    targets: EdgeTargetLikeTuple,
    attributes?: EdgeAttributesObject,
  ): EdgeModel;
  /** Makes a subgraph and adds it. */
  createSubgraph(
    id?: string,
    attributes?: SubgraphAttributesObject,
  ): SubgraphModel;
  /** Makes a subgraph without a name and adds it. */
  createSubgraph(attributes?: SubgraphAttributesObject): SubgraphModel;
  /** Finds or makes a node. */
  node(id: string, callback?: (node: NodeModel) => void): NodeModel;
  /** Finds or makes a node, and sets attributes on it. */
  node(
    id: string,
    attributes: NodeAttributesObject,
    callback?: (node: NodeModel) => void,
  ): NodeModel;
  /** Sets defaults for nodes. */
  node(defaults: NodeAttributesObject): void;
  /** Makes an edge and adds it. */
  edge(
    targets: EdgeTargetLikeTuple,
    callback?: (edge: EdgeModel) => void,
  ): EdgeModel;
  /** Makes an edge with attributes and adds it. */
  edge(
    targets: EdgeTargetLikeTuple,
    attributes: EdgeAttributesObject,
    callback?: (edge: EdgeModel) => void,
  ): EdgeModel;
  /** Sets defaults for edges. */
  edge(defaults: EdgeAttributesObject): void;
  /** Finds or makes a subgraph. */
  subgraph(id: string, callback?: (s: SubgraphModel) => void): SubgraphModel;
  /** Finds or makes a subgraph, and sets attributes on it. */
  subgraph(
    id: string,
    attributes: SubgraphAttributesObject,
    callback?: (s: SubgraphModel) => void,
  ): SubgraphModel;
  /** Makes a subgraph without a name. */
  subgraph(callback?: (s: SubgraphModel) => void): SubgraphModel;
  /** Makes a subgraph that has attributes and no name. */
  subgraph(
    attributes: SubgraphAttributesObject,
    callback?: (s: SubgraphModel) => void,
  ): SubgraphModel;
  /** Sets what is written as `graph […]`. */
  graph(
    defaults: AttributesObject<
      GraphAttributeKey | SubgraphAttributeKey | ClusterSubgraphAttributeKey
    >,
  ): void;
}

/** The classes to create in place of the built-in ones. */
export interface ModelsContext {
  /** For undirected graphs. */
  Graph: RootGraphConstructor;
  /** For directed graphs. */
  Digraph: RootGraphConstructor;
  /** For subgraphs. */
  Subgraph: SubgraphConstructor;
  /** For nodes. */
  Node: NodeConstructor;
  /** For edges. */
  Edge: EdgeConstructor;
}

/** A class of graphs. It is given `(id, strict, attributes)`. */
export type RootGraphConstructor = new (...args: any[]) => RootGraphModel;
/** A class of subgraphs. It is given `(id, attributes)`. */
export type SubgraphConstructor = new (...args: any[]) => SubgraphModel;
/** A class of nodes. It is given `(id, attributes)`. */
export type NodeConstructor = new (...args: any[]) => NodeModel;
/** A class of edges. It is given `(targets, attributes)`. */
export type EdgeConstructor = new (...args: any[]) => EdgeModel;

/** Makes a graph from an id, attributes and a callback, each of them optional. */
export interface ModelFactory {
  /** With a name and attributes. */
  (
    id?: string,
    attributes?: GraphAttributesObject,
    callback?: (graph: RootGraphModel) => void,
  ): RootGraphModel;
  /** With a name. */
  (id?: string, callback?: (graph: RootGraphModel) => void): RootGraphModel;
  /** With neither. */
  (callback?: (graph: RootGraphModel) => void): RootGraphModel;
  /** With attributes. */
  (
    attributes?: GraphAttributesObject,
    callback?: (graph: RootGraphModel) => void,
  ): RootGraphModel;
}

/** The builders of both kinds of graph. */
export interface ModelFactories {
  /** Builds a directed graph. */
  digraph: ModelFactory;
  /** Builds an undirected graph. */
  graph: ModelFactory;
}

/** The builders of both kinds of graph, strict or not. */
export interface ModelFactoriesWithStrict extends ModelFactories {
  /** Builds strict graphs. */
  strict: ModelFactories;
}
