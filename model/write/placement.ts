// Decides where a node is written when several statements name it.
//
// It needs a root scope that does not change meanwhile. It answers which
// statement carries a node's attributes, and whether a placeholder must still
// name a node to keep its place in Graphviz's order. Each kind of answer costs
// a traversal, so it is worked out on first use and kept.
import type { Node } from "../elements/node.ts";
import { isPlaceholder } from "../store/lazy_edge.ts";
import type { Scope } from "../store/scope.ts";
import {
  type EdgeStatement,
  type NodeStatement,
  refsOf,
  type ScopeLike,
  whole,
} from "../store/statements.ts";
import { traverse } from "../store/traverse.ts";

export class Placement {
  readonly #root: Scope;
  #describers: Map<Node, NodeStatement> | undefined;
  readonly #introducers = new Map<ScopeLike, Map<string, unknown>>();

  constructor(root: Scope) {
    this.#root = root;
  }

  /** Whether `statement` is written with its node's attributes and comment. */
  describes(statement: NodeStatement): boolean {
    if (!statement.bare || !hasContent(statement.node)) return true;
    if (!this.#describers) {
      const describers = this.#describers = new Map();
      traverse(whole(this.#root), {
        node(other): void {
          if (!other.bare || !describers.has(other.node)) {
            describers.set(other.node, other);
          }
        },
      });
    }
    return this.#describers.get(statement.node) === statement;
  }

  /** Whether a placeholder is the first to name `id` in its graph or subgraph. */
  introduces(placeholder: EdgeStatement, id: string): boolean {
    const { scope } = placeholder;
    if (!this.#introducers.has(scope)) {
      this.#introducers.set(scope, introducersIn(scope));
    }
    return this.#introducers.get(scope)!.get(id) === placeholder;
  }

  /** The nodes that only edges name, and on which something has been set. */
  implicitNodes(): Node[] {
    const root = this.#root;
    return [...root.top.implicitNodes?.values() ?? []]
      .filter((node) =>
        hasContent(node) && root.index.has(node.id) &&
        (root.index.declaration(node.id)?.node !== node ||
          root.index.isDuplicated(node.id))
      );
  }
}

/** Whether there is more to write of a node than its id. */
export function hasContent({ attributes, comment }: Node): boolean {
  return !!(attributes.size || comment || attributes.comment);
}

/** The first statement to name each node that a placeholder in `scope` names. */
function introducersIn(scope: ScopeLike): Map<string, unknown> {
  const first = new Map<string, unknown>();
  for (const statement of scope.statements()) {
    if (statement.kind !== "edge" || !isPlaceholder(statement)) continue;
    for (const { id } of statement.ends.flatMap(refsOf)) first.set(id, null);
  }
  traverse(whole(scope), {
    name: (id, statement) => first.get(id) === null && first.set(id, statement),
  });
  return first;
}
