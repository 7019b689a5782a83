import type { Output } from "../../host/bytes.ts";
import type { Engine, Job } from "../../job.ts";
import { failure, readMessages } from "../messages.ts";
import { measurable } from "../../images/image_info.ts";
import type { RenderOptions } from "../../options.ts";
import { mendViewBox } from "../../svg/frame.ts";
import { uniqueIds } from "../../svg/unique_ids.ts";
import { show } from "../../../common/describe.ts";
import { unlessAborted } from "../../host/deadline.ts";
import { MAX_MEMORY, pastMemory } from "../../host/memory.ts";
import { onFirstUse } from "../../host/on_first_use.ts";
import { readFaces } from "../../measure/font_file.ts";
import { compile } from "../../wasm/compile.ts";
import { perform } from "../../workers/perform.ts";

/** Graphviz compiled to WebAssembly. */
export const embeddedEngine: Engine = { lacks, draw };

/** A character or an entity. A page with neither is spared most of the widths. */
const PAST_ASCII = /[\x80-\uffff]|&(?!(?:lt|gt|quot);)/;

// Listed here so that choosing an engine loads none.
// deno-fmt-ignore
const FORMATS = [
  "canon", "cmap", "cmapx", "cmapx_np", "dot", "dot_json", "eps", "fig", "gv",
  "imap", "imap_np", "ismap", "json", "json0", "pdf", "pic", "plain",
  "plain-ext", "png", "pov", "ps", "ps2", "svg", "svg_inline", "tk", "xdot",
  "xdot1.2", "xdot1.4", "xdot_json",
];
// deno-fmt-ignore
const LAYOUTS = [
  "circo", "dot", "fdp", "neato", "nop", "nop1", "nop2", "osage", "patchwork",
  "sfdp", "twopi",
];

function lacks(format: string, options: RenderOptions): string | undefined {
  const { layout = "dot" } = options;
  if (!FORMATS.includes(format)) return `the format "${format}"`;
  if (!LAYOUTS.includes(layout as string)) return `the layout "${layout}"`;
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
  const convert = job.converters?.[job.format];
  if (!convert) return (await layOut(job, [job.format]))[0];
  // Only JSON says what resolution the graph has set.
  const formats = /dpi|resolution/.test(job.dot) ? ["svg", "json0"] : ["svg"];
  const [svg, json = ""] = await layOut(job, formats) as string[];
  return convert(uniqueIds(mendViewBox(svg)), json, job);
}

async function layOut(
  { dot, options, images, signal, warn }: Job,
  formats: string[],
): Promise<(string | Uint8Array)[]> {
  const { layout = "dot", noop, reduce = false, y = false, fonts } = options;
  const { maxMemory = MAX_MEMORY } = options;
  // A file that is no font is the caller's mistake, which a worker would blur.
  fonts?.forEach(readFaces);
  const [code, { runGraphviz }, widths] = await unlessAborted(
    Promise.all([
      loadGraphviz(),
      loadRunner(),
      PAST_ASCII.test(dot) ? loadWidths() : loadAsciiWidths(),
    ]),
    signal,
  );
  const { outputs, log, crash, unknownFonts } = await perform({ runGraphviz }, {
    code,
    widths: widths.packed,
    dot,
    formats,
    layout: noop ? `nop${noop}` : layout as string,
    reduce,
    y,
    images: images.map((it) => ({ ...it, bytes: measurable(it.bytes) })),
    fonts,
    maxMemory,
  }, signal);
  // Called an error, but said of every sfdp layout, which is drawn all the same.
  const { errors, warnings } = readMessages(
    log.replace(/^Error: remove_overlap: .*triangulation.*/gm, ""),
  );
  // Without an error, these are Graphviz's last words, and go in ours.
  const areLast = !outputs && errors.length === 0;
  if (!areLast) { for (const message of new Set(warnings)) warn(message); }
  for (const font of unknownFonts) {
    warn(
      `The font ${show(font)} is not known, and is measured as Times. Pass ` +
        'it in the "fonts" option, or add ",sans-serif" or ",serif" to its name',
    );
  }
  // `dot` fails after any error, even one that it could draw around.
  if (outputs && errors.length === 0) return outputs;
  if (errors.length > 0 && !crash) throw failure([...new Set(errors)]);
  const summary = crash === "out of memory"
    ? pastMemory(maxMemory)
    : crash
    ? `The embedded Graphviz crashed on this graph (${crash}). Try another ` +
      'layout, or engine: "system"'
    : "Graphviz drew nothing";
  throw failure(areLast ? warnings : errors, summary);
}

const loadGraphviz = /* @__PURE__ */ onFirstUse(async () =>
  compile((await import("../../assets/graphviz.ts")).packed)
);
const loadRunner = /* @__PURE__ */ onFirstUse(() => import("./graphviz.ts"));
const loadWidths = /* @__PURE__ */ onFirstUse(() =>
  import("../../assets/widths.ts")
);
const loadAsciiWidths = /* @__PURE__ */ onFirstUse(() =>
  import("../../assets/ascii_widths.ts")
);
