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
  onRecoverableError?: ErrorHandler | undefined;
  timeout?: number | undefined;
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
  readonly #timeout: number;
  #unmounted = false;
  #failed = false;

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
    this.#timeout = options.timeout ?? Infinity;
    if (typeof this.#timeout !== "number" || !(this.#timeout >= 0)) {
      throw new TypeError(
        `timeout must be a number of milliseconds, not ${
          describe(this.#timeout)
        }`,
      );
    }
    const scene = this.#scene = new Scene(container, () => onCommit?.());
    this.#place = { graph: container, top: container, tsGraphviz, scene };
    this.#root = this.#renderer.createRoot(
      { type: MODEL, commit: (children) => scene.commit(children) },
      (error, info) => {
        this.#failed = true;
        if (!onFailure && !onUncaughtError) this.#fail(error, info);
        onFailure?.(error);
        onUncaughtError?.(error, info);
      },
      options.onCaughtError,
      options.onRecoverableError,
    );
  }

  /** Every model of a root with a container, and else the top-level graphs. */
  get models(): Model[] {
    return this.#scene.models(this.#place.tsGraphviz).filter((model) =>
      this.#place.top || model.$$type === "Graph"
    );
  }

  /** Whether the last render met no uncaught error, and is still mounted. */
  get isIntact(): boolean {
    return !this.#failed && !this.#unmounted;
  }

  /** The one graph that was rendered, or rendered into. */
  get graph(): Model {
    if (this.#place.top) return this.#place.top as Model;
    this.refuseSeveralGraphs();
    const [graph] = this.models;
    if (graph) return graph;
    throw new Error(
      "No top-level graph found: render a <Digraph> or a <Graph>",
    );
  }

  refuseSeveralGraphs(): void {
    const count = this.#place.top ? 1 : this.models.length;
    if (count <= 1) return;
    throw new Error(
      `Multiple top-level graphs detected (${count}): render one, or use ` +
        "createRoot without tsGraphviz",
    );
  }

  render(element: ReactNode): void {
    if (this.#unmounted) throw new Error("Cannot render an unmounted root");
    this.#failed = false;
    this.#renderer.render(
      createElement(PlaceContext, { value: this.#place }, element),
      this.#root,
    );
  }

  /** Rejects with an error that neither a boundary nor a handler has taken. */
  async settled(): Promise<void> {
    const errors: unknown[] = [];
    this.#waiting.add(errors);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<void>((resolve) => {
      // A longer delay would overflow the timer, and fire at once.
      if (this.#timeout >= 2 ** 31) return;
      timer = setTimeout(() => {
        errors.push(new Error(`Rendering timeout after ${this.#timeout}ms`));
        resolve();
      }, this.#timeout);
    });
    const isOver = () => this.#unmounted || errors.length > 0;
    await Promise.race([this.#renderer.settled(this.#root, isOver), late]);
    clearTimeout(timer);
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
