import { preview } from "../../ast/quote.ts";
import type { ASTNode } from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";
import { type Finding, warning } from "./finding.ts";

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
  if (/^[“”„‘’]/.test(word)) {
    return `starts with a curly quote, which delimits no string: use straight ones (")`;
  }
  if (word.includes("\u00a0")) {
    return "has a no-break space, which separates nothing";
  }
}
