// A subclass's constructor may take anything that these calls can give it.
// deno-lint-ignore-file no-explicit-any
import type { Edge } from "../elements/edge.ts";
import { Node } from "../elements/node.ts";
import type { Subgraph } from "./graph_base.ts";
import type { Digraph, Graph } from "./root_graph.ts";

/** The classes to create in place of the built-in ones. */
export interface ModelsContext {
  /** Made with `(id)`. */
  Digraph: new (...args: any[]) => Digraph;
  /** Made with `(id)`. */
  Graph: new (...args: any[]) => Graph;
  /** Made with `(id, attributes)`. */
  Subgraph: new (...args: any[]) => Subgraph;
  /** Made with `(id, attributes)`. */
  Node: new (id: any, attributes?: any) => Node;
  /** Made with `(targets, attributes)`. */
  Edge: new (targets: any, attributes?: any) => Edge;
}

/** An object for a node that a graph has already, so its id cannot change. */
export function makeNode(
  id: string,
  Custom: ModelsContext["Node"] | undefined,
): Node {
  const node = Custom && new Custom(id);
  return node?.id === id ? node : new Node(id);
}
