// Users see the types in graph_types.ts. The loose ones here are a mixin's.
// deno-lint-ignore-file no-explicit-any
import type { GraphBase, Node, Subgraph, ToDotOptions } from "../../mod.ts";
import { Attributes } from "../../model/elements/attributes.ts";
import { expectModel, idOf, sort } from "../../model/graph/arguments.ts";
import { Edge } from "../../model/graph/graph_base.ts";
import {
  type EdgeStatement,
  ownDeclarations,
  removeEdge,
  type Scope,
  scopeOf,
  statementsOf,
  undeclare,
} from "../../model/internal.ts";
import { AttributeList, AttributesGroup } from "./attributes.ts";
import type { ModelsContext } from "./graph_types.ts";
import { withPorts } from "./node_refs.ts";
import { toDot, VERBATIM } from "./to_dot.ts";

// `clone` runs no constructor of a subclass, so this cannot be a private field.
const MODELS = /* @__PURE__ */ Symbol("models");

/**
 * Makes a graph what it is in ts-graphviz: a list of its own statements, which
 * knows nothing of what the graphs above or below it hold.
 */
export function withLocalScope<
  Base extends new (...args: any[]) => GraphBase<any>,
>(
  Base: Base,
  complete: (models?: Partial<ModelsContext>) => ModelsContext,
): Base {
  return class extends Base {
    declare [MODELS]: ModelsContext;

    constructor(...args: any[]) {
      super(...args);
      const scope = scopeOf(this);
      (this as { attributes: unknown }).attributes = {
        graph: new AttributeList("Graph", undefined, scope),
        edge: new AttributeList("Edge", undefined, scope),
        node: new AttributeList("Node", undefined, scope),
      };
      super.with(this[MODELS] = complete());
    }

    override with(models: any): this {
      return super.with(this[MODELS] = complete(models));
    }

    // `key = value` and `graph […]` are apart, unless the key was read from
    // DOT: then its place has meaning, and the main class keeps it.
    override get(key: any): any {
      return wasRead(this, key)
        ? super.get(key)
        : Attributes.prototype.get.call(this, key);
    }

    override set(key: any, value: any): void {
      if (wasRead(this, key)) super.set(key, value);
      else Attributes.prototype.set.call(this, key, value);
    }

    override delete(key: any): void {
      if (wasRead(this, key)) super.delete(key);
      else Attributes.prototype.delete.call(this, key);
    }

    override getNode(id: string): Node | undefined {
      return ownDeclarations(scopeOf(this), id).at(-1)?.node;
    }

    override existNode(node: Node | string): boolean {
      return ownDeclarations(scopeOf(this), idOf(node)).length > 0;
    }

    override removeNode(node: Node | string): void {
      undeclare(scopeOf(this), idOf(node));
    }

    override node(first: any, ...rest: unknown[]): any {
      if (typeof first === "object") return super.node(first);
      const { attributes, callback } = sort<Node>(rest, "node");
      const node = this.getNode(first) ?? this.createNode(first);
      if (attributes) node.attributes.apply(attributes);
      callback?.(node);
      return node;
    }

    override createEdge(targets: any, attributes?: any): Edge {
      const edge = new this[MODELS].Edge(withPorts(targets), attributes);
      this.addEdge(edge);
      return edge;
    }

    override existEdge(edge: any): boolean {
      return ownStatements(this, edge, "existEdge").length > 0;
    }

    override removeEdge(edge: any): void {
      ownStatements(this, edge, "removeEdge").forEach(removeEdge);
    }

    override createSubgraph(...args: unknown[]): Subgraph {
      const subgraph = new this[MODELS].Subgraph(...args);
      subgraph.with(this[MODELS]);
      this.addSubgraph(subgraph);
      return subgraph;
    }

    override subgraph(...args: unknown[]): Subgraph {
      return super.subgraph(...args.filter((arg) => arg !== "") as []);
    }

    override getSubgraph(id: string): Subgraph | undefined {
      return scopeOf(this).named?.get(id)?.[0].graph as Subgraph | undefined;
    }

    override existSubgraph(subgraph: Subgraph | string): boolean {
      return childScope(this, subgraph) !== undefined;
    }

    override removeSubgraph(subgraph: Subgraph | string): void {
      const child = childScope(this, subgraph);
      if (child) scopeOf(this).unlink(child);
    }

    override clone(): this {
      const copy = super.clone();
      const originals = [this, ...this.allSubgraphs()];
      for (const [at, graph] of [copy, ...copy.allSubgraphs()].entries()) {
        const from: any = originals[at];
        Object.assign(graph, {
          [MODELS]: from[MODELS],
          [VERBATIM]: from[VERBATIM],
        });
        for (const list of Object.values(graph.attributes)) {
          Object.setPrototypeOf(list, AttributeList.prototype);
        }
        for (const { attributes } of [...graph.nodes, ...graph.edges]) {
          Object.setPrototypeOf(attributes, AttributesGroup.prototype);
        }
      }
      return copy;
    }

    override toDot(options?: ToDotOptions): string {
      return toDot(this as any, { convert: options, print: options });
    }
  };
}

function wasRead(graph: GraphBase<any>, key: string): boolean {
  return !!scopeOf(graph).stated?.Graph.has(key);
}

function ownStatements(
  graph: GraphBase<any>,
  edge: Edge,
  method: string,
): EdgeStatement[] {
  expectModel(edge, Edge, method);
  return statementsOf(edge).filter((s) => s.scope === scopeOf(graph));
}

function childScope(
  graph: GraphBase<any>,
  subgraph: Subgraph | string,
): Scope | undefined {
  const found = typeof subgraph === "string"
    ? graph.getSubgraph(subgraph)
    : subgraph;
  const child = found && scopeOf(found);
  return child && scopeOf(graph).children?.has(child) ? child : undefined;
}
