import type { FileRange } from "../../model/ast.ts";

export type { FileRange };

/** The types of syntax node, and the rule for a list of statements. */
export const Types = {
  Dot: "dot",
  Graph: "graph",
  Subgraph: "subgraph",
  Node: "node",
  Edge: "edge",
  NodeRef: "node_ref",
  NodeRefGroup: "node_ref_group",
  Attributes: "attributes",
  Attribute: "attribute",
  Literal: "literal",
  Comment: "comment",
  ClusterStatements: "cluster_statements",
} as const;
/** One of the values of `Types`. */
export type Types = typeof Types[keyof typeof Types];

/** Whether `value` has the form of a syntax node. */
export function isASTBaseNode(value: unknown): value is ASTBaseNode {
  return typeof (value as ASTBaseNode | undefined)?.type === "string";
}

/** What every syntax node has. */
export interface ASTBaseNode<Type extends string = string> {
  /** The kind of node. */
  type: Type;
  /** Where it was found. */
  location: FileRange;
}

/** A syntax node that holds others. */
export interface ASTBaseParent<
  Child extends ASTBaseNode = ASTBaseNode,
  Type extends string = string,
> extends ASTBaseNode<Type> {
  /** What it holds. */
  body: Child[];
}

/** A whole file. */
export interface Dot extends ASTBaseParent<DotStatement, "dot"> {}

/** A `graph` or `digraph`. */
export interface Graph extends ASTBaseParent<ClusterStatement, "graph"> {
  /** Its name. */
  id?: Literal;
  /** Whether it is a `digraph`. */
  directed: boolean;
  /** Whether it is `strict`. */
  strict: boolean;
}

/** `subgraph name { … }`, or bare braces. */
export interface Subgraph extends ASTBaseParent<ClusterStatement, "subgraph"> {
  /** Its name. */
  id?: Literal;
}

/** A statement about one node. Its body may hold comments too. */
export interface Node extends ASTBaseParent<Attribute, "node"> {
  /** The node's id. */
  id: Literal;
}

/** An edge statement. Its body may hold comments too. */
export interface Edge extends ASTBaseParent<Attribute, "edge"> {
  /** Its ends, two or more. */
  targets: [from: EdgeTarget, to: EdgeTarget, ...rest: EdgeTarget[]];
}

/** One node as an edge's end. */
export interface NodeRef extends ASTBaseNode<"node_ref"> {
  /** The node's id. */
  id: Literal;
  /** What follows the first colon. */
  port?: Literal;
  /** What follows the second colon. */
  compass?: Literal;
}

/** Several nodes as an edge's end. */
export interface NodeRefGroup extends ASTBaseParent<NodeRef, "node_ref_group"> {
  /** Set for `a, b`, which keeps the order and ports that `{a b}` drops. */
  list?: boolean;
}

/** Defaults: `graph […]`, `node […]` or `edge […]`. */
export interface Attributes
  extends ASTBaseParent<Attribute | Comment, "attributes"> {
  /** What they are for. */
  kind: Attributes.Kind;
}
/** What defaults can be for, by name. */
export const Attributes = {
  Kind: { Graph: "graph", Node: "node", Edge: "edge" },
} as const;
/** The types that belong to `Attributes`. */
export declare namespace Attributes {
  /** What defaults can be for. */
  export type Kind = "graph" | "node" | "edge";
}

/** A key with its value. */
export interface KeyValue {
  /** The key. */
  key: Literal;
  /** The value. */
  value: Literal;
}

/** `key = value`, in a list or as a statement. */
export interface Attribute extends ASTBaseNode<"attribute">, KeyValue {}

/** An id, key or value. */
export interface Literal<Text extends string = string>
  extends ASTBaseNode<"literal"> {
  /** The text, without its delimiters. */
  value: Text;
  /** `true` for `"…"`, `"html"` for `<…>`, `false` for a bare word. */
  quoted: boolean | "html";
}

/** A block comment, or a run of `//` or `#` lines. */
export interface Comment extends ASTBaseNode<"comment"> {
  /** How it is spelled. */
  kind: Comment.Kind;
  /** The text, without comment marks. */
  value: string;
}
/** The spellings of a comment, by name. */
export const Comment = {
  Kind: { Block: "block", Slash: "slash", Macro: "macro" },
} as const;
/** The types that belong to `Comment`. */
export declare namespace Comment {
  /** The spellings of a comment: a block, `//` or `#`. */
  export type Kind = "block" | "slash" | "macro";
}

/** An edge's end. Braces that hold anything but bare nodes are a subgraph. */
export type EdgeTarget = NodeRef | NodeRefGroup | Subgraph;

/** What a file holds. */
export type DotStatement = Graph | Comment;

/** What a graph or subgraph holds. */
export type ClusterStatement =
  | Attribute
  | Attributes
  | Node
  | Edge
  | Subgraph
  | Comment;

/** Any syntax node. */
export type ASTNode = Dot | Graph | ClusterStatement | EdgeTarget | Literal;
