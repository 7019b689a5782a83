// The two trees differ in names only, so one pass over fields serves all types.
// deno-lint-ignore-file no-explicit-any
import type * as main from "../../model/ast.ts";
import { type ASTNode, Types } from "./tree.ts";

/** The fields that hold one syntax node. */
const PARTS = ["id", "port", "compass", "key", "value"];
const LEAVES = ["Literal", "Attribute", "NodeRef", "Comment"];

/** The lower-case name of a type or rule of the main tree. */
function oldName(name: string): string {
  return name === "AttributeList" ? "attributes" : (Types as any)[name];
}

/** The main tree's name for a lower-case type or rule, if there is one. */
export function mainName(name: string): string | undefined {
  if (name === "attributes") return "AttributeList";
  for (const key in Types) if ((Types as any)[key] === name) return key;
}

/** Statements of the main tree, with lower-case types and a `body`. */
export function toOldTree(nodes: main.ASTNode[]): ASTNode[] {
  return translate(splitLists(nodes), "body", (node) => {
    // Graphviz ignores the list after a subgraph, and this tree has no place for it.
    const { type, children, attributes: _, ...fields } = node;
    const copy = { type: oldName(type), ...fields };
    if (node.kind) copy.kind = node.kind.toLowerCase();
    if (!LEAVES.includes(type)) copy.body = splitLists(children);
    return copy;
  });
}

/** Nodes of the lower-case tree, as the main tree has them. */
export function toMainTree(nodes: readonly ASTNode[]): main.ASTNode[] {
  return translate(nodes, "children", (node) => {
    const type = mainName(node?.type);
    if (!type) {
      throw new TypeError(
        `Expected a node of AST.parse's tree, but its type is ${node?.type}`,
      );
    }
    const { body = [], ...fields } = node;
    const copy = { ...fields, type, children: body };
    if (node.kind) copy.kind = node.kind[0].toUpperCase() + node.kind.slice(1);
    return copy;
  });
}

/** Copies trees with `rename`, whose result has its old children in `field`. */
function translate(
  nodes: readonly any[],
  field: string,
  rename: (node: any) => any,
): any[] {
  const lists = [[...nodes]];
  // The queue grows as it is read, so that depth takes no stack.
  for (const list of lists) {
    for (const [at, node] of list.entries()) {
      const copy = list[at] = rename(node);
      for (const part of PARTS) {
        if (copy[part]?.type) copy[part] = rename(copy[part]);
      }
      if (copy.targets) lists.push(copy.targets = [...copy.targets]);
      if (copy[field]) lists.push(copy[field] = [...copy[field]]);
    }
  }
  return lists[0];
}

/** `a, b [color=red]` is a statement about each node. */
function splitLists(nodes: main.ASTNode[]): main.ASTNode[] {
  return nodes.flatMap((node): main.ASTNode | main.ASTNode[] => {
    if (node.type !== "NodeList") return node;
    const { targets, children, location } = node;
    return targets.map(({ id }) => ({ type: "Node", id, children, location }));
  });
}
