// Turns a model into syntax for the printer.
//
// It needs the store's statements, and changes no meaning in them. It leaves a
// tree whose graphs yield their statements on demand, so the whole tree never
// exists. Statements map to syntax one to one, but for nodes that several name:
// `Placement` says which of those carries the attributes.
import { NO_CHILDREN } from "../../ast/cursor.ts";
import type { LazyBody } from "../../ast/printer.ts";
import type {
  ASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  CommentASTNode,
  CommentKind,
  EdgeASTNode,
  EdgeTargetASTNode,
  GraphASTNode,
  NodeASTNode,
  StatementASTNode,
  SubgraphASTNode,
} from "../../ast/types.ts";
import { expectChoice } from "../../ast/whitespace.ts";
import { describe } from "../../common/describe.ts";
import type { AttributeList } from "../elements/attribute_list.ts";
import {
  type AnyAttributes,
  entriesOf,
  mapAttributes,
} from "../elements/attributes.ts";
import {
  type EdgeBase,
  isSubgraph,
  type SubgraphLike,
} from "../elements/edge.ts";
import type { Node } from "../elements/node.ts";
import { type Scope, scopeOf } from "../store/scope.ts";
import {
  type DefaultsStatement,
  type EdgeStatement,
  type End,
  isList,
  isSubgraphStatement,
  type Pair,
  refsOf,
  type Statement,
  type SubgraphStatement,
  whole,
} from "../store/statements.ts";
import { Placement } from "./placement.ts";
import type { SyntaxPool } from "./syntax_pool.ts";
import { attributeNode, groupNode, literal, refNode } from "./syntax.ts";

/** Options of everything that makes DOT from models. */
export interface FromModelOptions {
  /**
   * How comments are spelled.
   *
   * @default {"Slash"}
   */
  commentKind?: CommentKind;
}

/** What the writer needs of a whole graph, beside its scope. */
interface Header {
  readonly $$type: "Graph";
  readonly id: string | undefined;
  readonly directed: boolean;
  readonly strict: boolean;
  readonly comment: string | undefined;
}

/** Any model. */
export type Writable = Header | SubgraphLike | Node | EdgeBase | AttributeList;

type Placing = Pick<Placement, keyof Placement>;

type Statements = Generator<ClusterStatementASTNode, void, void>;

/**
 * The syntax of a model. The statements of its graphs are made on demand; with a
 * `pool`, each is valid only until the next is asked for.
 */
export function lazyTree(
  model: Writable,
  { commentKind = "Slash" }: FromModelOptions,
  pool?: SyntaxPool,
): ASTNode {
  expectChoice("commentKind", commentKind, ["Slash", "Block", "Macro"]);
  const scope = model ? scopeOf(model) as Scope | undefined : undefined;
  const writer = new Writer(commentKind, scope && new Placement(scope), pool);
  switch (model?.$$type) {
    case "Graph":
      if (scope) return writer.file(model, scope);
      break;
    case "Subgraph":
      if (scope) return writer.subgraph(whole(scope), undefined, true);
      break;
    case "Node":
      return writer.node(model);
    case "Edge":
      return writer.edge(
        model,
        model.targets.map((end) => isSubgraph(end) ? whole(scopeOf(end)) : end),
      );
    case "AttributeList":
      return writer.defaults(model.$$kind, entriesOf(model), undefined);
  }
  throw new TypeError(
    `Expected a graph, subgraph, node or edge of this library, not ${
      describe(model)
    }`,
  );
}

/** Makes the syntax of the parts of one graph. */
export class Writer {
  readonly #commentKind: CommentKind;
  readonly #pool: SyntaxPool | undefined;
  readonly #placement: Placing | undefined;

  constructor(
    commentKind: CommentKind,
    placement: Placing | undefined,
    pool?: SyntaxPool,
  ) {
    this.#pool = pool;
    this.#commentKind = commentKind;
    this.#placement = placement;
  }

  file({ id, directed, strict, comment }: Header, scope: Scope): ASTNode {
    const graph: GraphASTNode & LazyBody = {
      type: "Graph",
      ...id !== undefined && { id: literal(id, true) },
      directed,
      strict,
      children: [],
      statements: this.body(whole(scope), undefined, true),
    };
    const children: StatementASTNode[] = [graph];
    if (comment) children.unshift(this.#comment(comment));
    if (scope.trailer) children.push(this.#comment(scope.trailer));
    return { type: "Dot", children };
  }

  subgraph(
    subgraph: SubgraphStatement,
    inside: string | undefined,
    isRoot = false,
  ): SubgraphASTNode & LazyBody {
    const { id } = subgraph.inner.graph;
    const statements = this.body(subgraph, inside, isRoot);
    return id === undefined
      ? { type: "Subgraph", children: [], statements }
      : { type: "Subgraph", id: literal(id, true), children: [], statements };
  }

  node({ id, attributes }: Node): NodeASTNode {
    const children = this.#list(attributes);
    return { type: "Node", id: literal(id, true), children };
  }

  edge({ attributes }: EdgeBase, ends: readonly End[]): EdgeASTNode {
    const targets = ends.map((end) => this.#end(end)) as EdgeASTNode["targets"];
    return { type: "Edge", targets, children: this.#list(attributes) };
  }

  defaults(
    kind: DefaultsStatement["list"],
    pairs: Pair[],
    inside: string | undefined,
  ): ClusterStatementASTNode {
    return {
      type: "AttributeList",
      kind,
      children: this.#after(
        inside,
        pairs.map((pair) => attributeNode(...pair)),
      ),
    };
  }

  /** What stands between a subgraph's braces, or `only` these statements of it. */
  *body(
    { inner, block }: SubgraphStatement,
    inside: string | undefined,
    isRoot: boolean,
    only?: Statement[],
  ): Statements {
    const placement = this.#placement ?? new Placement(inner as Scope);
    if (inside) yield this.#comment(inside);
    for (const statement of only ?? inner.statements(block)) {
      switch (statement.kind) {
        case "edge": {
          const ordinary = this.#pool?.edge(statement);
          if (ordinary) {
            yield ordinary;
            break;
          }
          const { edge, ends } = statement;
          if (edge?.comment) yield this.#comment(edge.comment);
          if (edge) {
            yield this.edge(edge, ends);
          } else yield* this.#placeholder(statement, placement);
          break;
        }
        case "node": {
          const { node } = statement;
          const full = placement.describes(statement);
          if (full && node.comment) yield this.#comment(node.comment);
          yield full
            ? this.#pool?.node(node) ?? this.node(node)
            : bareNode(node.id);
          break;
        }
        case "subgraph":
          yield* this.#subgraphStatement(statement);
          break;
        case "defaults": {
          const { list, assigns, pairs, comment, inside } = statement;
          if (comment) yield this.#comment(comment);
          if (assigns) yield* pairs.map((pair) => attributeNode(...pair));
          else yield this.defaults(list, pairs, inside);
          break;
        }
        case "comment": {
          const comment = this.#comment(statement.text);
          yield statement.trails ? { ...comment, trailing: true } : comment;
        }
      }
    }
    // These come last, where naming a node changes neither order nor defaults.
    for (const node of isRoot ? placement.implicitNodes() : []) {
      if (node.comment) yield this.#comment(node.comment);
      yield this.node(node);
    }
  }

  *#subgraphStatement(subgraph: SubgraphStatement): Statements {
    const comment = commentOf(subgraph);
    if (comment) yield this.#comment(comment);
    yield this.subgraph(subgraph, undefined);
  }

  *#placeholder(statement: EdgeStatement, placement: Placing): Statements {
    const written = new Set<string>();
    for (const end of statement.ends) {
      if (isSubgraphStatement(end)) yield* this.#subgraphStatement(end);
      for (const { id } of refsOf(end)) {
        if (written.has(id) || !placement.introduces(statement, id)) continue;
        written.add(id);
        yield bareNode(id);
      }
    }
  }

  #end(end: End): EdgeTargetASTNode {
    if (Array.isArray(end)) return groupNode(end, false);
    if (isList(end)) return groupNode(end.refs, true);
    return isSubgraphStatement(end)
      ? this.subgraph(end, commentOf(end))
      : refNode(end);
  }

  #list(attributes: AnyAttributes): AttributeListItemASTNode[] {
    return this.#after(
      attributes.comment,
      mapAttributes(attributes, attributeNode),
    );
  }

  #after(
    comment: string | undefined,
    items: AttributeListItemASTNode[],
  ): AttributeListItemASTNode[] {
    return comment ? [this.#comment(comment), ...items] : items;
  }

  #comment(value: string): CommentASTNode {
    const kind = this.#commentKind;
    return { type: "Comment", kind, value: `${value}`, children: NO_CHILDREN };
  }
}

/** A subgraph's comment goes with its first opening. */
function commentOf({ inner, block }: SubgraphStatement): string | undefined {
  return !block || block === inner.blocks[0] ? inner.graph.comment : undefined;
}

function bareNode(id: string): NodeASTNode {
  return { type: "Node", id: literal(id, true), children: [] };
}
