// Finds a home for the defaults and graph attributes that code has set.
//
// The model writes them first in their graph, so that they reach all of it. They
// do so too from any statement that nothing they reach comes before.
import type { AttributeListKind } from "../elements/attribute_list.ts";
import type { DefaultsStatement, Statement } from "../store/statements.ts";
import { visit } from "../store/traverse.ts";
import type { Wanted } from "./patch_list.ts";

/**
 * Moves the pairs of `head` into `wanted`, which has what each statement of
 * `original` is still to say. Returns the new statements for the others, each
 * with the index in `original` that it is to follow, or -1.
 */
export function mergeDefaults(
  head: DefaultsStatement[],
  original: Statement[],
  now: Statement[],
  wanted: Map<Statement, Wanted>,
): [after: number, DefaultsStatement][] {
  const added: [number, DefaultsStatement][] = [];
  for (const list of ["Graph", "Node", "Edge"] as const) {
    const own = head.filter((statement) => statement.list === list);
    if (own.length === 0) continue;
    const first = now.find((statement) => isReached(statement, list));
    const barrier = first && original.indexOf(originOf(first));
    const early = original.slice(0, barrier).filter((statement) =>
      statement.kind === "defaults" && statement.list === list
    ) as DefaultsStatement[];
    const { assigns } = early.at(-1) ?? own[0];
    const pairs = [...new Map(own.flatMap(({ pairs }) => pairs))]
      .filter(([key, value]) => {
        const home = early.findLast(({ pairs }) =>
          pairs.some((pair) =>
            pair[0] === key
          )
        ) ?? (assigns ? undefined : early.at(-1));
        return !wanted.get(home!)?.set(key, value);
      });
    const { comment } = own.at(-1)!;
    if (pairs.length === 0 && !comment) continue;
    // With none of its kind to follow, it follows what opens the block.
    let after = original.indexOf(early.at(-1)!);
    while (
      early.length === 0 && list !== "Graph" &&
      original[after + 1]?.kind === "defaults"
    ) after++;
    added.push([after, { kind: "defaults", list, assigns, pairs, comment }]);
  }
  return added;
}

/** The statement that was read, of which `statement` is what is left. */
export function originOf(statement: Statement): Statement {
  return (statement as DefaultsStatement).origin ?? statement;
}

/** Whether defaults of this kind bear on anything that `statement` makes. */
function isReached(statement: Statement, list: AttributeListKind): boolean {
  let found = false;
  visit([statement], {
    enter: () => found ||= list === "Graph",
    name: () => found ||= list === "Node",
    edge: ({ ends }) =>
      found ||= list === "Edge" || list === "Graph" && ends.some(Array.isArray),
  });
  return found;
}
