// Fills a new graph from syntax.
//
// It needs an empty graph, and statements in source order, which it does not
// keep. It leaves a block of statements for each `{ … }`, with one `Node` for
// each id. A comment waits for the next statement to take it. Subgraphs are
// read on a trampoline, so that depth cannot overflow the stack.
import type {
  AttributeASTNode,
  AttributeListASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  CommentASTNode,
  EdgeASTNode,
  EdgeTargetASTNode,
  LiteralASTNode,
  NodeRefASTNode,
  NodeRefGroupASTNode,
  SubgraphASTNode,
} from "../../ast/types.ts";
import { run, type Task } from "../../common/trampoline.ts";
import type { AttributeValue } from "../attributes/types.ts";
import type { Compass } from "../attributes/values.ts";
import {
  type Attributes,
  FEW,
  hasAttribute,
  store,
} from "../elements/attributes.ts";
import type { NodeRef } from "../elements/edge.ts";
import { ENTRIES } from "../elements/keys.ts";
import { type ForwardRefNode, makeNode, type Node } from "../elements/node.ts";
import {
  Edge,
  type EdgeTarget,
  type ModelsContext,
  Subgraph,
} from "../graph/graph_base.ts";
import type { RootGraph } from "../graph/root_graph.ts";
import { HtmlLabel } from "../labels/label.ts";
import { LazyEdgeStatement } from "../store/lazy_edge.ts";
import { type Scope, scopeOf } from "../store/scope.ts";
import {
  edgeStatement,
  type End,
  nodeStatement,
  type Pair,
  type Statement,
  type SubgraphStatement,
  targetOf,
} from "../store/statements.ts";
import { hasContent } from "../write/placement.ts";

/** A block that is being filled. */
interface Place {
  readonly scope: Scope;
  readonly block: Statement[];
  /** A comment that the next statement may take for its own. */
  comment: string | undefined;
}

export class Reader {
  readonly #models: Partial<ModelsContext>;
  readonly #root: Place;
  readonly #nodes = new Map<string, Node>();
  /**
   * The last list of each length. Most lists repeat its keys and some of its
   * values, and sharing those strings leaves less to keep and to collect.
   */
  readonly #lastLists: unknown[][] = [];

  constructor(graph: RootGraph | Subgraph, models?: Partial<ModelsContext>) {
    this.#models = models ?? {};
    if (models) graph.with(models);
    this.#root = newPlace(scopeOf(graph));
  }

  push(statement: ClusterStatementASTNode): void {
    const nested = this.#read(statement, this.#root);
    if (nested) run(nested);
  }

  close(): void {
    keepComment(this.#root);
    this.#root.scope.reindex();
  }

  /** Reads a statement, or returns the task that will if others nest in it. */
  #read(statement: ClusterStatementASTNode, place: Place): Task | void {
    switch (statement.type) {
      case "Node":
        return this.#node(statement.id.value, statement.children, place);
      case "NodeList":
        for (const { id } of statement.targets) {
          this.#node(id.value, statement.children, place);
        }
        return;
      case "Edge":
        for (const target of statement.targets) {
          if (target.type === "Subgraph") {
            return this.#deepEdge(statement, place);
          }
        }
        return this.#flatEdge(statement, place);
      case "Subgraph":
        return this.#subgraph(statement, place);
      case "Attribute":
      case "AttributeList":
        return readDefaults(statement, place);
      case "Comment":
        return readComment(statement, place);
      default:
        throw new TypeError(
          `A graph cannot hold ${(statement as { type: unknown }).type}`,
        );
    }
  }

  /**
   * A node's own attributes win over defaults wherever they stand, so they are
   * gathered in one object, and written with the first statement that has any.
   */
  #node(id: string, items: AttributeListItemASTNode[], place: Place): void {
    let node = this.#nodes.get(id);
    const described = !!node && hasContent(node);
    if (!node) this.#nodes.set(id, node = makeNode(id, this.#models.Node));
    if (described) keepComment(place);
    else node.comment = takeComment(place) ?? node.comment;
    this.#list(items, node.attributes);
    const bare = described || !hasContent(node);
    place.block.push(nodeStatement(place.scope, node, bare));
  }

  #list(items: AttributeListItemASTNode[], into: Attributes<object>): void {
    if (items.length === 0) return;
    const entries = into.size === 0 && this.#flatten(items);
    if (entries) return void (into[ENTRIES] = entries);
    for (const item of items) {
      if (item.type === "Comment") {
        into.comment = joinComments(into.comment, item.value);
      } else store(into, item.key.value, valueOf(item.value));
    }
  }

  /** A short list of distinct attributes, in the form in which they are held. */
  #flatten(items: AttributeListItemASTNode[]): unknown[] | undefined {
    if (items.length > FEW) return;
    const entries = new Array(2 * items.length);
    const last = this.#lastLists[items.length] ?? entries;
    for (let at = 0; at < entries.length; at += 2) {
      const item = items[at / 2];
      if (item.type === "Comment") return;
      const key = item.key.value;
      const value = valueOf(item.value);
      for (let other = 0; other < at; other += 2) {
        if (entries[other] === key) return;
      }
      entries[at] = last[at] === key ? last[at] : key;
      entries[at + 1] = last[at + 1] === value ? last[at + 1] : value;
    }
    return this.#lastLists[items.length] = entries;
  }

  #flatEdge(statement: EdgeASTNode, place: Place): void {
    const { targets, children } = statement;
    const tail = targets[0];
    const head = targets[1];
    const isOrdinary = targets.length === 2 && isBareRef(tail) &&
      isBareRef(head) && !place.comment && !this.#models.Edge;
    const entries = isOrdinary && children.length > 0
      ? this.#flatten(children)
      : undefined;
    if (isOrdinary && (entries || children.length === 0)) {
      place.block.push(
        new LazyEdgeStatement(
          place.scope,
          tail.id.value,
          head.id.value,
          entries,
        ),
      );
    } else this.#edge(statement, targets.map(plainEnd), place);
  }

  #edge({ children }: EdgeASTNode, ends: End[], place: Place): void {
    const targets = ends.map(targetOf) as EdgeTarget[];
    const edge = new (this.#models.Edge ?? Edge)(targets);
    edge.comment = takeComment(place) ?? edge.comment;
    this.#list(children, edge.attributes);
    const isPlain = ends.every((end) => "id" in end);
    place.block.push(
      edgeStatement(
        place.scope,
        edge,
        isPlain ? edge.targets as readonly End[] : ends,
        true,
      ),
    );
  }

  *#deepEdge(statement: EdgeASTNode, place: Place): Task {
    const ends: End[] = [];
    for (const target of statement.targets) {
      if (target.type !== "Subgraph") ends.push(plainEnd(target));
      else {
        const [subgraph, inner] = this.#open(target, place.scope);
        inner.scope.isEnd = true;
        ends.push(subgraph);
        yield this.#fill(target, inner);
      }
    }
    this.#edge(statement, ends, place);
  }

  #subgraph(statement: SubgraphASTNode, place: Place): Task {
    const [subgraph, inner] = this.#open(statement, place.scope);
    const { graph, blocks } = inner.scope;
    if (blocks.length > 1) keepComment(place);
    else graph.comment = takeComment(place) ?? graph.comment;
    place.block.push(subgraph);
    return this.#fill(statement, inner);
  }

  #open({ id }: SubgraphASTNode, parent: Scope): [SubgraphStatement, Place] {
    let inner = id && parent.named?.get(id.value)?.[0];
    if (!inner) {
      inner = scopeOf(new (this.#models.Subgraph ?? Subgraph)(id?.value));
      parent.link(inner, true);
    }
    const place = newPlace(inner);
    const link = parent.children!.get(inner)!;
    return [{ kind: "subgraph", inner, block: place.block, link }, place];
  }

  *#fill({ children }: SubgraphASTNode, place: Place): Task {
    for (const child of children) {
      const nested = this.#read(child, place);
      if (nested) yield nested;
    }
    keepComment(place);
  }
}

/** Adds a comment's text to one that may be there. */
export function joinComments(first: string | undefined, next: string): string {
  return first === undefined ? next : `${first}\n${next}`;
}

function newPlace(scope: Scope): Place {
  const block: Statement[] = [];
  scope.blocks.push(block);
  return { scope, block, comment: undefined };
}

function readComment({ value, trailing }: CommentASTNode, place: Place): void {
  const previous = place.comment ? undefined : place.block.at(-1);
  keepComment(place);
  if (trailing && previous && previous.kind !== "comment") {
    place.block.push({ kind: "comment", text: value, trails: previous });
  } else place.comment = value || undefined;
}

function takeComment(place: Place): string | undefined {
  const { comment } = place;
  place.comment = undefined;
  return comment;
}

/** Makes a comment that no statement took a statement of its own. */
function keepComment(place: Place): void {
  const text = takeComment(place);
  if (text) place.block.push({ kind: "comment", text, trails: undefined });
}

function readDefaults(
  statement: AttributeASTNode | AttributeListASTNode,
  place: Place,
): void {
  keepComment(place);
  const { scope, scope: { graph } } = place;
  const assigns = statement.type === "Attribute";
  const list = assigns ? "Graph" : statement.kind;
  const view = graph.attributes[list.toLowerCase() as Lowercase<typeof list>];

  const pairs: Pair[] = [];
  let inside: string | undefined;
  for (const item of assigns ? [statement] : statement.children) {
    if (item.type === "Comment") {
      inside = joinComments(inside, item.value);
      continue;
    }
    const pair: Pair = [item.key.value, valueOf(item.value)];
    pairs.push(pair);
    scope.state(list, pair);
    if (list === "Graph") store(graph, ...pair);
    if (!assigns || hasAttribute(view, pair[0])) store(view, ...pair);
  }
  place.block.push({ kind: "defaults", list, assigns, pairs, inside });
}

/** A value as the model holds it. */
export function valueOf({ value, quoted }: LiteralASTNode): AttributeValue {
  return quoted === "html" ? new HtmlLabel(value) : value;
}

function isBareRef(target: EdgeTargetASTNode): target is NodeRefASTNode {
  return target.type === "NodeRef" && !target.port && !target.compass;
}

function plainEnd(target: EdgeTargetASTNode): End {
  if (target.type === "NodeRef") return refOf(target);
  const { list, children } = target as NodeRefGroupASTNode;
  // Graphviz ignores ports between braces, and we would write them as a list.
  return list
    ? { kind: "list", refs: children.map(refOf) }
    : children.map(({ id }) => ({ id: id.value }));
}

function refOf({ id, port, compass }: NodeRefASTNode): NodeRef {
  const ref: ForwardRefNode = { id: id.value };
  if (port) ref.port = port.value;
  if (compass) ref.compass = compass.value as Compass;
  return ref;
}
