import { Buffer } from "node:buffer";
import { decode, unicodeEncoding } from "../ast/decode.ts";
import { mayBeSwallowed, whyNoGraph } from "../ast/diagnose.ts";
import { type FormatOptions, tidy } from "../ast/format.ts";
import type { Limits } from "../ast/limits.ts";
import { parse } from "../ast/parse.ts";
import { trimBlanks } from "../ast/respace.ts";
import { isComment, Scanner } from "../ast/scanner.ts";
import { stringify } from "../ast/stringify.ts";
import { walk } from "../ast/walk.ts";

/**
 * Formats a file in the encoding that it has, since other programs read it too.
 * Throws unless the result reads as the same graphs, with the same comments.
 */
export function formatBytes(
  bytes: Uint8Array,
  options: FormatOptions = {},
): Uint8Array {
  const encoding = encodingOf(bytes);
  if (encoding === "utf16le" && bytes.length % 2 === 1) {
    throw new Error("Left as it is, since it ends in half a UTF-16 character");
  }
  const meaning = meaningOf(bytes, options);
  const content = Buffer.from(bytes);
  const isSwapped = unicodeEncoding(bytes) === "utf-16be";
  const text = (isSwapped ? content.swap16() : content).toString(encoding);
  const mark = /^(\ufeff|\xef\xbb\xbf)?/.exec(text)![0];
  const body = text.slice(mark.length);
  if (meaning === "" && mayBeSwallowed(body)) throw new Error(whyNoGraph(body));
  const tidied = tidy(body, options);
  const result = Buffer.from(mark + tidied, encoding);
  if (isSwapped) result.swap16();
  if (meaningOf(result, { ...options, maxInputSize: Infinity }) !== meaning) {
    throw new Error("Left as it is, since tidying would change its meaning");
  }
  if (commentsOf(tidied) !== commentsOf(body)) {
    throw new Error("Left as it is, since tidying would change a comment");
  }
  return result;
}

/** As Latin-1, the bytes of any code page pass through as they are. */
function encodingOf(bytes: Uint8Array): "utf8" | "utf16le" | "latin1" {
  if (unicodeEncoding(bytes)?.startsWith("utf-16")) return "utf16le";
  return decode(bytes) === new TextDecoder().decode(bytes) ? "utf8" : "latin1";
}

/** Every comment, to the byte, but for the blanks at the ends of its lines. */
function commentsOf(text: string): string {
  const scanner = new Scanner(text);
  const comments: string[] = [];
  for (let token; (token = scanner.next()) !== "end";) {
    if (isComment(token)) comments.push(scanner.text);
  }
  return comments.join("\n").split("\n").map(trimBlanks).join("\n");
}

function meaningOf(bytes: Uint8Array, limits: Limits): string {
  const tree = parse(bytes, limits);
  walk(tree, (node) => {
    if (!("children" in node) || !node.children) return;
    const kept = node.children.filter(({ type }) => type !== "Comment");
    Object.assign(node, { children: kept });
  });
  return stringify(tree);
}
