// Graphviz gives a node whose id starts with `%` a number of its own. An
// attribute carries the id through the layout, and `keptId` reads it.
import { scan, splice } from "../../ast/scan.ts";

/** The attribute that holds the id. */
export const ID_KEY = "_dotloom_id";

/** Adds a statement to the end of the graph for each node that will be renamed. */
export function keepIds(dot: string): string {
  if (!dot.includes("%")) return dot;
  const statements = new Map<string, string>();
  const [graph] = scan(dot, {
    node({ value, location }): void {
      if (!value.startsWith("%")) return;
      const spelled = dot.slice(location!.start.offset, location!.end.offset);
      statements.set(value, ` ${spelled} [${ID_KEY}=${spelled}]`);
    },
  });
  const brace = graph.end.offset - 1;
  return splice(dot, [[brace, brace, [...statements.values()].join("")]]);
}
