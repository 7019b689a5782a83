import type { ClusterStatementASTNode } from "../../ast/types.ts";
import type { OriginalBlock } from "./original.ts";
import type { Context } from "./patch_statement.ts";

/**
 * Writes new statements after the one of `block` at the index `after`, or first
 * for -1. They get lines of their own, unless more follows on that one's line.
 */
export function insertStatements(
  { patch, style }: Context,
  block: OriginalBlock,
  after: number,
  statements: ClusterStatementASTNode[],
): void {
  const { text } = patch;
  const { starts, ends } = block;
  let end = ends[after];
  if (after < 0) {
    const scanner = patch.tokenAt(block.start);
    while (scanner.token !== "{") scanner.next();
    end = scanner.end;
  }
  const lineEnd = patch.lineEnd(end);
  const next = patch.tokenAt(end);
  const isEmpty = after < 0 && /^[ \t]*}/.test(text.slice(end, next.end));
  if (lineEnd !== undefined || isEmpty) {
    const outer = patch.lineIndent(block.start);
    const indent = patch.indentAt(starts[Math.max(0, after)] ?? end) ??
      outer + style.level;
    const lines = style.gap(indent) + style.statements(statements, indent);
    if (isEmpty) patch.replace([end, next.start], lines + style.gap(outer));
    else patch.insert(lineEnd!, lines);
    return;
  }
  // On one line, a semicolon parts statements, but for a row of bare nodes.
  const line = style.statements(statements, undefined);
  if (after < 0 || text[end - 1] === ";") return patch.insert(end, ` ${line}`);
  const isRow = block.statements[after].kind === "node" &&
    !/[;[]/.test(text.slice(starts[0], end)) &&
    statements.every((it) => it.type === "Node" && it.children.length === 0);
  const first = isRow ? " " : "; ";
  const each = isRow
    ? statements.map((it) => style.statements([it], undefined))
    : [line];
  patch.insert(end, first + each.map((it) => it.replace(/;$/, "")).join(" "));
}
