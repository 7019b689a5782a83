import { readText } from "../adapter/read/read_text.ts";
import type { LegacyEncoding } from "../ast/charset.ts";
import { decode } from "../ast/decode.ts";
import type { Limits } from "../ast/limits.ts";
import { DotSyntaxError } from "../ast/syntax_error.ts";
import type { FilePosition } from "../ast/types.ts";
import { recognize } from "../formats/recognize.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { FileError, inFile, type Place } from "./errors.ts";
import { hasDotExtension, nameOf, readInput } from "./inputs.ts";
import { type Reading, withFlags } from "./read_flags.ts";

/** Hears what is odd about an input. */
export type Warn = (message: string, place: Place) => void;

/** The text of DOT, or else the graph of another format. */
export async function readContent(
  path: string,
  warn: Warn,
  limits: Limits,
  reading: Reading,
  encoding?: LegacyEncoding,
): Promise<RootGraph | string> {
  const file = nameOf(path);
  const bytes = await readInput(path, limits);
  const text = hasDotExtension(file) && !reading.format ? "" : decode(bytes);
  const found = reading.format ? reading : recognize(text, file);
  if (found.format === "dot") {
    const { text, stray } = readText(bytes, encoding, limits);
    if (stray) {
      const { message, position: { line, column } } = stray;
      warn(message, { file, line, column });
    }
    if (reading.directed === undefined) return text;
    const { withDirection } = await import("../formats/with_direction.ts");
    try {
      return withDirection(text, reading.directed, limits);
    } catch (error) {
      throw inFile(error, file, text);
    }
  }
  // The readers and their parsers load only for a file that needs them.
  const { readOther } = await import("../formats/read_other.ts");
  const placeOf = ({ line, column, offset }: FilePosition): Place => ({
    file,
    line,
    column,
    offset,
    text,
  });
  try {
    return readOther(text, bytes, found, {
      ...limits,
      ...reading,
      onWarning: (message, position) =>
        warn(withFlags(message), placeOf(position)),
    });
  } catch (error) {
    if (!(error instanceof DotSyntaxError)) throw error;
    const isOfAll = "foreign" in found ||
      error.offset === 0 && error.kind === "limit";
    throw new FileError(
      withFlags(error.reason),
      isOfAll ? { file } : placeOf(error),
    );
  }
}
