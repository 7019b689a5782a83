import { legacyEncoding } from "../../ast/charset.ts";
import type { LazyBody } from "../../ast/printer.ts";
import * as main from "../../model/ast.ts";
import type { ASTNode, LiteralASTNode, PrintOptions } from "../../model/ast.ts";
import { unescapeQuotes } from "../unescape_quotes.ts";
import { withoutNulls } from "../without_nulls.ts";

/** What to indent with. */
export type IndentStyle = "space" | "tab";

/** How lines end. */
export type EndOfLine = "lf" | "crlf";

/**
 * Writes a syntax tree as DOT.
 *
 * ```ts
 * import { parse, stringify } from "@dotloom/graphviz/ts-graphviz";
 *
 * console.log(stringify(parse("graph{pump--tank}"), { indentSize: 4 }));
 * // graph {
 * //     pump -- tank;
 * // }
 * ```
 */
export function stringify(tree: ASTNode, options?: PrintOptions): string {
  return print(tree, options, ({ location }) => !!location);
}

/** {@linkcode stringify} with its options chosen beforehand. */
export class Printer {
  readonly #options: PrintOptions | undefined;

  /** Keeps `options`. */
  constructor(options?: PrintOptions) {
    this.#options = options;
  }

  /**
   * Writes a syntax tree as DOT.
   *
   * ```ts
   * import { parse, Printer } from "@dotloom/graphviz/ts-graphviz";
   *
   * console.log(new Printer().print(parse("graph{}"))); // graph {}
   * ```
   */
  print(tree: ASTNode): string {
    return stringify(tree, this.#options);
  }
}

/**
 * Prints a tree in ts-graphviz's spelling. A literal that `wasRead` from DOT
 * has Graphviz's meaning already, and is left as it is.
 */
export function print(
  tree: ASTNode,
  options: PrintOptions | undefined,
  wasRead: (literal: LiteralASTNode) => boolean,
): string {
  const copier = new TreeCopier(wasRead);
  const dot = main.stringify(copier.node(tree), withoutNulls(options));
  return copier.withCharsets(dot);
}

/** Copies a tree as the printer asks for it, so depth and size cost no more. */
class TreeCopier {
  readonly #wasRead: (literal: LiteralASTNode) => boolean;
  /** The legacy `charset` that each placeholder stands for. */
  readonly #charsets = new Map<string, string>();

  constructor(wasRead: (literal: LiteralASTNode) => boolean) {
    this.#wasRead = wasRead;
  }

  readonly node = <Node extends ASTNode>(node: Node): Node =>
    this.#copy(node) as Node;

  /** A legacy `charset` is true of ASCII alone, and only the whole text tells. */
  withCharsets(dot: string): string {
    for (const [placeholder, charset] of this.#charsets) {
      const isAscii = !/[\x80-\uffff]/.test(dot);
      dot = dot.replace(placeholder, isAscii ? charset : "UTF-8");
    }
    return dot;
  }

  #copy(node: ASTNode & LazyBody): ASTNode & LazyBody {
    switch (node?.type) {
      case "Attribute": {
        const value = this.#value(node.key.value, node.value);
        return value === node.value ? node : { ...node, value };
      }
      case "NodeRef":
        return this.#ref(node);
      case "Node":
        return { ...this.#ref(node), children: node.children.map(this.node) };
      case "Edge":
      case "NodeList":
        return {
          ...node,
          targets: node.targets.map(this.node),
          children: node.children.map(this.node),
        } as ASTNode;
      case "Dot":
      case "AttributeList":
      case "NodeRefGroup":
        return { ...node, children: node.children.map(this.node) } as ASTNode;
      case "Graph":
      case "Subgraph": {
        const { id, statements = node.children } = node;
        const isNamed = id && (id.value !== "" || this.#wasRead(id));
        return {
          ...node,
          id: isNamed ? this.#literal(id) : undefined,
          statements: this.#each(statements),
        };
      }
      case "Literal":
        return this.#literal(node);
      case "Comment":
        // The copy forgets that a parsed comment ended a line, as ts-graphviz does.
        return { ...node };
      default:
        return node;
    }
  }

  *#each<Node extends ASTNode>(nodes: Iterable<Node>): Generator<Node> {
    for (const node of nodes) yield this.node(node);
  }

  #ref<Ref extends main.NodeASTNode | main.NodeRefASTNode>(ref: Ref): Ref {
    const id = this.#literal(ref.id);
    const port = ref.port && this.#literal(ref.port);
    return id === ref.id && port === ref.port ? ref : { ...ref, id, port };
  }

  #value(key: string, literal: LiteralASTNode): LiteralASTNode {
    if (key !== "charset" || !legacyEncoding(literal.value)) {
      return this.#literal(literal);
    }
    const value = `_${Math.random()}${Math.random()}`.replace(/\W/g, "");
    this.#charsets.set(value, literal.value);
    return { ...literal, value, quoted: true };
  }

  #literal(literal: LiteralASTNode): LiteralASTNode {
    const { value, quoted } = literal;
    if (quoted !== true || !/[\n\r"]/.test(value) || this.#wasRead(literal)) {
      return literal;
    }
    return { ...literal, value: escapeLineBreaks(unescapeQuotes(value)) };
  }
}

function escapeLineBreaks(text: string): string {
  return text.replace(/\\\\|(\\?)([\n\r])/g, (all, lone, lineBreak) => {
    if (!lineBreak) return all;
    // A backslash before the break would otherwise cancel the new one.
    return `${lone}${lone}\\${lineBreak === "\n" ? "n" : "r"}`;
  });
}
