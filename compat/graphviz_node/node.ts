import { Node as MainNode, toDot } from "../../mod.ts";
import { assign, type AttributeValues, valuesOf } from "./attribute_values.ts";

/** A node, as `addNode` returns it. */
export class Node extends MainNode {
  /** Sets attributes. */
  set(attributes: AttributeValues | undefined): void {
    assign(this.attributes as never, attributes);
  }

  /** A copy of its attributes. */
  get(): AttributeValues {
    return valuesOf(this.attributes);
  }

  /** Its statement in DOT. */
  toDot(): string {
    return toDot(this);
  }
}
