import { show } from "../common/describe.ts";
import { checkOptions, isPath } from "./check_options.ts";
import { builtin, toPath } from "./host/runtime.ts";
import { writeFile } from "./host/write_file.ts";
import type { Format, RenderOptions, Source } from "./options.ts";
import { toBytes } from "./to_bytes.ts";

/**
 * Draws a graph to a file, in the format that its extension names unless
 * `format` is given. The file is replaced only when the drawing succeeds.
 *
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { toFile } from "@dotloom/graphviz/adapter";
 *
 * await toFile("digraph { draft -> print }", "steps.png");
 * console.log(readFileSync("steps.png").toString("ascii", 1, 4)); // PNG
 * ```
 */
export async function toFile(
  source: Source,
  path: string | URL,
  options: RenderOptions = {},
): Promise<void> {
  if (!isPath(path)) {
    throw new TypeError(`toFile needs a path to write to, not ${show(path)}`);
  }
  checkOptions(options);
  const file = toPath(path);
  const extension = builtin("path").extname(file).slice(1).toLowerCase();
  const format = options.format ?? (extension || "svg") as Format;
  await writeFile(file, await toBytes(source, { ...options, format }));
}
