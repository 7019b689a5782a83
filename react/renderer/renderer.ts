import type { ErrorInfo, ReactNode } from "react";
import createReconciler from "react-reconciler";
import { ConcurrentRoot } from "react-reconciler/constants.js";
import { type FiberRoot, isSettled } from "./fiber_root.ts";
import { type Container, type Controls, hostConfig } from "./host_config.ts";

export type ErrorHandler = (error: unknown, info: ErrorInfo) => void;

/** What we use of a reconciler. Its published types trail its versions. */
interface Reconciler {
  createContainer(...args: unknown[]): FiberRoot;
  updateContainerSync(element: ReactNode, root: FiberRoot): void;
  /** Does nothing, and returns true, while React renders or commits. */
  flushSyncWork(): boolean;
  /** Returns whether there were any. */
  flushPassiveEffects(): boolean;
  defaultOnCaughtError: ErrorHandler;
  defaultOnUncaughtError: ErrorHandler;
}

/**
 * One instance of React's reconciler. Roots share one, because it keeps the
 * values of contexts on the context objects while it renders.
 */
export class Renderer {
  static #shared: Renderer | undefined;
  readonly #controls: Controls = { urgent: false, onWork: () => this.#wake() };
  readonly #react = createReconciler(
    hostConfig(this.#controls) as never,
  ) as unknown as Reconciler;
  #waiting: (() => void)[] = [];
  #nested: Renderer | undefined;

  static get shared(): Renderer {
    return this.#shared ??= new Renderer();
  }

  /** One that can render at once, even if the caller is itself being rendered. */
  get idle(): Renderer {
    if (this.#react.flushSyncWork()) {
      return (this.#nested ??= new Renderer()).idle;
    }
    this.#react.flushPassiveEffects();
    return this;
  }

  createRoot(
    container: Container,
    onUncaughtError: ErrorHandler,
    onCaughtError: ErrorHandler = this.#react.defaultOnCaughtError,
    // React has rendered again, and the error did not recur.
    onRecoverableError: ErrorHandler = () => {},
  ): FiberRoot {
    return this.#react.createContainer(
      container,
      ConcurrentRoot,
      null,
      false,
      null,
      "",
      onUncaughtError,
      onCaughtError,
      onRecoverableError,
      () => {},
    );
  }

  /** Reports an error that nobody waits for, as React DOM would. */
  report(error: unknown, info: ErrorInfo): void {
    this.#react.defaultOnUncaughtError(error, info);
  }

  /** Renders in a microtask. */
  render(element: ReactNode, root: FiberRoot): void {
    this.#react.updateContainerSync(element, root);
  }

  /** Renders before it returns, with all that effects set. */
  renderNow(element: ReactNode, root: FiberRoot): void {
    this.#controls.urgent = true;
    try {
      this.render(element, root);
      this.#react.flushSyncWork();
    } finally {
      this.#controls.urgent = false;
    }
  }

  /** Takes everything out, at once unless React is in the middle of its work. */
  clear(root: FiberRoot): void {
    this.render(null, root);
    this.#react.flushSyncWork();
  }

  /** Resolves when `root` has nothing left to render, or `isOver`. */
  async settled(root: FiberRoot, isOver: () => boolean): Promise<void> {
    while (true) {
      // A whole task lets effects finish their chains of resolved promises.
      await new Promise<void>((resolve) => nextTask(resolve));
      if (isOver()) return;
      if (this.#react.flushPassiveEffects()) continue;
      if (isSettled(root)) return;
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
  }

  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}

function nextTask(task: () => void): void {
  const { setImmediate = setTimeout } = globalThis as {
    setImmediate?: (task: () => void) => unknown;
  };
  setImmediate(task);
}
