// Reads graphs as `fromDot` does, and notes how each was before any edit.
//
// It keeps no syntax, which would take more memory than the model: only where
// each statement stands, and enough to tell whether it has changed. One that has
// is parsed again.
import type { DotSource } from "../../ast/decode.ts";
import { whyNoGraph } from "../../ast/diagnose.ts";
import { NO_LIMITS } from "../../ast/limits.ts";
import { parserFor } from "../../ast/parse.ts";
import { Parser } from "../../ast/parser.ts";
import { type Span, spanOf } from "../../ast/patch.ts";
import type { Scanner } from "../../ast/scanner.ts";
import type {
  ClusterStatementASTNode,
  DotStreamItem,
  SubgraphASTNode,
} from "../../ast/types.ts";
import { type Attributes, entriesOf } from "../elements/attributes.ts";
import type { EdgeBase } from "../elements/edge.ts";
import { ENTRIES } from "../elements/keys.ts";
import type { Node } from "../elements/node.ts";
import type { RootGraph } from "../graph/root_graph.ts";
import type { FromDotOptions } from "../read/from_dot.ts";
import { GraphCollector } from "../read/to_model.ts";
import { LazyEdgeStatement } from "../store/lazy_edge.ts";
import { scopeOf } from "../store/scope.ts";
import type {
  EdgeStatement,
  NodeStatement,
  Statement,
  SubgraphStatement,
} from "../store/statements.ts";

/** A graph, and how it was read. */
export interface Original {
  readonly graph: RootGraph;
  /** By the model's blocks, the graph's own first. */
  readonly blocks: Map<Statement[], OriginalBlock>;
  /** Where the comment is that a statement, or the graph, took for its own. */
  readonly comments: Map<Statement | RootGraph, Span>;
  /** Parses the statement at an offset again. */
  parseAt(offset: number): ClusterStatementASTNode;
}

/** What stood between a pair of braces, but for comments. */
export interface OriginalBlock {
  /** Where its header starts. */
  readonly start: number;
  /** Where it ends. */
  end: number;
  /** The comment of its graph or subgraph. */
  readonly comment: string | undefined;
  readonly statements: Statement[];
  /** Where each starts and ends. The nodes of `a, b` share theirs. */
  readonly starts: number[];
  readonly ends: number[];
  /** The state of each node and edge, but of an edge that keeps its own. */
  readonly states: (State | undefined)[];
}

/** A node or edge, its two comments, and its keys and values in turn. */
export type State = [
  holder: Node | EdgeBase,
  comment: string | undefined,
  inside: string | undefined,
  entries: readonly unknown[],
];

/** The text of a source, and its graphs. */
export function readOriginals(
  source: DotSource,
  options: FromDotOptions,
): [text: string, originals: Original[]] {
  const parser = parserFor(source, options, true);
  const { scanner } = parser.cursor;
  const collector = new GraphCollector(options.models);
  const originals: Original[] = [];
  let original: Original;
  let block: Statement[] | undefined;
  let previous: DotStreamItem | undefined;
  let header: Span | undefined;
  const push = (item: DotStreamItem): void => {
    const from = block?.length;
    collector.push(item);
    if (item.type === "GraphStart") {
      const graph = collector.graphs.at(-1)!;
      [block] = scopeOf(graph).blocks;
      original = {
        graph,
        blocks: new Map([[block, newBlock(spanOf(item), graph.comment)]]),
        comments: new Map(header && [[graph, header]]),
        parseAt: reparser(scanner),
      };
      originals.push(original);
    } else if (item.type === "GraphEnd") {
      original.blocks.get(block!)!.end = spanOf(item)[1];
      block = header = undefined;
    } else if (block) note(original, block, from!, item, previous);
    else header = [(header ?? spanOf(item))[0], spanOf(item)[1]];
    previous = item;
  };
  for (const into = { push }; parser.step(into););
  if (originals.length === 0) scanner.fail(whyNoGraph(scanner.source));
  collector.finish();
  // Only now does a node have the attributes of all its statements.
  for (const { blocks } of originals) {
    for (const { statements, states } of blocks.values()) {
      for (const statement of statements) states.push(stateOf(statement));
    }
  }
  return [scanner.source, originals];
}

/** Whether a node or edge is as it was. An ordinary edge has no `state`. */
export function isUnchanged(
  statement: NodeStatement | EdgeStatement,
  state: State | undefined,
): boolean {
  const isLazy = statement instanceof LazyEdgeStatement;
  if (isLazy && statement.isDeferred) return true;
  const holder = statement.kind === "node" ? statement.node : statement.edge;
  if (!holder || state && state[0] !== holder) return false;
  const before = (isLazy ? statement.entries : state![3]) ?? [];
  const now = flatEntries(holder);
  return holder.comment === state?.[1] &&
    holder.attributes.comment === state?.[2] && now.length === before.length &&
    now.every((item, at) => item === before[at]);
}

/** Notes the statements that `syntax` added to `block`, and all that nest in them. */
function note(
  { blocks, comments }: Original,
  block: Statement[],
  from: number,
  syntax: ClusterStatementASTNode,
  previous: DotStreamItem | undefined,
): void {
  let nested: [SubgraphASTNode, SubgraphStatement][] | undefined;
  let siblings: ClusterStatementASTNode[] | undefined;
  for (let next = 0;;) {
    const { statements, starts, ends } = blocks.get(block)!;
    let count = syntax.type === "NodeList" ? syntax.targets.length : 1;
    for (; count > 0 && syntax.type !== "Comment"; from++) {
      const statement = block[from];
      if (statement.kind === "comment") continue;
      // A comment inside a statement is listed after it.
      if (
        previous?.type === "Comment" &&
        spanOf(previous)[0] >= (ends.at(-1) ?? blocks.get(block)!.start) &&
        commentOf(statement) === previous.value
      ) comments.set(statement, spanOf(previous));
      count--;
      statements.push(statement);
      starts.push(syntax.location!.start.offset);
      ends.push(syntax.location!.end.offset);
      if (syntax.type === "Subgraph") {
        (nested ??= []).push([syntax, statement as SubgraphStatement]);
      } else if (syntax.type === "Edge") {
        for (let at = 0; at < syntax.targets.length; at++) {
          const target = syntax.targets[at];
          if (target.type !== "Subgraph") continue;
          const end = (statement as EdgeStatement).ends[at];
          (nested ??= []).push([target, end as SubgraphStatement]);
        }
      }
    }
    previous = syntax;
    while (!siblings?.[next]) {
      if (!nested?.length) return;
      const [subgraph, opening] = nested.pop()!;
      block = opening.block!;
      blocks.set(block, newBlock(spanOf(subgraph), commentOf(opening)));
      [siblings, previous] = [subgraph.children, undefined];
      from = next = 0;
    }
    syntax = siblings[next++];
  }
}

function newBlock(
  [start, end]: Span,
  comment: string | undefined,
): OriginalBlock {
  const lists = { statements: [], starts: [], ends: [], states: [] };
  return { start, end, comment, ...lists };
}

function commentOf(statement: Statement): string | undefined {
  return statement.kind === "subgraph"
    ? statement.inner.graph.comment
    : holderOf(statement)?.comment;
}

function holderOf(statement: Statement): Node | EdgeBase | undefined {
  if (statement.kind === "node") return statement.node;
  if (statement.kind === "edge" && !(statement instanceof LazyEdgeStatement)) {
    return statement.edge;
  }
}

function stateOf(statement: Statement): State | undefined {
  const holder = holderOf(statement);
  if (!holder) return;
  const entries = flatEntries(holder).slice();
  return [holder, holder.comment, holder.attributes.comment, entries];
}

function flatEntries({ attributes }: Node | EdgeBase): unknown[] {
  const entries = (attributes as Attributes)[ENTRIES] ?? [];
  return Array.isArray(entries) ? entries : entriesOf(attributes).flat();
}

/** The scanner is the one that has seen how the file's lines end. */
function reparser(scanner: Scanner): Original["parseAt"] {
  const parser = new Parser(scanner, NO_LIMITS, true);
  return (offset) => {
    scanner.rewind({ offset, line: 1, column: 1 });
    parser.cursor.take();
    parser.cursor.comments = [];
    return parser.statement();
  };
}
