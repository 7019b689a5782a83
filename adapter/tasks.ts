// The program of a worker: all that `perform` may ask of it.
import { runGraphviz } from "./draw/embedded/graphviz.ts";
import { finishSvg } from "./finish/finish_svg.ts";
import { describePage } from "./html/describe_page.ts";
import { restoreDataUris } from "./images/data_uris.ts";
import { readLayout } from "./layout/read_layout.ts";
import * as layout from "./layout/tasks.ts";
import { lineOfLabel } from "./read/line_of_label.ts";
import { readGraph } from "./read/read_graph.ts";
import { runResvg } from "./resvg/resvg.ts";
import { escapeLinks } from "./sanitize/escape_links.ts";
import { markColorsOf } from "./theme/theme.ts";
import type { Request } from "./workers/messages.ts";

const TASKS: Record<string, (input: never) => unknown> = {
  ...layout,
  describePage,
  escapeLinks,
  finishSvg,
  lineOfLabel,
  markColorsOf,
  readGraph,
  readLayout,
  restoreDataUris,
  runGraphviz,
  runResvg,
};

/** Runs a task on this thread. */
export async function runTask({ task, input }: Request): Promise<unknown> {
  return await TASKS[task!](input as never);
}
