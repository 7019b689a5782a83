// A worker's program. `tools/fonts_and_engines.ts` bundles it with all that it
// imports into assets/worker.ts, so run that after changing any of them.
import { builtin, hasBuiltins } from "../host/runtime.ts";
import { interruptOn } from "../wasm/interrupt.ts";
import { type Reply, type Request, runTask } from "./tasks.ts";

interface Port {
  postMessage(reply: Reply): void;
  addEventListener(
    type: "message",
    listener: (event: { data: Request }) => void,
  ): void;
}

/** Answers requests until the worker is ended. */
export function serve(): void {
  const port =
    (hasBuiltins()
      ? builtin("worker_threads").parentPort
      : globalThis) as unknown as Port;
  let isFirst = true;
  port.addEventListener("message", ({ data: request }) => {
    if (isFirst && request.stop) interruptOn(request.stop);
    isFirst = false;
    runTask(request).then(
      (result) => port.postMessage({ result }),
      (error) => port.postMessage({ error: error?.message ?? String(error) }),
    );
  });
  port.postMessage({});
}
