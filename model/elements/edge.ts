import type { EdgeAttributesObject } from "../attributes/objects.ts";
import type { Subgraph } from "../graph/graph_base.ts";
import type { EdgeStatement } from "../store/statements.ts";
import { Attributes, checkText, kindOf } from "./attributes.ts";
import { PLACED, SCOPE } from "./keys.ts";
import { type ForwardRefNode, Node } from "./node.ts";

/** One node as an edge's end. */
export type NodeRef = Node | ForwardRefNode;

/** One node as an edge's end, or its id. */
export type NodeRefLike = NodeRef | string;

/** An edge's end: a node, each node of a group, or each node of a subgraph. */
export type EdgeTarget = NodeRef | NodeRef[] | Subgraph;

/** An edge's end, with ids in place of nodes where that is handier. */
export type EdgeTargetLike = NodeRefLike | readonly NodeRefLike[] | Subgraph;

/** The ends of an edge: two or more. */
export type EdgeTargetTuple = readonly [
  from: EdgeTarget,
  to: EdgeTarget,
  ...rest: EdgeTarget[],
];

/** The ends to make an edge from: two or more. */
export type EdgeTargetLikeTuple = readonly [
  from: EdgeTargetLike,
  to: EdgeTargetLike,
  ...rest: EdgeTargetLike[],
];

/** The ends of an edge, or an array whose length is only known when it runs. */
export type EdgeEnds =
  | EdgeTargetLikeTuple
  | (readonly EdgeTargetLike[] & { 0?: never });

/**
 * An edge statement. With more than two ends it is a chain, and with a group
 * as an end it stands for an edge to each member.
 *
 * ```ts
 * import { Digraph, Edge } from "@dotloom/graphviz";
 *
 * const fanOut = new Edge(["commit", ["lint", "test"]], { style: "dashed" });
 * new Digraph().addEdge(fanOut);
 * ```
 */
export class Edge {
  /** Its ends. They name nodes, and do not add a `Node`'s attributes to a graph. */
  readonly targets: EdgeTargetTuple;
  /** Its own attributes, without the defaults that reach it. */
  readonly attributes: Attributes<EdgeAttributesObject>;
  /** A comment to write before it. */
  comment: string | undefined = undefined;
  #placed: EdgeStatement | undefined;

  /** Makes an edge that is in no graph yet. */
  constructor(targets: EdgeEnds, attributes?: EdgeAttributesObject) {
    this.targets = toTargets(targets);
    this.attributes = new Attributes(attributes);
  }

  /** The kind of model. */
  get $$type(): "Edge" {
    return "Edge";
  }

  /** @internal */
  get [PLACED](): unknown {
    return this.#placed;
  }

  /** @internal */
  set [PLACED](statement: unknown) {
    this.#placed = statement as EdgeStatement | undefined;
  }
}

/** Checks an edge's ends, and turns ids into references. */
export function toTargets(targets: EdgeEnds): EdgeTargetTuple {
  if (!Array.isArray(targets)) {
    throw new TypeError(
      `An edge's ends must be an array, not ${kindOf(targets)}`,
    );
  }
  if (targets.length < 2) {
    throw new TypeError(
      `An edge needs at least two ends, but has ${targets.length}`,
    );
  }
  return (targets.length === 2
    ? [toTarget(targets[0]), toTarget(targets[1])]
    : Array.from(targets, toTarget)) as unknown as EdgeTargetTuple;
}

function toTarget(target: EdgeTargetLike): EdgeTarget {
  if (typeof target === "string") return toRef(target);
  if (!Array.isArray(target)) {
    const isSubgraph = (target as Subgraph | null)?.[SCOPE] &&
      (target as Subgraph).$$type === "Subgraph";
    return isSubgraph ? target as Subgraph : toRef(target as NodeRefLike);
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
        `or a subgraph, not ${kindOf(ref)}`,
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
