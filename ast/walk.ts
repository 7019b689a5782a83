import type { ASTNode } from "./types.ts";

/**
 * Called for a node and the node that holds it. Returning `false` skips what
 * the node holds.
 */
export type Visit<Node = ASTNode> = (
  node: Node,
  parent: ASTNode | undefined,
) => unknown;

/** A function for each type of node that is of interest. */
export type Visitor = {
  [Node in ASTNode as Node["type"]]?: Visit<Node>;
};

/**
 * Visits every node of a tree in source order, each before what it holds.
 *
 * ```ts
 * import { parse, walk } from "@dotloom/graphviz/ast";
 *
 * const ids: string[] = [];
 * walk(parse("digraph { a -> { b c } }"), {
 *   NodeRef({ id }) {
 *     ids.push(id.value);
 *   },
 * });
 * console.log(ids); // ["a", "b", "c"]
 * ```
 */
export function walk(
  tree: ASTNode | readonly ASTNode[],
  visitor: Visitor | Visit,
): void {
  const nodes: ASTNode[] = [tree].flat().reverse();
  const parents: (ASTNode | undefined)[] = nodes.map(() => undefined);
  for (let node; (node = nodes.pop());) {
    const visit = typeof visitor === "function"
      ? visitor
      : visitor[node.type] as Visit | undefined;
    const parent = parents.pop();
    if (visit?.call(visitor, node, parent) === false) continue;
    const parts = partsOf(node);
    for (let at = parts.length - 1; at >= 0; at--) {
      const part = parts[at];
      if (!part) continue;
      nodes.push(part);
      parents.push(node);
    }
  }
}

function partsOf(node: ASTNode): (ASTNode | undefined)[] {
  switch (node.type) {
    case "Graph":
      return [node.id, ...node.children];
    case "Subgraph":
      return [node.id, ...node.children, ...node.attributes ?? []];
    case "Node":
    case "NodeRef":
      return [node.id, node.port, node.compass, ...node.children];
    case "NodeList":
    case "Edge":
      return [...node.targets, ...node.children];
    case "Attribute":
      return [node.key, node.value];
    default:
      return node.children;
  }
}
