import { DotSyntaxError } from "../ast/syntax_error.ts";

/** The command line is wrong: exit status 2. */
export class UsageError extends Error {}

/** The reader of standard output has gone, as `head` does. */
export class ClosedPipe extends Error {}

/** Where a message belongs. `text` and `offset` let it show the source line. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  text?: string;
  offset?: number;
}

/** Something is wrong with a file: exit status 1. */
export class FileError extends Error {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

/** Ties whatever was thrown to a file, whose content is `text`. */
export function inFile(error: unknown, file: string, text?: string): Error {
  if ([FileError, UsageError, ClosedPipe].some((it) => error instanceof it)) {
    return error as Error;
  }
  if (error instanceof DotSyntaxError) {
    const { reason, line, column, offset } = error;
    return new FileError(reason, { file, line, column, text, offset });
  }
  const { line } = Object(error);
  // Bun gives every error the line of the code that threw it.
  const isSourceLine = error instanceof Error && error.name === "RenderError";
  return new FileError(
    messageOf(error),
    isSourceLine ? { file, line } : { file },
  );
}

/** The place of the character at `offset`. */
export function placeAt(file: string, text: string, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  const column = lines.at(-1)!.length + 1;
  return { file, line: lines.length, column, text, offset };
}

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: "Permission denied",
  EEXIST: "A part of the path is a file",
  EFBIG: "The file would be larger than is allowed",
  EISDIR: "This is a folder, not a file",
  ELOOP: "Its links lead in a circle",
  ENAMETOOLONG: "The name is too long",
  ENOENT: "No such file",
  ENOSPC: "The disk is full",
  ENOTDIR: "A part of the path is a file",
  EPERM: "Permission denied",
  EROFS: "The disk is read-only",
};

/** What went wrong, in the same words on every runtime. */
export function messageOf(error: unknown): string {
  const { code, message = String(error) } = Object(error);
  return SYSTEM_ERRORS[code] ?? message;
}
