import type { FormattingOptions, TextEdit } from "../protocol.ts";
import { tidy } from "../../ast/format.ts";
import { changeTo } from "../change.ts";
import type { DotDocument } from "../document.ts";

/** What `dotloom fmt` would change. A text with a syntax error is left as it is. */
export function formatting(
  document: DotDocument,
  { tabSize, insertSpaces }: FormattingOptions,
): TextEdit[] {
  const { text, parsed, graphs } = document;
  if (parsed.errors.length > 0 || graphs.length === 0) return [];
  // The editor chooses the encoding, so a `charset` stays as it is.
  const formatted = /^\ufeff?/.exec(text)![0] + tidy(text, {
    indentSize: tabSize,
    indentStyle: insertSpaces === false ? "tab" : "space",
  });
  if (formatted === text) return [];
  const [start, end, newText] = changeTo(text, formatted);
  return [{ range: document.rangeOf([start, end]), newText }];
}
