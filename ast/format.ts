import { declareUtf8 } from "./charset.ts";
import { type DotSource, isAscii } from "./decode.ts";
import { lineBreaks, type WhitespaceOptions } from "./whitespace.ts";
import type { ReadOptions } from "./limits.ts";
import { fitLines } from "./line_fitter.ts";
import { parserFor } from "./parse.ts";
import type { Parser } from "./parser.ts";
import { type Landmarks, respace } from "./respace.ts";
import type { ASTNode, DotStreamItem } from "./types.ts";
import { walk } from "./walk.ts";

/** Options of {@linkcode format}. */
export interface FormatOptions extends WhitespaceOptions, ReadOptions {
  /**
   * The width past which a list, a chain or a subgraph is broken over lines.
   *
   * @default {80}
   */
  lineWidth?: number;
}

/**
 * Tidies DOT without changing its meaning. Comments, blank lines between
 * groups and the spelling of ids stay; spaces, `;` and `,` are made regular.
 *
 * ```ts
 * import { format } from "@dotloom/graphviz/ast";
 *
 * console.log(format("digraph{a->b[color=red weight=2]}"));
 * // digraph {
 * //   a -> b [color=red, weight=2];
 * // }
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, or is past a limit.
 */
export function format(source: DotSource, options: FormatOptions = {}): string {
  const result = tidy(source, options);
  const declared = isAscii(result) ? result : declareUtf8(result);
  // The new `charset` has another length, so its line may break elsewhere.
  return declared === result
    ? result
    : tidy(declared, { ...options, maxInputSize: Infinity });
}

/** Like `format`, for text that will be saved in the encoding that it had. */
export function tidy(source: DotSource, options: FormatOptions): string {
  const { lineWidth = 80, indentSize = 2 } = options;
  if (!(lineWidth > 0)) {
    throw new RangeError(`lineWidth must be above 0, not ${lineWidth}`);
  }
  const parser = parserFor(source, options, true);
  const text = parser.cursor.scanner.source;
  const { pieces, groups, verbatim } = respace(text, findLandmarks(parser));
  // The first line may end inside a comment or a string.
  const isCrlf = text[text.lastIndexOf("\n") - 1] === "\r" && !verbatim.size;
  const endOfLine = options.endOfLine ?? (isCrlf ? "crlf" : "lf");
  const breakAt = lineBreaks({ ...options, endOfLine });
  if (pieces.length === 0) return "";
  for (const piece of pieces) {
    // A string is never given a CR, which Graphviz would keep.
    const follows = endOfLine === "lf" || piece.text.startsWith("/*");
    if (follows && piece.text.includes("\n") && !verbatim.has(piece)) {
      piece.text = piece.text.replace(/\r?\n/g, breakAt(0));
    }
  }
  const page = { lineWidth, indentWidth: indentSize, breakAt };
  return fitLines(pieces, groups, page) + breakAt(0);
}

/** Parses the source, and keeps only what its tokens cannot tell. */
function findLandmarks(parser: Parser): Landmarks {
  const { length } = parser.cursor.scanner.source;
  const found: Landmarks = {
    starts: new Uint8Array(length),
    groups: new Set(),
  };
  const mark = (node: ASTNode, parent: ASTNode | undefined): boolean => {
    const { offset } = node.location!.start;
    if (node.type === "NodeRefGroup" && !node.list) found.groups.add(offset);
    const isStatement = !parent || parent.type === "Subgraph";
    if (node.type === "Literal") return false;
    if (isStatement || node.type === "Attribute") found.starts[offset] = 1;
    return true;
  };
  const marker = {
    push(item: DotStreamItem): void {
      if (item.type !== "GraphStart" && item.type !== "GraphEnd") {
        walk(item, mark);
      }
    },
  };
  while (parser.step(marker));
  return found;
}
