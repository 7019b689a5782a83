import * as main from "../../model/ast.ts";
import { dedentComments } from "../dedent_comments.ts";
import { widenRanges } from "../widen_ranges.ts";
import { withoutNulls } from "../without_nulls.ts";
import { withSyntaxErrors } from "./syntax_error.ts";
import { mainName, toMainTree, toOldTree } from "./translate.ts";
import type * as AST from "./tree.ts";

/** What `AST.parse` returns for each rule. */
export interface ParseResults {
  /** A whole file. */
  dot: AST.Dot;
  /** Exactly one graph. */
  graph: AST.Graph;
  /** `subgraph s { … }` */
  subgraph: AST.Subgraph;
  /** `a [color=red]` */
  node: AST.Node;
  /** `a -> b [color=red]`, or the same with `--`. */
  edge: AST.Edge;
  /** `node [color=red]` */
  attributes: AST.Attributes;
  /** `color=red` */
  attribute: AST.Attribute;
  /** What may stand between a graph's braces. */
  cluster_statements: AST.ClusterStatement[];
}

/** What a source can be parsed as. */
export type Rule = keyof ParseResults;

/** Options of `parse` and `AST.parse`. */
export interface ParseOption<R extends Rule = Rule> {
  /** What the source is. Default: `"dot"`. */
  rule?: R;
}

/** Options of `AST.stringify`. */
export interface StringifyOption {
  /** Whether an edge outside any graph is written with `->`. Default: `true`. */
  directed?: boolean;
  /** How many spaces make one level. Default: 2. */
  indentSize?: number;
}

/**
 * Reads DOT into a syntax tree with locations.
 *
 * ```ts
 * import { AST } from "@dotloom/graphviz/parser";
 *
 * console.log(AST.parse("pump -> tank", { rule: "edge" }).targets.length); // 2
 * ```
 *
 * @throws {SyntaxError} If the source is not DOT.
 */
export function parse<R extends Rule = "dot">(
  source: string,
  options?: ParseOption<R>,
): ParseResults[R] {
  const tree = parseMainTree(source, options);
  widenRanges(tree, source);
  const nodes = toOldTree([tree].flat());
  return (Array.isArray(tree) ? nodes : nodes[0]) as ParseResults[R];
}

/**
 * Writes a syntax tree, or a list of statements, as DOT.
 *
 * ```ts
 * import { AST } from "@dotloom/graphviz/parser";
 *
 * console.log(AST.stringify(AST.parse("graph{pump--tank}"), { indentSize: 4 }));
 * // graph {
 * //     pump -- tank;
 * // }
 * ```
 */
export function stringify(
  tree: AST.ASTNode | readonly AST.ASTNode[],
  options?: StringifyOption,
): string {
  return main.stringify(toMainTree([tree].flat()), withoutNulls(options));
}

/** {@linkcode stringify} with its options chosen beforehand. */
export class Compiler {
  readonly #options: StringifyOption | undefined;

  /** Keeps `options`. */
  constructor(options?: StringifyOption) {
    this.#options = options;
  }

  /** Writes a syntax tree as DOT. */
  stringify(tree: AST.ASTNode): string {
    return stringify(tree, this.#options);
  }
}

/** Parses by a lower-case rule, into the main entry's tree. */
export function parseMainTree(
  source: string,
  options?: ParseOption,
): main.ASTNode | main.ASTNode[] {
  const rule = options?.rule ?? "dot";
  const startRule = (mainName(rule) ?? rule) as main.StartRule;
  const tree = withSyntaxErrors(
    source,
    () => main.parse(source, { startRule }),
  );
  dedentComments(tree, source);
  return tree;
}
