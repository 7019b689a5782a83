import type { Engine, Job, Output } from "../engine.ts";
import { failure, readMessages } from "../messages.ts";
import { measurable } from "../../images/image_info.ts";
import type { RenderOptions } from "../../options.ts";
import { mendViewBox } from "../../svg/frame.ts";
import { uniqueIds } from "../../svg/unique_ids.ts";
import { perform } from "../../workers/perform.ts";

/** Graphviz compiled to WebAssembly. */
export const embeddedEngine: Engine = { lacks, draw };

// Listed here so that choosing an engine loads none.
// deno-fmt-ignore
const FORMATS = [
  "canon", "cmap", "cmapx", "cmapx_np", "dot", "dot_json", "eps", "fig", "gv",
  "imap", "imap_np", "ismap", "json", "json0", "pic", "plain", "plain-ext",
  "png", "pov", "ps", "ps2", "svg", "svg_inline", "tk", "xdot", "xdot1.2",
  "xdot1.4", "xdot_json",
];
// deno-fmt-ignore
const LAYOUTS = [
  "circo", "dot", "fdp", "neato", "nop", "nop1", "nop2", "osage", "patchwork",
  "sfdp", "twopi",
];

function lacks(format: string, options: RenderOptions): string | undefined {
  const { layout = "dot" } = options;
  if (!FORMATS.includes(format)) return `the format "${format}"`;
  if (!LAYOUTS.includes(layout)) return `the layout "${layout}"`;
  const option = Object.entries({
    dotCommand: options.dotCommand,
    library: options.library?.[0],
    grid: options.grid === false || undefined,
    oldAttractive: options.oldAttractive || undefined,
    iterations: options.iterations,
    unscaledFactor: options.unscaledFactor,
    overlapExpansionFactor: options.overlapExpansionFactor,
    temperature: options.temperature,
  }).find(([, value]) => value !== undefined);
  return option && `the option "${option[0]}"`;
}

async function draw(job: Job): Promise<Output> {
  if (job.format !== "png") return (await layOut(job, [job.format]))[0];
  const [svg, json] = await layOut(job, ["svg", "json"]) as string[];
  const { drawPng } = await import("../../png/png.ts");
  return drawPng(uniqueIds(mendViewBox(svg)), json, job);
}

async function layOut(
  { dot, format, options, images, signal, warn }: Job,
  formats: string[],
): Promise<(string | Uint8Array)[]> {
  const { layout = "dot", noop, reduce = false, y = false } = options;
  const { outputs, log, crash } = await perform("graphviz", {
    dot,
    formats,
    layout: noop ? `nop${noop}` : layout,
    reduce,
    y,
    images: images.map((it) => ({ ...it, bytes: measurable(it.bytes) })),
  }, signal);
  // Called an error, but said of every sfdp layout, which is drawn all the same.
  const { errors, warnings } = readMessages(
    log.replace(/^Error: remove_overlap: .*triangulation.*/gm, ""),
  );
  for (const message of new Set(warnings)) {
    if (!isIdle(message, format)) warn(message);
  }
  // `dot` fails after any error, even one that it could draw around.
  if (outputs && errors.length === 0) return outputs;
  if (errors.length > 0 && !crash) throw failure([...new Set(errors)]);
  const summary = crash
    ? `The embedded Graphviz crashed on this graph (${crash}). Try another ` +
      'layout, or engine: "system"'
    : "Graphviz drew nothing";
  throw failure(errors.length > 0 ? errors : warnings, summary);
}

/** Whether a warning is one that the user can do nothing about, nor need to. */
function isIdle(message: string, format: string): boolean {
  // Said of any accented letter, whose estimated width is fair.
  if (message.startsWith("no value for width of non-ASCII")) return true;
  // PNG fits its text to the estimates, which is all that it takes from JSON.
  return format === "png" &&
    /^no hard-coded metrics|:json"$|in (json|xdot) output$/.test(message);
}
