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
 *   console.log(error.line); // 3
 * }
 * ```
 */
export class RenderError extends Error {
  /** The name of the class. */
  override name: string = "RenderError";
  /** Graphviz's error messages. Its warnings go to `onWarning`. */
  readonly messages: readonly string[];
  /** The line of the DOT that is at fault, from 1, where that is known. */
  readonly line: number | undefined;

  /** Makes the error. For bad syntax, `cause` is the `DotSyntaxError`. */
  constructor(
    message: string,
    details: { messages?: readonly string[]; line?: number; cause?: unknown } =
      {},
  ) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.messages = details.messages ?? [];
    this.line = details.line;
  }
}
