import { scan } from "../../ast/scan.ts";
import type { ASTNode } from "../../ast/types.ts";

/**
 * The line on which the HTML-like label of `owner` starts, if only one label
 * can be meant. `owner` is a node or an edge as Graphviz names it.
 */
export function lineOfLabel(
  { dot, owner }: { dot: string; owner?: string },
): number | undefined {
  const all: number[] = [];
  const owned: number[] = [];
  let assigned = 0;
  let operator = "";
  scan(dot, {
    header: ({ directed }) => operator = directed ? " -> " : " -- ",
    attribute({ value }): void {
      if (value.quoted === "html") all.push(value.location!.start.line);
    },
    statement(statement): void {
      for (; assigned < all.length; assigned++) {
        if (nameOf(statement) === owner) owned.push(all[assigned]);
      }
    },
  });
  return [all, owned].find((lines) => lines.length === 1)?.[0];

  function nameOf(node: ASTNode): string | null {
    if (node.type === "Node" || node.type === "NodeRef") return node.id.value;
    return node.type === "Edge"
      ? node.targets.map(nameOf).join(operator)
      : null;
  }
}
