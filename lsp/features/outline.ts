import { type DocumentSymbol, SymbolKind } from "../protocol.ts";
import { spanOf } from "../../ast/patch.ts";
import type { ASTNode, LiteralASTNode } from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";
import { type Things, valueOf } from "../../model/check/things.ts";
import type { DotDocument } from "../document.ts";

/** The graphs, their named subgraphs, and each node where it is first declared or used. */
export function outline(document: DotDocument): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  /** The list that the symbols in each syntax node go to. */
  const lists = new Map<ASTNode | undefined, DocumentSymbol[]>();
  const listed = new Set<object>();
  let graphs = 0;
  let graph: Things;
  walk(document.parsed.tree, (syntax, parent) => {
    const list = lists.get(parent) ?? top;
    const add = (
      kind: SymbolKind,
      id: LiteralASTNode | undefined,
      unnamed: string,
    ): DocumentSymbol => {
      const [start, end] = spanOf(syntax);
      const own = id ? spanOf(id) : [start, start] as const;
      return list[list.length] = {
        name: id?.value.trim() ? id.value : unnamed,
        kind,
        range: document.rangeOf([start, Math.max(end, own[1])]),
        selectionRange: document.rangeOf(own),
      };
    };
    if (syntax.type === "Graph") {
      graph = document.graphs[graphs++];
      const keyword = syntax.directed ? "digraph" : "graph";
      lists.set(
        syntax,
        add(SymbolKind.Module, syntax.id, keyword).children = [],
      );
    } else if (syntax.type === "Subgraph" && syntax.id) {
      const symbol = add(SymbolKind.Namespace, syntax.id, "subgraph");
      lists.set(syntax, symbol.children = []);
    } else if (syntax.type === "Node" || syntax.type === "NodeRef") {
      const node = graph.nodes.get(syntax.id.value)!;
      const declares = syntax.type === "Node" || parent!.type === "NodeList";
      if (declares === node.isDeclared && !listed.has(node)) {
        listed.add(node);
        const symbol = add(SymbolKind.Object, syntax.id, '""');
        const label = valueOf(node, "label");
        if (/^[^<\n]{1,60}$/.test(label)) symbol.detail = label;
      }
      return false;
    } else if (syntax.type === "Attribute") return false;
    else if (syntax.type !== "Literal") lists.set(syntax, list);
  });
  return top;
}
