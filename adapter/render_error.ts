/**
 * Why a graph was not drawn:
 *
 * - `"syntax"`: the source is not DOT, or holds no graph.
 * - `"label"`: an HTML-like label or a record is badly formed.
 * - `"limit"`: the graph is past a limit on its size or on memory.
 * - `"unknown-layout"`, `"unknown-format"`: this Graphviz has none of that name.
 * - `"layout"`: the graph is sound, and Graphviz failed on it. Another layout may not.
 * - `"other"`: anything else, such as a program or a worker that could not be run.
 */
// deno-fmt-ignore
export type RenderErrorKind =
  | "syntax" | "label" | "limit" | "unknown-layout" | "unknown-format" | "layout" | "other";

/**
 * Graphviz could not draw the graph, or could not be run.
 *
 * ```ts
 * import { RenderError, toSvg } from "@dotloom/graphviz/adapter";
 *
 * try {
 *   await toSvg("digraph {\n  a -> \n}");
 * } catch (error) {
 *   if (!(error instanceof RenderError)) throw error;
 *   console.log(error.kind, error.line); // syntax 3
 * }
 * ```
 */
export class RenderError extends Error {
  /** The name of the class. */
  override name: string = "RenderError";
  /** What went wrong, for a program to tell. */
  readonly kind: RenderErrorKind;
  /** Graphviz's error messages. Its warnings go to `onWarning`. */
  readonly messages: readonly string[];
  /** The line of the DOT that is at fault, from 1, where that is known. */
  readonly line: number | undefined;

  /** Makes the error. For bad syntax, `cause` is the `DotSyntaxError`. */
  constructor(
    message: string,
    details: {
      kind?: RenderErrorKind;
      messages?: readonly string[];
      line?: number;
      cause?: unknown;
    } = {},
  ) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.kind = details.kind ?? "other";
    this.messages = details.messages ?? [];
    this.line = details.line;
  }
}

/** An error as plain data, which can leave a worker. */
export type Failure =
  & Pick<RenderError, "message">
  & Partial<Pick<RenderError, "kind" | "messages" | "line">>;

export function failureOf(error: unknown): Failure {
  if (!(error instanceof RenderError)) {
    return { message: Object(error).message ?? String(error) };
  }
  const { message, kind, messages, line } = error;
  return { message, kind, messages, line };
}
