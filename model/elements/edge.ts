import { describe } from "../../common/describe.ts";
import type { EdgeAttributesObject } from "../attributes/objects.ts";
import { Attributes, checkText } from "./attributes.ts";
import { type Inspection, shown } from "./inspect.ts";
import { INSPECT, PLACED, SCOPE } from "./keys.ts";
import { type ForwardRefNode, Node } from "./node.ts";

/** One node as an edge's end. */
export type NodeRef = Node | ForwardRefNode;

/** One node as an edge's end, or its id. */
export type NodeRefLike = NodeRef | string;

/** What an edge knows of a subgraph at its end. */
export interface SubgraphLike {
  readonly $$type: "Subgraph";
}

/** An edge's end. */
export type Target = NodeRef | NodeRef[] | SubgraphLike;

type TargetLike = NodeRefLike | readonly NodeRefLike[] | SubgraphLike;

/**
 * All of an `Edge` but the type of its ends, which names `Subgraph`.
 *
 * @internal
 */
export class EdgeBase {
  readonly targets: readonly Target[];
  /** Its own attributes, without the defaults that reach it. */
  readonly attributes: Attributes<EdgeAttributesObject>;
  /** A comment to write before it. */
  comment: string | undefined = undefined;
  #placed: unknown;

  constructor(
    targets: readonly TargetLike[],
    attributes?: EdgeAttributesObject,
  ) {
    this.targets = toTargets(targets);
    this.attributes = new Attributes(attributes);
  }

  /** The kind of model. */
  get $$type(): "Edge" {
    return "Edge";
  }

  /**
   * One of its own attributes: short for `attributes.get`.
   *
   * ```ts
   * import { Edge } from "@dotloom/graphviz";
   *
   * const pipe = new Edge(["tap", "sink"], { style: "dashed" });
   * console.log(pipe.get("style")); // dashed
   * ```
   */
  get<K extends keyof EdgeAttributesObject>(
    key: K,
  ): EdgeAttributesObject[K] | undefined {
    return this.attributes.get(key);
  }

  /**
   * Sets one of its attributes: short for `attributes.set`.
   *
   * ```ts
   * import { Edge } from "@dotloom/graphviz";
   *
   * const pipe = new Edge(["tap", "sink"]);
   * pipe.set("color", "teal");
   * console.log(pipe.get("color")); // teal
   * ```
   */
  set<K extends keyof EdgeAttributesObject>(
    key: K,
    value: EdgeAttributesObject[K] | undefined,
  ): void {
    this.attributes.set(key, value);
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string | object {
    const attributes = Object.fromEntries(this.attributes.values);
    const targets = this.targets.map(inBrief);
    return shown(this, { ...this, targets, attributes }, inspection);
  }

  /** @internal */
  get [PLACED](): unknown {
    return this.#placed;
  }

  /** @internal */
  set [PLACED](statement: unknown) {
    this.#placed = statement;
  }
}

/** Checks an edge's ends, and turns ids into references. */
export function toTargets(targets: readonly TargetLike[]): Target[] {
  if (!Array.isArray(targets)) {
    throw new TypeError(
      `An edge's ends must be an array, not ${describe(targets)}`,
    );
  }
  if (targets.length < 2) {
    throw new TypeError(
      `An edge needs at least two ends, but has ${targets.length}`,
    );
  }
  return targets.length === 2
    ? [toTarget(targets[0]), toTarget(targets[1])]
    : Array.from(targets, toTarget);
}

/** Whether an edge's end is a subgraph. */
export function isSubgraph(target: Target): target is SubgraphLike {
  return SCOPE in target;
}

/** An end as `console.log` shows it: a node without a port is its id. */
function inBrief(target: Target): unknown {
  if (Array.isArray(target)) return target.map(inBrief);
  const isPlain = target instanceof Node ||
    !("port" in target || "compass" in target || isSubgraph(target));
  return isPlain ? (target as NodeRef).id : target;
}

function toTarget(target: TargetLike): Target {
  if (typeof target === "string") return toRef(target);
  if (!Array.isArray(target)) {
    const graph = target as SubgraphLike & { [SCOPE]?: unknown } | null;
    return graph?.[SCOPE] && graph.$$type === "Subgraph"
      ? graph
      : toRef(target as NodeRefLike);
  }
  if (target.length === 0) {
    throw new TypeError("A group as an edge's end needs at least one node");
  }
  return Array.from(target, toRef);
}

function toRef(ref: NodeRefLike): NodeRef {
  if (typeof ref === "string") {
    checkText(ref, "A node's id");
    return { id: ref };
  }
  if (ref instanceof Node) return ref;
  if (typeof ref !== "object" || !ref || Array.isArray(ref) || SCOPE in ref) {
    throw new TypeError(
      "An edge's end must be an id, a node, a port, a flat group of those " +
        `or a subgraph, not ${describe(ref)}`,
    );
  }
  const { id, port, compass } = ref;
  checkText(id, "A node's id");
  const copy: ForwardRefNode = { id };
  if (port !== undefined) checkText(copy.port = port, "A port");
  if (compass !== undefined) {
    checkText(copy.compass = compass, "A compass point");
  }
  return copy;
}
