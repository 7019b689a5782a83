import * as main from "../../model/ast.ts";
import type {
  AttributeListASTNode,
  CommentKind,
  DotASTNode,
  EdgeASTNode,
  NodeASTNode,
  PrintOptions,
  SubgraphASTNode,
} from "../../model/ast.ts";
import { lazyTree } from "../../model/write/writer.ts";
import { withoutNulls } from "../without_nulls.ts";
import { ASTNodeCountExceededError } from "./create_element.ts";
import type { DotObjectModel } from "./graph_types.ts";
import { print } from "./stringify.ts";

/** The key of the strings in a model that DOT spelled as ts-graphviz would not. */
export const VERBATIM: unique symbol = /* @__PURE__ */ Symbol("verbatim");

/** Options of {@linkcode fromModel}. */
export interface ConvertFromModelOptions {
  /** How comments are spelled. Default: `"Slash"`. */
  commentKind?: CommentKind;
  /** The most syntax nodes to make. Default: 0, which is no limit. */
  maxASTNodes?: number;
}

/** Options of {@linkcode toDot}. */
export interface ToDotOptions {
  /** How the model becomes a tree. */
  convert?: ConvertFromModelOptions;
  /** How the tree becomes text. */
  print?: PrintOptions;
}

/** The kind of tree that a kind of model becomes. */
export type ModelToAST<Model extends DotObjectModel> = {
  Graph: DotASTNode;
  Subgraph: SubgraphASTNode;
  Node: NodeASTNode;
  Edge: EdgeASTNode;
  AttributeList: AttributeListASTNode;
}[Model["$$type"]];

/**
 * Writes a model as DOT, in the bytes of ts-graphviz 3.0.7 where those are right.
 *
 * ```ts
 * import { digraph, toDot } from "@dotloom/graphviz/ts-graphviz";
 *
 * const plant = digraph((g) => g.edge(["pump:e", "tank:w"]));
 * console.log(toDot(plant, { print: { indentSize: 4 } }));
 * // digraph {
 * //     "pump":"e" -> "tank":"w";
 * // }
 * ```
 */
export function toDot(model: DotObjectModel, options?: ToDotOptions): string {
  const convert = withoutNulls(options?.convert);
  const tree = convert.maxASTNodes
    ? fromModel(model, convert)
    : lazyTree(model as never, convert);
  const verbatim = (model as { [VERBATIM]?: Set<string> })[VERBATIM];
  return print(tree, options?.print, ({ value }) => !!verbatim?.has(value));
}

/**
 * Makes the syntax tree of a model.
 *
 * ```ts
 * import { fromModel, Node } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(fromModel(new Node("pump")).id.value); // pump
 * ```
 */
export function fromModel<Model extends DotObjectModel>(
  model: Model,
  options?: ConvertFromModelOptions,
): ModelToAST<Model> {
  const set = withoutNulls(options);
  const tree = main.fromModel(model as never, set) as ModelToAST<Model>;
  const { maxASTNodes = 0 } = set;
  let count = 0;
  if (maxASTNodes > 0) main.walk(tree, () => count++);
  if (maxASTNodes > 0 && count > maxASTNodes) {
    throw new ASTNodeCountExceededError(count, maxASTNodes);
  }
  return tree;
}

/** {@linkcode fromModel} with its options chosen beforehand. */
export class FromModelConverter {
  readonly #options: ConvertFromModelOptions | undefined;

  /** Keeps `options`. */
  constructor(options?: ConvertFromModelOptions) {
    this.#options = options;
  }

  /**
   * Makes the syntax tree of a model.
   *
   * ```ts
   * import { FromModelConverter, Node } from "@dotloom/graphviz/ts-graphviz";
   *
   * console.log(new FromModelConverter().convert(new Node("pump")).type);
   * // Node
   * ```
   */
  convert<Model extends DotObjectModel>(model: Model): ModelToAST<Model> {
    return fromModel(model, this.#options);
  }
}
