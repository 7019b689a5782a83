import { preview } from "../../ast/quote.ts";
import type { DotASTNode, LiteralASTNode } from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";
import { error, type Finding, warning } from "./finding.ts";

/** Finds ids such as `2nd` and `v1.2`, which without quotes are several ids. */
export function splitWords(tree: DotASTNode): Finding[] {
  const runs: LiteralASTNode[][] = [];
  let last: LiteralASTNode | undefined;
  walk(tree, {
    Literal(literal): void {
      const touches = last?.quoted === false && !literal.quoted &&
        last.location!.end.offset === literal.location!.start.offset;
      if (touches && runs.at(-1)?.at(-1) !== last) runs.push([last!]);
      if (touches) runs.at(-1)!.push(literal);
      last = literal;
    },
  });
  return runs.map((run) => {
    const words = run.map(({ value }) => value);
    // Graphviz warns only of a number that a letter or a point follows.
    const isNoticed = words.some((word, at) =>
      /^[-.\d]/.test(word) && /^[^-]/.test(words[at + 1] ?? "")
    );
    const message = `Without quotes, ${preview(words.join(""))} is read as ` +
      `${words.length} ids, the first being ${preview(words[0])}`;
    const { start } = run[0].location!;
    const { end } = run.at(-1)!.location!;
    const problem = (isNoticed ? error : warning)("split-word", message);
    return { ...problem, location: { start, end } };
  });
}
