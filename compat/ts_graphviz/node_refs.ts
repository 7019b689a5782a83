import type {
  Compass,
  ForwardRefNode,
  NodeRef,
  NodeRefLike,
} from "../../mod.ts";
import { legacyEnd } from "../../model/legacy_strings.ts";

/** Several nodes as one end of an edge. */
export type NodeRefGroup = NodeRef[];
/** Several nodes as one end of an edge, with strings where that is handier. */
export type NodeRefGroupLike = NodeRefLike[];
/** An edge's end. */
export type EdgeTarget = NodeRef | NodeRefGroup;
/** An edge's end, with strings where that is handier. */
export type EdgeTargetLike = NodeRefLike | NodeRefGroupLike;
/** The ends of an edge: two or more. */
export type EdgeTargetTuple = [
  from: EdgeTarget,
  to: EdgeTarget,
  ...rest: EdgeTarget[],
];
/** The ends to make an edge from: two or more. */
export type EdgeTargetLikeTuple = [
  from: EdgeTargetLike,
  to: EdgeTargetLike,
  ...rest: EdgeTargetLike[],
];

/**
 * Reads a string as an id with an optional port and compass point.
 *
 * ```ts
 * import { toNodeRef } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(toNodeRef("pump:out:e"));
 * // { id: "pump", port: "out", compass: "e" }
 * ```
 */
export function toNodeRef(target: NodeRefLike): NodeRef {
  return typeof target === "string" ? legacyEnd(target) : target;
}

/**
 * Applies {@linkcode toNodeRef} to each of one or more nodes.
 *
 * ```ts
 * import { toNodeRefGroup } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(toNodeRefGroup(["pump:out", "tank"]));
 * // [{ id: "pump", port: "out" }, { id: "tank" }]
 * ```
 */
export function toNodeRefGroup(targets: NodeRefGroupLike): NodeRefGroup {
  if (!isNodeRefGroupLike(targets) || targets.length === 0) {
    throw new TypeError("A group must be an array of one or more nodes or ids");
  }
  return targets.map(toNodeRef);
}

/**
 * Whether `value` names a node by its `id`.
 *
 * ```ts
 * import { isForwardRefNode } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isForwardRefNode({ id: "pump" })); // true
 * ```
 */
export function isForwardRefNode(value: unknown): value is ForwardRefNode {
  return typeof value === "object" &&
    typeof (value as ForwardRefNode | null)?.id === "string";
}

/**
 * Whether `value` is a node, or names one by its `id`.
 *
 * ```ts
 * import { isNodeRef } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isNodeRef({ id: "pump" }), isNodeRef("pump")); // true false
 * ```
 */
export const isNodeRef: (value: unknown) => value is NodeRef = isForwardRefNode;

/**
 * Whether `value` can stand for one node as an edge's end.
 *
 * ```ts
 * import { isNodeRefLike } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isNodeRefLike("pump"), isNodeRefLike(["pump"])); // true false
 * ```
 */
export function isNodeRefLike(value: unknown): value is NodeRefLike {
  return typeof value === "string" || isNodeRef(value);
}

/**
 * Whether `value` can stand for several nodes as an edge's end.
 *
 * ```ts
 * import { isNodeRefGroupLike } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isNodeRefGroupLike(["pump", { id: "tank" }])); // true
 * ```
 */
export function isNodeRefGroupLike(value: unknown): value is NodeRefGroupLike {
  return Array.isArray(value) && value.every(isNodeRefLike);
}

/**
 * Whether `text` is a side, a corner or the centre of a node.
 *
 * ```ts
 * import { isCompass } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(isCompass("ne"), isCompass("up")); // true false
 * ```
 */
export function isCompass(text: string): text is Compass {
  return /^(?:[ns][ew]?|[ewc])$/.test(text);
}

/** Reads the ports in an edge's ends. What is no end is left for `Edge` to refuse. */
export function withPorts(targets: EdgeTargetLikeTuple): EdgeTargetTuple {
  if (!Array.isArray(targets)) return targets;
  return targets.map((target) =>
    Array.isArray(target) ? target.map(withPort) : withPort(target)
  ) as EdgeTargetTuple;
}

function withPort(target: NodeRefLike): NodeRef {
  const ref = toNodeRef(target) as ForwardRefNode;
  if (!isBlank(ref?.port) && !isBlank(ref?.compass)) return ref;
  const { id, port, compass } = ref;
  return { id, ...port && { port }, ...compass && { compass } };
}

function isBlank(part: unknown): boolean {
  return part === "" || part === null;
}
