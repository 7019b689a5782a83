import {
  type Compass,
  Edge as MainEdge,
  type EdgeAttributesObject,
  type ForwardRefNode,
  toDot,
} from "../../mod.ts";
import { legacyEnd } from "../../model/legacy_strings.ts";
import {
  assign,
  type AttributeValues,
  unquote,
  valuesOf,
} from "./attribute_values.ts";

/** An edge, as `addEdge` returns it. */
export class Edge extends MainEdge {
  readonly #directed: boolean;

  /** Graphs make their own edges. */
  constructor(from: string, to: string, directed: boolean) {
    super([from, to]);
    this.#directed = directed;
  }

  /**
   * Sets attributes.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pipe = new Digraph().addEdge("pump", "tank");
   * pipe.set({ color: "blue" });
   * console.log(pipe.get("color")); // blue
   * ```
   */
  override set(attributes: AttributeValues | undefined): void;
  /** Sets one attribute, as the main entry does. */
  override set<K extends keyof EdgeAttributesObject>(
    key: K,
    value: EdgeAttributesObject[K] | undefined,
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
   * import { Digraph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pipe = new Digraph().addEdge("pump", "tank", { color: "blue" });
   * console.log(pipe.get()); // { color: "blue" }
   * ```
   */
  override get(): AttributeValues;
  /** One attribute. */
  override get<K extends keyof EdgeAttributesObject>(
    key: K,
  ): EdgeAttributesObject[K] | undefined;
  override get(key?: string): unknown {
    return key === undefined
      ? valuesOf(this.attributes)
      : super.get(key as never);
  }

  /**
   * Chooses where it leaves its first node.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pipe = new Digraph().addEdge("pump", "tank");
   * pipe.setNodeOnePort("out");
   * console.log(pipe.toDot()); // "pump":"out" -> "tank";
   * ```
   */
  setNodeOnePort(port?: string | null, compassPoint?: Compass): void {
    this.#setPort(0, port, compassPoint);
  }

  /**
   * Chooses where it meets its second node.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pipe = new Digraph().addEdge("pump", "tank");
   * pipe.setNodeTwoPort("in", "n");
   * console.log(pipe.toDot()); // "pump" -> "tank":"in":"n";
   * ```
   */
  setNodeTwoPort(port?: string | null, compassPoint?: Compass): void {
    this.#setPort(1, port, compassPoint);
  }

  /**
   * Its statement in DOT.
   *
   * ```ts
   * import { Digraph } from "@dotloom/graphviz/graphviz-node";
   *
   * const pipe = new Digraph().addEdge("pump", "tank");
   * console.log(pipe.toDot()); // "pump" -> "tank";
   * ```
   */
  toDot(): string {
    return toDot(this, { directed: this.#directed });
  }

  #setPort(at: 0 | 1, port?: string | null, compass?: Compass): void {
    const end: ForwardRefNode = { id: (this.targets[at] as ForwardRefNode).id };
    if (port) end.port = unquote(String(port));
    if (compass) end.compass = compass;
    else if (port) {
      // graphviz-node writes the port bare, so `p:ne` holds a compass point.
      const split = legacyEnd(`:${port}`);
      if (split.compass) Object.assign(end, split, { id: end.id });
    }
    // The node stays the same, so no graph that has this edge needs to know.
    Object.assign(this.targets, { [at]: end });
  }
}
