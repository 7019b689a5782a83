import { Node as MainNode, type NodeAttributeKey } from "../../mod.ts";
import type {
  AttributesGroupModel,
  NodeAttributesObject,
} from "./attribute_types.ts";
import { AttributesGroup } from "./attributes.ts";

/** A `Node`. */
export type NodeModel = Node;

/** A node. A string that is a whole HTML-like label is HTML. */
export class Node extends MainNode {
  /** Its own attributes, without the defaults that reach it. */
  declare readonly attributes:
    & AttributesGroupModel<NodeAttributeKey>
    & MainNode["attributes"];

  /** Makes a node that is in no graph yet. */
  constructor(id: string, attributes?: NodeAttributesObject) {
    super(id);
    this.attributes = new AttributesGroup(attributes ?? undefined) as never;
  }
}
