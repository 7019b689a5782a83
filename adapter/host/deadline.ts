/** Timers fire at once when asked to wait longer than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The time that a job has spent waiting for one of so many `workers`. */
interface Wait {
  workers: number;
  past: number;
  /** When its present wait began. */
  since?: number;
}

const queued = /* @__PURE__ */ new WeakMap<AbortSignal, Wait>();
const late = /* @__PURE__ */ new WeakSet<AbortSignal>();

/**
 * Joins a signal and a timeout, until `end` is called.
 * `AbortSignal.any` would do, but Node 20 lets the collector take its timeout.
 */
export function deadline(
  outer: AbortSignal | undefined,
  timeout: number | undefined,
): { signal?: AbortSignal; end(): void } {
  outer?.throwIfAborted();
  if (timeout === undefined) return { signal: outer, end(): void {} };
  const controller = new AbortController();
  const timer = setTimeout(() => {
    const message = whyLate(timeout, queued.get(controller.signal));
    if (!queued.has(controller.signal)) late.add(controller.signal);
    controller.abort(new DOMException(message, "TimeoutError"));
  }, Math.min(timeout, LONGEST_TIMER));
  const unlisten = onAbort(outer, () => controller.abort(outer?.reason));
  return {
    signal: controller.signal,
    end(): void {
      clearTimeout(timer);
      unlisten();
    },
  };
}

/** Whether a job's own work used up its timeout, with no time lost in the queue. */
export function isLateByItself(signal: AbortSignal): boolean {
  return late.has(signal);
}

/** Counts the time until the result is called as spent in the queue. */
export function enterQueue(signal: AbortSignal, workers: number): () => void {
  const past = queued.get(signal)?.past ?? 0;
  const since = performance.now();
  queued.set(signal, { workers, past, since });
  return () =>
    queued.set(signal, { workers, past: past + performance.now() - since });
}

function whyLate(timeout: number, wait: Wait | undefined): string {
  const limit = `the timeout of ${timeout} ms`;
  if (!wait) return `Rendering took longer than ${limit}`;
  const { workers, past, since } = wait;
  const cause = `all ${workers} workers were busy with other graphs`;
  if (since !== undefined) {
    return `Rendering was still waiting in the queue at ${limit}: ${cause}`;
  }
  return `Rendering took longer than ${limit}, of which ` +
    `${Math.min(timeout, Math.round(past))} ms went in the queue: ${cause}`;
}

/** Settles as `work` does, or rejects as soon as `signal` aborts. */
export function unlessAborted<Value>(
  work: Promise<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const unlisten = onAbort(signal, () => reject(signal.reason));
    work.then(resolve, reject).finally(unlisten);
  });
}

/** Calls `listener` once `signal` has aborted. Returns how to stop waiting. */
export function onAbort(
  signal: AbortSignal | undefined,
  listener: () => void,
): () => void {
  if (signal?.aborted) listener();
  else signal?.addEventListener("abort", listener, { once: true });
  return () => signal?.removeEventListener("abort", listener);
}
