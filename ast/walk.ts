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
    pushParts(node, nodes);
    while (parents.length < nodes.length) parents.push(node);
  }
}

/** Puts what `node` holds on a stack, the last first. */
function pushParts(node: ASTNode, stack: ASTNode[]): void {
  if (node.type === "Attribute") return void stack.push(node.value, node.key);
  if (node.type === "Subgraph") pushAll(node.attributes, stack);
  pushAll(node.children, stack);
  switch (node.type) {
    case "NodeList":
    case "Edge":
      return pushAll(node.targets, stack);
    case "Node":
    case "NodeRef":
      if (node.compass) stack.push(node.compass);
      if (node.port) stack.push(node.port);
      // falls through
    case "Graph":
    case "Subgraph":
      if (node.id) stack.push(node.id);
  }
}

function pushAll(nodes: ASTNode[] | undefined, stack: ASTNode[]): void {
  for (let at = nodes?.length ?? 0; at--;) {
    if (nodes![at]) stack.push(nodes![at]);
  }
}
