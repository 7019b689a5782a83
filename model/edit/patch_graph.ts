// Makes the text of a graph say what its edited model says.
//
// No edit reorders what was read, so each block is gone through once, beside the
// list of what it held. A statement is then as it was, changed, gone or new.
import type { Patch } from "../../ast/patch.ts";
import type {
  AttributeASTNode,
  AttributeListASTNode,
  EdgeASTNode,
} from "../../ast/types.ts";
import { type Scope, scopeOf } from "../store/scope.ts";
import {
  type DefaultsStatement,
  type EdgeStatement,
  isSubgraphStatement,
  nodeStatement,
  type Statement,
  type SubgraphStatement,
  whole,
} from "../store/statements.ts";
import { visit } from "../store/traverse.ts";
import { Placement } from "../write/placement.ts";
import { Writer } from "../write/writer.ts";
import { edgePieces } from "./edge_pieces.ts";
import { insertStatements } from "./insert.ts";
import { mergeDefaults, originOf } from "./merge_defaults.ts";
import { isUnchanged, type Original, type OriginalBlock } from "./original.ts";
import { patchComment } from "./patch_comment.ts";
import { patchList, patchValue, type Wanted } from "./patch_list.ts";
import { patchNodes } from "./patch_nodes.ts";
import {
  type Context,
  patchStatement,
  removeStatement,
} from "./patch_statement.ts";
import { type Insertion, type Makers, makersIn, Row } from "./row.ts";
import { Style } from "./style.ts";

/** Adds to `patch` what makes the text of `original` mean what its graph does now. */
export function patchGraph(
  original: Original,
  patch: Patch,
): void {
  const style = new Style(patch, original);
  new GraphPatcher({ original, patch, style }).run();
}

class GraphPatcher {
  readonly #context: Context;
  readonly #root: Scope;
  readonly #placement: Placement;
  readonly #makers: Makers;
  /** The openings of subgraphs that are still in their place. */
  readonly #openings: SubgraphStatement[];

  constructor(context: Context) {
    const root = this.#root = scopeOf(context.original.graph);
    this.#context = context;
    this.#placement = new Placement(root);
    this.#makers = makersIn(root);
    this.#openings = [{ ...whole(root), block: root.blocks[0] }];
  }

  run(): void {
    const context = this.#context;
    const { original: { graph, blocks }, patch } = context;
    const { start, comment } = blocks.get(this.#root.blocks[0])!;
    if (graph.comment !== comment) {
      patchComment(context, graph, start, graph.comment);
    }
    const first = patch.tokenAt(start);
    if (first.token !== "strict") {
      patch.insert(start, graph.strict ? "strict " : "");
    } else if (!graph.strict) patch.remove([start, first.end]);

    const insertions = new Map<OriginalBlock, Insertion[]>();
    const ids = new Set<string>();
    for (const opening of this.#openings) {
      const block = blocks.get(opening.block!)!;
      insertions.set(block, this.#block(opening, block));
      for (const [, statements] of insertions.get(block)!) {
        visit(statements, { node: ({ node }) => ids.add(node.id) });
      }
    }
    const placement = this.#placement;
    const kept = new Set(insertions.keys());
    const described = patchNodes(context, kept, ids, placement);
    const writer = new Writer("Slash", {
      describes: (statement) =>
        !(statement.bare && described.has(statement.node)) &&
        placement.describes(statement),
      introduces: (statement, id) => placement.introduces(statement, id),
      implicitNodes: () => [],
    });
    for (const [block, all] of insertions) {
      for (const [after, statements] of all) {
        const syntax = writer.body(
          this.#openings[0],
          undefined,
          false,
          statements,
        );
        insertStatements(context, block, after, [...syntax]);
      }
    }
  }

  /** Patches what a block held, but for its nodes, and returns what is new in it. */
  #block(opening: SubgraphStatement, block: OriginalBlock): Insertion[] {
    const scope = opening.inner as Scope;
    const { statements: before } = block;
    const wanted = new Map<Statement, Wanted>();
    for (const statement of before) {
      if (statement.kind === "defaults") wanted.set(statement, new Map());
    }
    const read: Statement[] = [];
    const head: DefaultsStatement[] = [];
    const added: Record<string, Statement[]> = {
      defaults: [],
      node: [],
      subgraph: [],
      edge: [],
    };
    // A title that code has set is among the block's own statements.
    const titles = opening.block!.filter((statement) =>
      statement.kind === "defaults" && !wanted.has(statement)
    );
    for (const statement of scope.statements(opening.block)) {
      const { kind } = statement;
      if (kind === "comment") continue;
      if (kind !== "defaults") {
        (isRead(statement, scope) ? read : added[kind]).push(statement);
      } else if (wanted.has(originOf(statement))) {
        wanted.set(originOf(statement), new Map(statement.pairs));
      } else (titles.includes(statement) ? added[kind] : head).push(statement);
    }
    const defaults = mergeDefaults(head, before, read, wanted);

    const row = new Row();
    for (let at = 0, next = 0; at < before.length; at++) {
      const statement = before[at];
      const from = next;
      while (next < read.length && originOf(read[next]) === statement) next++;
      let stays = next > from;
      if (statement.kind === "defaults") {
        stays = this.#defaults(wanted.get(statement)!, block, at);
        if (stays) row.push(statement, at);
      } else if (statement.kind === "subgraph") {
        if (stays) this.#open(statement);
        else this.#remove(block, at);
      } else if (statement.kind === "edge") {
        const isSame = next === from + 1 && read[from] === statement &&
          !statement.origin && isUnchanged(statement, block.states[at]);
        if (!isSame) {
          const left = read.slice(from, next) as EdgeStatement[];
          stays = this.#edge(left, read[next], block, at);
        }
        for (let left = from; block.states[at] && left < next; left++) {
          for (const end of (read[left] as EdgeStatement).ends) {
            if (isSubgraphStatement(end) && end.link.live) this.#open(end);
          }
        }
      }
      for (let left = from; left < next; left++) {
        row.push(read[left], stays ? at : undefined);
      }
    }

    for (const [after, statement] of defaults) row.addAfter(after, statement);
    row.add(added.defaults, undefined);
    const implicit = scope === this.#root
      ? this.#placement.implicitNodes()
      : [];
    for (
      const statements of [
        added.node,
        added.subgraph,
        added.edge,
        implicit.map((node) => nodeStatement(scope, node, false)),
      ]
    ) row.add(statements, this.#makers);
    return row.insertions();
  }

  /** Has a subgraph that stays gone through in its turn. */
  #open(opening: SubgraphStatement): void {
    this.#openings.push(opening);
    const { inner: { blocks, graph }, block } = opening;
    const { start, comment } = this.#context.original.blocks.get(block!)!;
    if (block === blocks[0] && graph.comment !== comment) {
      patchComment(this.#context, opening, start, graph.comment);
    }
  }

  /** Returns whether the statement stays. */
  #defaults(wanted: Wanted, block: OriginalBlock, at: number): boolean {
    const { original, patch, style } = this.#context;
    const start = block.starts[at];
    const syntax = original.parseAt(start) as
      | AttributeASTNode
      | AttributeListASTNode;
    const { pairs, inside } = block.statements[at] as DefaultsStatement;
    if (wanted.size === 0 && pairs.length > 0 && inside === undefined) {
      return this.#remove(block, at);
    }
    if (syntax.type === "Attribute") {
      patchValue(patch, syntax, wanted.get(syntax.key.value)!);
    } else {
      const scanner = patch.tokenAt(start);
      let from = scanner.end;
      while (scanner.next() !== "[") from = scanner.end;
      patchList(patch, style, syntax, from, wanted);
    }
    return true;
  }

  /** Returns whether anything stays. `next` follows what is `left` of the edge. */
  #edge(
    left: EdgeStatement[],
    next: Statement | undefined,
    block: OriginalBlock,
    at: number,
  ): boolean {
    const context = this.#context;
    const origin = block.statements[at] as EdgeStatement;
    const state = block.states[at];
    const start = block.starts[at];
    const pieces = edgePieces(origin, state, left, next, this.#placement);
    if (pieces.length === 0) return this.#remove(block, at);
    const first = left.find(({ edge }) => edge)?.edge;
    if (first && first.comment !== state?.[1]) {
      patchComment(context, origin, start, first.comment);
      pieces.find(({ wanted }) => wanted)!.comment = undefined;
    }
    const syntax = context.original.parseAt(start) as EdgeASTNode;
    const isAligned = left.length === 1 && left[0] === origin;
    patchStatement(context, syntax, pieces, isAligned);
    return true;
  }

  #remove({ starts, ends }: OriginalBlock, at: number): false {
    removeStatement(this.#context.patch, [starts[at], ends[at]]);
    return false;
  }
}

/** Whether a statement was read, or is what is left of one that was. */
function isRead(statement: Statement, scope: Scope): boolean {
  return statement.kind === "node"
    ? scope.nodes?.get(statement.node.id) !== statement
    : statement.kind === "edge"
    ? statement.read
    : (statement as SubgraphStatement).link.read;
}
