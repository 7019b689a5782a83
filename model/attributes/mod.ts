export { attribute } from "./attribute.ts";
export type {
  AttributeKey,
  ClusterSubgraphAttributeKey,
  EdgeAttributeKey,
  GraphAttributeKey,
  NodeAttributeKey,
  SubgraphAttributeKey,
} from "./keys.ts";
export type { $keywords } from "./keywords.ts";
export type {
  AttributesObject,
  EdgeAttributesObject,
  GraphAttributesObject,
  NodeAttributesObject,
  SubgraphAttributesObject,
} from "./objects.ts";
export type { Attribute, AttributeValue } from "./types.ts";
export type { ArrowType, Color, Compass, Shape, Style } from "./values.ts";
