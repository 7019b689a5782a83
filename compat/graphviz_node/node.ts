import {
  Node as MainNode,
  type NodeAttributesObject,
  toDot,
} from "../../mod.ts";
import { assign, type AttributeValues, valuesOf } from "./attribute_values.ts";

/** A node, as `addNode` returns it. */
export class Node extends MainNode {
  /**
   * Sets attributes.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pump = new Graph().addNode("pump");
   * pump.set({ shape: "circle" });
   * console.log(pump.get("shape")); // circle
   * ```
   */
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

  /**
   * A copy of its attributes.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pump = new Graph().addNode("pump", { shape: "circle" });
   * console.log(pump.get()); // { shape: "circle" }
   * ```
   */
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

  /**
   * Its statement in DOT.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pump = new Graph().addNode("pump");
   * console.log(pump.toDot()); // "pump";
   * ```
   */
  toDot(): string {
    return toDot(this);
  }
}
