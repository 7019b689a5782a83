// From a place in a fence's text to its place in the Markdown.
import type { Fence, Note } from "./fence.ts";

/** The lines of a text, however they end. */
export function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** A note with the lines and column of the Markdown, of which these are the `lines`. */
export function placed(
  note: Note,
  fence: Fence,
  lines: string[],
): Required<Note> {
  const line = Math.min(
    fence.line + note.line,
    Math.max(lines.length, fence.line),
  );
  const written = lines[line - 1] ?? "";
  const own = linesOf(fence.text)[note.line - 1];
  // A list or quote adds only to the start of a line.
  const column = own === undefined
    ? written.search(/[`~]|$/) + 1
    : written.length - own.length + (note.column ?? own.search(/\S|$/) + 1);
  // Only the first: what Graphviz adds of a label counts from the label's start.
  const message = note.message.replace(
    /(?<=(?:\b(?:at|in|on|from) |\()line )\d+/,
    (number) => String(fence.line + Number(number)),
  );
  return { message, line, column: Math.max(column, 1) };
}

/**
 * The line on which a fence opens in its file. A host may have parsed other
 * lines: without the front matter, say, or with another file put in.
 */
export function lineInFile(
  fence: Fence,
  parsed: string[],
  file: string[],
): number | undefined {
  const own = linesOf(fence.text.trimEnd()).map((line) => line.trim());
  const openingsIn = (lines: string[]) =>
    [...lines.keys()].filter((at) =>
      lines[at].trim() === parsed[fence.line - 1]?.trim() &&
      own.every((line, below) =>
        lines[at + below + 1]?.trimEnd().endsWith(line)
      )
    ).map((at) => at + 1);
  return openingsIn(file)[openingsIn(parsed).indexOf(fence.line)];
}
