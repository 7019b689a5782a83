import { Subgraph } from "../../model/graph/graph_base.ts";
import type {
  EdgeModel,
  GraphBaseModel,
  NodeModel,
} from "../../model/graph/types.ts";
import { SCOPE } from "../../model/store/keys.ts";
import type { Scope } from "../../model/store/scope.ts";
import type { Binding, Model, ModelProps } from "./binding.ts";
import { declareNode, rewriteCovers } from "./declare_node.ts";
import { MODEL, PORTAL } from "./elements.ts";
import type { Instance } from "./host_tree.ts";

/** The props of a `PORTAL` element. */
export type PortalProps = {
  /** Called after each commit, when the models are up to date. */
  onCommit(): void;
};

/** What is rendered into one graph. A graph keeps an order for each kind. */
interface Contents {
  readonly Node: Binding[];
  readonly Subgraph: Binding[];
  readonly Edge: Binding[];
}

/** Edges are last, as a subgraph at an end stands for the nodes it has by then. */
const KINDS = ["Node", "Subgraph", "Edge"] as const;

/** Keeps the models of one root equal to the tree that React last committed. */
export class Scene {
  #contents = new Map<GraphBaseModel, Contents>();
  /** Every rendered model, in the order of the tree. */
  models: Model[] = [];

  /** Lets go of the graphs, so that the next commit leaves them as they are. */
  release(): void {
    this.#contents.clear();
  }

  commit(children: Instance[]): void {
    const instances: Instance[] = [];
    const portals: Instance[] = [];
    collect(children, instances, portals);
    const contents = new Map<GraphBaseModel, Contents>();
    this.models = instances.map(({ props }) => {
      const { binding, graph } = props as ModelProps;
      const { model } = binding;
      if (model.$$type !== "Graph") {
        let found = contents.get(graph!);
        if (!found) {
          found = { Node: [], Subgraph: [], Edge: [] };
          contents.set(graph!, found);
        }
        found[model.$$type].push(binding);
      }
      return model;
    });
    const before = this.#contents;
    this.#contents = contents;
    for (const [graph, old] of before) takeOutChanged(old, contents.get(graph));
    for (const kind of KINDS) {
      for (const [graph, { [kind]: bindings }] of contents) {
        const kept = before.get(graph)?.[kind].length ?? 0;
        for (let at = kept; at < bindings.length; at++) {
          putInto(graph, bindings[at]);
        }
      }
    }
    for (const instance of instances) {
      const { binding } = instance.props as ModelProps;
      if (binding.write(instance) && binding.model.$$type === "Node") {
        rewriteCovers(binding.model);
      }
    }
    for (const { props } of portals) (props as PortalProps).onCommit();
  }
}

function collect(
  children: Instance[],
  models: Instance[],
  portals: Instance[],
): void {
  for (const child of children) {
    if (child.type === MODEL) models.push(child);
    else if (child.type === PORTAL) portals.push(child);
    else continue;
    collect(child.children, models, portals);
  }
}

/**
 * A graph can only append, so all after the first difference must go, and what
 * is still wanted be added again. Leaves in `old` what stays.
 */
function takeOutChanged(old: Contents, next: Contents | undefined): void {
  for (const kind of KINDS) {
    const first = old[kind].findIndex((binding, at) =>
      binding !== next?.[kind][at] || endsInSubgraph(binding.model)
    );
    if (first >= 0) old[kind].splice(first).reverse().forEach(takeOut);
  }
}

function endsInSubgraph(model: Model): boolean {
  return model.$$type === "Edge" &&
    model.targets.some((end) => end instanceof Subgraph);
}

function takeOut(binding: Binding): void {
  binding.takeOut?.();
  binding.takeOut = undefined;
}

function putInto(graph: GraphBaseModel, binding: Binding): void {
  const { model } = binding;
  const scope = graph[SCOPE] as Scope;
  if (model.$$type === "Node") {
    binding.takeOut = declareNode(scope, binding as Binding<NodeModel>);
  } else if (model.$$type === "Subgraph") {
    graph.addSubgraph(model);
    binding.takeOut = () => graph.removeSubgraph(model);
  } else binding.takeOut = addEdge(graph, model as EdgeModel);
}

function addEdge(graph: GraphBaseModel, edge: EdgeModel): () => void {
  const { top } = graph[SCOPE] as Scope;
  // An edge brings along a subgraph at its end that the graph lacks.
  const brought = edge.targets.filter((end): end is Subgraph =>
    end instanceof Subgraph && !(end[SCOPE] as Scope).isWithin(top)
  );
  graph.addEdge(edge);
  return () => {
    graph.removeEdge(edge);
    for (const subgraph of brought) graph.removeSubgraph(subgraph);
  };
}
