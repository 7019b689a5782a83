// Takes a whole job to a worker, where a timeout or a signal can end it. Only the
// DOT and the picture cross between the threads.
import { embeddedEngine } from "./draw/embedded/engine.ts";
import type { Steps } from "./host/steps.ts";
import type { Drawn, Job } from "./job.ts";
import { drawPicture } from "./pipeline.ts";
import { type Failure, failureOf, RenderError } from "./render_error.ts";
import { step } from "./workers/perform.ts";

type PlainJob = Omit<Job, "signal" | "warn" | "end">;

/** What came of a job, and what was said on the way. */
interface Outcome {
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
  const { drawn, failure, warnings } = yield* step({ doJob }, plain, signal);
  for (const message of warnings) warn(message);
  if (failure) throw new RenderError(failure.message, failure);
  return drawn!;
}

/** The worker's side. */
export function* doJob(job: PlainJob): Steps<Outcome> {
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
