import type {
  EdgeAttributesObject,
  NodeAttributesObject,
} from "../model/attributes/objects.ts";
import type { AttributeValue } from "../model/attributes/types.ts";

/** Attributes by any name. One that was read from DOT is a string or an HTML-like label. */
export type AnyAttributes = Record<string, AttributeValue | undefined>;

/** Asked about each node, with the attributes that are in force for it. */
export type NodeCallback<Result> = (
  id: string,
  attributes: NodeAttributesObject & AnyAttributes,
) => Result;

/** One edge between two nodes. */
export interface SingleEdge {
  /** The id of the node that it leaves. */
  tail: string;
  /** The id of the node that it reaches. */
  head: string;
  /** Those in force, with its ports as `tailport` and `headport`. */
  attributes: EdgeAttributesObject & AnyAttributes;
}
