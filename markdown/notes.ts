// Finds where in a diagram's text an error or a warning belongs.
import { RenderError } from "../adapter/render_error.ts";
import { DotSyntaxError } from "../ast/syntax_error.ts";
import { check } from "../model/check/mod.ts";
import type { Note } from "./fence.ts";

const WORD = /[\p{L}\p{N}_]+/gu;

/** `dot` is left out where the fence is in another language. */
export function noteOfError(error: unknown, dot?: string): Note {
  const cause = error instanceof RenderError ? error.cause : error;
  if (cause instanceof DotSyntaxError) {
    return { message: cause.reason, line: cause.line, column: cause.column };
  }
  const message = String(Object(error).message ?? error);
  const line = error instanceof RenderError && dot ? error.line : undefined;
  return line ? { message, line } : noteOfMessage(message, dot);
}

/** Graphviz seldom says where, but `check` finds the value that it names. */
export function noteOfMessage(message: string, dot?: string): Note {
  if (!dot) return { message, line: 0 };
  const [, line] = /(?:\bin |\()line (\d+)/.exec(message) ?? [];
  if (line) return { message, line: Number(line) };
  const said = new Set(message.match(WORD));
  let [note, most]: [Note, number] = [{ message, line: 0 }, 0];
  for (const { location } of check(dot)) {
    const { start, end } = location!;
    const shared = (dot.slice(start.offset, end.offset).match(WORD) ?? [])
      .filter((word) => said.has(word)).join("").length;
    if (shared <= most) continue;
    [note, most] = [
      { message, line: start.line, column: start.column },
      shared,
    ];
  }
  return note;
}
