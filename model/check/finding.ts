import type { FileRange } from "../../ast/types.ts";

/** A mistake that `check` found. */
export interface Finding {
  /**
   * `error` when Graphviz would complain too. `warning` when it may say
   * nothing, and draw something other than what is written.
   */
  severity: "error" | "warning";
  /** The kind of mistake. */
  rule:
    | "syntax"
    | "encoding"
    | "lookalike-character"
    | "split-word"
    | "misspelt-node"
    | "unknown-attribute"
    | "misplaced-attribute"
    | "not-a-cluster"
    | "unknown-shape"
    | "unknown-color"
    | "unknown-arrow"
    | "unknown-style"
    | "invalid-value"
    | "below-minimum"
    | "unknown-port"
    | "unknown-cluster"
    | "outside-cluster"
    | "missing-compound"
    | "rank-leaves-cluster"
    | "ortho-ignores-port"
    | "invalid-html"
    | "html-attribute"
    | "html-as-string"
    | "invalid-record"
    | "not-a-record";
  /** What is wrong and on what, in a line. */
  message: string;
  /** Where it is, when the source is DOT. */
  location?: FileRange;
}

/** A mistake, before it is tied to a place. */
export type Problem = Omit<Finding, "location">;

/** Something that Graphviz complains of. */
export function error(rule: Finding["rule"], message: string): Problem {
  return { severity: "error", rule, message };
}

/** Something that Graphviz passes over in silence. */
export function warning(rule: Finding["rule"], message: string): Problem {
  return { severity: "warning", rule, message };
}

/** The same problems, where Graphviz never looks at the value. */
export function asWarnings(problems: Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, severity: "warning" }));
}
