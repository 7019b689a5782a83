import { NO_LIMITS } from "../../ast/limits.ts";
import { parse } from "../../ast/parse.ts";
import { preview } from "../../ast/quote.ts";
import { scan } from "../../ast/scan.ts";
import type { ASTNode } from "../../ast/types.ts";
import { readRecord } from "../../model/check/record_label.ts";
import { resolveTree, valueIn } from "../../model/resolve/resolve_syntax.ts";
import { nodeAttributes } from "../../model/resolve/resolver.ts";

/** What Graphviz says of a bad label: its owner if HTML-like, or a record's text. */
export interface BadLabel {
  dot: string;
  /** A node or an edge, as Graphviz names it. */
  owner?: string;
  record?: string;
}

/** Where a label starts, and what Graphviz does not say of it. */
export interface LabelPlace {
  line: number;
  cause?: string;
}

/** Finds a bad label in the source, if only one can be meant. */
export function lineOfLabel(
  { dot, owner, record }: BadLabel,
): LabelPlace | undefined {
  if (record !== undefined) return placeOfRecord(dot, record);
  const line = lineOfHtml(dot, owner);
  return line === undefined ? undefined : { line };
}

function placeOfRecord(dot: string, text: string): LabelPlace | undefined {
  const tree = parse(dot, NO_LIMITS).children.find((it) => it.type === "Graph");
  const graph = resolveTree(tree!);
  for (const [node, id] of graph.ids.entries()) {
    const attributes = nodeAttributes(graph, node);
    const label = attributes.get("label")?.value;
    if (!label || !/^M?record$/.test(valueIn(attributes, "shape"))) continue;
    const fault = readRecord(label.value).problems
      .find(({ severity }) => severity === "error")?.message;
    if (!fault && label.value.trim() !== text) continue;
    const cause = `node ${preview(id)}: ${fault ?? preview(text)}`;
    return { line: label.location!.start.line, cause };
  }
}

function lineOfHtml(dot: string, owner?: string): number | undefined {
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
