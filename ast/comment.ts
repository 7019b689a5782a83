import type { CommentASTNode, CommentKind } from "./types.ts";

/** The text of a comment token, without its marks. */
export function commentValue(kind: CommentKind, spelled: string): string {
  if (kind !== "Block") return spelled.replace(/^(\/\/|#) ?/, "").trimEnd();
  let end = spelled.length - 2;
  while (end > 2 && spelled[end - 1] === "*") end--;
  return spelled.slice(2, end).replace(/^\*+/, "").split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*(\* ?)?/, "").trimEnd())
    .join("\n").trim();
}

/**
 * The lines that spell a comment, whatever its text. With `inline`, a block
 * comment of one line stays on one line.
 */
export function commentLines(
  { kind, value }: CommentASTNode,
  inline: boolean,
): string[] {
  if (value.includes("\0")) {
    throw new TypeError("A comment cannot hold a NUL character");
  }
  const lines = value.split(/\r\n?|\n/).flatMap(wrap);
  if (kind !== "Block") {
    return lines.map((line) => (kind === "Macro" ? "# " : "// ") + line);
  }
  // A zero-width space keeps the text from ending the comment.
  const safe = lines.map((line) => line.replaceAll("*/", "*\u200b/"));
  return inline && safe.length === 1 && !safe[0].startsWith("*")
    ? [`/* ${safe[0]} */`]
    : ["/**", ...safe.map((line) => ` * ${line}`), " */"];
}

/** Graphviz 2.43 rejects a comment line of 16,384 bytes. */
function wrap(line: string): string[] {
  return line.length <= 4000 ? [line] : line.match(/.{1,4000}/gsu)!;
}
