// Finds the fences of DOT in a Markdown file.
import { Buffer } from "node:buffer";
import { unicodeEncoding } from "../../ast/decode.ts";
import { type Fence, languageOf, type Note } from "../../markdown/fence.ts";
import { linesOf, placed } from "../../markdown/place.ts";
import type { Place } from "../errors.ts";

/** A Markdown file. */
export interface Markdown {
  /** Its fences of DOT. */
  fences: Fence[];
  /** A note on one of them, with its place in the file. */
  locate(note: Note, fence: Fence): { message: string; place: Required<Place> };
}

/** Front matter, which CommonMark would read as Markdown. */
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?=[\w"'#[])[^]*?\n\1[ \t]*$/my;

/** Whether a file is read as Markdown. */
export function isMarkdown(path: string): boolean {
  return /\.(md|mdx|markdown)$/i.test(path);
}

/** Reads UTF-8 or UTF-16, or else Latin-1. */
export async function readMarkdown(
  file: string,
  bytes: Uint8Array,
): Promise<Markdown> {
  const { Parser } = await import("commonmark");
  const lines = linesOf(textOf(bytes).replace(/^\ufeff/, ""));
  const text = lines.join("\n");
  FRONT_MATTER.lastIndex = 0;
  const body = text.replace(FRONT_MATTER, (it) => it.replace(/[^\n]/g, ""));
  // Only blocks are wanted, so the text inside them is left unread.
  const parser = Object.assign(new Parser(), { processInlines(): void {} });
  const walker = parser.parse(body).walker();
  const fences: Fence[] = [];
  for (let step; (step = walker.next());) {
    const { type, info, literal, sourcepos } = step.node;
    if (type !== "code_block" || languageOf(info ?? "") !== "dot") continue;
    fences.push({ info: info!, text: literal!, line: sourcepos[0][0] });
  }
  return {
    fences,
    locate(note, fence) {
      const { message, line, column } = placed(note, fence, lines);
      // One line is all that a message shows.
      const place = {
        file,
        line,
        column,
        text: lines[line - 1],
        offset: column - 1,
      };
      return { message, place };
    },
  };
}

/** An encoding in which every byte of a file comes back as it was. */
export function encodingOf(bytes: Uint8Array): "utf8" | "utf16le" | "latin1" {
  if (unicodeEncoding(bytes)?.startsWith("utf-16")) return "utf16le";
  const content = Buffer.from(bytes);
  return Buffer.from(content.toString()).equals(content) ? "utf8" : "latin1";
}

/** A file's text in that encoding, with any byte-order mark. */
export function textOf(bytes: Uint8Array): string {
  const content = Buffer.from(bytes);
  if (unicodeEncoding(bytes) === "utf-16be") {
    content.subarray(0, content.length & ~1).swap16();
  }
  return content.toString(encodingOf(bytes));
}
