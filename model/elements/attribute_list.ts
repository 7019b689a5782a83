import { Attributes } from "./attributes.ts";

/** What defaults can be for. */
export type AttributeListKind = "Graph" | "Node" | "Edge";

/** Who hears that code has set or unset a default. */
interface DefaultsOwner {
  overrideDefault(kind: AttributeListKind, key: string): void;
}

/**
 * A graph's defaults for its subgraphs, nodes or edges. One that is set here
 * reaches the whole graph, and replaces any that the graph was read with.
 */
export class AttributeList<T extends object = object> extends Attributes<T> {
  readonly #scope: DefaultsOwner;
  /** What the defaults are for. */
  readonly $$kind: AttributeListKind;

  /** Graphs make their own lists. */
  constructor(kind: AttributeListKind, scope: object) {
    super();
    this.$$kind = kind;
    this.#scope = scope as DefaultsOwner;
  }

  /** The kind of model. */
  get $$type(): "AttributeList" {
    return "AttributeList";
  }

  /**
   * Sets a default. A value of `undefined` changes nothing.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap; node [color=red]; sink }");
   * graph.attributes.node.set("color", "blue");
   * console.log(graph.effectiveAttributes("sink")); // { color: "blue" }
   * ```
   */
  override set<K extends keyof T>(key: K, value: T[K] | undefined): void {
    if (value === undefined || value === null) return;
    super.set(key, value);
    this.#scope.overrideDefault(this.$$kind, key as string);
  }

  /**
   * Unsets a default, wherever in the graph it was stated.
   *
   * ```ts
   * import { fromDot } from "@dotloom/graphviz";
   *
   * const graph = fromDot("digraph { tap; node [color=red]; sink }");
   * graph.attributes.node.delete("color");
   * console.log(graph.effectiveAttributes("sink")); // {}
   * ```
   */
  override delete(key: keyof T): void {
    super.delete(key);
    this.#scope.overrideDefault(this.$$kind, key as string);
  }
}
