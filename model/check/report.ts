import { preview } from "../../ast/quote.ts";
import type { ASTNode } from "../../ast/types.ts";
import type { Finding, Problem } from "./finding.ts";
import type { Thing } from "./things.ts";

/** The findings so far. A default that reaches many things is one finding. */
export class Report {
  readonly findings: Finding[] = [];
  readonly #seen = new Map<ASTNode, Map<string, Finding>>();

  /** Records `problems`, found at `place` in something written on `thing`. */
  add(problems: Problem[], place: ASTNode, thing: Thing): void {
    for (const problem of problems) {
      let seen = this.#seen.get(place);
      if (!seen) this.#seen.set(place, seen = new Map());
      const earlier = seen.get(problem.message);
      if (earlier) {
        if (problem.severity === "error") earlier.severity = "error";
        continue;
      }
      const message = `${describe(thing)}: ${problem.message}`;
      const finding: Finding = { ...problem, message };
      if (place.location) finding.location = place.location;
      seen.set(problem.message, finding);
      this.findings.push(finding);
    }
  }
}

function describe(thing: Thing): string {
  const { kind, name } = thing;
  if (kind === "edge" && thing.ends.length) {
    const [from, to] = [thing.ends[0][0], thing.ends.at(-1)![0]];
    return from && to ? `edge ${preview(from.id)} to ${preview(to.id)}` : kind;
  }
  if (name !== undefined) return `${kind} ${preview(name)}`;
  return kind === "node" || kind === "edge" ? `${kind} defaults` : kind;
}
