import { preview } from "../../ast/quote.ts";
import type { ASTNode } from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";
import { type Finding, warning } from "./finding.ts";

const CURLY = /[“”„‘’]/;
const NO_BREAK = "\u00a0";

/** Whether `lookalikes` can find anything in the tree of `dot`. */
export function mayHaveLookalikes(dot: string): boolean {
  return CURLY.test(dot) || dot.includes(NO_BREAK);
}

/** Finds what a word processor makes of quotes and spaces. To DOT they are letters. */
export function lookalikes(tree: ASTNode): Finding[] {
  const findings: Finding[] = [];
  walk(tree, {
    Literal({ value, quoted, location }): void {
      const cause = quoted ? undefined : causeOf(value);
      if (!cause) return;
      const message = `The word ${preview(value)} ${cause}`;
      findings.push({ ...warning("lookalike-character", message), location });
    },
  });
  return findings;
}

function causeOf(word: string): string | undefined {
  if (CURLY.test(word.charAt(0))) {
    return `starts with a curly quote, which delimits no string: use straight ones (")`;
  }
  if (word.includes(NO_BREAK)) {
    return "has a no-break space, which separates nothing";
  }
}
