import { Edge as MainEdge, type EdgeAttributeKey } from "../../mod.ts";
import type {
  AttributesGroupModel,
  EdgeAttributesObject,
} from "./attribute_types.ts";
import { AttributesGroup } from "./attributes.ts";
import {
  type EdgeTargetLikeTuple,
  type EdgeTargetTuple,
  withPorts,
} from "./node_refs.ts";

/** An `Edge`. */
export type EdgeModel = Edge;

/** An edge statement. `"a:p"` as an end is the port `p` of the node `a`. */
export class Edge extends MainEdge {
  /** Its ends. */
  declare readonly targets: EdgeTargetTuple;
  /** Its own attributes, without the defaults that reach it. */
  declare readonly attributes:
    & AttributesGroupModel<EdgeAttributeKey>
    & MainEdge["attributes"];

  /** Makes an edge that is in no graph yet. */
  constructor(targets: EdgeTargetLikeTuple, attributes?: EdgeAttributesObject) {
    super(withPorts(targets));
    this.attributes = new AttributesGroup(attributes ?? undefined) as never;
  }
}
