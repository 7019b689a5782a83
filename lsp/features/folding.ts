import { type FoldingRange, FoldingRangeKind } from "../protocol.ts";
import { isComment } from "../../ast/scanner.ts";
import type { DotDocument } from "../document.ts";

/** The braces, lists, strings and comments that take several lines. */
export function folding(document: DotDocument): FoldingRange[] {
  const lineOf = (offset: number): number =>
    document.lines.positionAt(offset).line;
  const ranges: FoldingRange[] = [];
  const braces: number[] = [];
  let bracket: number | undefined;
  let comments: FoldingRange | undefined;
  let lastEnd = -1;
  const scanner = document.scanFrom(0);
  for (let token; (token = scanner.next()) !== "end"; lastEnd = scanner.end) {
    const { start, end } = scanner;
    if (isComment(token)) {
      const [startLine, endLine] = [lineOf(start), lineOf(end)];
      if (comments?.endLine === startLine - 1) comments.endLine = endLine;
      else if (
        lastEnd < 0 || lineOf(lastEnd) < startLine || endLine > startLine
      ) {
        const kind = FoldingRangeKind.Comment;
        ranges.push(comments = { startLine, endLine, kind });
      }
      continue;
    }
    comments = undefined;
    let from: number | undefined;
    if (token === "{") braces.push(start);
    else if (token === "}") from = braces.pop();
    else if (token === "[") bracket = start;
    else if (token === "]") [from, bracket] = [bracket, undefined];
    else if (scanner.line > scanner.startLine) from = start;
    // The line that closes it stays in view.
    if (from !== undefined) {
      ranges.push({ startLine: lineOf(from), endLine: lineOf(end) - 1 });
    }
  }
  const { lineCount } = document.lines;
  for (const brace of braces) {
    ranges.push({ startLine: lineOf(brace), endLine: lineCount - 1 });
  }
  // An editor takes one range for a line, so that is the largest.
  return ranges.filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine || b.endLine - a.endLine)
    .filter(({ startLine }, at, all) => all[at - 1]?.startLine !== startLine);
}
