import type { ASTNode, AttributeASTNode } from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";

/** Every attribute in a tree, with the node that holds it. */
export function attributesOf(
  root: ASTNode,
): { attribute: AttributeASTNode; parent: ASTNode }[] {
  const found: { attribute: AttributeASTNode; parent: ASTNode }[] = [];
  walk(root, {
    Attribute: (attribute, parent) =>
      void found.push({ attribute, parent: parent! }),
  });
  return found;
}
