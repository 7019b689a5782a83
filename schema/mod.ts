/**
 * Diagrams of a data model: which type uses which, in a Kaolin scope, a JSON
 * Schema, OpenAPI or AsyncAPI document, or schemas of Zod, Valibot, ArkType,
 * TypeBox and Effect.
 *
 * @module
 */
export type { DiagramOptions, NeighborhoodOptions } from "./diagram_options.ts";
export { fromJsonSchema, type JsonSchemaOptions } from "./from_json_schema.ts";
export { fromStandardSchemas } from "./from_standard_schemas.ts";
export {
  dotFormatForNeighborhood,
  neighborhoodGraph,
} from "./neighborhood_graph.ts";
export { type OrderedType, orderTypes } from "./order_types.ts";
export { dotFormatForScope, scopeGraph } from "./scope_graph.ts";
export type {
  Field,
  KaolinScope,
  NamedType,
  Scope,
  StandardJsonSchema,
  TypeBoxSchema,
  TypeScope,
  TypeShape,
  UnresolvedReference,
} from "./types.ts";
