import { checkSize, type Limits } from "../../ast/limits.ts";
import { DotSyntaxError } from "../../ast/syntax_error.ts";
import { show } from "../../common/describe.ts";
import { isBytes } from "../check_options.ts";
import { type Steps, wait } from "../host/steps.ts";
import type { RenderOptions, Source } from "../options.ts";
import { RenderError } from "../render_error.ts";
import { ifLong, step } from "../workers/perform.ts";
import { overridesOf } from "./overrides_of.ts";
import { type Edits, readGraph, type Reading } from "./read_graph.ts";
import { readStream } from "./read_stream.ts";

/**
 * Reads any kind of source, and rejects at once what is not DOT or is past a
 * limit. The result's `layout` is the one in force, the options counted.
 */
export function* readSource(
  source: Source,
  options: RenderOptions,
  edits: Edits,
  warn: (message: string) => void,
  signal: AbortSignal | undefined,
): Steps<Reading> {
  const { maxInputSize, maxDepth, maxElements } = options;
  const limits = { maxInputSize, maxDepth, maxElements };
  const overrides = overridesOf(options);
  const content = yield* wait(contentOf(source, limits, signal));
  try {
    checkSize(content.length, limits);
  } catch (error) {
    throw refusal(error as DotSyntaxError);
  }
  const request = { ...edits, source: content, limits, overrides };
  const reading = yield* step(
    { readGraph },
    request,
    ifLong(content.length, signal),
  );
  if ("fault" in reading) {
    const { fault } = reading;
    throw typeof fault === "string"
      ? new RenderError(fault, { kind: "syntax", cause: new Error(fault) })
      : refusal(new DotSyntaxError(...fault));
  }
  for (const message of reading.warnings) warn(message);
  const layout = typeof options.layout === "string"
    ? options.layout
    : options.attributes?.graph?.layout ?? reading.layout;
  return { ...reading, layout: layout ? String(layout) : undefined };
}

/** Programs read `messages`, so a mistake stands there as Graphviz words it. */
function refusal(cause: DotSyntaxError): RenderError {
  const { message, reason, line, kind } = cause;
  const [, found] = /, but found ('.+?')(?:$|[.,] )/.exec(reason) ?? [];
  const said = kind === "limit"
    ? reason
    : `syntax error in line ${line}${found ? ` near ${found}` : ""}`;
  return new RenderError(message, { kind, messages: [said], line, cause });
}

function contentOf(
  source: Source,
  limits: Limits,
  signal: AbortSignal | undefined,
): string | Uint8Array | Promise<string | Uint8Array> {
  if (typeof source === "string" || isBytes(source)) return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (typeof source === "object" && source !== null) {
    if ("toDot" in source) return source.toDot();
    if ("getReader" in source) {
      return readStream(source, limits, signal).catch((error) => {
        throw error instanceof DotSyntaxError ? refusal(error) : error;
      });
    }
  }
  throw new TypeError(
    `Cannot draw ${show(source)}: pass DOT as a string, bytes or a ` +
      "ReadableStream, or a graph",
  );
}
