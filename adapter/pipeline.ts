// The way of a picture, once its source is read:
//
//     resolve → measure → place → draw → finish
//
// Each step takes plain data and gives plain data. DOT is written only to hand it
// to Graphviz. Threads, timeouts and streams are the business of render.ts.
import { finish } from "./finish/finish.ts";
import { loadOnce, type Steps } from "./host/steps.ts";
import type { Drawn, Engine, Job } from "./job.ts";
import {
  byGraphviz,
  drawDot,
  forced,
  tryLayout,
} from "./layout/by_graphviz.ts";
import { engineOf, isOwnLayout, runEngine } from "./layout/users_engines.ts";
import { resolve } from "./layout/resolve.ts";
import { step } from "./workers/perform.ts";

/** What Graphviz's own layouts have no need of. */
const loadSteps = /* @__PURE__ */ loadOnce(() => import("./layout/steps.ts"));
const loadForPage = /* @__PURE__ */ loadOnce(() =>
  import("./layout/unplaced.ts")
);

export function* drawPicture(job: Job, graphviz: Engine): Steps<Drawn> {
  // Graphviz's own layouts measure, place and draw in one call.
  if (!isOwnLayout(job)) {
    return yield* finish(yield* byGraphviz(job, graphviz), job);
  }

  // These formats hold no places.
  if (/^(canon|dot_json)$/.test(job.format)) {
    return yield* finish(yield* drawDot(forced("dot", job), graphviz), job);
  }

  const {
    chooseLayout,
    sheetOf,
    drawSheet,
    measure,
    readDrawing,
    place,
    draw,
  } = yield* loadSteps();
  const { dot, maxMemory, signal } = job, custom = engineOf(job);

  const graph = yield* step({ resolve }, { dot, maxMemory }, signal);

  const forPage = job.isPage && !custom && (yield* loadForPage());
  const isUnplaced = forPage && forPage.staysUnplaced(graph, job);

  const isAuto = job.layout === "auto" && !custom, isEmbedded = !!job.embedded;
  const choice = isAuto && !isUnplaced && !job.previous &&
    (yield* step({ chooseLayout }, { graph, isBounded: isEmbedded }, signal));
  const short = choice && (yield* tryLayout(job, graphviz, choice));
  if (short) return yield* finish(short, job);

  // Only the sheet can warn of an edge's look or port, where no picture follows it.
  const isDrawn = job.isSvg || job.isLayout || typeof job.previous === "string";
  const sheet = yield* step({ sheetOf }, { graph, isDrawn }, signal);
  const drawnSheet = yield* drawSheet(sheet, job, graphviz);
  const measured = yield* step(
    { measure },
    { graph, sheet, ...drawnSheet },
    signal,
  );

  if (isUnplaced) {
    const { samples, ...drawn } = forPage.drawUnplaced(measured, sheet.samples);
    return { ...yield* finish(drawn, job), samples };
  }

  const previous = typeof job.previous === "string"
    ? yield* step({ readDrawing }, { svg: job.previous, measured }, signal)
    : job.previous;
  const placement = custom &&
    (yield* runEngine(custom, measured, job, previous));
  const placing = { measured, placement, previous, isAuto, isEmbedded };
  const { layout, warnings } = yield* step({ place }, placing, signal);
  warnings.forEach((message) => job.warn(message));

  const drawn = yield* draw(
    { graph, measured, layout },
    drawnSheet,
    job,
    graphviz,
  );
  return yield* finish(drawn, job);
}
