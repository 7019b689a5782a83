// The grammar of DOT.
//
// It needs a scanner, and leaves syntax nodes: each `step` gives one header,
// statement or closing brace, so that no caller has to hold a whole tree. It is
// a top-down parser. Only subgraphs nest, and the open ones are a linked stack,
// so it never recurses.
import { Cursor, NO_CHILDREN } from "./cursor.ts";
import { withLineEndHint } from "./diagnose.ts";
import { GRAPH_ELEMENTS, type Limits } from "./limits.ts";
import { isId, type Scanner, type Token } from "./scanner.ts";
import type { DotSyntaxError } from "./syntax_error.ts";
import type {
  AttributeASTNode,
  AttributeListASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  DotStreamItem,
  EdgeASTNode,
  EdgeTargetASTNode,
  FilePosition,
  GraphStart,
  LiteralASTNode,
  NodeASTNode,
  NodeRefASTNode,
  SubgraphASTNode,
} from "./types.ts";

/** A subgraph whose closing brace is still to come. */
interface OpenSubgraph {
  node: SubgraphASTNode;
  start: FilePosition | undefined;
  brace: FilePosition;
  /** Whether it has no `subgraph` keyword. */
  bare: boolean;
  /** The earlier ends of the edge that it is an end of. */
  targets: EdgeTargetASTNode[] | undefined;
  outer: OpenSubgraph | undefined;
  depth: number;
}

/** What an attribute is set on. `graph` is the graph or subgraph around it. */
// deno-fmt-ignore
export type Holder =
  | "graph" | "node" | "edge" | "node defaults" | "edge defaults" | "subgraph";

/** Hears the parts of a graph in source order. Depth 0 is outside subgraphs. */
export interface Listener {
  /** Each mention of a node, on its own or as an edge's end. */
  node?(id: LiteralASTNode): void;
  attribute?(attribute: AttributeASTNode, holder: Holder, depth: number): void;
  /**
   * Each statement, after its parts. It has no children, and no more than its
   * first two targets.
   */
  statement?(statement: ClusterStatementASTNode, depth: number): void;
}

/**
 * Lets the parser go on after a mistake. Each method that is given an error
 * moves the cursor to where parsing can resume, or throws it again.
 */
export interface Recovery {
  /** A mistake after which nothing needs skipping. */
  note(error: DotSyntaxError, kind: "operator" | "brace"): void;
  /** No opening brace follows a name. The next token to be taken stands for one. */
  findBrace(error: unknown): void;
  /** Returns whether the list goes on. It may drop the last of `items`. */
  skipItem(
    error: unknown,
    items: AttributeListItemASTNode[],
    start: FilePosition,
  ): boolean;
  skipStatement(error: unknown, start: number): void;
}

export class Parser {
  recovery: Recovery | undefined;
  readonly cursor: Cursor;
  /** The opening brace of the graph that is being read. */
  graphBrace: FilePosition | undefined;
  /** A fragment has no header, so its first edge decides. */
  #operator: "->" | "--" | undefined;
  /** Where each attribute list is gathered. */
  readonly #items: AttributeListItemASTNode[] = [];
  readonly #listener: Listener | undefined;
  #depth = 0;

  /** With a `listener`, no list is kept, so memory does not grow with the input. */
  constructor(
    scanner: Scanner,
    limits: Limits,
    located: boolean,
    listener?: Listener,
  ) {
    this.cursor = new Cursor(scanner, limits, located, !listener);
    this.#listener = listener;
  }

  /**
   * Gives `into` the next header, statement or closing brace of a file, after
   * the comments before it. Returns whether there may be more.
   */
  step(into: { push(item: DotStreamItem): unknown }): boolean {
    const cursor = this.cursor;
    const token = cursor.peek();
    cursor.flushComments(into);
    if (!this.graphBrace) {
      if (token === "end") return false;
      into.push(this.#header());
    } else if (token === "}" || token === "end") {
      if (token === "end") this.#unclosed("{", this.graphBrace);
      const start = cursor.start();
      cursor.take();
      this.graphBrace = undefined;
      into.push({ type: "GraphEnd", location: cursor.range(start) });
    } else into.push(this.statement());
    return true;
  }

  /** Reads one statement with all that nests in it. */
  statement(): ClusterStatementASTNode {
    const cursor = this.cursor;

    let inner: OpenSubgraph | undefined;
    let targets: EdgeTargetASTNode[] | undefined;
    let start: FilePosition | undefined;
    let first = 0;
    for (;;) {
      const token = cursor.peek();
      let statement: ClusterStatementASTNode | undefined;
      let operand: EdgeTargetASTNode | undefined;
      let bare = false;
      if (inner && !targets) {
        cursor.flushComments(inner.node.children);
        if (token === "end") this.#unclosed("{", inner.brace);
      }

      if (!targets) first = cursor.scanner.start;
      try {
        if (token === "{" || token === "subgraph") {
          inner = this.#openSubgraph(targets, inner);
          targets = undefined;
          continue;
        } else if (targets) {
          operand = this.#nodes(cursor.literal("a node or a subgraph"));
        } else if ((token === "}" || token === "end") && inner) {
          cursor.advance();
          inner.node.location = cursor.range(inner.start);
          ({ node: operand, targets, bare, start } = inner);
          inner = inner.outer;
          this.#depth--;
        } else if (token === "node" || token === "edge" || token === "graph") {
          start = cursor.start();
          statement = this.#defaults(token);
        } else {
          const id = cursor.literal(
            inner || this.graphBrace ? "a statement or '}'" : "a statement",
          );
          start = id.location?.start;
          if (cursor.token === "=") {
            statement = this.#attribute(id);
            this.#listener?.attribute?.(statement, "graph", this.#depth);
          } else if (endsNode(cursor.token)) statement = this.#node(id);
          else operand = this.#nodes(id);
        }

        if (operand) {
          const continues = this.#skipOperator();
          if (targets || continues) {
            const end = bare ? asGroup(operand as SubgraphASTNode) : operand;
            if (!targets) targets = [end];
            else if (targets.length === 1) targets = [targets[0], end];
            else if (!this.#listener) targets.push(end);
            if (continues) continue;
          }
          if (targets) start = targets[0].location?.start;
          statement = targets ? this.#edge(targets) : this.#alone(operand);
          targets = undefined;
        }
      } catch (error) {
        if (!this.recovery) throw error;
        this.recovery.skipStatement(error, first);
        statement = remains(targets);
        start = targets?.[0].location?.start ?? cursor.end();
        targets = undefined;
      }
      if (cursor.token === ";") cursor.take();
      statement!.location = cursor.range(start);
      this.#listener?.statement?.(statement!, this.#depth);
      if (!inner) return statement!;
      if (!this.#listener) inner.node.children.push(statement!);
    }
  }

  /** Goes on inside a graph. Without `directed`, its first edge decides. */
  enter(brace: FilePosition, directed?: boolean): void {
    this.graphBrace = brace;
    this.#operator = directed ? "->" : directed === false ? "--" : undefined;
  }

  #header(): GraphStart {
    const cursor = this.cursor;
    const start = cursor.start();
    cursor.count(GRAPH_ELEMENTS);
    const strict = cursor.skip("strict");
    const directed = cursor.skip("digraph");
    if (!directed && !cursor.skip("graph")) {
      cursor.unexpected("'graph' or 'digraph'");
    }
    const id = this.#name();
    this.enter(cursor.scanner.position, directed);
    cursor.take();
    const location = cursor.range(start);
    return { type: "GraphStart", ...id && { id }, directed, strict, location };
  }

  #openSubgraph(
    targets: EdgeTargetASTNode[] | undefined,
    outer: OpenSubgraph | undefined,
  ): OpenSubgraph {
    const cursor = this.cursor;
    const depth = this.#depth = (outer?.depth ?? 0) + 1;
    if (depth > cursor.limits.maxDepth) {
      const what = "Subgraphs nest deeper than";
      cursor.refuse(what, "maxDepth");
    }
    cursor.count(GRAPH_ELEMENTS);
    const start = cursor.start();
    const bare = !cursor.skip("subgraph");
    const id = this.#name();
    const brace = cursor.scanner.position;
    cursor.take();
    const node: SubgraphASTNode = id
      ? { type: "Subgraph", id, location: undefined, children: [] }
      : { type: "Subgraph", location: undefined, children: [] };
    return { node, start, brace, bare, targets, outer, depth };
  }

  /** Reads the optional name of a graph or subgraph, up to its brace. */
  #name(): LiteralASTNode | undefined {
    const cursor = this.cursor;
    const id = isId(cursor.token) ? cursor.literal("a name") : undefined;
    try {
      if (cursor.token !== "{") cursor.unexpected(id ? "'{'" : "a name or '{'");
    } catch (error) {
      if (!this.recovery) throw error;
      this.recovery.findBrace(error);
    }
    return id;
  }

  #skipOperator(): boolean {
    const cursor = this.cursor;
    const token = cursor.token;
    if (token !== "->" && token !== "--") return false;
    const right = this.#operator ??= token;
    if (token !== right) {
      const kind = right === "->" ? "a digraph" : "an undirected graph";
      this.#complain(
        `Expected '${right}', but found '${token}', which is no edge in ${kind}`,
        "operator",
      );
    }
    cursor.advance();
    return true;
  }

  /** Reads a node or a list of nodes, whose first id has been read. */
  #nodes(id: LiteralASTNode): EdgeTargetASTNode {
    const cursor = this.cursor;
    const first = this.#nodeRef(id);
    if (cursor.token !== ",") return first;
    const children = [first];
    while (cursor.skip(",")) {
      const next = this.#nodeRef(cursor.literal("a node after ','"));
      if (!this.#listener) children.push(next);
    }
    const location = cursor.range(id.location?.start);
    return { type: "NodeRefGroup", list: true, location, children };
  }

  #nodeRef(id: LiteralASTNode): NodeRefASTNode {
    const cursor = this.cursor;
    this.#listener?.node?.(id);
    const ref: NodeRefASTNode = {
      type: "NodeRef",
      id,
      location: id.location,
      children: NO_CHILDREN,
    };
    if (cursor.skip(":")) {
      ref.port = cursor.literal("a port after ':'");
      if (cursor.skip(":")) ref.compass = cursor.literal("a compass point");
      ref.location = cursor.range(id.location?.start);
    }
    return ref;
  }

  #edge(targets: EdgeTargetASTNode[]): EdgeASTNode {
    const children = this.#lists("edge");
    return {
      type: "Edge",
      targets: targets as EdgeASTNode["targets"],
      location: undefined,
      children,
    };
  }

  #node(id: LiteralASTNode): NodeASTNode {
    this.#listener?.node?.(id);
    const children = this.#lists("node");
    return { type: "Node", id, location: undefined, children };
  }

  /** Makes a statement of what turned out to be no edge's end. */
  #alone(operand: EdgeTargetASTNode): ClusterStatementASTNode {
    const children = this.#lists(
      operand.type === "Subgraph" ? "subgraph" : "node",
    );
    const location = undefined;
    switch (operand.type) {
      case "NodeRef":
        return { ...operand, type: "Node", location, children };
      case "NodeRefGroup":
        // A model gives each of the nodes its own keys and values.
        this.cursor.count(2 * children.length * (operand.children.length - 1));
        return {
          type: "NodeList",
          targets: operand.children,
          location,
          children,
        };
      case "Subgraph":
        if (children.length > 0) operand.attributes = children;
        return operand;
    }
  }

  #defaults(keyword: "graph" | "node" | "edge"): AttributeListASTNode {
    const cursor = this.cursor;
    const expected = `'[' after the keyword '${keyword}'`;
    cursor.advance();
    // `node name = […]` would define a macro. Graphviz ignores the name.
    if (isId(cursor.token)) {
      cursor.literal(expected);
      if (!cursor.skip("=")) cursor.unexpected(expected);
    }
    if (cursor.token !== "[") {
      cursor.unexpected(`${expected} (as an id, it needs double quotes)`);
    }
    const children = this.#lists(
      keyword === "graph" ? keyword : `${keyword} defaults`,
    );
    const kind = keyword === "node"
      ? "Node"
      : keyword === "edge"
      ? "Edge"
      : "Graph";
    return { type: "AttributeList", kind, location: undefined, children };
  }

  /** Reads any number of `[…]` as one list. */
  #lists(holder: Holder): AttributeListItemASTNode[] {
    const cursor = this.cursor;
    if (cursor.token !== "[") return [];
    const items = this.#items;
    // Unlike setting the length, this keeps the array's storage.
    while (items.pop());
    while (cursor.token === "[") {
      const { base, start, startLine: line, startColumn: column } =
        cursor.scanner;
      cursor.advance();
      if (cursor.peek() === "]") cursor.count();
      for (;;) {
        cursor.flushComments(items);
        if (cursor.skip("]")) break;
        const itemStart = this.recovery && cursor.scanner.position;
        try {
          if (cursor.peek() === "end") {
            this.#unclosed("[", { offset: base + start, line, column });
          }
          const item = this.listItem();
          if (!this.#listener) items.push(item);
          else this.#listener.attribute?.(item, holder, this.#depth);
        } catch (error) {
          if (!this.recovery) throw error;
          if (!this.recovery.skipItem(error, items, itemStart!)) break;
        }
      }
    }
    // A copy has no spare capacity, which would be most of a short list.
    return items.slice();
  }

  /** Reads `key = value` and the separator that may follow it in a list. */
  listItem(): AttributeASTNode {
    const cursor = this.cursor;
    const item = this.#attribute(cursor.literal("an attribute or ']'"));
    if (!cursor.skip(",")) cursor.skip(";");
    item.location = cursor.range(item.key.location?.start);
    return item;
  }

  #attribute(key: LiteralASTNode): AttributeASTNode {
    const cursor = this.cursor;
    if (!cursor.skip("=")) cursor.unexpected("'=' after the attribute's name");
    const value = cursor.literal("a value");
    return {
      type: "Attribute",
      key,
      value,
      location: undefined,
      children: NO_CHILDREN,
    };
  }

  #unclosed(open: "{" | "[", position: FilePosition): void {
    const close = open === "{" ? "}" : "]";
    const reason = `This '${open}' is never closed: expected '${close}'`;
    const { scanner } = this.cursor;
    if (open === "[") scanner.fail(withLineEndHint(scanner, reason), position);
    this.#complain(withLineEndHint(scanner, reason), "brace", position);
  }

  /** Fails, unless there is a recovery, which here has nothing to skip. */
  #complain(
    reason: string,
    kind: "operator" | "brace",
    position?: FilePosition,
  ): void {
    if (!this.recovery) this.cursor.scanner.fail(reason, position);
    this.recovery!.note(this.cursor.scanner.error(reason, position), kind);
  }
}

/** Whether an id before `token` is a node on its own, and without a port. */
function endsNode(token: Token): boolean {
  return token !== ":" && token !== "," && token !== "->" && token !== "--";
}

/** Braces around nothing but bare nodes are a group. */
function asGroup(subgraph: SubgraphASTNode): EdgeTargetASTNode {
  const children: NodeRefASTNode[] = [];
  for (const child of subgraph.children) {
    if (child.children.length > 0) return subgraph;
    if (child.type === "NodeList") {
      for (const ref of child.targets) children.push(ref);
    } else if (child.type === "Node") {
      const { id, port, compass } = child;
      const location = id.location && {
        start: id.location.start,
        end: (compass ?? port ?? id).location!.end,
      };
      children.push({
        ...child,
        type: "NodeRef",
        location,
        children: NO_CHILDREN,
      });
    } else return subgraph;
  }
  if (children.length === 0) return subgraph;
  return { type: "NodeRefGroup", location: subgraph.location, children };
}

/** What is kept of a broken statement: an edge's ends so far, or an empty comment. */
function remains(
  targets: EdgeTargetASTNode[] | undefined,
): ClusterStatementASTNode {
  if (!targets) {
    return { type: "Comment", kind: "Block", value: "", children: [] };
  }
  const { location } = targets.at(-1)!;
  const none: EdgeTargetASTNode = {
    type: "NodeRefGroup",
    location,
    children: [],
  };
  const ends = targets.concat(none) as EdgeASTNode["targets"];
  return { type: "Edge", targets: ends, children: [] };
}
