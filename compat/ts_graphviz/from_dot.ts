import * as main from "../../model/ast.ts";
import type {
  DotASTNode,
  EdgeASTNode,
  GraphASTNode,
  NodeASTNode,
  SubgraphASTNode,
} from "../../model/ast.ts";
import type { EdgeModel } from "./edge.ts";
import type {
  ModelsContext,
  RootGraphModel,
  SubgraphModel,
} from "./graph_types.ts";
import { createModelsContext } from "./graphs.ts";
import type { NodeModel } from "./node.ts";
import { type ParseOptions, parseWithinLimits } from "./parse.ts";
import { VERBATIM } from "./to_dot.ts";

/** A tree that has a model. */
export type ToModelConvertableASTNode =
  | DotASTNode
  | GraphASTNode
  | SubgraphASTNode
  | NodeASTNode
  | EdgeASTNode;

/** The model of a type of syntax node. */
export type ModelOf<Type> = Type extends "Dot" | "Graph" ? RootGraphModel
  : Type extends "Subgraph" ? SubgraphModel
  : Type extends "Node" ? NodeModel
  : Type extends "Edge" ? EdgeModel
  : never;

/** The model of a tree. */
export type ASTToModel<Tree extends { type: string }> = ModelOf<Tree["type"]>;

/** Options of {@linkcode toModel}. */
export interface ConvertToModelOptions {
  /** The classes to create in place of the built-in ones. */
  models?: Partial<ModelsContext>;
}

/** Options of {@linkcode fromDot}. */
export interface FromDotOptions<
  R extends ToModelConvertableASTNode["type"] = "Dot",
> {
  /** How the text becomes a tree. */
  parse?: ParseOptions<R>;
  /** How the tree becomes a model. */
  convert?: ConvertToModelOptions;
}

/**
 * Reads DOT into a model, keeping its order and its comments.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(fromDot("digraph { pump -> tank }").edges.length); // 1
 * console.log(fromDot("pump", { parse: { startRule: "Node" } }).id); // pump
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, or is past a limit.
 */
export function fromDot<R extends ToModelConvertableASTNode["type"] = "Dot">(
  source: string,
  options?: FromDotOptions<R>,
): ModelOf<R> {
  const tree = parseWithinLimits(
    source,
    options?.parse,
  ) as ToModelConvertableASTNode;
  return toModel(tree, options?.convert) as ModelOf<R>;
}

/**
 * Makes a model from a syntax tree.
 *
 * ```ts
 * import { parse, toModel } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(toModel(parse("graph { pump -- tank }")).edges.length); // 1
 * ```
 */
export function toModel<Tree extends ToModelConvertableASTNode>(
  tree: Tree,
  options?: ConvertToModelOptions,
): ASTToModel<Tree> {
  const models = createModelsContext(options?.models);
  const model = main.toModel(tree, { models });
  // A real line break is not `\n`: in a record, for one, it is only a space.
  const verbatim = new Set<string>();
  main.walk(tree, (node) => {
    if (node.type === "Literal" && node.location) {
      if (/^$|[\n\r]|\\"/.test(node.value)) verbatim.add(node.value);
    }
  });
  if (verbatim.size > 0) Object.assign(model, { [VERBATIM]: verbatim });
  return model as ASTToModel<Tree>;
}

/** {@linkcode toModel} with its options chosen beforehand. */
export class ToModelConverter {
  readonly #options: ConvertToModelOptions | undefined;

  /** Keeps `options`. */
  constructor(options?: ConvertToModelOptions) {
    this.#options = options;
  }

  /**
   * Makes a model from a syntax tree.
   *
   * ```ts
   * import { parse, ToModelConverter } from "@dotloom/graphviz/ts-graphviz";
   *
   * const tree = parse("graph plant {}");
   * console.log(new ToModelConverter().convert(tree).id); // plant
   * ```
   */
  convert<Tree extends ToModelConvertableASTNode>(
    tree: Tree,
  ): ASTToModel<Tree> {
    return toModel(tree, this.#options);
  }
}
