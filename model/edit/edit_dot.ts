import { declareUtf8 } from "../../ast/charset.ts";
import { bytesOf, type DotSource, isAscii } from "../../ast/decode.ts";
import { spliceBytes } from "../../ast/encode.ts";
import { Patch } from "../../ast/patch.ts";
import { splice } from "../../ast/scan.ts";
import { describe } from "../../common/describe.ts";
import { checkOptionNames } from "../../common/check_option_names.ts";
import type { RootGraph } from "../graph/root_graph.ts";
import type { FromDotOptions } from "../read/from_dot.ts";
import { readOriginals } from "./original.ts";
import { patchGraph } from "./patch_graph.ts";

/**
 * Lets `edit` change a graph, and returns its source with only the changes
 * rewritten, in the source's own style. If there are several graphs, `edit` is
 * called for each.
 *
 * ```ts
 * import { editDot } from "@dotloom/graphviz";
 *
 * const source = "digraph { tap   [color=red]  /* hot *\/  tap -> sink }";
 * console.log(editDot(source, (graph) => {
 *   graph.renameNode("tap", "faucet").set("color", "blue");
 * }));
 * // digraph { faucet   [color=blue]  …  faucet -> sink }
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, is past a limit, or has no
 * graph.
 */
export function editDot(
  source: string,
  edit: (graph: RootGraph) => unknown,
  options?: FromDotOptions,
): string;
/**
 * Edits a file's bytes, and keeps their encoding. If that cannot hold the new
 * text, the file becomes UTF-8, and its `charset` says so.
 */
export function editDot(
  source: Uint8Array | ArrayBuffer,
  edit: (graph: RootGraph) => unknown,
  options?: FromDotOptions,
): Uint8Array;
/** Gives text for text, and bytes for bytes. */
export function editDot(
  source: DotSource,
  edit: (graph: RootGraph) => unknown,
  options?: FromDotOptions,
): string | Uint8Array;
export function editDot(
  source: DotSource,
  edit: (graph: RootGraph) => unknown,
  options: FromDotOptions = {},
): string | Uint8Array {
  if (typeof edit !== "function") {
    throw new TypeError(`editDot needs a function, not ${describe(edit)}`);
  }
  checkOptionNames(options, [
    "filename",
    "maxDepth",
    "maxElements",
    "maxInputSize",
    "models",
  ]);
  const [text, originals] = readOriginals(source, options);
  for (const { graph } of originals) {
    if (edit(graph) instanceof Promise) {
      throw new TypeError("editDot cannot wait for an async function");
    }
  }
  const patch = new Patch(text);
  for (const original of originals) patchGraph(original, patch);
  const edits = patch.edits();
  if (typeof source !== "string") {
    return spliceBytes(bytesOf(source), text, edits);
  }
  const result = splice(text, edits);
  // Text will be saved as UTF-8, which a legacy `charset` no longer covers.
  const leavesAscii = edits.some((edit) => !isAscii(edit[2])) && isAscii(text);
  return leavesAscii ? declareUtf8(result) : result;
}
