import { DotSyntaxError, type FileRange } from "../../model/ast.ts";

/** DOT that cannot be read. The message gives the cause and the place. */
export class SyntaxError extends DotSyntaxError {
  /** The name of this class. */
  override name = "SyntaxError";
  /** The character at which reading stopped. */
  readonly location: FileRange;
  /** That character, or `null` at the end of the input. */
  readonly found: string | null;

  /** Describes the mistake of `error`, with the character that was `found`. */
  constructor(error: DotSyntaxError, found: string | null) {
    super(error.reason, error, undefined, error.filename);
    this.message = error.message;
    this.found = found;
    const { offset, line, column } = error;
    const length = found?.length ?? 0;
    this.location = {
      start: { offset, line, column },
      end: { offset: offset + length, line, column: column + length },
    };
  }
}

/** Runs `read`, and throws this entry's error for a mistake in `source`. */
export function withSyntaxErrors<Result>(
  source: string,
  read: () => Result,
): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DotSyntaxError)) throw error;
    throw new SyntaxError(error, source[error.offset] ?? null);
  }
}
