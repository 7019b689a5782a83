// Syntax nodes for the parts of a model that need no context.
import { NO_CHILDREN } from "../../ast/cursor.ts";
import { completeEscapes } from "../../ast/quote.ts";
import type {
  AttributeASTNode,
  LiteralASTNode,
  NodeRefASTNode,
  NodeRefGroupASTNode,
} from "../../ast/types.ts";
import type { NodeRef } from "../elements/edge.ts";
import { Node } from "../elements/node.ts";
import { HtmlLabel } from "../labels/label.ts";
import { hasPort, type Pair } from "../store/statements.ts";

/** The attributes in which Graphviz expands backslash escapes. */
const HAS_ESCAPES = /(label|tooltip|URL|href|target|^id)$/;

export function literal(
  value: string,
  quoted: boolean | "html",
): LiteralASTNode {
  return { type: "Literal", value, quoted, children: NO_CHILDREN };
}

export function attributeNode(key: string, value: Pair[1]): AttributeASTNode {
  return {
    type: "Attribute",
    key: literal(key, false),
    value: valueLiteral(key, value),
    children: NO_CHILDREN,
  };
}

export function refNode(ref: NodeRef): NodeRefASTNode {
  const id = literal(ref.id, true);
  const node: NodeRefASTNode = { type: "NodeRef", id, children: NO_CHILDREN };
  if (ref instanceof Node) return node;
  if (ref.port !== undefined) node.port = literal(ref.port, true);
  if (ref.compass !== undefined) node.compass = literal(ref.compass, true);
  return node;
}

export function groupNode(refs: NodeRef[], list: boolean): NodeRefGroupASTNode {
  const children = refs.map(refNode);
  return list || refs.some(hasPort)
    ? { type: "NodeRefGroup", list: true, children }
    : { type: "NodeRefGroup", children };
}

export function valueLiteral(key: string, value: Pair[1]): LiteralASTNode {
  if (typeof value === "number" || typeof value === "boolean") {
    return literal(String(value), false);
  }
  if (value instanceof HtmlLabel) return literal(value.markup, "html");
  const text = typeof value === "string" ? value : String(value);
  const expands = text.includes("\\") && HAS_ESCAPES.test(key);
  return literal(expands ? completeEscapes(text) : text, true);
}
