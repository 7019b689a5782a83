import type { runGraphviz } from "../draw/embedded/graphviz.ts";
import type { describePage } from "../html/describe_page.ts";
import { restoreDataUris } from "../images/data_uris.ts";
import type { readLayout } from "../layout/read_layout.ts";
import type * as layout from "../layout/tasks.ts";
import type { runResvg } from "../png/resvg.ts";
import { lineOfLabel } from "../read/line_of_label.ts";
import { readGraph } from "../read/read_graph.ts";
import { escapeLinks } from "../sanitize/escape_links.ts";
import { finishSvg } from "../svg/finish_svg.ts";
import { markColors, type Marked, type Marking } from "../theme/mark_colors.ts";

/** The heavy work, which runs alike on the caller's thread and in a worker. */
export interface Tasks {
  read: typeof readGraph;
  lineOfLabel: typeof lineOfLabel;
  markColors(input: { dot: string; marking: Marking }): Marked;
  escapeLinks(input: { text: string; format: string; mark: string }): string;
  restoreDataUris(
    input: { text: string; uris: string[]; maxMemory: number },
  ): string;
  finishSvg: typeof finishSvg;
  describePage: typeof describePage;
  readLayout: typeof readLayout;
  probe: typeof layout.probe;
  size: typeof layout.size;
  place: typeof layout.place;
  unboxed: typeof layout.unboxed;
  graphviz: typeof runGraphviz;
  resvg: typeof runResvg;
}

/** What a worker is sent. `stop` turns non-zero to interrupt it. */
export interface Request {
  /** Left out for a worker that has only one. */
  task?: keyof Tasks;
  input: unknown;
  stop?: Int32Array;
}

/** What a worker answers, and what it says once when it is ready. */
export interface Reply {
  result?: unknown;
  error?: string;
}

const LOADERS: {
  [Task in keyof Tasks]: () => Promise<Tasks[Task]> | Tasks[Task];
} = {
  read: () => readGraph,
  lineOfLabel: () => lineOfLabel,
  markColors: () => ({ dot, marking }) => markColors(dot, marking),
  escapeLinks: () => ({ text, format, mark }) =>
    escapeLinks(text, format, mark),
  restoreDataUris: () => ({ text, uris, maxMemory }) =>
    restoreDataUris(text, uris, maxMemory),
  finishSvg: () => finishSvg,
  describePage: async () =>
    (await import("../html/describe_page.ts")).describePage,
  readLayout: async () => (await import("../layout/read_layout.ts")).readLayout,
  probe: async () => (await import("../layout/tasks.ts")).probe,
  size: async () => (await import("../layout/tasks.ts")).size,
  place: async () => (await import("../layout/tasks.ts")).place,
  unboxed: async () => (await import("../layout/tasks.ts")).unboxed,
  graphviz: async () =>
    (await import("../draw/embedded/graphviz.ts")).runGraphviz,
  resvg: async () => (await import("../png/resvg.ts")).runResvg,
};

// Under a module loader, even a repeated `import()` takes a millisecond.
const loaded: Partial<Record<keyof Tasks, Tasks[keyof Tasks]>> = {};

/** Loads a task on first use, and runs it on this thread. */
export async function runTask(
  { task, input }: { task: keyof Tasks; input: unknown },
): Promise<unknown> {
  const run = loaded[task] ??= await LOADERS[task]();
  return run(input as never);
}
