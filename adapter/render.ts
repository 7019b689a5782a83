// The shell around the way of a picture: options, the choice of Graphviz, threads,
// timeouts, and the formats that are made from SVG.
import { checkOptions } from "./check_options.ts";
import { CONVERTERS } from "./convert/converters.ts";
import { embeddedEngine } from "./engines/embedded/engine.ts";
import { pdfEngine } from "./engines/pdf_engine.ts";
import { systemEngine } from "./engines/system/engine.ts";
import { gzip, type Output, textOf } from "./host/bytes.ts";
import { deadline, isLateByItself } from "./host/deadline.ts";
import { checkGlobals } from "./host/globals.ts";
import { loadOnce, run, type Steps, wait } from "./host/steps.ts";
import { drawInWorker } from "./in_worker.ts";
import type { Converters, Drawn, Engine, Job } from "./job.ts";
import { engineOf, isOwnLayout } from "./layout/users_engines.ts";
import type { Format, RenderOptions, Source } from "./options.ts";
import { explain } from "./read/explain.ts";
import { readJob } from "./read_job.ts";

/** A worker has a copy of its own, so a program that draws in those needs none. */
const loadPipeline = /* @__PURE__ */ loadOnce(() => import("./pipeline.ts"));

/** What only some callers want. */
export interface Extras {
  /** They are passed in, so that a bundler leaves them out of `toSvg`. */
  converters?: Converters;
  /** The places, and no picture. */
  isLayout?: boolean;
}

/** Renders any format. */
export async function render(
  source: Source,
  options: RenderOptions,
): Promise<Output> {
  return (await run(renderSteps(source, options, { converters: CONVERTERS })))
    .output;
}

/** Renders for a function that takes only `formats`, the first by default. */
export async function renderText(
  caller: string,
  formats: Format[],
  source: Source,
  options: RenderOptions,
  extras?: Extras,
): Promise<string> {
  const steps = renderSteps(
    source,
    withFormat(caller, formats, options),
    extras,
  );
  return textOf((await run(steps)).output);
}

/** The options of a function that takes only `formats`, the first by default. */
export function withFormat(
  caller: string,
  formats: Format[],
  options: RenderOptions,
): RenderOptions {
  checkOptions(options);
  const { format = formats[0] } = options;
  if (formats.includes(format.split(":")[0] as Format)) {
    return { ...options, format };
  }
  throw new TypeError(
    `${caller} cannot give the format "${format}": use toBytes`,
  );
}

/** The one way from a source to an output, behind every public function. */
export function* renderSteps(
  source: Source,
  options: RenderOptions,
  { converters = {}, isLayout = false }: Extras = {},
): Steps<Drawn> {
  checkOptions(options);
  checkGlobals();
  // SVGZ is compressed here, so that it is as safe as any other SVG.
  const wanted = options.format ?? "svg", isPage = wanted === "html";
  const format = isPage ? "svg" : wanted.replace(/^svgz(?=:|$)/i, "svg");
  if (format === "pdf" && !options.engine) {
    // The caller may go on to edit a model while this waits.
    if ("toDot" in Object(source)) {
      source = (source as { toDot(): string }).toDot();
    }
    options = { ...options, engine: yield* wait(pdfEngine(source, options)) };
  }
  const engine = chooseEngine(format, options),
    isEmbedded = engine === embeddedEngine;
  const warn = options.suppressWarnings
    ? () => {}
    : options.onWarning ?? ((text: string) => console.warn(`Warning: ${text}`));
  const { signal, end } = deadline(options.signal, options.timeout);
  let job: Job | undefined, drawn: Drawn | undefined;
  try {
    const request = {
      format,
      options,
      isEmbedded,
      isPage,
      isLayout,
      warn,
      signal,
      end,
    };
    job = yield* readJob(source, request);
    // An installed Graphviz and users' engines run here, and the steps between
    // them go to a worker one by one.
    const isMovable = signal && isEmbedded && !engineOf(job);
    drawn = yield* (isMovable
      ? drawInWorker(job)
      : (yield* loadPipeline()).drawPicture(job, engine));
    const convert = isPage || job.isConverted ? converters[wanted] : undefined;
    if (convert) {
      return { output: yield* wait(convert(drawn, job)) };
    }
    if (format === wanted) {
      return drawn;
    }
    return { output: yield* wait(gzip(drawn.output as string)) };
  } catch (error) {
    if (!job || drawn) throw error;
    if (
      signal && isLateByItself(signal) && (job.layout ?? "dot") === "dot" &&
      !isOwnLayout(job)
    ) {
      const hint = 'The layout "auto" is much faster than dot on a large graph';
      throw new DOMException(
        `${signal.reason.message}. ${hint}`,
        signal.reason.name,
      );
    }
    throw yield* explain(error, job);
  } finally {
    if (!(drawn?.output instanceof ReadableStream)) end();
  }
}

function chooseEngine(format: string, options: RenderOptions): Engine {
  if (isOwnLayout({ layout: options.layout as string, options })) {
    options = { ...options, layout: "dot" };
  }
  const { layout, dotCommand } = options;
  const name = options.engine ??
    (dotCommand || embeddedEngine.lacks(format, { layout })
      ? "system"
      : "embedded");
  const engine = name === "system" ? systemEngine : embeddedEngine;
  const missing = engine.lacks(format, options);
  if (missing) {
    const other = name === "system" ? "embedded" : "system";
    throw new TypeError(
      `The ${name} engine cannot honour ${missing}: leave it out, or pass ` +
        `engine: "${other}"`,
    );
  }
  return engine;
}
