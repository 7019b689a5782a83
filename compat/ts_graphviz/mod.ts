/**
 * The exports of `ts-graphviz` 3.0.7, with those of its `/ast` and `/adapter`,
 * for programs that move from it. New programs want the main entry.
 *
 * ```ts
 * import { digraph, toDot } from "@dotloom/graphviz/ts-graphviz";
 *
 * const plant = digraph((g) => {
 *   g.node("pump", { label: "<<b>Pump</b>>" });
 *   g.edge(["pump:e", "tank:w"]);
 * });
 * console.log(toDot(plant));
 * ```
 *
 * @module
 */
export { type Format, type Layout, RenderError } from "../../adapter/mod.ts";
export type { ParseResults } from "../../ast/parse.ts";
export type * from "../../ast/types.ts";
export {
  type $keywords,
  type ArrowType,
  type Attribute,
  attribute,
  type AttributeKey,
  type AttributeValue,
  type ClusterSubgraphAttributeKey,
  type Color,
  type Compass,
  DotSyntaxError,
  type EdgeAttributeKey,
  type ForwardRefNode,
  type GraphAttributeKey,
  type NodeAttributeKey,
  type NodeRef,
  type NodeRefLike,
  type Port,
  type Shape,
  type Style,
  type SubgraphAttributeKey,
} from "../../mod.ts";
export type { PrintOptions, StartRule as Rule } from "../../model/ast.ts";
export { Attributes as AttributesBase } from "../../model/elements/attributes.ts";
export { GraphBase } from "../../model/graph/graph_base.ts";
export { RootGraph } from "../../model/graph/root_graph.ts";
export type * from "./attribute_types.ts";
export {
  AttributeList,
  type AttributeListModel,
  AttributesGroup,
} from "./attributes.ts";
export * from "./builders.ts";
export * from "./create_element.ts";
export * from "./edge.ts";
export * from "./from_dot.ts";
export type * from "./graph_types.ts";
export {
  createModelsContext,
  Digraph,
  Graph,
  registerDefault,
  RootModelsContext,
  Subgraph,
} from "./graphs.ts";
export * from "./guards.ts";
export * from "./node.ts";
export {
  type EdgeTarget,
  type EdgeTargetLike,
  type EdgeTargetLikeTuple,
  type EdgeTargetTuple,
  isCompass,
  isForwardRefNode,
  isNodeRef,
  isNodeRefGroupLike,
  isNodeRefLike,
  type NodeRefGroup,
  type NodeRefGroupLike,
  toNodeRef,
  toNodeRefGroup,
} from "./node_refs.ts";
export { type CommonParseOptions, parse, type ParseOptions } from "./parse.ts";
export * from "./render.ts";
export {
  type EndOfLine,
  type IndentStyle,
  Printer,
  stringify,
} from "./stringify.ts";
export {
  type ConvertFromModelOptions,
  fromModel,
  FromModelConverter,
  type ModelToAST,
  toDot,
  type ToDotOptions,
} from "./to_dot.ts";
export type * from "./value_types.ts";
