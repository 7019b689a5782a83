import { Subgraph } from "../../model/graph/graph_base.ts";
import type {
  EdgeModel,
  GraphBaseModel,
  NodeModel,
} from "../../model/graph/types.ts";
import { removeSubgraph, scopeOf } from "../../model/internal.ts";
import type { Binding, Model, ModelProps } from "./binding.ts";
import { declareNode, rewriteShadows } from "./declare_node.ts";
import { holdsModels, MODEL, PORTAL } from "./elements.ts";
import type { Instance } from "./host_tree.ts";

/** The props of a `PORTAL` element. */
export type PortalProps = {
  /** Where its children go, if not into the outermost graph. */
  target: GraphBaseModel | undefined;
  /** Called after each commit, when the models are up to date. */
  onCommit(top: GraphBaseModel): void;
};

/** What is rendered into one graph. A graph keeps an order for each kind. */
interface Contents {
  readonly Node: Binding[];
  readonly Subgraph: Binding[];
  readonly Edge: Binding[];
}

/** What one pass over a tree finds. */
interface Found {
  readonly instances: Instance[];
  readonly portals: [portal: PortalProps, top: GraphBaseModel][];
  readonly contents: Map<GraphBaseModel, Contents>;
}

/** Edges are last, as a subgraph at an end stands for the nodes it has by then. */
const KINDS = ["Node", "Subgraph", "Edge"] as const;

/** Keeps the models of one root equal to the tree that React last committed. */
export class Scene {
  readonly #container: GraphBaseModel | undefined;
  #contents = new Map<GraphBaseModel, Contents>();
  readonly #onChange: () => void;
  #portals: Found["portals"] = [];
  #tree: Instance[] = [];
  /** The models that hooks made, and that are in no element. */
  readonly #attached = new Set<Model>();
  #released = false;

  constructor(container: GraphBaseModel | undefined, onChange: () => void) {
    this.#container = container;
    this.#onChange = onChange;
  }

  /** Every rendered model: those of elements in their order, then those of hooks. */
  models(childrenFirst: boolean): Model[] {
    const models: Model[] = [];
    const visit = (instance: Instance): void => {
      const own = instance.type === MODEL ? [bindingOf(instance).model] : [];
      if (!childrenFirst) models.push(...own);
      if (holdsModels(instance.type)) instance.children.forEach(visit);
      if (childrenFirst) models.push(...own);
    };
    this.#tree.forEach(visit);
    return [...models, ...this.#attached];
  }

  /** Lets go of the graphs, so that the next commit leaves them as they are. */
  release(): void {
    this.#contents.clear();
    this.#released = true;
  }

  /** Adds a hook's model, to `graph` unless it is a root graph. Returns the undoing. */
  attach(binding: Binding, graph: GraphBaseModel | undefined): () => void {
    if (graph) putInto(graph, binding);
    this.#attached.add(binding.model);
    if (binding.model.$$type === "Subgraph") this.#aimPortals();
    return () => {
      if (!this.#released) takeOut(binding);
      this.#attached.delete(binding.model);
      this.#onChange();
    };
  }

  /** Brings a hook's model up to date. */
  update(instance: Instance): void {
    write(instance);
    this.#onChange();
  }

  commit(children: Instance[]): void {
    const found: Found = { instances: [], portals: [], contents: new Map() };
    collect(children, this.#container, this.#container, found);
    const { instances, portals, contents } = found;
    const before = this.#contents;
    this.#contents = contents;
    this.#tree = children;
    this.#portals = portals;
    for (const [graph, old] of before) takeOutChanged(old, contents.get(graph));
    for (const kind of KINDS) {
      for (const [graph, { [kind]: bindings }] of contents) {
        const kept = before.get(graph)?.[kind].length ?? 0;
        for (let at = kept; at < bindings.length; at++) {
          putInto(graph, bindings[at]);
        }
      }
    }
    instances.forEach(write);
    this.#aimPortals();
    this.#onChange();
  }

  #aimPortals(): void {
    for (const [portal, top] of this.#portals) portal.onCommit(top);
  }
}

function write(instance: Instance): void {
  const binding = bindingOf(instance);
  if (binding.write(instance) && binding.model.$$type === "Node") {
    rewriteShadows(binding.model);
  }
}

/**
 * The tree says which graph an element is in. Its context cannot: React may
 * miss a change of context in a tree that is suspended at the time.
 */
function collect(
  children: Instance[],
  graph: GraphBaseModel | undefined,
  top: GraphBaseModel | undefined,
  found: Found,
): void {
  for (const child of children) {
    if (child.type === PORTAL) {
      const portal = child.props as PortalProps;
      found.portals.push([portal, top!]);
      collect(child.children, portal.target ?? top, top, found);
    } else if (child.type === MODEL) {
      const binding = bindingOf(child);
      const { model } = binding;
      found.instances.push(child);
      if (model.$$type !== "Graph") {
        let contents = found.contents.get(graph!);
        if (!contents) {
          contents = { Node: [], Subgraph: [], Edge: [] };
          found.contents.set(graph!, contents);
        }
        contents[model.$$type].push(binding);
      }
      if (model.$$type === "Graph" || model.$$type === "Subgraph") {
        const inner = model as GraphBaseModel;
        collect(child.children, inner, top ?? inner, found);
      }
    }
  }
}

function bindingOf({ props }: Instance): Binding {
  return (props as ModelProps).binding;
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
  const scope = scopeOf(graph);
  if (model.$$type === "Node") {
    binding.takeOut = declareNode(scope, binding as Binding<NodeModel>);
  } else if (model.$$type === "Subgraph") {
    graph.addSubgraph(model);
    binding.takeOut = () => removeSubgraph(scope, scopeOf(model));
  } else binding.takeOut = addEdge(graph, model as EdgeModel);
}

function addEdge(graph: GraphBaseModel, edge: EdgeModel): () => void {
  const { top } = scopeOf(graph);
  // An edge brings along a subgraph at its end that the graph lacks.
  const brought = edge.targets.filter((end): end is Subgraph =>
    end instanceof Subgraph && !scopeOf(end).isWithin(top)
  );
  graph.addEdge(edge);
  return () => {
    graph.removeEdge(edge);
    for (const subgraph of brought) {
      removeSubgraph(top, scopeOf(subgraph));
    }
  };
}
