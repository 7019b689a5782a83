import { dot as mainDot } from "../../mod.ts";
import { fromModel } from "../../model/ast.ts";
import type { EdgeModel } from "../ts_graphviz/edge.ts";
import {
  toModel,
  type ToModelConvertableASTNode,
} from "../ts_graphviz/from_dot.ts";
import type {
  RootGraphModel,
  SubgraphModel,
} from "../ts_graphviz/graph_types.ts";
import type { NodeModel } from "../ts_graphviz/node.ts";
import { withSyntaxErrors } from "./syntax_error.ts";
import { parseMainTree } from "./text.ts";
import { toMainTree } from "./translate.ts";

/** The model that each rule, and each type of tree, gives. */
export interface Models {
  /** Of a whole file. */
  dot: RootGraphModel;
  /** Of one graph. */
  graph: RootGraphModel;
  /** Of a subgraph. */
  subgraph: SubgraphModel;
  /** Of a node statement. */
  node: NodeModel;
  /** Of an edge statement. */
  edge: EdgeModel;
}

/**
 * Reads DOT into a model.
 *
 * ```ts
 * import { parse } from "@dotloom/graphviz/parser";
 *
 * console.log(parse("digraph { pump -> tank }").edges.length); // 1
 * const pump = parse("pump [shape=circle]", { rule: "node" });
 * console.log(pump.attributes.get("shape")); // circle
 * ```
 *
 * @throws {SyntaxError} If the source is not DOT.
 */
export function parse<R extends keyof Models = "dot">(
  source: string,
  options?: { rule?: R },
): Models[R] {
  const tree = parseMainTree(source, options) as ToModelConvertableASTNode;
  return withSyntaxErrors(source, () => toModel(tree)) as Models[R];
}

/**
 * Makes a model from a tree of `AST.parse`.
 *
 * ```ts
 * import { AST, convert } from "@dotloom/graphviz/parser";
 *
 * console.log(convert(AST.parse("graph { pump -- tank }")).directed); // false
 * ```
 */
export function convert<
  Tree extends { type: keyof Models; body: readonly object[] },
>(tree: Tree): Models[Tree["type"]] {
  const [translated] = toMainTree([
    tree as never,
  ]) as ToModelConvertableASTNode[];
  return toModel(translated) as Models[Tree["type"]];
}

/**
 * Reads a template of DOT into a graph. An interpolated value is one id or
 * value, or a part of one, and never syntax.
 *
 * ```ts
 * import { dot } from "@dotloom/graphviz/parser";
 *
 * const target = "tank; north";
 * console.log(dot`digraph { pump -> ${target} }`.edges.length); // 1
 * ```
 *
 * @throws {SyntaxError} If the template is not DOT.
 */
export function dot(
  strings: TemplateStringsArray,
  ...values: unknown[]
): RootGraphModel {
  // With values, an error's offset is not one into the template's own text.
  const source = values.length === 0 ? strings?.raw?.[0] ?? "" : "";
  const tree = withSyntaxErrors(
    source,
    () => fromModel(mainDot(strings, ...values as string[])),
  );
  return toModel(tree);
}
