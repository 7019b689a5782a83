// Has Graphviz draw a whole picture.
import { preview } from "../../ast/quote.ts";
import { Clusters, membersOf } from "../../model/resolve/region.ts";
import { valueIn } from "../../model/resolve/resolve_syntax.ts";
import { bytesOf } from "../host/bytes.ts";
import { type Steps, wait } from "../host/steps.ts";
import type { Drawn, Engine, Job } from "../job.ts";
import { keepIds } from "../read/keep_ids.ts";
import { overrideAttributes } from "../read/override_attributes.ts";
import { RenderError } from "../render_error.ts";
import { ifLong, step } from "../workers/perform.ts";
import type { Choice } from "./auto.ts";
import { resolve } from "./resolve.ts";

/** Draws with one of Graphviz's layouts. An error says what else there is to try. */
export function* byGraphviz(job: Job, graphviz: Engine): Steps<Drawn> {
  const { layout = "dot", options, dot, maxMemory, signal } = job;
  if ((options.noop || /^nop/.test(layout)) && /cluster/i.test(dot)) {
    const input = { dot, maxMemory };
    const names = yield* step({ unboxed }, input, ifLong(dot.length, signal));
    const more = names.length > 1 ? `, nor have ${names.length - 1} more` : "";
    if (names.length > 0) {
      job.warn(
        `The cluster ${preview(names[0])} has no bb${more}, so nop draws no ` +
          "box for it. A layout engine that gives the nodes' centres gets boxes",
      );
    }
  }
  try {
    return yield* drawDot(job, graphviz);
  } catch (error) {
    if (!(error instanceof RenderError)) throw error;
    const names = ["layered", "auto", ...Object.keys(options.layouts ?? {})];
    const hint = error.kind === "unknown-layout"
      ? `Besides Graphviz's layouts there are: ${names.join(" ")}`
      : error.kind === "layout" && layout === "dot"
      ? 'The layout "auto" draws the graphs that dot fails on'
      : undefined;
    throw hint ? new RenderError(`${error.message}\n${hint}`, error) : error;
  }
}

/** Draws with `layout`, whichever the graph names, unless it fails or takes too much. */
export function* tryLayout(
  job: Job,
  graphviz: Engine,
  { layout, effort, settings, warning }: Choice,
): Steps<Drawn | undefined> {
  // What a failed run says, and its ending of the job, must not get out.
  const said = warning ? [warning] : [];
  const warn = (message: string) => void said.push(message);
  try {
    const trial = {
      ...forced(layout, job, settings),
      effort,
      warn,
      end(): void {},
    };
    const drawn = yield* drawDot(trial, graphviz);
    if (drawn.output instanceof ReadableStream) {
      drawn.output = yield* wait(bytesOf(drawn.output));
    }
    for (const message of said) job.warn(message);
    return drawn;
  } catch (error) {
    if (error instanceof RenderError && error.kind === "limit") {
      return undefined;
    }
    if (!(error instanceof RenderError) || error.kind !== "layout") throw error;
    const [reason] = error.message.split("\n");
    job.warn(
      `${layout} failed on this graph (${reason}), so "layered" drew it`,
    );
  }
}

/** Runs Graphviz on a job's DOT as it is. */
export function* drawDot(job: Job, graphviz: Engine): Steps<Drawn> {
  if (job.isLayout) {
    job = {
      ...job,
      dot: yield* step(
        { keepIds },
        job.dot,
        ifLong(job.dot.length, job.signal),
      ),
    };
  }
  if (!job.isConverted) {
    return { output: (yield* graphviz.draw(job, [job.format]))[0] };
  }
  // Only JSON says what resolution the graph has set.
  const formats = /dpi|resolution/.test(job.dot) ? ["svg", "json0"] : ["svg"];
  const [output, json] = yield* graphviz.draw(job, formats);
  return { output, json: json as string | undefined };
}

/** The job for one of Graphviz's layouts. */
export function under(layout: string, job: Job): Job {
  return {
    ...job,
    layout,
    options: { ...job.options, layout: layout as "dot" },
  };
}

/** The same for DOT that may name a layout, which Graphviz would let win, and with more `settings`. */
export function forced(layout: string, job: Job, settings = ""): Job {
  if (/\blayout\b/.test(job.dot)) settings += ` layout=${layout}`;
  const dot = settings
    ? overrideAttributes(job.dot, ` graph [${settings}]; `)
    : job.dot;
  return under(layout, { ...job, dot });
}

/** The names of the clusters that hold a node and have no `bb`. */
export function unboxed(input: { dot: string; maxMemory: number }): string[] {
  return Array.from(new Clusters(resolve(input).root).ids)
    .filter(([cluster]) =>
      !valueIn(cluster.attributes, "bb") && membersOf(cluster).length > 0
    )
    .map(([, id]) => id);
}
