import { show } from "../common/describe.ts";
import { checkOptions, isBytes } from "./check_options.ts";
import { onAbort, unlessAborted } from "./host/deadline.ts";
import { cores } from "./host/runtime.ts";
import type { RenderOptions, Source } from "./options.ts";
import { toBytes } from "./to_bytes.ts";

/** Options for every graph. `timeout` is for each; `signal` stops them all. */
export interface RenderAllOptions extends RenderOptions {
  /** The most graphs to draw at once. Default: the number of cores. */
  concurrency?: number;
}

/** A graph with options of its own, which replace those of the whole run. */
export interface RenderTask {
  /** The graph. */
  source: Source;
  /** The options that differ for this graph. */
  options?: Omit<RenderOptions, "signal">;
}

/** What became of the graph at `index`: its bytes, or why there are none. */
export type RenderResult =
  & { index: number; warnings: string[] }
  & (
    | { ok: true; bytes: Uint8Array<ArrayBuffer>; error?: undefined }
    | { ok: false; bytes?: undefined; error: Error }
  );

/** How many results a worker may be ahead, so a slow graph idles no core. */
const LOOK_AHEAD = 8;

/**
 * Draws many graphs on a pool of workers, and yields a result for each, in
 * order. Sources are taken as they are needed, and leaving the loop stops the
 * work. Warnings come with each result, and are not printed.
 *
 * ```ts
 * import { renderAll } from "@dotloom/graphviz/adapter";
 *
 * const sources = ["digraph { a -> b }", "digraph { a -> }", "graph { c }"];
 * const results = [];
 * for await (const { ok } of renderAll(sources)) results.push(ok);
 * console.log(results); // [true, false, true]
 * ```
 */
export async function* renderAll(
  sources: Iterable<Source | RenderTask> | AsyncIterable<Source | RenderTask>,
  options: RenderAllOptions = {},
): AsyncGenerator<RenderResult, void, undefined> {
  const { concurrency = cores(), ...shared } = options;
  checkOptions(shared);
  if (!Number.isInteger(concurrency) || concurrency < 1) {
    throw new TypeError(
      `Option "concurrency" must be a whole number from 1, not ${concurrency}`,
    );
  }
  if (typeof sources === "string" || isBytes(sources)) {
    throw new TypeError("renderAll needs a list of sources, not one source");
  }
  const running = new Set<AbortController>();
  const results: Promise<RenderResult>[] = [];
  let ended: { error?: unknown } | undefined;
  let left = false;
  let notify = () => {};
  let change = Promise.resolve();
  const changed = () => {
    notify();
    change = new Promise((resolve) => notify = resolve);
  };
  const stop = () => {
    left = true;
    for (const controller of running) controller.abort(shared.signal?.reason);
    changed();
  };

  // Taking sources runs beside the yielding, so that neither holds up the other.
  async function take(): Promise<void> {
    let index = 0;
    for await (const item of sources) {
      if (left) return;
      const controller = new AbortController();
      running.add(controller);
      const result = attempt(item, index++, shared, controller.signal);
      results.push(result.finally(() => {
        running.delete(controller);
        changed();
      }));
      changed();
      while (!left && isFull()) await change;
      if (left) return;
    }
  }
  function isFull(): boolean {
    return running.size >= concurrency ||
      results.length >= concurrency * LOOK_AHEAD;
  }

  const unlisten = onAbort(shared.signal, stop);
  changed();
  take().then(() => ended = {}, (error) => ended = { error }).then(changed);
  try {
    for (;;) {
      shared.signal?.throwIfAborted();
      const next = results.shift();
      if (next) {
        changed();
        yield await unlessAborted(next, shared.signal);
      } else if (!ended) await change;
      else if ("error" in ended) throw ended.error;
      else return;
    }
  } finally {
    unlisten();
    stop();
  }
}

/** A source past this length could fill a heap, which only a worker survives. */
const LONG_SOURCE = 2 ** 21;

/** As `renderAll`, but in turn and on this thread, which spares a worker's start. */
export async function* renderInTurn(
  tasks: AsyncIterable<RenderTask>,
  options: RenderOptions,
): AsyncGenerator<RenderResult, void, undefined> {
  let index = 0;
  for await (const task of tasks) {
    const isLong = String(task.source).length > LONG_SOURCE;
    yield attempt(
      task,
      index++,
      options,
      isLong ? new AbortController().signal : undefined,
    );
  }
}

/** Draws one graph. Having a signal is what sends it to a worker. */
async function attempt(
  item: Source | RenderTask,
  index: number,
  shared: RenderOptions,
  signal: AbortSignal | undefined,
): Promise<RenderResult> {
  const task =
    ("source" in Object(item) ? item : { source: item }) as RenderTask;
  const options = { ...shared, ...task.options };
  const warnings: string[] = [];
  const onWarning = (message: string) => {
    warnings.push(message);
    options.onWarning?.(message);
  };
  try {
    const bytes = await toBytes(task.source, { ...options, signal, onWarning });
    return { index, ok: true, bytes, warnings };
  } catch (cause) {
    const error = cause instanceof Error
      ? cause
      : new Error(`Rendering threw ${show(cause)}`, { cause });
    return { index, ok: false, error, warnings };
  }
}
