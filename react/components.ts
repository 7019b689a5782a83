// A component owns its model, so that hooks can hand it out during the render.
// The renderer fills it and puts it into its graph when React commits.
import {
  createElement,
  type ReactElement,
  type ReactNode,
  type Ref,
  useImperativeHandle,
  useMemo,
} from "react";
import { checkText } from "../model/elements/attributes.ts";
import { Node as NodeModel } from "../model/elements/node.ts";
import {
  Edge as EdgeModel,
  Subgraph as SubgraphModel,
} from "../model/graph/graph_base.ts";
import {
  Digraph as DigraphModel,
  Graph as GraphModel,
} from "../model/graph/root_graph.ts";
import type { GraphBaseModel } from "../model/graph/types.ts";
import type {
  DigraphProps,
  EdgeProps,
  GraphProps,
  NodeProps,
  SubgraphProps,
} from "./props.ts";
import { Binding, type Model } from "./renderer/binding.ts";
import {
  type Place,
  PlaceContext,
  usePlace,
  usePlaceInGraph,
} from "./renderer/context.ts";
import { MODEL } from "./renderer/elements.ts";
import { readProps, withPorts } from "./renderer/read_props.ts";
import { signature } from "./renderer/signature.ts";

/**
 * A directed graph.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Digraph, Edge, renderToDot } from "@dotloom/graphviz/react";
 *
 * const laundry = (
 *   <Digraph id="laundry">
 *     <Edge targets={["wash", "dry", "fold"]} />
 *   </Digraph>
 * );
 * console.log(await renderToDot(laundry));
 * // digraph "laundry" {
 * //   "wash" -> "dry" -> "fold";
 * // }
 * ```
 */
export function Digraph(props: DigraphProps): ReactElement {
  return useRootGraph("Digraph", DigraphModel, props);
}

/**
 * An undirected graph.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Graph, renderToDot } from "@dotloom/graphviz/react";
 *
 * console.log(await renderToDot(<Graph id="water" strict />));
 * // strict graph "water" {}
 * ```
 */
export function Graph(props: GraphProps): ReactElement {
  return useRootGraph("Graph", GraphModel, props);
}

/**
 * A subgraph. Graphviz draws a box around one whose id starts with `cluster`.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Graph, renderToDot, Subgraph } from "@dotloom/graphviz/react";
 *
 * const pantry = <Subgraph id="cluster_pantry" label="Pantry" />;
 * console.log(await renderToDot(<Graph>{pantry}</Graph>));
 * // graph {
 * //   subgraph "cluster_pantry" {
 * //     label = "Pantry";
 * //   }
 * // }
 * ```
 */
export function Subgraph(props: SubgraphProps): ReactElement {
  const place = usePlaceInGraph("<Subgraph>");
  return useGraph("Subgraph", SubgraphModel, place, props);
}

/**
 * A node. Several with one id are one node with the attributes of all.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Graph, Node, renderToDot } from "@dotloom/graphviz/react";
 *
 * const oven = <Node id="oven" label={<dot:i>220 °C</dot:i>} />;
 * console.log(await renderToDot(<Graph>{oven}</Graph>));
 * // graph {
 * //   "oven" [
 * //     label = <<i>220 °C</i>>;
 * //   ];
 * // }
 * ```
 */
export function Node(props: NodeProps): ReactElement {
  const { id, ref, comment, ...own } = props;
  const place = usePlaceInGraph("<Node>");
  const binding = useBinding(() => new NodeModel(id), id, ref);
  return modelElement("Node", binding, place, { own }, comment);
}

/**
 * An edge, a chain of edges, or a fan to or from a group.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { Edge, Graph, renderToDot } from "@dotloom/graphviz/react";
 *
 * const wire = <Edge targets={[{ id: "relay", port: "out" }, "lamp"]} />;
 * console.log(await renderToDot(<Graph>{wire}</Graph>));
 * // graph {
 * //   "relay":"out" -- "lamp";
 * // }
 * ```
 */
export function Edge(props: EdgeProps): ReactElement {
  const { targets, ref, comment, ...own } = props;
  const place = usePlaceInGraph("<Edge>");
  const binding = useBinding(
    () => new EdgeModel(place.tsGraphviz ? withPorts(targets) : targets),
    signature(targets),
    ref,
  );
  return modelElement("Edge", binding, place, { own }, comment);
}

function useRootGraph(
  name: string,
  Class: new (id?: string) => Model,
  { strict, ...props }: GraphProps,
): ReactElement {
  const place = usePlace(`<${name}>`);
  if (place.graph) {
    throw new TypeError(
      `<${name}> cannot be in another graph or a container: use <Subgraph>`,
    );
  }
  return useGraph(name, Class, place, props, !!strict);
}

function useGraph(
  name: string,
  Class: new (id?: string) => Model,
  place: Place,
  props: SubgraphProps | GraphProps,
  strict?: boolean,
): ReactElement {
  const { id, ref, comment, graph, edge, node, children, ...own } = props;
  if (id !== undefined && id !== null) checkText(id, `The id of <${name}>`);
  const binding = useBinding(() => new Class(id), id, ref as Ref<Model>);
  const inside = useMemo((): Place => {
    const graph = binding.model as GraphBaseModel;
    return { ...place, graph, top: place.top ?? graph };
  }, [binding, place]);
  const lists = { own, graph, edge, node };
  return modelElement(name, binding, place, lists, comment, {
    inside,
    children,
    strict,
  });
}

/** Ids and ends cannot change, so another `identity` takes another model. */
function useBinding<M extends Model>(
  make: () => M,
  identity: unknown,
  ref: Ref<M> | undefined,
): Binding<M> {
  const binding = useMemo(() => new Binding(make()), [identity]);
  useImperativeHandle(ref, () => binding.model, [binding]);
  return binding;
}

function modelElement(
  name: string,
  binding: Binding,
  place: Place,
  attributes: { own: object } & Record<string, object | undefined>,
  comment: string | undefined,
  graph?: { inside: Place; children: ReactNode; strict: boolean | undefined },
): ReactElement {
  const labels: ReactElement[] = [];
  const props = readProps(name, binding, place, attributes, comment, labels);
  props.strict = graph?.strict;
  if (!graph) return createElement(MODEL, props, labels.length ? labels : null);
  const { inside, children } = graph;
  return createElement(
    MODEL,
    props,
    createElement(PlaceContext, { value: inside }, labels, children),
  );
}
