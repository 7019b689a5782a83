// A worker's loop. `deno task bundles` bundles it with tasks.ts into
// assets/worker.ts, and with converter.ts into assets/converter.ts, so run that
// after changing anything that they import.
import { heapLimit } from "../../common/heap.ts";
import { HEAP_IS_FULL } from "../host/memory.ts";
import { builtin, deno, hasBuiltins } from "../host/runtime.ts";
import { interruptOn } from "../wasm/interrupt.ts";
import type { Reply, Request } from "./messages.ts";

interface Port {
  postMessage(reply: Reply): void;
  addEventListener(
    type: "message",
    listener: (event: { data: Request }) => void,
  ): void;
}

/** Answers requests until the worker is ended. */
export function serve(run: (request: Request) => Promise<unknown>): void {
  const port =
    (hasBuiltins()
      ? builtin("worker_threads").parentPort
      : globalThis) as unknown as Port;
  let isFirst = true;
  port.addEventListener("message", ({ data: request }) => {
    if (isFirst && request.stop) interruptOn(request.stop);
    isFirst = false;
    const watch = deno() && watchHeap(port);
    run(request).then(
      (result) => port.postMessage({ result }),
      (error) =>
        port.postMessage({
          error: error?.message ?? String(error),
          kind: error?.kind,
        }),
    ).finally(() => clearInterval(watch));
  });
  port.postMessage({});
}

/** When the heap is full, Deno drops the task without a word, and raises the limit. */
function watchHeap(port: Port): ReturnType<typeof setInterval> {
  const limit = heapLimit();
  return setInterval(() => {
    if (heapLimit() > limit) {
      port.postMessage({ error: HEAP_IS_FULL, kind: "limit" });
    }
  }, 100);
}
