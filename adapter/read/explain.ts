import type { Steps } from "../host/steps.ts";
import type { Job } from "../job.ts";
import { RenderError } from "../render_error.ts";
import { ifLong, step } from "../workers/perform.ts";
import { lineOfLabel } from "./line_of_label.ts";

/** Adds to Graphviz's error for a bad label its line in the source. */
export function* explain(
  error: unknown,
  { dot, signal }: Pick<Job, "dot" | "signal">,
): Steps<unknown> {
  if (!(error instanceof RenderError)) return error;
  const { messages } = error;
  const [first = ""] = messages;
  const match = /^in label of (?:node (.*)|edge (.*)|graph .*)$/m.exec(first);
  const record = /^bad label format (.*)/s.exec(first)?.[1];
  if (!match && record === undefined) return error;
  const input = { dot, owner: match?.[1] ?? match?.[2], record };
  const place = yield* step({ lineOfLabel }, input, ifLong(dot.length, signal));
  if (!place) return error;
  // Graphviz counts an HTML-like label's lines from the label's start.
  const line = place.line +
    Number(match && / line (\d+)/.exec(first)?.[1] || 1) - 1;
  const message = match
    ? `Bad HTML-like label at line ${line}: ${error.message}`
    : `Bad record label at line ${line}, in ${place.cause}`;
  return new RenderError(message, { kind: "label", messages, line });
}
