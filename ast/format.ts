import { declareUtf8 } from "./charset.ts";
import { type DotSource, isAscii } from "./decode.ts";
import { type LayoutOptions, lineBreaks } from "./layout_options.ts";
import type { ReadOptions } from "./limits.ts";
import { fitLines } from "./line_fitter.ts";
import { usesCrlf } from "./normalize.ts";
import { parserFor } from "./parse.ts";
import type { Parser } from "./parser.ts";
import { type Landmarks, respace } from "./respace.ts";
import type { ASTNode, DotStreamItem } from "./types.ts";
import { walk } from "./walk.ts";

/** Options of {@linkcode format}. */
export interface FormatOptions extends LayoutOptions, ReadOptions {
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
 * console.log(format("digraph{a->b[color=red weight=2] // main path\n}"));
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, or is past a limit.
 */
export function format(source: DotSource, options: FormatOptions = {}): string {
  const { lineWidth = 80, indentSize = 2 } = options;
  if (!(lineWidth > 0)) {
    throw new RangeError(`lineWidth must be above 0, not ${lineWidth}`);
  }
  const parser = parserFor(source, options, true);
  const text = parser.cursor.scanner.source;
  // The first line may end inside a comment or a string, which stays as it is.
  const endsInCrlf = text[text.lastIndexOf("\n") - 1] === "\r";
  const endOfLine = options.endOfLine ?? (endsInCrlf ? "crlf" : "lf");
  const breakAt = lineBreaks({ ...options, endOfLine });
  const { pieces, groups } = respace(text, findLandmarks(parser));
  if (pieces.length === 0) return "";
  // Strings of a CRLF file hold line feeds; their line ends must follow the file's.
  if (usesCrlf(text) && endOfLine === "lf") {
    for (const piece of pieces) {
      piece.text = piece.text.replaceAll("\r\n", "\n");
    }
  }
  const page = { lineWidth, indentWidth: indentSize, breakAt };
  const result = fitLines(pieces, groups, page) + breakAt(0);
  return isAscii(result) ? result : declareUtf8(result);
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
