import { GRAPH_ELEMENTS } from "../../ast/limits.ts";
import type { ParseResults } from "../../ast/parse.ts";
import * as main from "../../model/ast.ts";
import {
  type ASTNode,
  DotSyntaxError,
  type StartRule,
} from "../../model/ast.ts";
import { dedentComments } from "../dedent_comments.ts";
import { widenRanges } from "../widen_ranges.ts";
import { withoutNulls } from "../without_nulls.ts";

/** Options of everything that reads DOT. A limit of 0 is no limit. */
export interface CommonParseOptions {
  /** A name for the source, to show in errors. */
  filename?: string;
  /** The most bytes to read. Default: 128 MiB. */
  maxInputSize?: number;
  /** The most syntax nodes to make. Default: 8,000,000 ids and values. */
  maxASTNodes?: number;
  /** The most edges in one chain. Default: 0. */
  maxEdgeChainDepth?: number;
  /** How deep the angle brackets of an HTML string may nest. Default: 0. */
  maxHtmlNestingDepth?: number;
}

/** Options of {@linkcode parse}. */
export interface ParseOptions<R extends StartRule = StartRule>
  extends CommonParseOptions {
  /** What the source is. Default: `"Dot"`, a whole file. */
  startRule?: R;
}

/**
 * Reads DOT into a syntax tree with locations.
 *
 * ```ts
 * import { parse } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(parse("pump -> tank", { startRule: "Edge" }).targets.length);
 * // 2
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, or is past a limit.
 */
export function parse<R extends StartRule = "Dot">(
  source: string,
  options: ParseOptions<R> = {},
): ParseResults[R] {
  const tree = parseWithinLimits(source, options);
  widenRanges(tree, source);
  return tree;
}

/** {@linkcode parse}, with the main entry's locations. */
export function parseWithinLimits<R extends StartRule>(
  source: string,
  given?: ParseOptions<R>,
): ParseResults[R] {
  const options = withoutNulls(given);
  const { startRule, filename, maxInputSize, maxASTNodes } = options;
  const { maxEdgeChainDepth, maxHtmlNestingDepth } = options;
  if (maxInputSize) {
    // A string has at least as many bytes as code units.
    const isLong = source.length > maxInputSize;
    const { length } = isLong ? source : new TextEncoder().encode(source);
    enforce(options, "maxInputSize", length, "The input's size");
  }
  let tree: ParseResults[R];
  try {
    tree = main.parse(source, {
      startRule,
      filename,
      maxInputSize: maxInputSize === undefined ? undefined : Infinity,
      // No node counts as more elements than a graph does. This stops a huge
      // input early, and the exact count follows.
      maxElements: maxASTNodes === 0
        ? Infinity
        : maxASTNodes && maxASTNodes * GRAPH_ELEMENTS,
    });
  } catch (error) {
    if (
      error instanceof DotSyntaxError && error.reason.includes("maxElements")
    ) {
      const limit = maxASTNodes
        ? `${maxASTNodes}; raise the maxASTNodes`
        : "$1; raise the maxASTNodes";
      const reason = error.reason.replace(
        /(\d+); raise the maxElements/,
        limit,
      );
      const message = error.message.replace(error.reason, () => reason);
      Object.assign(error, { reason, message });
    }
    throw error;
  }
  if (maxASTNodes || maxEdgeChainDepth || maxHtmlNestingDepth) {
    enforceOnTree(tree, options);
  }
  dedentComments(tree, source);
  return tree;
}

function enforceOnTree(
  tree: ASTNode | ASTNode[],
  options: CommonParseOptions,
): void {
  let count = 0;
  main.walk(tree, (node) => {
    enforce(options, "maxASTNodes", ++count, "The count of syntax nodes", node);
    if (node.type === "Edge") {
      const edges = node.targets.length - 1;
      enforce(options, "maxEdgeChainDepth", edges, "This chain's length", node);
    } else if (node.type === "Literal" && node.quoted === "html") {
      const depth = bracketDepth(node.value);
      enforce(options, "maxHtmlNestingDepth", depth, "This nesting", node);
    }
  });
}

function enforce(
  options: CommonParseOptions,
  name: Exclude<keyof CommonParseOptions, "filename">,
  amount: number,
  what: string,
  node?: ASTNode,
): void {
  const limit = options[name];
  if (!limit || amount <= limit) return;
  throw new DotSyntaxError(
    `${what} exceeds the limit of ${limit}; raise the ${name} option to read it`,
    node?.location?.start,
    undefined,
    options.filename,
  );
}

/** The label's own brackets count as the first level. */
function bracketDepth(markup: string): number {
  let depth = 1;
  let deepest = 1;
  for (const char of markup) {
    if (char === "<") deepest = Math.max(deepest, ++depth);
    else if (char === ">") depth--;
  }
  return deepest;
}
