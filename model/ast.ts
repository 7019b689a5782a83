/**
 * DOT as syntax: parse it, walk it, format it and write it, or convert between
 * syntax trees and models.
 *
 * ```ts
 * import { parse, stringify, walk } from "@dotloom/graphviz/ast";
 *
 * const tree = parse("digraph { old -> other }");
 * walk(tree, {
 *   NodeRef({ id }) {
 *     if (id.value === "old") id.value = "new";
 *   },
 * });
 * console.log(stringify(tree));
 * ```
 *
 * @module
 */
export type { DotSource } from "../ast/decode.ts";
export { format, type FormatOptions } from "../ast/format.ts";
export type { WhitespaceOptions } from "../ast/whitespace.ts";
export type { Limits, ReadOptions } from "../ast/limits.ts";
export {
  parse,
  type ParseOptions,
  type ParseResults,
  type StartRule,
} from "../ast/parse.ts";
export { DotParseStream } from "../ast/parse_stream.ts";
export type { PrintOptions } from "../ast/printer.ts";
export { stringify } from "../ast/stringify.ts";
export { DotSyntaxError } from "../ast/syntax_error.ts";
export type * from "../ast/types.ts";
export { type Visit, type Visitor, walk } from "../ast/walk.ts";
export { fromModel, type TreeOfModel } from "./graph/from_model.ts";
export { toModel, type ToModelOptions } from "./read/to_model.ts";
export type { FromModelOptions } from "./write/writer.ts";
