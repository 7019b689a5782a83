/**
 * Build, read, edit and write Graphviz graphs. To draw them, see `./adapter`.
 *
 * ```ts
 * import { digraph, fromDot, toDot } from "@dotloom/graphviz";
 *
 * const built = digraph("tea", (g) => g.edge(["boil", "steep", "pour"]));
 * const read = fromDot(toDot(built));
 * read.getNode("steep")?.attributes.set("color", "green");
 * ```
 *
 * @module
 */
export type { DotSource } from "./ast/decode.ts";
export type { WhitespaceOptions } from "./ast/whitespace.ts";
export type { ReadOptions } from "./ast/limits.ts";
export type { PrintOptions } from "./ast/printer.ts";
export { DotSyntaxError } from "./ast/syntax_error.ts";
export type { CommentKind } from "./ast/types.ts";
export * from "./model/attributes/mod.ts";
export {
  fromDot,
  fromDotAll,
  type FromDotOptions,
} from "./model/read/from_dot.ts";
export { editDot } from "./model/edit/edit_dot.ts";
export { toDot } from "./model/graph/to_dot.ts";
export type { ToDotOptions } from "./model/write/print_model.ts";
export { toDotStream } from "./model/graph/to_dot_stream.ts";
export type { ToModelOptions } from "./model/read/to_model.ts";
export type { FromModelOptions } from "./model/write/writer.ts";
export type { Callback } from "./model/graph/arguments.ts";
export type {
  AttributeList,
  AttributeListKind,
} from "./model/elements/attribute_list.ts";
export type {
  AttributeEntries,
  Attributes,
} from "./model/elements/attributes.ts";
export {
  type Builder,
  type Builders,
  digraph,
  graph,
  type RootBuilders,
  strict,
  subgraph,
  withContext,
} from "./model/graph/builders.ts";
export type { NodeRef, NodeRefLike } from "./model/elements/edge.ts";
export {
  Edge,
  type EdgeEnds,
  type EdgeTarget,
  type EdgeTargetLike,
  type EdgeTargetLikeTuple,
  type EdgeTargetTuple,
} from "./model/graph/graph_base.ts";
export {
  type GraphBase,
  type GraphDefaults,
  type GraphDefaultsObject,
  Subgraph,
} from "./model/graph/graph_base.ts";
export * from "./model/graph/guards.ts";
export type { ModelsContext } from "./model/graph/graph_base.ts";
export { type ForwardRefNode, Node, type Port } from "./model/elements/node.ts";
export { Digraph, Graph, type RootGraph } from "./model/graph/root_graph.ts";
export type * from "./model/graph/types.ts";
export * from "./model/labels/mod.ts";
export * from "./model/check/mod.ts";
export * from "./model/read/dot.ts";
