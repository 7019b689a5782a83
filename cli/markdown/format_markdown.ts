import { Buffer } from "node:buffer";
import { unicodeEncoding } from "../../ast/decode.ts";
import type { FormatOptions } from "../../ast/format.ts";
import type { Fence } from "../../markdown/fence.ts";
import { noteOfError } from "../../markdown/notes.ts";
import { FileError } from "../errors.ts";
import { formatBytes } from "../format_bytes.ts";
import { encodingOf, readMarkdown, textOf } from "./read_markdown.ts";

/**
 * Formats the fences of DOT in a Markdown file, and leaves every other byte alone.
 * Throws unless the result reads as the same fences, each with its tidy text.
 */
export async function formatMarkdown(
  file: string,
  bytes: Uint8Array,
  options: FormatOptions,
): Promise<Uint8Array> {
  const { fences, locate } = await readMarkdown(file, bytes);
  const encoding = encodingOf(bytes);
  const fail = (error: unknown, fence: Fence): never => {
    const { message, place } = locate(noteOfError(error), fence);
    throw new FileError(message, place);
  };
  // Each with its own line end.
  const lines = textOf(bytes).split(/(?<=\n|\r(?!\n))/);
  const tidied = fences.map((fence) => {
    try {
      const own = encoding === "latin1" ? encoding : "utf8";
      const tidy = formatBytes(Buffer.from(fence.text, own), options);
      return Buffer.from(tidy).toString(own);
    } catch (error) {
      return fail(error, fence);
    }
  });
  if (fences.every(({ text }, at) => text === tidied[at])) return bytes;
  for (const [at, { line, text }] of fences.entries()) {
    if (text === tidied[at]) continue;
    const count = text.split("\n").length - 1;
    const written = indented(tidied[at], lines[line - 1]);
    // A fence that is never closed may end the file, without a line end.
    const isEnded = /[\r\n]$/.test(lines[line + count - 1]);
    lines.fill("", line, line + count)[line] = isEnded
      ? written
      : written.trimEnd();
  }
  const result = Buffer.from(lines.join(""), encoding);
  if (unicodeEncoding(bytes) === "utf-16be") result.swap16();
  const again = (await readMarkdown(file, result)).fences;
  const changed = fences.find((_, at) => again[at]?.text !== tidied[at]);
  if (changed || encoding === "utf16le" && bytes.length % 2 === 1) {
    fail(
      "Left as it is, since tidying would change the Markdown",
      changed ?? fences[0],
    );
  }
  return result;
}

/** Puts a text in the lists and quotes that hold the `opening` line of a fence. */
function indented(text: string, opening: string): string {
  const [end] = /\r\n?|\n/.exec(opening)!;
  const marks = opening.slice(0, opening.search(/[`~]/))
    .replace(/^(\ufeff|\xef\xbb\xbf)/, "")
    .replace(/>(?![ \t])/g, "> ").replace(/[^>\t]/g, " ");
  return text.split("\n").slice(0, -1)
    .map((line) => (line ? marks + line : marks.trimEnd()) + end).join("");
}
