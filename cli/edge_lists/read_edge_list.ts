// Tells an edge list from DOT, and reads it.
import { decode } from "../../ast/decode.ts";
import { type Limits, limitsOf, pastLimit } from "../../ast/limits.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { fromEdges } from "../../query/from_edges.ts";
import { FileError, type Place, placeAt } from "../errors.ts";
import { hasDotExtension } from "../inputs.ts";
import { readJson } from "./read_json.ts";
import { type Complaints, readTable } from "./read_table.ts";

/** How `.xlsx` and `.ods` files start, and `.xls` files. */
const WORKBOOKS = ["PK\x03\x04", "\xd0\xcf\x11\xe0"];

/** Hears what is odd about an input. */
export type Warn = (message: string, place: Place) => void;

/** The graph of an edge list, or nothing if the bytes are to be read as DOT. */
export function readEdgeList(
  file: string,
  bytes: Uint8Array,
  warn: Warn,
  limits: Limits = {},
): RootGraph | undefined {
  if (hasDotExtension(file)) return undefined;
  const text = decode(bytes).replace(/\r\n?/g, "\n");
  const complaints: Complaints = {
    fail(message, offset): never {
      throw new FileError(message, placeAt(file, text, offset));
    },
    warn: (message, offset) => warn(message, placeAt(file, text, offset)),
  };
  if (WORKBOOKS.some((start) => text.startsWith(start))) {
    throw new FileError("This is a workbook: save its sheet as CSV", { file });
  }
  const format = formatOf(file, text);
  if (format === "dot") return undefined;
  if (text.trim() === "") throw new FileError("The file is empty", { file });
  if (/^\s*```/.test(text)) {
    complaints.fail(
      "Take away the Markdown fence around the text",
      text.indexOf("`"),
    );
  }
  if (text.includes("\0")) {
    complaints.fail("A NUL character: this is no text", text.indexOf("\0"));
  }
  checkFields(file, text, limits);
  return format === "json"
    ? readJson(text, complaints, fromEdges)
    : fromEdges(readTable(text, complaints));
}

/** Counts the fields, roughly, before any takes memory. */
function checkFields(file: string, text: string, limits: Limits): void {
  const { maxElements } = limitsOf(limits);
  if (text.length <= maxElements) return;
  const field = /[^\s,;|[\]{}][^\n\t,;|]*/g;
  for (let count = 1; field.test(text); count++) {
    if (count <= maxElements) continue;
    const what = "The input has more fields than";
    throw new FileError(pastLimit(what, "maxElements", { maxElements }), {
      file,
    });
  }
}

/** DOT is DOT under any name. Then the extension decides, or else the text. */
function formatOf(file: string, text: string): "dot" | "json" | "table" {
  const start = text.slice(afterComments(text));
  const isDot =
    /^(strict\s+)?(di)?graph(\s*"[^]*?"|\s*<[^]*?>|\s+[^\s,;{]+)?\s*(\{|\/[/*]|#)/i;
  if (isDot.test(start) || /^strict\s*(\/[/*]|#)/i.test(start)) return "dot";
  if (/\.(csv|tsv|tab)$/i.test(file)) return "table";
  if (/\.json$/i.test(file) || /^\s*(\[|\{\s*("[^\n]*"\s*:|\}))/.test(text)) {
    return "json";
  }
  // What may be broken DOT is better told so by the DOT parser.
  const top = start.slice(0, 2000);
  const hasHeader = /^\W*(from|source)\W+(to|target)\b/im.test(top);
  const isLikeDot = /^(strict|(di|sub)?graph)\s|^```|[{}]\s*$|\s-[->]\s|->/im;
  const isTable = /[\t,;|]/.test(top) || /^\S+ +\S+\n\S+ +\S+$/m.test(top);
  return hasHeader || (isTable && !isLikeDot.test(top)) ? "table" : "dot";
}

function afterComments(text: string): number {
  const skip = /\s+|\/\*[^]*?\*\/|(\/\/|#).*/y;
  let at = 0;
  while (skip.test(text)) at = skip.lastIndex;
  return at;
}
