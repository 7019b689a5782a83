import { bytesOf } from "./host/bytes.ts";
import type { RenderOptions, Source } from "./options.ts";
import { render } from "./render.ts";

/**
 * Draws a graph in any format, SVG by default.
 *
 * ```ts
 * import { toBytes } from "@dotloom/graphviz/adapter";
 *
 * const png = await toBytes("digraph { ask -> answer }", { format: "png" });
 * console.log(String.fromCharCode(...png.subarray(1, 4))); // PNG
 * ```
 */
export async function toBytes(
  source: Source,
  options: RenderOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return bytesOf(await render(source, options));
}
