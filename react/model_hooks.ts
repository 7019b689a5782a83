// What the components do, as hooks. A hook has no element for the renderer to
// find, so an effect hands its model to the scene.
import { type ReactElement, useLayoutEffect, useMemo } from "react";
import type {
  EdgeAttributesObject,
  GraphAttributesObject,
  NodeAttributesObject,
  SubgraphAttributesObject,
} from "../model/attributes/objects.ts";
import { Node } from "../model/elements/node.ts";
import {
  Edge,
  type EdgeTargetLikeTuple,
  type GraphDefaultsObject,
  Subgraph,
} from "../model/graph/graph_base.ts";
import { Digraph, Graph } from "../model/graph/root_graph.ts";
import type {
  EdgeModel,
  NodeModel,
  RootGraphModel,
  SubgraphModel,
} from "../model/graph/types.ts";
import { Binding, type Model } from "./renderer/binding.ts";
import { type Place, usePlace, usePlaceInGraph } from "./renderer/context.ts";
import { MODEL } from "./renderer/elements.ts";
import { makeInstance } from "./renderer/host_tree.ts";
import { readProps, withPorts } from "./renderer/read_props.ts";
import { signature } from "./renderer/signature.ts";

/** What {@linkcode useNode} takes: attributes, where `comment` is one in the DOT. */
export type NodeOptions = NodeAttributesObject;

/** What {@linkcode useEdge} takes: attributes, where `comment` is one in the DOT. */
export type EdgeOptions = EdgeAttributesObject;

/**
 * What a graph's or a subgraph's hook takes beside attributes.
 *
 * @ignore
 */
export interface GraphBaseOptions {
  /** Its name. */
  id?: string | undefined;
  /** A comment to write before it. */
  comment?: string | undefined;
  /** Attributes for it and the subgraphs in it. */
  graph?: GraphDefaultsObject | undefined;
  /** Defaults for its nodes. */
  node?: NodeAttributesObject | undefined;
  /** Defaults for its edges. */
  edge?: EdgeAttributesObject | undefined;
}

/** What {@linkcode useSubgraph} takes. */
export interface SubgraphOptions
  extends GraphBaseOptions, Omit<SubgraphAttributesObject, "id" | "comment"> {}

/** What {@linkcode useDigraph} and {@linkcode useGraph} take. */
export interface RootGraphOptions
  extends GraphBaseOptions, Omit<GraphAttributesObject, "id" | "comment"> {
  /** Whether a second edge between two nodes only adds to the first. */
  strict?: boolean | undefined;
}

/**
 * Keeps a node in the current graph while the component is mounted.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Edge, useNode } from "@dotloom/graphviz/react";
 *
 * function Valve() {
 *   const valve = useNode("valve", { shape: "diamond" });
 *   return <Edge targets={["tank", valve]} />; // "tank" -> "valve"
 * }
 * ```
 */
export function useNode(id: string, options: NodeOptions = {}): NodeModel {
  const place = usePlaceInGraph("useNode");
  const { comment, ...own } = options;
  return useModel("Node", place, () => new Node(id), id, { own }, comment);
}

/**
 * Keeps an edge in the current graph while the component is mounted.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { useEdge } from "@dotloom/graphviz/react";
 *
 * function Overflow() {
 *   useEdge(["tank", "drain"], { style: "dashed" }); // "tank" -> "drain"
 *   return null;
 * }
 * ```
 */
export function useEdge(
  targets: EdgeTargetLikeTuple,
  options: EdgeOptions = {},
): EdgeModel {
  const place = usePlaceInGraph("useEdge");
  const { comment, ...own } = options;
  const make = () => new Edge(place.tsGraphviz ? withPorts(targets) : targets);
  return useModel("Edge", place, make, signature(targets), { own }, comment);
}

/**
 * Keeps a subgraph in the current graph while the component is mounted.
 * `<GraphPortal>` renders into it.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { GraphPortal, Node, useSubgraph } from "@dotloom/graphviz/react";
 *
 * function Cellar() {
 *   const { id } = useSubgraph({ id: "cluster_cellar", label: "Cellar" });
 *   // subgraph "cluster_cellar" { label = "Cellar"; "tank"; }
 *   return <GraphPortal id={id}><Node id="tank" /></GraphPortal>;
 * }
 * ```
 */
export function useSubgraph(options: SubgraphOptions = {}): SubgraphModel {
  const place = usePlaceInGraph("useSubgraph");
  const { id, comment, graph, edge, node, ...own } = options;
  const lists = { own, graph, edge, node };
  return useModel(
    "Subgraph",
    place,
    () => new Subgraph(id),
    id,
    lists,
    comment,
  );
}

/**
 * Makes a directed graph one of the root's, for an effect to fill.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { renderToDot, useDigraph } from "@dotloom/graphviz/react";
 *
 * function Plan() {
 *   useDigraph({ id: "plan" });
 *   return null;
 * }
 * console.log(await renderToDot(<Plan />)); // digraph "plan" {}
 * ```
 */
export function useDigraph(options: RootGraphOptions = {}): RootGraphModel {
  return useRootGraph("Digraph", Digraph, options);
}

/**
 * Makes an undirected graph one of the root's, for an effect to fill.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { renderToDot, useGraph } from "@dotloom/graphviz/react";
 *
 * function Map() {
 *   useGraph({ id: "map" });
 *   return null;
 * }
 * console.log(await renderToDot(<Map />)); // graph "map" {}
 * ```
 */
export function useGraph(options: RootGraphOptions = {}): RootGraphModel {
  return useRootGraph("Graph", Graph, options);
}

function useRootGraph(
  name: string,
  Class: new (id?: string) => RootGraphModel,
  { id, strict, comment, graph, edge, node, ...own }: RootGraphOptions,
): RootGraphModel {
  const place = usePlace(`use${name}`);
  if (place.graph) {
    throw new TypeError(
      `use${name} cannot be in another graph or a container: call useSubgraph`,
    );
  }
  const lists = { own, graph, edge, node };
  return useModel(
    name,
    place,
    () => new Class(id),
    id,
    lists,
    comment,
    !!strict,
  );
}

/** Ids and ends cannot change, so another `identity` takes another model. */
function useModel<M extends Model>(
  name: string,
  place: Place,
  make: () => M,
  identity: unknown,
  attributes: { own: object } & Record<string, object | undefined>,
  comment: string | undefined,
  strict?: boolean,
): M {
  const read = (binding: Binding) => {
    const labels: ReactElement[] = [];
    const props = readProps(name, binding, place, attributes, comment, labels);
    if (labels.length === 0) {
      return makeInstance(MODEL, { ...props, strict }, []);
    }
    throw new TypeError(
      `use${name} cannot render a JSX label: use <${name}>, or renderHTMLLike`,
    );
  };
  const binding = useMemo(() => {
    const fresh = new Binding(make());
    fresh.write(read(fresh));
    return fresh;
  }, [identity]);
  const instance = read(binding);
  const { scene, graph } = place;
  useLayoutEffect(() => scene.attach(binding, graph), [scene, binding, graph]);
  useLayoutEffect(() => scene.update(instance));
  return binding.model;
}
