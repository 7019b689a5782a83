// Writes a syntax tree as DOT.
//
// It needs a tree whose graphs may make their statements on demand, and leaves
// text in chunks, made as they are asked for. Statements that hold no subgraph
// are written directly; the others run on a trampoline, so that depth cannot
// overflow the stack.
import { results, type Task } from "../common/trampoline.ts";
import { legacyEncoding } from "./charset.ts";
import { commentLines } from "./comment.ts";
import { isBare, quote, quoteHtml } from "./quote.ts";
import { TextBuffer } from "./text_buffer.ts";
import type {
  ASTNode,
  AttributeASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  CommentASTNode,
  GraphASTNode,
  LiteralASTNode,
  NodeASTNode,
  NodeRefASTNode,
  SubgraphASTNode,
} from "./types.ts";
import { lineBreaks, type WhitespaceOptions } from "./whitespace.ts";

/** Options of everything that writes DOT. */
export interface PrintOptions extends WhitespaceOptions {
  /**
   * Whether an edge is written with `->` when its graph is not written too.
   * For a model that is in a graph, that graph decides unless this is given.
   *
   * @default {true}
   */
  directed?: boolean;
}

/**
 * A graph or subgraph may make its statements on demand, in place of
 * `children`, so that a large model is printed without its whole tree.
 */
export interface LazyBody {
  statements?: Iterable<ClusterStatementASTNode>;
}

/** About how many bytes make one chunk. */
const CHUNK = 32_768;

/** The text of a tree, or of a list of nodes, in chunks that are made on demand. */
export function print(
  tree: ASTNode | readonly ASTNode[],
  options: PrintOptions,
): Generator<string, void, void> {
  return results(new Printer(options).all([tree].flat()));
}

class Printer {
  readonly #out = new TextBuffer();
  readonly #breakAt: (depth: number) => string;
  #operator: string;

  constructor(options: PrintOptions) {
    this.#breakAt = lineBreaks(options);
    this.#operator = options.directed === false ? " -- " : " -> ";
  }

  *all(nodes: ASTNode[]): Task<string> {
    yield this.#lines(nodes, 0, false);
    yield this.#out.take();
  }

  /** Writes a node a line. Below depth 0 they stand between braces. */
  *#lines(
    nodes: Iterable<ASTNode>,
    depth: number,
    inRoot: boolean,
  ): Task<string> {
    const out = this.#out;
    const lineBreak = this.#breakAt(depth);
    let previous: ASTNode | undefined;
    for (const node of nodes) {
      const gap = previous || depth > 0 ? lineBreak : "";
      if (node.type === "Comment") {
        this.#comment(node, previous, gap, lineBreak);
      } else {
        out.add(gap);
        if (nests(node)) yield this.#nested(node, depth);
        else this.#flat(node, depth, inRoot);
      }
      previous = node;
      if (out.length >= CHUNK) yield out.take();
    }
    if (previous && depth > 0) out.add(this.#breakAt(depth - 1));
  }

  *#nested(node: ASTNode, depth: number): Task<string> {
    const out = this.#out;
    if (node.type === "Dot") yield this.#lines(node.children, depth, false);
    else if (node.type === "Edge") {
      for (const [index, target] of node.targets.entries()) {
        if (index > 0) out.add(this.#operator);
        if (target.type === "Subgraph") yield this.#nested(target, depth);
        else this.#flat(target, depth, false);
      }
      this.#list(node.children, depth, false);
      out.add(";");
    } else if (node.type === "Graph" || node.type === "Subgraph") {
      const isRoot = node.type === "Graph";
      if (isRoot) this.#operator = node.directed ? " -> " : " -- ";
      this.#header(node);
      const statements = (node as LazyBody).statements ?? node.children;
      yield this.#lines(statements, depth + 1, isRoot);
      out.add("}");
      if (!isRoot && node.attributes) this.#list(node.attributes, depth, false);
    }
  }

  #header(node: GraphASTNode | SubgraphASTNode): void {
    const out = this.#out;
    if (node.type === "Subgraph") out.add("subgraph ");
    else {
      if (node.strict) out.add("strict ");
      out.add(node.directed ? "digraph " : "graph ");
    }
    if (node.id) this.#literal(node.id, true);
    out.add(node.id ? " {" : "{");
  }

  /** Writes a node that holds no statements. */
  #flat(node: ASTNode, depth: number, inRoot: boolean): void {
    const out = this.#out;
    switch (node.type) {
      case "Edge": {
        const { length } = node.targets;
        if (length < 2) {
          throw new TypeError(`An edge needs two ends, but has ${length}`);
        }
        this.#each(node.targets, this.#operator);
        break;
      }
      case "Node":
        this.#nodeRef(node);
        break;
      case "NodeList":
        this.#each(node.targets, ", ");
        break;
      case "AttributeList":
        out.add(node.kind.toLowerCase());
        if (node.children.length === 0) out.add(" []");
        this.#list(node.children, depth, inRoot && node.kind === "Graph");
        return out.add(";");
      case "Attribute":
        return this.#attribute(node, inRoot);
      case "NodeRef":
        return this.#nodeRef(node);
      case "NodeRefGroup":
        if (node.list && node.children.length > 0) {
          return this.#each(node.children, ", ");
        }
        out.add("{");
        this.#each(node.children, " ");
        return out.add("}");
      case "Literal":
        return this.#literal(node, false);
      default:
        throw new TypeError(
          `Expected a syntax node, but its type is ${node.type}`,
        );
    }
    this.#list(node.children, depth, false);
    out.add(";");
  }

  #each(ends: ASTNode[], separator: string): void {
    for (let at = 0; at < ends.length; at++) {
      const end = ends[at];
      if (at > 0) this.#out.add(separator);
      if (end.type === "NodeRef") this.#nodeRef(end);
      else this.#flat(end, 0, false);
    }
  }

  #nodeRef({ id, port, compass }: NodeRefASTNode | NodeASTNode): void {
    this.#literal(id, true);
    if (!port && !compass) return;
    for (const part of [port, compass]) {
      if (!part) continue;
      this.#out.add(":");
      this.#literal(part, true);
    }
  }

  #list(
    items: AttributeListItemASTNode[],
    depth: number,
    ofRoot: boolean,
  ): void {
    if (items.length === 0) return;
    const out = this.#out;
    const lineBreak = this.#breakAt(depth + 1);
    out.add(" [");
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (item.type === "Comment") {
        this.#comment(item, items[at - 1], lineBreak, lineBreak);
      } else {
        out.add(lineBreak);
        this.#attribute(item, ofRoot);
      }
    }
    out.add(this.#breakAt(depth));
    out.add("]");
  }

  #attribute({ key, value }: AttributeASTNode, ofRoot: boolean): void {
    const out = this.#out;
    this.#literal(key, true);
    out.add(" = ");
    // What we write is Unicode, whatever encoding it was read from.
    if (ofRoot && key.value === "charset" && legacyEncoding(value.value)) {
      out.add('"UTF-8"');
    } else this.#literal(value, false);
    out.add(";");
  }

  #literal({ value, quoted }: LiteralASTNode, isName: boolean): void {
    const out = this.#out;
    if (quoted === "html") out.add(quoteHtml(value));
    else if (!quoted && isBare(value)) out.add(value);
    else if (!out.addQuoted(value)) out.add(quote(value, isName));
  }

  #comment(
    node: CommentASTNode,
    previous: ASTNode | undefined,
    gap: string,
    lineBreak: string,
  ): void {
    const trails = !!node.trailing && !!previous && previous.type !== "Comment";
    const lines = commentLines(node, trails);
    this.#out.add(trails && lines.length === 1 ? " " : gap);
    this.#out.add(lines.join(lineBreak));
  }
}

function nests(node: ASTNode): boolean {
  if (node.type !== "Edge") {
    return node.type === "Subgraph" || node.type === "Graph" ||
      node.type === "Dot";
  }
  for (const target of node.targets) {
    if (target.type === "Subgraph") return true;
  }
  return false;
}
