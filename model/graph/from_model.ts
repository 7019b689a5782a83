import type { LazyBody } from "../../ast/printer.ts";
import type {
  ASTNode,
  AttributeListASTNode,
  DotASTNode,
  EdgeASTNode,
  NodeASTNode,
  SubgraphASTNode,
} from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";
import { type FromModelOptions, lazyTree } from "../write/writer.ts";
import type { DotObjectModel } from "./types.ts";

/** The kind of tree that each kind of model becomes. */
export interface TreeOfModel {
  /** A whole file, so that it has room for the graph's comment. */
  Graph: DotASTNode;
  /** A subgraph statement. */
  Subgraph: SubgraphASTNode;
  /** A node statement. */
  Node: NodeASTNode;
  /** An edge statement. */
  Edge: EdgeASTNode;
  /** A statement of defaults. */
  AttributeList: AttributeListASTNode;
}

/**
 * Makes the syntax tree of a model. The tree has no locations.
 *
 * ```ts
 * import { Node } from "@dotloom/graphviz";
 * import { fromModel } from "@dotloom/graphviz/ast";
 *
 * const tree = fromModel(new Node("seed"));
 * console.log(tree.type, tree.id.value); // Node seed
 * ```
 */
export function fromModel<Model extends DotObjectModel>(
  model: Model,
  options: FromModelOptions = {},
): TreeOfModel[Model["$$type"]] {
  const tree = lazyTree(model, options);
  walk(tree, (node: ASTNode & LazyBody) => {
    if (node.statements) {
      node.children = [...node.statements];
      delete node.statements;
    }
    return node.type !== "Node" && node.type !== "Attribute";
  });
  return tree as TreeOfModel[Model["$$type"]];
}
