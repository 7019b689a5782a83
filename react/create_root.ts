import type { ErrorInfo, ReactNode } from "react";
import type {
  DotObjectModel,
  GraphBaseModel,
  RootGraphModel,
  SubgraphModel,
} from "../model/graph/types.ts";
import { Session, type SessionOptions } from "./renderer/session.ts";

/** Options of {@linkcode createRoot} and `renderToDot`. */
export interface RootOptions {
  /** A graph or subgraph to render into. What it holds already stays. */
  container?: RootGraphModel | SubgraphModel | GraphBaseModel | undefined;
  /**
   * Reads strings as ts-graphviz does: a label that is all one well-formed
   * `<…>` is HTML, and `"a:p"` or `"a:p:ne"` as an edge's end is a port. As
   * there, a root takes one graph and lists a subgraph after its contents.
   *
   * @default {false}
   */
  tsGraphviz?: boolean | undefined;
  /** Takes an error that no boundary caught. Without it, `render` rejects. */
  onUncaughtError?(error: Error, errorInfo: ErrorInfo): void;
  /** Takes an error that a boundary caught. Without it, React logs the error. */
  onCaughtError?(error: Error, errorInfo: ErrorInfo): void;
  /** Takes an error that React got past by rendering again. */
  onRecoverableError?(error: Error, errorInfo: ErrorInfo): void;
  /** Takes the top-level models, each time that a render has settled without an error. */
  onRenderComplete?(models: DotObjectModel[]): void;
  /** How many milliseconds a render may take to settle. Default: no limit. */
  timeout?: number | undefined;
}

/** A React tree, and the models that it keeps up to date. */
export interface Root {
  /**
   * Renders or updates. Resolves once state, effects and `Suspense` settle.
   *
   * ```tsx
   * /** @jsxImportSource @dotloom/graphviz/react *\/
   * import { createRoot, Graph } from "@dotloom/graphviz/react";
   *
   * const root = createRoot();
   * await root.render(<Graph id="monday" />);
   * await root.render(<Graph id="tuesday" />);
   * console.log(root.getTopLevelModels().join()); // graph "tuesday" {}
   * ```
   */
  render(element: ReactNode): Promise<void>;
  /**
   * Cleans up effects, and leaves a container as it was. It is final.
   *
   * ```tsx
   * /** @jsxImportSource @dotloom/graphviz/react *\/
   * import { digraph } from "@dotloom/graphviz";
   * import { createRoot, Node } from "@dotloom/graphviz/react";
   *
   * const container = digraph();
   * const root = createRoot({ container });
   * await root.render(<Node id="kiln" />);
   * root.unmount();
   * console.log(container.hasNode("kiln")); // false
   * ```
   */
  unmount(): void;
  /**
   * The rendered graphs or, with a container, every model rendered into it.
   * A guard keeps those of one kind; a type argument alone is only a cast.
   *
   * ```tsx
   * /** @jsxImportSource @dotloom/graphviz/react *\/
   * import { createRoot, Graph, isRootGraphModel } from "@dotloom/graphviz/react";
   *
   * const root = createRoot();
   * await root.render(<Graph id="roads" />);
   * console.log(root.getTopLevelModels(isRootGraphModel)[0].id); // roads
   * ```
   */
  getTopLevelModels<Model extends DotObjectModel = DotObjectModel>(
    guard?: (model: DotObjectModel) => model is Model,
  ): Model[];
}

/**
 * Makes a root that renders JSX into graph models.
 *
 * ```tsx
 * /** @jsxImportSource @dotloom/graphviz/react *\/
 * import { fromDot } from "@dotloom/graphviz";
 * import { createRoot, Node } from "@dotloom/graphviz/react";
 *
 * const container = fromDot("digraph { kiln -> shelf }");
 * await createRoot({ container }).render(<Node id="kiln" color="red" />);
 * console.log(container.getNode("kiln")?.get("color")); // red
 * ```
 */
export function createRoot(options: RootOptions = {}): Root {
  const session = new Session(options as SessionOptions);
  return {
    async render(element): Promise<void> {
      session.render(element);
      await session.settled();
      if (!session.isIntact) return;
      if (options.tsGraphviz) session.refuseSeveralGraphs();
      options.onRenderComplete?.(session.models);
    },
    unmount: () => session.unmount(),
    getTopLevelModels<Model>(guard?: (model: DotObjectModel) => boolean) {
      return session.models.filter((model) =>
        !guard || guard(model)
      ) as Model[];
    },
  };
}
