import {
  type Context,
  createElement,
  type ReactNode,
  use,
  useEffect,
  useRef,
  useState,
} from "react";
import { toDot } from "../../model/graph/to_dot.ts";
import { Session } from "../renderer/session.ts";
import { nextError } from "./errors.ts";

interface JsxSource {
  dot?: string | undefined;
  error?: Error | undefined;
  /** Whether the children have yet to settle. */
  busy: boolean;
}

/** Keeps `children` mounted in a root of their own, and follows their DOT. */
export function useJsxSource(
  children: ReactNode,
  contexts: readonly Context<unknown>[],
): JsxSource {
  const [source, setSource] = useState<JsxSource>({ busy: true });
  const observer = useRef<RootObserver>(null);
  const active = !!children;
  const values = contexts.map((context) => use(context));

  useEffect(() => {
    if (!active) return;
    const current = observer.current = new RootObserver(setSource);
    return () => {
      current.stop();
      setSource({ busy: true });
    };
  }, [active]);

  // This runs after every render; the observer sees what has really changed.
  useEffect(() => {
    if (active) observer.current!.render(children, contexts, values);
  });

  return active ? source : { busy: false };
}

/** Reports the DOT of a root each time that it settles. */
class RootObserver {
  readonly #report: (source: JsxSource) => void;
  readonly #session = new Session({}, {
    onCommit: () => this.#follow(),
    onFailure: (error) => this.#thrown ??= [error],
  });
  #inputs: unknown[] = [];
  #source: JsxSource = { busy: true };
  #thrown: [unknown] | undefined;
  #following = false;
  #stopped = false;

  constructor(report: (source: JsxSource) => void) {
    this.#report = report;
  }

  render(
    children: ReactNode,
    contexts: readonly Context<unknown>[],
    values: unknown[],
  ): void {
    const [last, inputs] = [this.#inputs, [children, ...contexts, ...values]];
    const same = inputs.length === last.length &&
      inputs.every((input, at) => Object.is(input, last[at]));
    if (same) return;
    this.#inputs = inputs;
    this.#thrown = undefined;
    this.#session.render(contexts.reduce(
      (inner, context, at) =>
        createElement(context, { value: values[at] }, inner),
      children,
    ));
    this.#follow();
  }

  stop(): void {
    this.#stopped = true;
    this.#session.unmount();
  }

  async #follow(): Promise<void> {
    if (this.#following || this.#stopped) return;
    this.#following = true;
    this.#update({ ...this.#source, busy: true });
    await this.#session.settled();
    this.#following = false;
    if (this.#stopped) return;
    try {
      if (this.#thrown) throw this.#thrown[0];
      this.#update({ dot: toDot(this.#session.graph), busy: false });
    } catch (thrown) {
      const error = nextError(this.#source.error, thrown);
      this.#update({ error, busy: false });
    }
  }

  #update(source: JsxSource): void {
    this.#report(this.#source = source);
  }
}
