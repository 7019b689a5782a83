/** Timers fire at once when asked to wait longer than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Joins a signal and a timeout into one signal, until `end` is called.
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
    const message = `Rendering took longer than the timeout of ${timeout} ms`;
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
