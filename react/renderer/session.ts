import { createElement, type ErrorInfo, type ReactNode } from "react";
import { describe } from "../../common/describe.ts";
import { GraphBase } from "../../model/graph/graph_base.ts";
import type { GraphBaseModel } from "../../model/graph/types.ts";
import type { Model } from "./binding.ts";
import { type Place, PlaceContext } from "./context.ts";
import { MODEL } from "./elements.ts";
import type { FiberRoot } from "./fiber_root.ts";
import { type ErrorHandler, Renderer } from "./renderer.ts";
import { Scene } from "./scene.ts";

export interface SessionOptions {
  container?: GraphBaseModel | undefined;
  tsGraphviz?: boolean | undefined;
  onUncaughtError?: ErrorHandler | undefined;
  onCaughtError?: ErrorHandler | undefined;
}

/** What the session's owner, as opposed to the user, wants to hear. */
export interface Listeners {
  /** Called whenever the models have changed. */
  onCommit?(): void;
  /** Takes each uncaught error, so that `settled` does not reject. */
  onFailure?(error: unknown): void;
}

/** A React root whose output is graph models. */
export class Session {
  readonly #renderer = Renderer.shared;
  readonly #root: FiberRoot;
  readonly #scene: Scene;
  readonly #place: Place;
  /** For each call of `settled` that is waiting, the errors that it has met. */
  readonly #waiting = new Set<unknown[]>();
  #unmounted = false;

  constructor(options: SessionOptions, listeners: Listeners = {}) {
    const { container, tsGraphviz = false, onUncaughtError } = options;
    const { onCommit, onFailure } = listeners;
    if (options instanceof GraphBase) {
      throw new TypeError("To render into a graph, pass { container: graph }");
    }
    if (container !== undefined && !(container instanceof GraphBase)) {
      throw new TypeError(
        `container must be a graph or a subgraph, not ${describe(container)}`,
      );
    }
    const scene = this.#scene = new Scene(container);
    this.#place = { graph: container, top: container, tsGraphviz };
    this.#root = this.#renderer.createRoot(
      {
        type: MODEL,
        commit(children): void {
          scene.commit(children);
          onCommit?.();
        },
      },
      (error, info) => {
        if (!onFailure && !onUncaughtError) this.#fail(error, info);
        onFailure?.(error);
        onUncaughtError?.(error, info);
      },
      options.onCaughtError,
    );
  }

  /** Every model of a root with a container, and else the top-level graphs. */
  get models(): Model[] {
    return this.#scene.models.filter((model) =>
      this.#place.top || model.$$type === "Graph"
    );
  }

  /** The one graph that was rendered, or rendered into. */
  get graph(): Model {
    if (this.#place.top) return this.#place.top as Model;
    const { models } = this;
    if (models.length === 1) return models[0];
    throw new Error(
      models.length === 0
        ? "No top-level graph was rendered: render a <Digraph> or a <Graph>"
        : `Multiple top-level graphs were rendered (${models.length}): ` +
          "render one, or use createRoot and getTopLevelModels",
    );
  }

  render(element: ReactNode): void {
    if (this.#unmounted) throw new Error("Cannot render an unmounted root");
    this.#renderer.render(
      createElement(PlaceContext, { value: this.#place }, element),
      this.#root,
    );
  }

  /** Rejects with an error that neither a boundary nor a handler has taken. */
  async settled(): Promise<void> {
    const errors: unknown[] = [];
    this.#waiting.add(errors);
    await this.#renderer.settled(
      this.#root,
      () => this.#unmounted || errors.length > 0,
    );
    this.#waiting.delete(errors);
    if (errors.length > 0) throw errors[0];
  }

  unmount(): void {
    if (this.#unmounted) return;
    this.#unmounted = true;
    // Whoever holds a graph that was rendered can still write or draw it.
    if (!this.#place.top) this.#scene.release();
    this.#renderer.clear(this.#root);
  }

  #fail(error: unknown, info: ErrorInfo): void {
    if (this.#waiting.size === 0) this.#renderer.report(error, info);
    for (const errors of this.#waiting) errors.push(error);
  }
}
