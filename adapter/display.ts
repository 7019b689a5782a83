import type { RenderOptions, Source } from "./options.ts";
import { toBase64 } from "./host/bytes.ts";
import { deno } from "./host/runtime.ts";
import { toBytes } from "./to_bytes.ts";
import { toSvg } from "./to_svg.ts";

/**
 * Shows a graph under the current cell of a Deno Jupyter notebook, as SVG or,
 * with `format: "png"`, as PNG.
 *
 * ```ts ignore
 * import { display } from "@dotloom/graphviz/adapter";
 *
 * await display("digraph { load -> clean -> plot }"); // three ovals, under the cell
 * ```
 */
export async function display(
  source: Source,
  options: RenderOptions = {},
): Promise<void> {
  const notebook = jupyter();
  const bundle = options.format === "png"
    ? { "image/png": toBase64(await toBytes(source, options)) }
    : { "image/svg+xml": await toSvg(source, options) };
  await notebook.display(bundle, { raw: true });
}

function jupyter(): typeof Deno.jupyter {
  let cause: unknown;
  try {
    const notebook = deno()?.jupyter;
    if (notebook) return notebook;
  } catch (error) {
    // Outside its kernel, Deno throws on the very access.
    cause = error;
  }
  throw new Error(
    "display works in a Deno Jupyter notebook. Elsewhere, use toSvg or toFile",
    { cause },
  );
}
