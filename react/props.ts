import type { ReactNode, Ref, RefObject } from "react";
import type {
  EdgeAttributesObject,
  GraphAttributesObject,
  NodeAttributesObject,
  SubgraphAttributesObject,
} from "../model/attributes/objects.ts";
import type {
  EdgeTargetLikeTuple,
  GraphDefaultsObject,
} from "../model/graph/graph_base.ts";
import type {
  EdgeModel,
  NodeModel,
  RootGraphModel,
  SubgraphModel,
} from "../model/graph/types.ts";

/**
 * Attributes whose labels may be JSX as well.
 *
 * @ignore
 */
export type WithJsxLabels<Attributes> = {
  [Key in keyof Attributes]: Key extends
    "label" | "xlabel" | "headlabel" | "taillabel" ? Attributes[Key] | ReactNode
    : Attributes[Key];
};

/**
 * What graphs and subgraphs take beside their attributes.
 *
 * @ignore
 */
export interface GraphBaseProps<Model> {
  /** Its name. Graphviz boxes a subgraph whose name starts with `cluster`. */
  id?: string | undefined;
  /** A comment to write before it. */
  comment?: string | undefined;
  /** Attributes for it and the subgraphs in it. */
  graph?: WithJsxLabels<GraphDefaultsObject> | undefined;
  /** Defaults for its nodes. */
  node?: WithJsxLabels<NodeAttributesObject> | undefined;
  /** Defaults for its edges. */
  edge?: WithJsxLabels<EdgeAttributesObject> | undefined;
  /** Receives the live model. It may be typed as any `GraphBaseModel`. */
  ref?:
    | Ref<Model>
    | RefObject<{ subgraphs: readonly unknown[] } | null>
    | undefined;
  /** Its nodes, edges and subgraphs. */
  children?: ReactNode;
}

/** The props of `<Graph>`. */
export interface GraphProps
  extends
    GraphBaseProps<RootGraphModel>,
    WithJsxLabels<Omit<GraphAttributesObject, "id" | "comment">> {
  /** Whether a second edge between two nodes only adds to the first. */
  strict?: boolean | undefined;
}

/** The props of `<Digraph>`. */
export type DigraphProps = GraphProps;

/** The props of `<Subgraph>`. */
export interface SubgraphProps
  extends
    GraphBaseProps<SubgraphModel>,
    WithJsxLabels<Omit<SubgraphAttributesObject, "id" | "comment">> {}

/** The props of `<Node>`. */
export interface NodeProps
  extends WithJsxLabels<Omit<NodeAttributesObject, "id" | "comment">> {
  /** The id by which edges name it. */
  id: string;
  /** A comment to write before it. */
  comment?: string | undefined;
  /** Receives the live model. */
  ref?: Ref<NodeModel> | undefined;
}

/** The props of `<Edge>`. */
export interface EdgeProps
  extends WithJsxLabels<Omit<EdgeAttributesObject, "key" | "comment">> {
  /** Its ends: two or more ids, ports, or groups of those. */
  targets: EdgeTargetLikeTuple;
  /** A comment to write before it. */
  comment?: string | undefined;
  /** Receives the live model. */
  ref?: Ref<EdgeModel> | undefined;
}
