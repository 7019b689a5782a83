import { RenderError, type RenderErrorKind } from "../render_error.ts";

/** Graphviz tells what went wrong only in words. They become a kind here, once. */
const KINDS: [RenderErrorKind, RegExp][] = [
  ["label", /in label of|bad label/i],
  ["syntax", /syntax error/i],
  ["unknown-layout", /^Use one of: .*neato|Layout type: |no layout engine/im],
  ["unknown-format", /not recognized/i],
];

/** Sorts what Graphviz wrote to its standard error. */
export function readMessages(
  log: string,
): { errors: string[]; warnings: string[] } {
  const errors: string[] = [];
  const warnings: string[] = [];
  // After "trouble in init_rank", `dot` lists each node that it could not rank.
  log = log.replace(
    /(?<=trouble in init_rank)(?:\r?\n\t.* \d+(?=\r?\n|$))+/g,
    "",
  );
  // A line without a level continues the message before it.
  for (const entry of log.split(/^(?=(?:Error|Warning): )/m)) {
    const message = entry
      .replace(/^(?:(?:Error|Warning): )+(?:<stdin>: )?/, "")
      .split("\n").map((line) => line.trimEnd()).join("\n").trim();
    if (message) (entry.startsWith("Error") ? errors : warnings).push(message);
  }
  return { errors, warnings };
}

/** The error for a run that failed, with `summary` above what Graphviz said. */
export function failure(
  messages: string[],
  summary?: string,
  otherwise: RenderErrorKind = messages.length > 0 ? "layout" : "other",
): RenderError {
  const [kind = otherwise] =
    KINDS.find(([, words]) => words.test(messages.join("\n"))) ?? [];
  const shown = messages.slice(0, 10).map((text) => text.slice(0, 1000));
  if (messages.length > 10) shown.push(`(and ${messages.length - 10} more)`);
  if (summary) shown.unshift(summary);
  return new RenderError(shown.join("\n"), { kind, messages });
}

/** Whether a warning says only that JSON, which is asked for its numbers, shows no images. */
export function isOfJsonImages(warning: string): boolean {
  return /^No loadimage plugin for "\w+:json"$/.test(warning);
}
