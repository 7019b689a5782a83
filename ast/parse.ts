import { bytesOf, decode, type DotSource } from "./decode.ts";
import { type Budget, checkSize, type ReadOptions } from "./limits.ts";
import { Parser } from "./parser.ts";
import { Scanner } from "./scanner.ts";
import type {
  AttributeASTNode,
  AttributeListASTNode,
  ClusterStatementASTNode,
  DotASTNode,
  DotStreamItem,
  EdgeASTNode,
  GraphASTNode,
  NodeASTNode,
  StatementASTNode,
  SubgraphASTNode,
} from "./types.ts";

/** What `parse` returns for each start rule. */
export interface ParseResults {
  /** A whole file. */
  Dot: DotASTNode;
  /** Exactly one graph. */
  Graph: GraphASTNode;
  /** `subgraph s { … }` */
  Subgraph: SubgraphASTNode;
  /** `a [color=red]` */
  Node: NodeASTNode;
  /** `a -> b [color=red]`, or the same with `--`. */
  Edge: EdgeASTNode;
  /** `node [color=red]` */
  AttributeList: AttributeListASTNode;
  /** `color=red` */
  Attribute: AttributeASTNode;
  /** What may stand between a graph's braces. */
  ClusterStatements: ClusterStatementASTNode[];
}

/** What a source can be parsed as. */
export type StartRule = keyof ParseResults;

/** Options of {@linkcode parse}. */
export interface ParseOptions<R extends StartRule = StartRule>
  extends ReadOptions {
  /**
   * What the source is. Comments around a single fragment are left out.
   *
   * @default {"Dot"}
   */
  startRule?: R;
  /**
   * Whether each node gets a `location`. Without them, the tree takes about
   * half the memory. Comments keep theirs.
   *
   * @default {true}
   */
  locations?: boolean;
}

/**
 * Reads DOT, as text or bytes, into a syntax tree with locations.
 *
 * ```ts
 * import { parse } from "@dotloom/graphviz/ast";
 *
 * const [graph] = parse("digraph { lex -> parse }").children;
 * console.log(graph.type, graph.location?.end.column); // Graph 25
 * const edge = parse("lex -> parse", { startRule: "Edge" });
 * console.log(edge.targets.length); // 2
 * ```
 *
 * @throws {DotSyntaxError} If the source is not DOT, or is past a limit.
 */
export function parse<R extends StartRule = "Dot">(
  source: DotSource,
  options: ParseOptions<R> = {},
): ParseResults[R] {
  const parser = parserFor(source, options, options.locations ?? true);
  return parseRule(parser, options.startRule ?? "Dot") as ParseResults[R];
}

/** A parser at the start of a source that is in memory. */
export function parserFor(
  source: DotSource,
  options: Budget,
  located: boolean,
): Parser {
  const { length } = typeof source === "string" ? source : bytesOf(source);
  checkSize(length, options);
  const scanner = new Scanner(
    decode(source, options.filename),
    options.filename,
  );
  return new Parser(scanner, options, located);
}

/** Reads all that `parser` has, as `rule` says. */
export function parseRule(
  parser: Parser,
  rule: StartRule,
): ParseResults[StartRule] {
  const cursor = parser.cursor;
  cursor.peek();
  const start = cursor.scanner.position;
  let result: ParseResults[StartRule];
  switch (rule) {
    case "Dot": {
      const children = graphs(parser, true);
      const end = cursor.start();
      const location = end &&
        { start: children[0]?.location?.start ?? end, end };
      return { type: "Dot", location, children };
    }
    case "Graph":
      if (cursor.token === "end") cursor.unexpected("'graph' or 'digraph'");
      result = graphs(parser, false).at(-1) as GraphASTNode;
      break;
    case "ClusterStatements":
      return statements(parser);
    case "Attribute":
      result = parser.listItem();
      break;
    case "Subgraph":
    case "Node":
    case "Edge":
    case "AttributeList": {
      cursor.flushComments([]);
      const statement = parser.statement();
      if (statement.type !== rule) {
        const reason = `Expected ${rule}, but found ${statement.type}`;
        cursor.scanner.fail(reason, start);
      }
      result = statement as ParseResults[typeof rule];
      break;
    }
    default:
      throw new TypeError(`There is no start rule ${JSON.stringify(rule)}`);
  }
  if (cursor.peek() !== "end") cursor.unexpected("the end of the input");
  return result;
}

/** Puts the parser's items together into graphs: all, or the first. */
function graphs(parser: Parser, all: boolean): StatementASTNode[] {
  const top: StatementASTNode[] = [];
  let graph: GraphASTNode | undefined;
  let more = true;
  const assembler = {
    push(item: DotStreamItem): void {
      if (item.type === "GraphStart") {
        top.push(graph = { ...item, type: "Graph", children: [] });
      } else if (item.type === "GraphEnd") {
        if (item.location) graph!.location!.end = item.location.end;
        graph = undefined;
        more = all;
      } else if (graph) graph.children.push(item);
      else top.push(item as StatementASTNode);
    },
  };
  while (more && parser.step(assembler));
  return top;
}

function statements(parser: Parser): ClusterStatementASTNode[] {
  const found: ClusterStatementASTNode[] = [];
  for (;;) {
    const token = parser.cursor.peek();
    parser.cursor.flushComments(found);
    if (token === "end") return found;
    found.push(parser.statement());
  }
}
