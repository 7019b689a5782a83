// Copies keep their subclass. Its constructor may take anything, so only the
// base class's runs, and the subclass's public fields are carried over.
import {
  type AnyAttributes,
  entriesOf,
  store,
} from "../elements/attributes.ts";
import { EdgeBase, type Target } from "../elements/edge.ts";
import { Node } from "../elements/node.ts";

export function copyNode(node: Node): Node {
  const copy = construct(Node, [node.id], node);
  copyAttributes(node.attributes, copy.attributes);
  return copy;
}

export function copyEdge(edge: EdgeBase, targets: Target[]): EdgeBase {
  const copy = construct(EdgeBase, [["", ""]], edge);
  Object.assign(copy, { targets });
  copyAttributes(edge.attributes, copy.attributes);
  return copy;
}

export function copyAttributes(from: AnyAttributes, to: AnyAttributes): void {
  for (const [key, value] of entriesOf(from)) store(to, key, value);
  to.comment = from.comment;
}

/** An object of the class of `original`, with its fields. */
export function construct<T extends object>(
  base: abstract new (...args: never[]) => unknown,
  args: unknown[],
  original: T,
): T {
  const copy: T = Reflect.construct(base, args, original.constructor);
  for (const key of Object.keys(original) as (keyof T)[]) {
    if (key !== "attributes" && key !== "targets") copy[key] = original[key];
  }
  return copy;
}
