import { type ASTNode, walk } from "../model/ast.ts";

const SPACES = /[ \t]*/y;
const WHITE_SPACE = /[ \t\r\n]*/y;
const LINE_END = /[\r\n]?/y;

/**
 * Makes each location take in the white space that ts-graphviz's parsers count
 * as part of it. Programs match comments to statements by these ends.
 */
export function widenRanges(tree: ASTNode | ASTNode[], source: string): void {
  if (typeof source !== "string") return;
  walk(tree, (node) => {
    const { location } = node;
    const tail = location && tailOf(node, source[location.end.offset - 1]);
    if (tail) {
      let { offset, line, column } = location.end;
      tail.lastIndex = offset;
      for (const char of tail.exec(source)?.[0] ?? "") {
        offset++;
        [line, column] = char === "\n" ? [line + 1, 1] : [line, column + 1];
      }
      node.location = { start: location.start, end: { offset, line, column } };
    }
    return node.type !== "Attribute" && node.type !== "NodeRef";
  });
}

function tailOf(node: ASTNode, lastChar: string): RegExp | undefined {
  if (node.type === "Comment") {
    return node.kind === "Block" ? undefined : LINE_END;
  }
  if (lastChar === ";" || lastChar === ",") return undefined;
  switch (node.type) {
    case "Edge":
      return lastChar === "]" || lastChar === "}" ? SPACES : WHITE_SPACE;
    case "Node":
    case "Attribute":
    case "AttributeList":
      return SPACES;
  }
}
