// Graphviz gives a node whose id starts with `%` a number of its own. An
// attribute carries the id through the layout.
import type { GraphASTNode, LiteralASTNode } from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";
import type { RootGraphModel } from "../../model/graph/types.ts";
import { HtmlLabel } from "../../model/labels/label.ts";

const KEY = "_dotloom_id";

/** Adds a statement to the end of `graph` for each node that will be renamed. */
export function keepIds(dot: string, graph: GraphASTNode): string {
  if (!dot.includes("%")) return dot;
  const statements = new Map<string, string>();
  const keep = ({ id }: { id: LiteralASTNode }): void => {
    if (!id.value.startsWith("%")) return;
    const { start, end } = id.location!;
    const spelled = dot.slice(start.offset, end.offset);
    statements.set(id.value, ` ${spelled} [${KEY}=${spelled}]`);
  };
  walk(graph, { Node: keep, NodeRef: keep });
  const brace = graph.location!.end.offset - 1;
  return [dot.slice(0, brace), ...statements.values(), dot.slice(brace)]
    .join("");
}

/** The id that a node of Graphviz's output had in the DOT of `keepIds`. */
export function keptId(output: RootGraphModel, id: string): string {
  if (!id.startsWith("%")) return id;
  const attributes: Record<string, unknown> = output.effectiveAttributes(
    output.getNode(id)!,
  );
  const kept = attributes[KEY];
  return kept instanceof HtmlLabel ? kept.markup : String(kept);
}
