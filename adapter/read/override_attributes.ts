import { stringify } from "../../ast/stringify.ts";
import type { GraphASTNode } from "../../ast/types.ts";
import { entriesOf } from "../../model/elements/attributes.ts";
import { Node } from "../../model/elements/node.ts";
import { attributeNode } from "../../model/write/syntax.ts";
import type { RenderOptions } from "../options.ts";

/**
 * Writes the options that are attributes into the DOT, so that they mean the
 * same to both engines and no value passes through a command line. They go
 * before the first statement, and again after the graph's own top-level
 * attributes, which they beat. Line numbers stay as they were.
 */
export function overrideAttributes(
  dot: string,
  graph: GraphASTNode,
  options: RenderOptions,
): string {
  const overrides = statementsFor(dot, options);
  if (!overrides) return dot;
  const cuts: number[] = [];
  let due = true;
  for (const { type, location } of graph.children) {
    if (type === "Attribute" || type === "AttributeList") due = true;
    else if (due && type !== "Comment") {
      cuts.push(location!.start.offset);
      due = false;
    }
  }
  if (due) cuts.push(graph.location!.end.offset - 1);
  return [0, ...cuts].map((from, index) => dot.slice(from, cuts[index]))
    .join(overrides);
}

function statementsFor(dot: string, options: RenderOptions): string {
  const { attributes, layout, noop, scale } = options;
  const graph: Record<string, unknown> = { ...attributes?.graph };
  // Graphviz lets the attribute beat `-K`, which would ignore the option.
  if (layout && (graph.layout || dot.includes("layout"))) graph.layout = layout;
  if (noop && graph.layout) graph.layout = `nop${noop}`;
  if (scale !== undefined) graph.inputscale = scale;
  return Object.entries({ ...attributes, graph })
    .map(([kind, values]) => statement(kind, values ?? {})).join("");
}

function statement(kind: string, values: object): string {
  // By way of a model, so that values are checked and spelled as anywhere else.
  const items = entriesOf(new Node("", values).attributes)
    .map((pair) => stringify(attributeNode(...pair)));
  return items.length === 0 ? "" : ` ${kind} [${items.join(" ")}]; `;
}
