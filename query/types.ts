import type {
  EdgeAttributesObject,
  NodeAttributesObject,
} from "../model/attributes/objects.ts";
import type { AttributeValue } from "../model/attributes/types.ts";

/** Asked about each node, with the attributes that are in force for it. */
export type NodeCallback<Result> = (
  id: string,
  attributes: NodeAttributesObject & Record<string, AttributeValue | undefined>,
) => Result;

/** One edge between two nodes. */
export interface SingleEdge {
  /** The id of the node that it leaves. */
  tail: string;
  /** The id of the node that it reaches. */
  head: string;
  /** Those in force, with its ports as `tailport` and `headport`. */
  attributes: EdgeAttributesObject & Record<string, AttributeValue | undefined>;
}
