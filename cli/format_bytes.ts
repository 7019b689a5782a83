import { Buffer } from "node:buffer";
import { declarations } from "../ast/charset.ts";
import { decode, isAscii, unicodeEncoding } from "../ast/decode.ts";
import { format, type FormatOptions } from "../ast/format.ts";
import { parse } from "../ast/parse.ts";
import { stringify } from "../ast/stringify.ts";
import { walk } from "../ast/walk.ts";

/**
 * Formats a file in the encoding that it has, since other programs read it too.
 * Throws unless the result reads as the same graphs.
 */
export function formatBytes(
  bytes: Uint8Array,
  options: FormatOptions = {},
): Uint8Array {
  const meaning = meaningOf(bytes);
  const encoding = encodingOf(bytes);
  const content = Buffer.from(bytes);
  const isSwapped = unicodeEncoding(bytes) === "utf-16be";
  const text = (isSwapped ? content.swap16() : content).toString(encoding);
  const mark = /^(\ufeff|\xef\xbb\xbf)?/.exec(text)![0];
  const body = text.slice(mark.length);
  const result = Buffer.from(
    mark + formatKeepingCharsets(body, options),
    encoding,
  );
  if (isSwapped) result.swap16();
  if (meaningOf(result) !== meaning) {
    throw new Error("Left as it is, since tidying would change its meaning");
  }
  return result;
}

/** As Latin-1, the bytes of any code page pass through as they are. */
function encodingOf(bytes: Uint8Array): "utf8" | "utf16le" | "latin1" {
  if (unicodeEncoding(bytes)?.startsWith("utf-16")) return "utf16le";
  return decode(bytes) === new TextDecoder().decode(bytes) ? "utf8" : "latin1";
}

/** `format` expects to be saved as UTF-8, and makes each `charset` say so. */
function formatKeepingCharsets(text: string, options: FormatOptions): string {
  const formatted = format(text, options);
  if (isAscii(formatted) || !text.includes("charset")) return formatted;
  const utf8 = /"UTF-8"/g;
  const spellings = [
    ...declarations(text).flatMap(({ values }) => values),
    ...Array.from(
      text.matchAll(utf8),
      (it) => [it.index, it.index + it[0].length],
    ),
  ].sort(([a], [b]) => a - b).map(([start, end]) => text.slice(start, end));
  return formatted.replace(utf8, (found) => spellings.shift() ?? found);
}

function meaningOf(bytes: Uint8Array): string {
  const tree = parse(bytes);
  walk(tree, (node) => {
    if (!("children" in node) || !node.children) return;
    const kept = node.children.filter(({ type }) => type !== "Comment");
    Object.assign(node, { children: kept });
  });
  return stringify(tree);
}
