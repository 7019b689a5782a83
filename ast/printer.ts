import { legacyEncoding } from "./charset.ts";
import { commentLines } from "./comment.ts";
import { type LayoutOptions, lineBreaks } from "./layout_options.ts";
import { isBare, quote, quoteHtml } from "./quote.ts";
import { results, type Task } from "./trampoline.ts";
import type {
  ASTNode,
  AttributeASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  EdgeASTNode,
  GraphASTNode,
  LiteralASTNode,
  NodeASTNode,
  NodeRefASTNode,
  NodeRefGroupASTNode,
  SubgraphASTNode,
} from "./types.ts";

/** Options of everything that writes DOT. */
export interface PrintOptions extends LayoutOptions {
  /**
   * Whether an edge outside any graph is written with `->`.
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

/** How many statements are joined into one chunk. */
const CHUNK = 512;

/** The text of a tree, or of a list of nodes, in chunks that are made on demand. */
export function print(
  tree: ASTNode | readonly ASTNode[],
  options: PrintOptions,
): Generator<string, void, void> {
  return results(new Printer(options).all([tree].flat()));
}

class Printer {
  readonly #breakAt: (depth: number) => string;
  #operator: string;
  #parts: string[] = [];
  /** Keys repeat, and looking one up is faster than checking it. */
  readonly #keys = new Map<string, string>();

  constructor(options: PrintOptions) {
    this.#breakAt = lineBreaks(options);
    this.#operator = options.directed === false ? " -- " : " -> ";
  }

  *all(nodes: ASTNode[]): Task<string> {
    yield this.#lines(nodes, 0, "", false);
    yield this.#parts.join("");
  }

  /** Writes a node a line, the first one after `opening`. */
  *#lines(
    nodes: Iterable<ASTNode>,
    depth: number,
    opening: string,
    inRoot: boolean,
    closing = "",
  ): Task<string> {
    const lineBreak = this.#breakAt(depth);
    let previous: ASTNode | undefined;
    for (const node of nodes) {
      const gap = previous ? lineBreak : opening;
      if (node.type === "Comment") {
        this.#parts.push(this.#comment(node, previous, gap, lineBreak));
      } else if (nests(node)) {
        this.#parts.push(gap);
        yield this.#nested(node, depth);
      } else this.#parts.push(gap + this.#flat(node, depth, inRoot));
      previous = node;
      if (this.#parts.length >= CHUNK) {
        yield this.#parts.join("");
        this.#parts = [];
      }
    }
    if (previous) this.#parts.push(closing);
  }

  *#nested(node: ASTNode, depth: number): Task<string> {
    if (node.type === "Dot") yield this.#lines(node.children, depth, "", false);
    else if (node.type === "Edge") {
      for (const [index, target] of node.targets.entries()) {
        if (index > 0) this.#parts.push(this.#operator);
        if (target.type === "Subgraph") yield this.#nested(target, depth);
        else this.#parts.push(end(target));
      }
      this.#parts.push(`${this.#list(node.children, depth, false)};`);
    } else if (node.type === "Graph" || node.type === "Subgraph") {
      const isRoot = node.type === "Graph";
      if (isRoot) this.#operator = node.directed ? " -> " : " -- ";
      this.#parts.push(header(node));
      yield this.#lines(
        (node as LazyBody).statements ?? node.children,
        depth + 1,
        this.#breakAt(depth + 1),
        isRoot,
        this.#breakAt(depth),
      );
      const ignored = !isRoot && node.attributes;
      this.#parts.push(ignored ? `}${this.#list(ignored, depth, false)}` : "}");
    }
  }

  /** The text of a node that holds no statements. */
  #flat(node: ASTNode, depth: number, inRoot: boolean): string {
    switch (node.type) {
      case "Edge":
        return `${this.#chain(node)}${
          this.#list(node.children, depth, false)
        };`;
      case "Node":
        return `${nodeRef(node)}${this.#list(node.children, depth, false)};`;
      case "NodeList":
        return node.targets.map(nodeRef).join(", ") +
          `${this.#list(node.children, depth, false)};`;
      case "Attribute":
        return this.#attribute(node, inRoot);
      case "AttributeList": {
        const ofRoot = inRoot && node.kind === "Graph";
        const list = this.#list(node.children, depth, ofRoot) || " []";
        return `${node.kind.toLowerCase()}${list};`;
      }
      case "NodeRef":
      case "NodeRefGroup":
        return end(node);
      case "Literal":
        return literal(node, false);
      default:
        throw new TypeError(
          `Expected a syntax node, but its type is ${node.type}`,
        );
    }
  }

  #chain({ targets }: EdgeASTNode): string {
    if (targets.length < 2) {
      throw new TypeError(`An edge needs two ends, but has ${targets.length}`);
    }
    let text = end(targets[0] as NodeRefASTNode);
    for (let at = 1; at < targets.length; at++) {
      text += this.#operator + end(targets[at] as NodeRefASTNode);
    }
    return text;
  }

  #list(
    items: AttributeListItemASTNode[],
    depth: number,
    ofRoot: boolean,
  ): string {
    if (items.length === 0) return "";
    const lineBreak = this.#breakAt(depth + 1);
    let text = " [";
    let previous: ASTNode | undefined;
    for (const item of items) {
      text += item.type === "Comment"
        ? this.#comment(item, previous, lineBreak, lineBreak)
        : lineBreak + this.#attribute(item, ofRoot);
      previous = item;
    }
    return `${text}${this.#breakAt(depth)}]`;
  }

  #attribute({ key, value }: AttributeASTNode, ofRoot: boolean): string {
    let start = key.quoted ? undefined : this.#keys.get(key.value);
    if (start === undefined) {
      start = `${literal(key, true)} = `;
      if (!key.quoted && this.#keys.size < 256) {
        this.#keys.set(key.value, start);
      }
    }
    // What we write is Unicode, whatever encoding it was read from.
    if (ofRoot && key.value === "charset" && legacyEncoding(value.value)) {
      return `${start}"UTF-8";`;
    }
    return `${start}${literal(value, false)};`;
  }

  #comment(
    node: ASTNode & { type: "Comment" },
    previous: ASTNode | undefined,
    gap: string,
    lineBreak: string,
  ): string {
    const trails = !!node.trailing && !!previous && previous.type !== "Comment";
    const lines = commentLines(node, trails);
    return (trails && lines.length === 1 ? " " : gap) + lines.join(lineBreak);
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

function header(node: GraphASTNode | SubgraphASTNode): string {
  const keyword = node.type === "Subgraph"
    ? "subgraph"
    : `${node.strict ? "strict " : ""}${node.directed ? "digraph" : "graph"}`;
  return node.id ? `${keyword} ${literal(node.id, true)} {` : `${keyword} {`;
}

function end(node: NodeRefASTNode | NodeRefGroupASTNode): string {
  if (node.type === "NodeRef") return nodeRef(node);
  const refs = node.children.map(nodeRef);
  return node.list && refs.length > 0 ? refs.join(", ") : `{${refs.join(" ")}}`;
}

function nodeRef({ id, port, compass }: NodeRefASTNode | NodeASTNode): string {
  let text = literal(id, true);
  if (port) text += `:${literal(port, true)}`;
  if (compass) text += `:${literal(compass, true)}`;
  return text;
}

function literal({ value, quoted }: LiteralASTNode, isName: boolean): string {
  if (quoted === "html") return quoteHtml(value);
  return !quoted && isBare(value) ? value : quote(value, isName);
}
