// Says what kind of place an offset is in, from the tokens before it.
//
// The syntax tree cannot: the statement that is being typed is the one it lacks.
import type { Span } from "../ast/patch.ts";
import { isComment, isId, keyword, type Token } from "../ast/scanner.ts";
import { isClusterName } from "../model/attributes/is_cluster_name.ts";
import type { DotDocument } from "./document.ts";

/** What attributes can be of, by the letters of their table. */
export type Holder = "G" | "S" | "C" | "N" | "E";

export interface Surroundings {
  /** The word or string that the offset is in or ends, or else the empty span there. */
  word: Span;
  /** `open` is a string that is not closed yet. */
  kind: "bare" | "quoted" | "open" | "html" | "comment";
  /** The tokens before the word, the nearest first, with the values of the ids. */
  before: [token: Token, value: string][];
  /** The innermost graph or subgraph, unless it is outside all. */
  scope: Holder | undefined;
  /** What the list is of, if it is in one. */
  list: Holder | undefined;
  /** The first and the last node of the statement. */
  ends: [tail?: string, head?: string];
}

export function surroundingsAt(
  document: DotDocument,
  offset: number,
): Surroundings {
  const scanner = document.scanFrom(0);
  const found: Surroundings = {
    word: [offset, offset],
    kind: "bare",
    before: [],
    scope: undefined,
    list: undefined,
    ends: [],
  };
  const { before } = found;
  /** What a list would be of if it opened now. */
  let holder: Holder = "N";
  const outer: [scope: Holder | undefined, holder: Holder][] = [];
  for (let token; (token = scanner.next()) !== "end";) {
    const { start, end, value } = scanner;
    const kind = kindOf(token, document.text[start]);
    const isWord = kind && kind !== "comment";
    if (start > offset || start === offset && !isWord) break;
    const endsHere = end === offset && token !== "Block";
    if (kind && (offset < end || endsHere)) {
      return { ...found, word: [start, end], kind };
    }
    if (isComment(token)) continue;
    const [last, name] = before[0] ?? ["end", ""];
    const continues = /^(->|--|[,:+]|subgraph)$/.test(last);
    if (token === "[") found.list = holder;
    else if (token === "]") found.list = undefined;
    else if (token === "->" || token === "--") {
      [holder, found.list] = ["E", undefined];
    } else if (token === "{") {
      const isNamed = before[1]?.[0] === "subgraph" && isId(last);
      outer.push([found.scope, continues || isNamed ? holder : "N"]);
      found.scope = !found.scope
        ? "G"
        : isNamed && isClusterName(name)
        ? "C"
        : "S";
      found.list = undefined;
    } else if (token === "}") {
      [found.scope, holder] = outer.pop() ?? [undefined, "N"];
      found.list = undefined;
    } else if (!found.list && kind) {
      if (!continues) {
        holder = token === "graph"
          ? found.scope ?? "G"
          : token === "edge"
          ? "E"
          : "N";
        found.ends = isId(token) ? [value] : [];
      } else if (last !== ":") found.ends[1] = value;
    }
    before.unshift([token, value]);
    before.length = Math.min(before.length, 4);
  }
  return found;
}

function kindOf(token: Token, first: string): Surroundings["kind"] | undefined {
  if (token === "bare" || token === "quoted" || token === "html") return token;
  if (isComment(token)) return "comment";
  if (token !== "stray") return keyword(token) && "bare";
  return first === '"' ? "open" : first === "<" ? "html" : undefined;
}
