import type { ASTNode, FileRange } from "../../model/ast.ts";

/** The types of syntax node. */
export type ASTType = ASTNode["type"];

/** What a syntax node holds. */
export type ASTChildNode<Node extends ASTNode> = Node["children"][number];

/** Makes a syntax node from its type, its other fields and its children. */
export type CreateElement = <Type extends ASTType>(
  type: Type,
  props: Omit<Extract<ASTNode, { type: Type }>, "type" | "children">,
  children?: ASTChildNode<Extract<ASTNode, { type: Type }>>[],
) => Extract<ASTNode, { type: Type }>;

/** Options of a {@linkcode Builder}. */
export interface BuilderOptions {
  /** Gives the location of each new node. */
  locationFunction: () => FileRange;
  /** The most nodes to make. Default: 0, which is no limit. */
  maxASTNodes?: number;
}

/**
 * Makes a syntax node.
 *
 * ```ts
 * import { createElement, stringify } from "@dotloom/graphviz/ts-graphviz";
 *
 * const id = createElement("Literal", { value: "pump", quoted: true });
 * console.log(stringify(createElement("Node", { id }))); // "pump";
 * ```
 */
export const createElement: CreateElement =
  /* @__PURE__ */ createElementFactory();

/**
 * Returns a {@linkcode createElement} that keeps to `options`.
 *
 * ```ts
 * import { createElementFactory } from "@dotloom/graphviz/ts-graphviz";
 *
 * const create = createElementFactory({ maxASTNodes: 100 });
 * console.log(create("Literal", { value: "pump", quoted: true }).type);
 * // Literal
 * ```
 */
export function createElementFactory(
  { locationFunction, maxASTNodes = 0 }: Partial<BuilderOptions> = {},
): CreateElement {
  let count = 0;
  return (type, props, children = []) => {
    if (maxASTNodes > 0 && ++count > maxASTNodes) {
      throw new ASTNodeCountExceededError(count, maxASTNodes);
    }
    const place = locationFunction && { location: locationFunction() };
    return { ...place, ...props, type, children } as never;
  };
}

/** {@linkcode createElementFactory} as a class. */
export class Builder {
  /** Makes a syntax node. */
  readonly createElement: CreateElement;

  /** Keeps `options`. */
  constructor(options?: Partial<BuilderOptions>) {
    this.createElement = createElementFactory(options);
  }
}

/** A tree with more nodes than `maxASTNodes` allows. */
export class ASTNodeCountExceededError extends Error {
  /** The name of this class. */
  override name = "ASTNodeCountExceededError";
  /** How many nodes were counted. */
  readonly nodeCount: number;
  /** The limit. */
  readonly maxNodes: number;

  /** Describes the excess. */
  constructor(nodeCount: number, maxNodes: number) {
    super(
      `A tree of ${nodeCount} syntax nodes exceeds the limit of ${maxNodes}; ` +
        "raise the maxASTNodes option to make it",
    );
    this.nodeCount = nodeCount;
    this.maxNodes = maxNodes;
  }
}
