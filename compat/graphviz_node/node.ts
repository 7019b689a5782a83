import {
  Node as MainNode,
  type NodeAttributesObject,
  toDot,
} from "../../mod.ts";
import { assign, type AttributeValues, valuesOf } from "./attribute_values.ts";

/** A node, as `addNode` returns it. */
export class Node extends MainNode {
  /** Sets attributes. */
  override set(attributes: AttributeValues | undefined): void;
  /** Sets one attribute, as the main entry does. */
  override set<K extends keyof NodeAttributesObject>(
    key: K,
    value: NodeAttributesObject[K] | undefined,
  ): void;
  override set(
    first: AttributeValues | string | undefined,
    value?: unknown,
  ): void {
    if (typeof first === "string") super.set(first as never, value as never);
    else assign(this.attributes as never, first);
  }

  /** A copy of its attributes. */
  override get(): AttributeValues;
  /** One attribute. */
  override get<K extends keyof NodeAttributesObject>(
    key: K,
  ): NodeAttributesObject[K] | undefined;
  override get(key?: string): unknown {
    return key === undefined
      ? valuesOf(this.attributes)
      : super.get(key as never);
  }

  /** Its statement in DOT. */
  toDot(): string {
    return toDot(this);
  }
}
