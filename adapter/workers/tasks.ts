import type { runGraphviz } from "../draw/embedded/graphviz.ts";
import type { runResvg } from "../png/resvg.ts";

/** The heavy work, which runs alike on the caller's thread and in a worker. */
export interface Tasks {
  graphviz: typeof runGraphviz;
  resvg: typeof runResvg;
}

/** What a worker is sent. `stop` turns non-zero to interrupt it. */
export interface Request {
  task: keyof Tasks;
  input: unknown;
  stop?: Int32Array;
}

/** What a worker answers, and what it says once when it is ready. */
export interface Reply {
  result?: unknown;
  error?: string;
}

// Under a module loader, even a repeated `import()` takes a millisecond.
const loaded: Partial<Tasks> = {};

/** Loads a task on first use, and runs it on this thread. */
export async function runTask({ task, input }: Request): Promise<unknown> {
  const run = task === "graphviz"
    ? loaded.graphviz ??=
      (await import("../draw/embedded/graphviz.ts")).runGraphviz
    : loaded.resvg ??= (await import("../png/resvg.ts")).runResvg;
  return run(input as never);
}
