import { type ASTNode, type CommentKind, walk } from "../model/ast.ts";

/**
 * Gives each comment the text that ts-graphviz's parsers give it: the first
 * line loses all its indentation, and the others what they have in common.
 */
export function dedentComments(
  tree: ASTNode | ASTNode[],
  source: string,
): void {
  if (typeof source !== "string" || !/\/[/*]|#/.test(source)) return;
  walk(tree, (node) => {
    if (node.type === "Comment") {
      const { start, end } = node.location!;
      const spelled = source.slice(start.offset, end.offset);
      node.value = dedent(withoutMarks(node.kind, spelled));
    }
    return node.type !== "Attribute" && node.type !== "NodeRef";
  });
}

function withoutMarks(kind: CommentKind, spelled: string): string {
  if (kind !== "Block") return spelled.replace(/^[ \t]*(\/\/|#)/gm, "");
  let end = spelled.length - "*/".length;
  while (end > 2 && spelled[end - 1] === "*") end--;
  return spelled.slice(2, end).replace(/^[ \t]*\*+/gm, "");
}

function dedent(text: string): string {
  const [first, ...rest] = text.trim().split(/\r\n?|\n/);
  const common = rest.reduce(
    (least, line) => line ? Math.min(least, line.search(/[^ \t]|$/)) : least,
    Infinity,
  );
  return [first, ...rest.map((line) => line.slice(common))].join("\n");
}
