// The program of a worker: all that `step` may ask of it.
import { embeddedEngine } from "./engines/embedded/engine.ts";
import { runGraphviz } from "./engines/embedded/graphviz.ts";
import { finishSvg } from "./finish/finish_svg.ts";
import { describePage } from "./html/describe_page.ts";
import type { Steps } from "./host/steps.ts";
import { restoreDataUris } from "./images/data_uris.ts";
import type { Outcome, PlainJob } from "./in_worker.ts";
import { unboxed } from "./layout/by_graphviz.ts";
import { drawPlaced } from "./layout/draw.ts";
import { readDrawing } from "./layout/read_drawing.ts";
import { readLayout } from "./layout/read_layout.ts";
import { resolve } from "./layout/resolve.ts";
import { chooseLayout, measure, place, sheetOf } from "./layout/steps.ts";
import { writePlaced } from "./layout/write_placed.ts";
import { drawPicture } from "./pipeline.ts";
import { keepIds } from "./read/keep_ids.ts";
import { lineOfLabel } from "./read/line_of_label.ts";
import { readGraph } from "./read/read_graph.ts";
import { failureOf } from "./render_error.ts";
import { runResvg } from "./resvg/resvg.ts";
import { escapeLinks } from "./sanitize/escape_links.ts";
import { markColorsOf } from "./theme/theme.ts";
import type { Request } from "./workers/messages.ts";
import { perform } from "./workers/perform.ts";

const TASKS: Record<string, (input: never) => unknown> = {
  chooseLayout,
  describePage,
  doJob,
  drawPlaced,
  escapeLinks,
  finishSvg,
  keepIds,
  lineOfLabel,
  markColorsOf,
  measure,
  place,
  readDrawing,
  readGraph,
  readLayout,
  resolve,
  restoreDataUris,
  runGraphviz,
  runResvg,
  sheetOf,
  unboxed,
  writePlaced,
};

/** Runs a task on this thread. */
export function runTask({ task, input }: Request): Promise<unknown> {
  return perform({ task: TASKS[task!] }, input as never, undefined);
}

/** The whole way of a picture, for `drawInWorker`. */
function* doJob(job: PlainJob): Steps<Outcome> {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  try {
    const drawn = yield* drawPicture(
      { ...job, warn, end(): void {} },
      embeddedEngine,
    );
    return { drawn, warnings };
  } catch (error) {
    return { failure: failureOf(error), warnings };
  }
}
