import type { Readable } from "node:stream";
import * as adapter from "../../adapter/mod.ts";
import type {
  Layout,
  RenderOptions,
  RenderStream,
  Source,
} from "../../adapter/mod.ts";
import { builtin, deno, hasBuiltins } from "../../adapter/host/runtime.ts";
import { localImages } from "../local_images.ts";
import { withoutNulls } from "../without_nulls.ts";
import type {
  EdgeAttributesObject,
  GraphAttributesObject,
  NodeAttributesObject,
  SubgraphAttributesObject,
} from "./attribute_types.ts";

/**
 * The options of `./adapter`. Here the format is SVG, warnings are dropped and
 * images come from the working folder, unless an option says otherwise.
 */
export interface Options<Name extends Layout = Layout>
  extends Omit<RenderOptions, "attributes"> {
  /** The layout. Default: the graph's `layout` attribute, or else `"dot"`. */
  layout?: Name;
  /** Attributes that replace the graph's top-level ones. */
  attributes?: {
    graph?: GraphAttributesObject & SubgraphAttributesObject;
    node?: NodeAttributesObject;
    edge?: EdgeAttributesObject;
  };
}

/**
 * Draws a graph as the runtime's own kind of stream: a `Readable` on Node and
 * Bun, and a Web stream that also has `pipe` elsewhere.
 *
 * ```ts
 * import { text } from "node:stream/consumers";
 * import { toStream } from "@dotloom/graphviz/ts-graphviz";
 *
 * const stream = await toStream("graph { pump -- tank }");
 * console.log(await text(stream)); // …<svg …<title>pump</title>…</svg>
 * ```
 */
export async function toStream<Name extends Layout>(
  source: Source,
  options?: Options<Name>,
): Promise<Readable & RenderStream> {
  const stream = await adapter.toStream(source, withDefaults(options));
  const isNode = hasBuiltins() && !deno();
  return (isNode
    ? builtin("stream").Readable.fromWeb(stream as never)
    : stream) as Readable & RenderStream;
}

/**
 * Draws a graph to a file: as SVG, whatever its name, unless `format` is given.
 *
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { toFile } from "@dotloom/graphviz/ts-graphviz";
 *
 * await toFile("graph { pump -- tank }", "plant.png", { format: "png" });
 * console.log(readFileSync("plant.png").toString("ascii", 1, 4)); // PNG
 * ```
 */
export function toFile<Name extends Layout>(
  source: Source,
  path: string | URL,
  options?: Options<Name>,
): Promise<void> {
  return adapter.toFile(source, path, withDefaults(options));
}

function withDefaults(given: Options | undefined): RenderOptions {
  const options = withoutNulls(given) as RenderOptions;
  if (typeof options.attributes === "object") {
    options.attributes = withoutNulls(options.attributes);
  }
  options.format ??= "svg";
  if (options.suppressWarnings === undefined) {
    // Graphviz's warnings are dropped, as in ts-graphviz, but not our refusal.
    options.onWarning ??= (message) => {
      if (message.includes("outside the images folder")) console.warn(message);
    };
  }
  options.images ??= localImages();
  const { iterations, unscaledFactor, overlapExpansionFactor } = options;
  const tunesFdp = options.grid === false || options.oldAttractive ||
    (iterations ?? unscaledFactor ?? overlapExpansionFactor ??
        options.temperature) !== undefined;
  if (tunesFdp || options.library?.length) options.engine ??= "system";
  return options;
}
