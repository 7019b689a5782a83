import type {
  AttributeASTNode,
  EdgeASTNode,
  NodeASTNode,
} from "../../ast/types.ts";
import type { AnyAttributes, Attributes } from "../elements/attributes.ts";
import type { NodeRef } from "../elements/edge.ts";
import { ENTRIES } from "../elements/keys.ts";
import type { Node } from "../elements/node.ts";
import { LazyEdgeStatement } from "../store/lazy_edge.ts";
import { type EdgeStatement, type End, hasPort } from "../store/statements.ts";
import { attributeNode, literal, refNode, valueLiteral } from "./syntax.ts";

const NONE: readonly unknown[] = [];

/**
 * Fills the same syntax nodes again for each ordinary node and edge. The printer
 * is done with one before it asks for the next, and making new ones would take
 * as long as printing them. Each method returns nothing for what is unusual.
 */
export class SyntaxPool {
  readonly #node: NodeASTNode = {
    type: "Node",
    id: literal("", true),
    children: [],
  };
  readonly #tail = refNode({ id: "" });
  readonly #head = refNode({ id: "" });
  readonly #edge: EdgeASTNode = {
    type: "Edge",
    targets: [this.#tail, this.#head],
    children: [],
  };
  /** A list of each length. */
  readonly #lists: AttributeASTNode[][] = [];

  node({ id, attributes }: Node): NodeASTNode | undefined {
    const entries = fewOf(attributes);
    if (!entries) return;
    this.#node.id.value = id;
    this.#node.children = this.#list(entries);
    return this.#node;
  }

  edge(statement: EdgeStatement): EdgeASTNode | undefined {
    if (statement instanceof LazyEdgeStatement && statement.isDeferred) {
      return this.#edgeOf(
        statement.tail,
        statement.head,
        statement.entries ?? NONE,
      );
    }
    const { edge, ends } = statement;
    if (ends.length !== 2 || !isPlain(ends[0]) || !isPlain(ends[1])) return;
    const entries = edge && !edge.comment ? fewOf(edge.attributes) : undefined;
    return entries && this.#edgeOf(ends[0].id, ends[1].id, entries);
  }

  #edgeOf(
    tail: string,
    head: string,
    entries: readonly unknown[],
  ): EdgeASTNode {
    this.#tail.id.value = tail;
    this.#head.id.value = head;
    this.#edge.children = this.#list(entries);
    return this.#edge;
  }

  #list(entries: readonly unknown[]): AttributeASTNode[] {
    const length = entries.length / 2;
    const list = this.#lists[length] ??= Array.from(
      { length },
      () => attributeNode("", ""),
    );
    for (let at = 0; at < length; at++) {
      const { key, value } = list[at];
      const fresh = valueLiteral(
        key.value = entries[2 * at] as string,
        entries[2 * at + 1] as string,
      );
      value.value = fresh.value;
      value.quoted = fresh.quoted;
    }
    return list;
  }
}

function isPlain(end: End): end is NodeRef {
  return typeof (end as NodeRef).id === "string" && !hasPort(end as NodeRef);
}

/** The keys and values in turn of a short list without a comment. */
function fewOf(attributes: AnyAttributes): readonly unknown[] | undefined {
  const entries = (attributes as Attributes)[ENTRIES] ?? NONE;
  return Array.isArray(entries) && !attributes.comment ? entries : undefined;
}
