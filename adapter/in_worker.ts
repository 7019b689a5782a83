// Takes a whole job to a worker, where a timeout or a signal can end it. Only the
// DOT and the picture cross between the threads.
import { unlessAborted } from "./host/deadline.ts";
import { type Steps, wait } from "./host/steps.ts";
import type { Drawn, Job } from "./job.ts";
import { type Failure, RenderError } from "./render_error.ts";
import { runInWorker } from "./workers/pool.ts";

export type PlainJob = Omit<Job, "signal" | "warn" | "end">;

/** What came of a job, and what was said on the way. */
export interface Outcome {
  drawn?: Drawn;
  failure?: Failure;
  warnings: string[];
}

/** As `drawPicture`, on the embedded Graphviz and with no engine of the user's. */
export function* drawInWorker(
  { signal, warn, end: _, ...job }: Job,
): Steps<Drawn> {
  const { noop, reduce, y, fonts, fit, start, trusted, layouts = {} } =
    job.options;
  const names = Object.fromEntries(
    Object.keys(layouts).map((name) => [name, undefined]),
  );
  const options = {
    noop,
    reduce,
    y,
    fonts,
    fit,
    start,
    trusted,
    layouts: names,
  };
  const layout = job.options.layout as "dot" | undefined;
  const plain: PlainJob = { ...job, options: { ...options, layout } };
  const work = runInWorker({ task: "doJob", input: plain }, signal!);
  const { drawn, failure, warnings } =
    (yield* wait(unlessAborted(work, signal))) as Outcome;
  for (const message of warnings) warn(message);
  if (failure) throw new RenderError(failure.message, failure);
  return drawn!;
}
