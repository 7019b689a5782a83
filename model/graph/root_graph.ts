import type { GraphAttributesObject } from "../attributes/objects.ts";

import { sort } from "./arguments.ts";
import { GraphBase } from "./graph_base.ts";

/** A whole graph: what `Digraph` and `Graph` have in common. */
export abstract class RootGraph extends GraphBase<GraphAttributesObject> {
  /** Whether a second edge between two nodes only adds to the first. */
  strict: boolean;

  /** Makes an empty graph. */
  constructor(id?: string, attributes?: GraphAttributesObject);
  /** Makes an empty graph, which may be strict. */
  constructor(
    id?: string,
    strict?: boolean,
    attributes?: GraphAttributesObject,
  );
  /** Makes an empty graph without a name, which may be strict. */
  constructor(strict?: boolean, attributes?: GraphAttributesObject);
  /** Makes an empty graph without a name. */
  constructor(attributes?: GraphAttributesObject);
  constructor(...args: unknown[]) {
    const { id, strict = false, attributes } = sort(args, "A graph");
    super(id);
    this.strict = strict;
    if (attributes) this.apply(attributes);
  }

  /** Whether its edges have a direction. */
  abstract get directed(): boolean;

  /** The kind of model. */
  get $$type(): "Graph" {
    return "Graph";
  }
}

/**
 * A directed graph.
 *
 * ```ts
 * import { Digraph } from "@dotloom/graphviz";
 *
 * const release = new Digraph("release");
 * release.edge(["tag", "build", "publish"]);
 * console.log(release.toDot());
 * // digraph "release" {
 * //   "tag" -> "build" -> "publish";
 * // }
 * ```
 */
export class Digraph extends RootGraph {
  /** Its edges have a direction. */
  override get directed(): boolean {
    return true;
  }
}

/**
 * An undirected graph.
 *
 * ```ts
 * import { Graph } from "@dotloom/graphviz";
 *
 * const borders = new Graph("borders");
 * borders.edge(["Spain", ["France", "Portugal"]]);
 * console.log(borders.toDot());
 * // graph "borders" {
 * //   "Spain" -- {"France" "Portugal"};
 * // }
 * ```
 */
export class Graph extends RootGraph {
  /** Its edges have no direction. */
  override get directed(): boolean {
    return false;
  }
}
