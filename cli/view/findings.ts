import { DotSyntaxError } from "../../ast/syntax_error.ts";
import { check, type CheckOptions } from "../../model/check/mod.ts";
import type { Diagnostic } from "../diagnostic.ts";

/** To check a longer text would hold up each redrawing. */
const LONGEST = 1 << 20;

/** What `dotloom check` finds in a file's DOT. */
export function findingsIn(
  file: string,
  text: string,
  options: CheckOptions,
): Diagnostic[] {
  if (text.length > LONGEST) return [];
  try {
    return check(text, options).map(({ location, ...finding }) => (
      { ...finding, place: { file, text, ...location?.start } }
    ));
  } catch (error) {
    // A graph may be over the limits of checking, and within those of drawing.
    if (error instanceof DotSyntaxError) return [];
    throw error;
  }
}
