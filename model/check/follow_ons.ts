import type { Parsed } from "../../ast/recover.ts";
import type { Finding } from "./finding.ts";

/** The rules that go by which subgraph holds what. */
const NESTING = /cluster|compound|misplaced/;

/**
 * For each rule that looks beyond its own statement: the words that, in skipped
 * text, may have made the finding wrong. So may the word that it points at.
 */
const CLUES: Partial<Record<Finding["rule"], RegExp>> = {
  "unknown-port": /\bnode\b.*record/,
  "unknown-cluster": /cluster/,
  "outside-cluster": /./,
  "not-a-cluster": /cluster/,
  "missing-compound": /compound/,
  "misspelt-node": /(?!)/,
};

/** Leaves out the findings that may come from a syntax error and no more. */
export function withoutFollowOns(
  findings: Finding[],
  { text, errors, skipped, isMisnested }: Parsed,
): Finding[] {
  if (errors.length === 0) return findings;
  // The rest of such a line may have been read, but as something else.
  const lost = skipped.map(([start, end]) => {
    const before = text.slice(Math.max(0, start - 200), start);
    const within = text.slice(start, end).trimEnd();
    const after = text.slice(start + within.length, end + 200);
    return before.split("\n").at(-1) + within + after.split("\n")[0];
  }).join(" ");
  const lines = new Set(errors.map(({ line }) => line));
  return findings.filter(({ rule, location }) => {
    const { start, end } = location!;
    if (isMisnested && NESTING.test(rule)) return false;
    // The syntax error tells of these itself.
    if (/lookalike|split|misplaced/.test(rule) && lines.has(start.line)) {
      return false;
    }
    if (rule === "unknown-color") {
      return !(/^\d+$/.test(wordAt(start.offset, end.offset)) &&
        lost.includes("colorscheme"));
    }
    const clue = CLUES[rule];
    return !clue ||
      !clue.test(lost) && !lost.includes(wordAt(start.offset, end.offset));
  });

  function wordAt(start: number, end: number): string {
    return text.slice(start, end).replaceAll('"', "");
  }
}
