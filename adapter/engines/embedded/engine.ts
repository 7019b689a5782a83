import { show } from "../../../common/describe.ts";
import type { Output } from "../../host/bytes.ts";
import { pastMemory } from "../../host/memory.ts";
import { loadOnce, type Steps } from "../../host/steps.ts";
import { measurable } from "../../images/image_info.ts";
import type { Engine, Job } from "../../job.ts";
import type { RenderOptions } from "../../options.ts";
import { step } from "../../workers/perform.ts";
import { failure, readMessages } from "../messages.ts";

/** Graphviz compiled to WebAssembly. */
export const embeddedEngine: Engine = { lacks, draw };

const loadRunner = /* @__PURE__ */ loadOnce(() => import("./graphviz.ts"));

// Listed here so that choosing an engine loads none.
// deno-fmt-ignore
const FORMATS = [
  "canon", "cmap", "cmapx", "cmapx_np", "dot", "dot_json", "eps", "fig", "gv",
  "imap", "imap_np", "ismap", "json", "json0", "pdf", "pic", "plain",
  "plain-ext", "png", "pov", "ps", "ps2", "svg", "svg_inline", "tk", "xdot",
  "xdot1.2", "xdot1.4", "xdot_json",
];
// deno-fmt-ignore
export const LAYOUTS = [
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

function* draw(
  { dot, options, images, embedded, maxMemory, effort, signal, warn }: Job,
  formats: string[],
): Steps<Output[]> {
  const { layout = "dot", noop, reduce = false, y = false, fonts } = options;
  const { runGraphviz } = yield* loadRunner();
  const { outputs, log, crash, unknownFonts } = yield* step({ runGraphviz }, {
    ...embedded!,
    dot,
    formats,
    layout: noop ? `nop${noop}` : layout as string,
    reduce,
    y,
    images: images.map((it) => ({ ...it, bytes: measurable(it.bytes) })),
    fonts,
    maxMemory,
    effort,
  }, signal);
  if (crash === "out of steps") {
    throw failure([], "The layout takes too long", "limit");
  }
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
  const kind = crash === "out of memory"
    ? "limit"
    : crash
    ? "layout"
    : undefined;
  throw failure(areLast ? warnings : errors, summary, kind);
}
