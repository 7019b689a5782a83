/** A place in DOT text. Offsets and columns count UTF-16 code units. */
export interface FilePosition {
  /** The distance from the start of the text, from 0. */
  offset: number;
  /** The line, from 1. */
  line: number;
  /** The column, from 1. */
  column: number;
}

/** A stretch of DOT text. */
export interface FileRange {
  /** Its first character. */
  start: FilePosition;
  /** The place just after its last character. */
  end: FilePosition;
}

/** What every syntax node has. */
export interface ASTBaseNode<Type extends string, Child = never> {
  /** The kind of node. */
  type: Type;
  /** Where `parse` found it. Nodes may share these objects. */
  location?: FileRange;
  /** What it holds. */
  children: Child[];
}

/** A whole file: any number of graphs, and the comments around them. */
export interface DotASTNode extends ASTBaseNode<"Dot", StatementASTNode> {}

/** A `graph` or `digraph`. */
export interface GraphASTNode
  extends ASTBaseNode<"Graph", ClusterStatementASTNode> {
  /** Its name. */
  id?: LiteralASTNode;
  /** Whether it is a `digraph`. */
  directed: boolean;
  /** Whether it is `strict`. */
  strict: boolean;
}

/** `subgraph name { … }`, or bare braces. */
export interface SubgraphASTNode
  extends ASTBaseNode<"Subgraph", ClusterStatementASTNode> {
  /** Its name. */
  id?: LiteralASTNode;
  /** A list after the closing brace, which Graphviz accepts and ignores. */
  attributes?: AttributeListItemASTNode[];
}

/** A statement about one node: `a [color=red]`. */
export interface NodeASTNode
  extends ASTBaseNode<"Node", AttributeListItemASTNode> {
  /** The node's id. */
  id: LiteralASTNode;
  /** A port after the id, which Graphviz accepts and ignores here. */
  port?: LiteralASTNode;
  /** A compass point after the port, ignored likewise. */
  compass?: LiteralASTNode;
}

/** A statement about several nodes: `a, b [color=red]`. */
export interface NodeListASTNode
  extends ASTBaseNode<"NodeList", AttributeListItemASTNode> {
  /** The nodes. */
  targets: NodeRefASTNode[];
}

/** An edge statement: `a -> b -> {c d} [color=red]`. */
export interface EdgeASTNode
  extends ASTBaseNode<"Edge", AttributeListItemASTNode> {
  /** Its ends, two or more. */
  targets: [
    from: EdgeTargetASTNode,
    to: EdgeTargetASTNode,
    ...rest: EdgeTargetASTNode[],
  ];
}

/** One node as an edge's end: `a`, `a:p`, `a:p:ne` or `a:ne`. */
export interface NodeRefASTNode extends ASTBaseNode<"NodeRef"> {
  /** The node's id. */
  id: LiteralASTNode;
  /** What follows the first colon: a port or, if none has that name, a compass point. */
  port?: LiteralASTNode;
  /** What follows the second colon. Graphviz's reader accepts any id here. */
  compass?: LiteralASTNode;
}

/** Several nodes as an edge's end: `{a b}`, or `a, b`. */
export interface NodeRefGroupASTNode
  extends ASTBaseNode<"NodeRefGroup", NodeRefASTNode> {
  /**
   * Set for `a, b`. Graphviz keeps the order, repeats and ports of such a
   * list, and drops all three between braces.
   */
  list?: boolean;
}

/** Defaults: `graph […]`, `node […]` or `edge […]`. */
export interface AttributeListASTNode
  extends ASTBaseNode<"AttributeList", AttributeListItemASTNode> {
  /** What the defaults are for. */
  kind: "Graph" | "Node" | "Edge";
}

/** `key = value`, in a list or as a statement. */
export interface AttributeASTNode extends ASTBaseNode<"Attribute"> {
  /** The key. */
  key: LiteralASTNode;
  /** The value. */
  value: LiteralASTNode;
}

/** An id, key or value. Strings joined by `+` are one literal. */
export interface LiteralASTNode extends ASTBaseNode<"Literal"> {
  /** The text as Graphviz's reader holds it, without its delimiters. */
  value: string;
  /** `true` for `"…"`, `"html"` for `<…>`, `false` for a bare word. */
  quoted: boolean | "html";
}

/** A block comment, or a run of `//` or `#` lines. */
export interface CommentASTNode extends ASTBaseNode<"Comment"> {
  /** How it is spelled. */
  kind: CommentKind;
  /** The text, without comment marks. */
  value: string;
  /**
   * Whether it follows other syntax on its line. This is layout, not content,
   * so `parse` makes it non-enumerable and trees compare equal without it.
   */
  trailing?: boolean;
}

/** The spellings of a comment: a block, `//` or `#`. */
export type CommentKind = "Block" | "Slash" | "Macro";

/** What a file holds. */
export type StatementASTNode = GraphASTNode | CommentASTNode;

/** What a graph or subgraph holds. */
export type ClusterStatementASTNode =
  | AttributeASTNode
  | AttributeListASTNode
  | NodeASTNode
  | NodeListASTNode
  | EdgeASTNode
  | SubgraphASTNode
  | CommentASTNode;

/** What stands between square brackets. */
export type AttributeListItemASTNode = AttributeASTNode | CommentASTNode;

/** An edge's end. Braces that hold anything but bare nodes are a subgraph. */
export type EdgeTargetASTNode =
  | NodeRefASTNode
  | NodeRefGroupASTNode
  | SubgraphASTNode;

/** Any syntax node. */
export type ASTNode =
  | DotASTNode
  | GraphASTNode
  | ClusterStatementASTNode
  | EdgeTargetASTNode
  | LiteralASTNode;

/** A graph's header, up to its opening brace, as a stream yields it. */
export interface GraphStart extends Omit<GraphASTNode, "type" | "children"> {
  /** The kind of item. */
  type: "GraphStart";
}

/** A graph's closing brace, as a stream yields it. */
export interface GraphEnd {
  /** The kind of item. */
  type: "GraphEnd";
  /** Where the brace is. */
  location?: FileRange;
}

/** What a file is, piece by piece. Comments come outside graphs too. */
export type DotStreamItem = GraphStart | ClusterStatementASTNode | GraphEnd;
