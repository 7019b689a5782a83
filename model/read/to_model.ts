import { NO_GRAPH } from "../../ast/diagnose.ts";
import { DotSyntaxError } from "../../ast/syntax_error.ts";
import type {
  ClusterStatementASTNode,
  DotASTNode,
  DotStreamItem,
  EdgeASTNode,
  GraphASTNode,
  NodeASTNode,
  SubgraphASTNode,
} from "../../ast/types.ts";
import type { Node } from "../elements/node.ts";
import {
  type Edge,
  type ModelsContext,
  Subgraph,
} from "../graph/graph_base.ts";
import { Digraph, Graph, type RootGraph } from "../graph/root_graph.ts";
import { scopeOf } from "../store/scope.ts";
import { joinComments, Reader } from "./reader.ts";

/** Options of everything that makes models from DOT. */
export interface ToModelOptions {
  /** The classes to create in place of the built-in ones. */
  models?: Partial<ModelsContext>;
}

/**
 * Makes a model from a syntax tree.
 *
 * ```ts
 * import { parse, toModel } from "@dotloom/graphviz/ast";
 *
 * const graph = toModel(parse("digraph { seed -> tree }"));
 * console.log(graph.hasEdge("seed", "tree")); // true
 * ```
 *
 * @throws {DotSyntaxError} If a whole file has no graph, or more than one.
 */
export function toModel(
  tree: DotASTNode | GraphASTNode,
  options?: ToModelOptions,
): RootGraph;
/** Makes a subgraph that is in no graph yet. */
export function toModel(
  tree: SubgraphASTNode,
  options?: ToModelOptions,
): Subgraph;
/** Makes a node that is in no graph yet. */
export function toModel(tree: NodeASTNode, options?: ToModelOptions): Node;
/** Makes an edge that is in no graph yet. */
export function toModel(tree: EdgeASTNode, options?: ToModelOptions): Edge;
/** Makes the model of whichever of these `tree` is. */
export function toModel(
  tree: DotASTNode | GraphASTNode | SubgraphASTNode | NodeASTNode | EdgeASTNode,
  options?: ToModelOptions,
): RootGraph | Subgraph | Node | Edge;
export function toModel(
  tree: DotASTNode | GraphASTNode | SubgraphASTNode | NodeASTNode | EdgeASTNode,
  { models }: ToModelOptions = {},
): RootGraph | Subgraph | Node | Edge {
  switch (tree?.type) {
    case "Dot":
      return onlyGraph(tree, models);
    case "Graph":
      return onlyGraph({ type: "Dot", children: [tree] }, models);
    case "Subgraph":
    case "Node":
    case "Edge":
      return fragment(tree, models);
    default:
      throw new TypeError(
        "toModel takes the tree of a file, graph, subgraph, node or edge, " +
          `not ${(tree as { type?: string })?.type ?? typeof tree}`,
      );
  }
}

/** Builds a file's graphs from its items, as they come. */
export class GraphCollector {
  readonly graphs: RootGraph[] = [];
  readonly #models: Partial<ModelsContext> | undefined;
  #reader: Reader | undefined;
  #comment: string | undefined;

  constructor(models: Partial<ModelsContext> | undefined) {
    this.#models = models;
  }

  push(item: DotStreamItem): void {
    if (item.type === "GraphStart") {
      const models = this.#models;
      const Class = item.directed
        ? models?.Digraph ?? Digraph
        : models?.Graph ?? Graph;
      const graph = new Class(item.id?.value);
      graph.strict ||= item.strict;
      graph.comment = this.#comment ?? graph.comment;
      this.#comment = undefined;
      this.graphs.push(graph);
      this.#reader = new Reader(graph, models);
    } else if (item.type === "GraphEnd") {
      this.#reader!.close();
      this.#reader = undefined;
    } else if (this.#reader) this.#reader.push(item);
    else if (item.type === "Comment") {
      this.#comment = joinComments(this.#comment, item.value);
    }
  }

  /** The graphs, the last of them with the comments that follow it. */
  finish(): RootGraph[] {
    const last = this.graphs.at(-1);
    if (last) scopeOf(last).trailer = this.#comment;
    return this.graphs;
  }
}

function onlyGraph(
  { children }: DotASTNode,
  models: Partial<ModelsContext> | undefined,
): RootGraph {
  const [first, second] = children.filter((child) => child.type === "Graph");
  if (!first) throw new DotSyntaxError(NO_GRAPH);
  if (second) {
    throw new DotSyntaxError(
      "The tree has more than one graph: call toModel on each Graph among " +
        "its children, or use fromDotAll",
      second.location?.start,
    );
  }
  const collector = new GraphCollector(models);
  for (const child of children) {
    if (child.type === "Comment") collector.push(child);
    else {
      collector.push({ ...child, type: "GraphStart" });
      for (const statement of child.children) collector.push(statement);
      collector.push({ type: "GraphEnd" });
    }
  }
  return collector.finish()[0];
}

/** Reads a statement into a graph of its own, and takes it out again. */
function fragment(
  tree: ClusterStatementASTNode,
  models: Partial<ModelsContext> | undefined,
): Subgraph | Node | Edge {
  const holder = new Subgraph();
  const reader = new Reader(holder, models);
  reader.push(tree);
  reader.close();
  const [model] = [...holder.nodes, ...holder.edges, ...holder.subgraphs];
  for (const subgraph of holder.subgraphs) {
    holder.removeSubgraph(models ? subgraph.with(models) : subgraph);
  }
  return model;
}
