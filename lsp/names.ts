// Finds the node or subgraph that is named at an offset, and all that names it.
import { type Span, spanOf } from "../ast/patch.ts";
import { isId } from "../ast/scanner.ts";
import type { GraphASTNode, LiteralASTNode } from "../ast/types.ts";
import { walk } from "../ast/walk.ts";
import type { Things } from "../model/check/things.ts";
import type { DotDocument } from "./document.ts";

/** One place that names a node or a subgraph. */
export interface Mention {
  kind: "node" | "subgraph";
  id: string;
  span: Span;
  /** 2 where it is opened or given attributes, 1 in a statement of its own, else 0. */
  weight: number;
}

/** The attributes whose value is a name. */
const NAMED = new Map<string, Mention["kind"]>([
  ["root", "node"],
  ["lhead", "subgraph"],
  ["ltail", "subgraph"],
]);

/** The mention at `offset`, then those of the same thing, then all in its graph. */
export function mentionsAt(
  document: DotDocument,
  offset: number,
): { here: Mention; same: Mention[]; all: Mention[] } | undefined {
  const [tree, things] = document.graphAt(offset);
  if (!tree) return;
  const all = mentionsIn(document, tree, things);
  const here = all.findLast(({ span }) =>
    span[0] <= offset && offset <= span[1]
  );
  if (!here) return;
  const same = all.filter(({ kind, id }) =>
    kind === here.kind && id === here.id
  );
  return { here, same, all };
}

function mentionsIn(
  document: DotDocument,
  tree: GraphASTNode,
  { nodes, written, writtenOn }: Things,
): Mention[] {
  const found = new Map<number, Mention>();
  const add = (kind: Mention["kind"], id: LiteralASTNode, weight = 0): void => {
    const span = spanOf(id);
    found.set(span[0], { kind, id: id.value, span, weight });
  };
  walk(tree, {
    Node: ({ id, children }) => add("node", id, children.length > 0 ? 2 : 1),
    NodeRef: ({ id }, parent) =>
      add("node", id, +(parent!.type === "NodeList")),
    Subgraph: ({ id }) => id && add("subgraph", id, 2),
    Attribute: () => false,
  });
  for (const [at, thing] of writtenOn.entries()) {
    for (const [key, { value }] of written[at]) {
      const kind = NAMED.get(key);
      // On a node, `root` is true or false.
      if (kind && (kind !== "node" || thing.kind === "graph")) add(kind, value);
    }
  }
  // A broken statement is not in the tree, and a rename must reach it too.
  const [first, last] = spanOf(tree);
  for (const [start, end] of document.parsed.skipped) {
    if (start < first || start > last && last > first) continue;
    const scanner = document.scanFrom(start);
    for (let before = ""; scanner.next() !== "end" && scanner.start < end;) {
      const { token, value: id } = scanner;
      const span: Span = [scanner.start, scanner.end];
      const isNode = isId(token) && nodes.has(id) && !/^[=:]$/.test(before) &&
        !/^\s*=/.test(document.text.slice(span[1], span[1] + 9));
      if (isNode && !found.has(span[0])) {
        found.set(span[0], { kind: "node", id, span, weight: 0 });
      }
      before = token;
    }
  }
  return [...found.values()].sort((a, b) => a.span[0] - b.span[0]);
}
