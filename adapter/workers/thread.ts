// A worker is started from a string that holds all its code. A worker's file
// would need Deno's read or import permission, a TypeScript loader on Node, and
// a plugin in esbuild.
import { heapLimit } from "../../common/heap.ts";
import { vouchFor } from "../../common/trusted_types.ts";
import { textOf, unpack } from "../host/bytes.ts";
import { HEAP_IS_FULL } from "../host/memory.ts";
import { onFirstUse } from "../host/on_first_use.ts";
import { RenderError } from "../render_error.ts";
import {
  builtin,
  codeOf,
  deno,
  hasBuiltins,
  variableOf,
} from "../host/runtime.ts";
import { checkWebAssembly } from "../wasm/compile.ts";
import type { Reply, Request } from "./messages.ts";

/** A worker. It keeps the program alive only while an answer is due. */
export interface Thread {
  ask(request: Request): Promise<Reply>;
  end(): void;
}

/** What Node's workers and the Web's have in common. */
interface Port {
  postMessage(request: Request): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

/** Gives a worker's code, the same each time. */
export type Program = () => Promise<string>;

/** The program that runs the tasks of tasks.ts. */
export const TASKS: Program = /* @__PURE__ */ onFirstUse(async () =>
  textOf(await unpack((await import("../assets/worker.ts")).packed))
);

/** What a worker needs to find the same fonts as this thread. */
const FONT_VARIABLES = ["HOME", "LOCALAPPDATA", "WINDIR"];

const urls = /* @__PURE__ */ new Map<string, string>();

/** Starts a worker, and waits until it is ready. */
export async function startThread(program: Program): Promise<Thread> {
  // Such a host may lack workers too, and doing without them would not help.
  await checkWebAssembly();
  const source = await program();
  // Their `terminate` does not stop running code; see interrupt.ts.
  const stop = "Deno" in globalThis || "Bun" in globalThis
    ? new Int32Array(new SharedArrayBuffer(4))
    : undefined;
  let answer: (reply: Reply) => void;
  const reply = () => new Promise<Reply>((resolve) => answer = resolve);
  const start = hasBuiltins() ? startOnNode : startOnWeb;
  const port = start(source, (reply) => answer(reply));
  const thread: Thread = {
    ask(request): Promise<Reply> {
      port.ref?.();
      port.postMessage({ ...request, stop });
      return reply().finally(() => port.unref?.());
    },
    end(): void {
      if (stop) Atomics.store(stop, 0, 1);
      port.terminate();
      port.unref?.();
    },
  };
  const { error } = await reply();
  port.unref?.();
  if (error === undefined) return thread;
  thread.end();
  throw new RenderError(error);
}

function startOnNode(source: string, answer: (reply: Reply) => void): Port {
  const { Worker } = builtin("worker_threads");
  // Deno ends the whole process when a worker without a limit fills its heap.
  const resourceLimits = deno() &&
    { maxOldGenerationSizeMb: heapLimit() / 2 ** 20 };
  // The program's own flags, such as a loader, are not for this worker.
  // Nor is its whole environment, for a copy of which Deno would ask.
  const env = Object.fromEntries(
    FONT_VARIABLES.map((name) => [name, variableOf(name) ?? ""]),
  );
  const options = { eval: true, execArgv: [], env, resourceLimits };
  return new Worker(source, options)
    .on("message", answer)
    .on("error", (error) => answer(whyFailed(error)))
    .on("exit", () => answer({ error: "A worker ended before its work" }));
}

function whyFailed(error: unknown): Reply {
  return codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY"
    ? { error: HEAP_IS_FULL, kind: "limit" }
    : { error: `A worker failed: ${error}` };
}

function startOnWeb(source: string, answer: (reply: Reply) => void): Port {
  if (typeof Worker === "undefined") {
    throw new RenderError(
      'This runtime has no workers, which "timeout" and "signal" need: leave them out',
    );
  }
  const url = urls.get(source) ?? vouchFor(
    "createScriptURL",
    URL.createObjectURL(new Blob([source], { type: "text/javascript" })),
  );
  urls.set(source, url);
  let worker: Worker;
  try {
    worker = new Worker(url);
  } catch (cause) {
    const advice = /Trusted/.test(String(cause))
      ? 'Add the policy "dotloom" to the trusted-types of its Content-Security-Policy'
      : "Add blob: to the worker-src of its Content-Security-Policy";
    throw new RenderError(
      `The page does not allow the worker that "timeout" and "signal" need. ${advice}`,
      { cause },
    );
  }
  worker.onmessage = ({ data }) => answer(data);
  worker.onerror = ({ message }) =>
    answer({
      error: `A worker failed: ${
        message ?? "does the Content-Security-Policy allow worker-src blob:?"
      }`,
    });
  return worker;
}
