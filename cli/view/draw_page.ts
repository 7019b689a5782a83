import { run } from "../../adapter/host/steps.ts";
import { drawPage } from "../../adapter/html/draw_page.ts";
import type { Drawn, Job } from "../../adapter/job.ts";
import { RenderError } from "../../adapter/mod.ts";
import { explain } from "../../adapter/read/explain.ts";
import { renderText } from "../../adapter/render.ts";
import { fromDot } from "../../model/read/from_dot.ts";
import type { Arguments } from "../arguments.ts";
import type { Diagnostic } from "../diagnostic.ts";
import { type Place, UsageError } from "../errors.ts";
import { nameOf } from "../inputs.ts";
import { limitsIn } from "../limits.ts";
import { QUERY_OPTIONS, readQuery } from "../query/flags.ts";
import { readingIn } from "../read_flags.ts";
import { withinLimits } from "../read_graph.ts";
import { readGraphs } from "../render/read_graphs.ts";
import { readPrevious } from "../render/read_previous.ts";
import { checkEngine, renderOptions } from "../render/render_options.ts";
import type { Terminal } from "../terminal.ts";
import { findingsIn } from "./findings.ts";

/** Reads the input and draws its page. `onImage` hears of each image in it. */
type DrawPage = (
  signal?: AbortSignal,
  onImage?: (path: string) => void,
) => Promise<{ page: string; warnings: Diagnostic[] }>;

/** Checks the flags, before any input is read, and gives what draws the page. */
export async function pageDrawer(
  input: string,
  args: Arguments,
  terminal: Terminal,
): Promise<DrawPage> {
  const query = readQuery(args);
  const hasQuery = Object.keys(QUERY_OPTIONS).some(args.has);
  const limits = limitsIn(args);
  const reading = readingIn(args);
  const options = { ...renderOptions(args), start: readStart(args) };
  let previous = readPrevious(args, 1);
  await checkEngine("html", options);
  const file = nameOf(input);
  const checking = { ...limits, attributes: args.all("attribute") };

  return async (signal, onImage) => {
    const warnings: Diagnostic[] = [];
    const warn = (message: string, place: Place) => {
      terminal.warn(message, place);
      warnings.push({ severity: "warning", message, place });
    };
    const onWarning = (message: string) => warn(message, { file });
    const { sources: [source, ...others], images, imageFiles, written } =
      await readGraphs(input, options, warn, reading);
    for (const path of imageFiles) onImage?.(path);
    if (others.length > 0) {
      onWarning(`Only the first of its ${others.length + 1} graphs is shown`);
    }
    const graph = hasQuery
      ? query(withinLimits(fromDot(source, limits), limits), onWarning)
      : source;
    // As `toHtml`, but the picture is kept. That of a huge graph has no places.
    const html = (drawn: Drawn, job: Job) => {
      if (previous && !drawn.samples) previous = drawn.output as string;
      return drawPage(drawn, job);
    };
    try {
      const page = await renderText(
        "view",
        ["html"],
        graph,
        { ...options, previous, images, signal, onWarning },
        { converters: { html } },
      );
      if (terminal.quiet) return { page, warnings: [] };
      const findings = written ? findingsIn(file, written, checking) : [];
      return { page, warnings: [...findings, ...warnings] };
    } catch (error) {
      if (!hasQuery || !(error instanceof RenderError && error.line)) {
        throw error;
      }
      // The line is one of the query's result, which the user never sees.
      const { messages } = error;
      const bare = new RenderError(messages.join("\n"), { messages });
      throw await run(explain(bare, { dot: source, signal }));
    }
  };
}

function readStart(args: Arguments): "overview" | "whole" | undefined {
  const start = args.one("start");
  if (start === undefined || start === "overview" || start === "whole") {
    return start;
  }
  throw new UsageError(`--start must be overview or whole, not "${start}"`);
}
