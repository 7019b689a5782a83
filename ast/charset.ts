import { isComment, isId, Scanner, type Token } from "./scanner.ts";
import { DotSyntaxError } from "./syntax_error.ts";

/** An encoding other than UTF-8 that a graph's `charset` can name. */
export type LegacyEncoding = "latin1" | "big5";

/** What one graph of a file says about its encoding. */
export interface Declaration {
  /** The offset after the graph's closing brace. */
  end: number;
  /** What its last `charset` names. */
  encoding: LegacyEncoding | undefined;
  /** The bounds of each `charset` value that names a legacy encoding. */
  values: [start: number, end: number][];
}

/** The legacy encoding that a `charset` value names to Graphviz, if any. */
export function legacyEncoding(charset: string): LegacyEncoding | undefined {
  if (/^(latin-?1|l1|iso[-_]?8859-1|iso-ir-100)$/i.test(charset)) {
    return "latin1";
  }
  return /^big-?5$/i.test(charset) ? "big5" : undefined;
}

/**
 * Finds each graph's `charset` from the tokens alone, since text has to be
 * decoded before it is parsed. The last entry covers the rest of the text.
 */
export function declarations(text: string): Declaration[] {
  let graph: Declaration = {
    end: text.length,
    encoding: undefined,
    values: [],
  };
  const found = [graph];
  const scanner = new Scanner(text);
  let depth = 0;
  let foreignList = false;
  let previous: Token = "end";
  let key = "";
  try {
    for (let token; (token = scanner.next()) !== "end";) {
      if (isComment(token)) continue;
      if (token === "{") depth++;
      else if (token === "}" && --depth === 0) {
        graph.end = scanner.end;
        graph = { end: text.length, encoding: undefined, values: [] };
        found.push(graph);
      } else if (token === "[") {
        if (previous !== "]") foreignList = previous !== "graph";
      } else if (previous === "]") foreignList = false;

      if (isId(token) && previous !== "=") key = scanner.value;
      else if (
        isId(token) && key === "charset" && depth === 1 && !foreignList
      ) {
        graph.encoding = legacyEncoding(scanner.value);
        if (graph.encoding) graph.values.push([scanner.start, scanner.end]);
      }
      previous = token;
    }
  } catch (error) {
    // Whoever parses the text reports this.
    if (!(error instanceof DotSyntaxError)) throw error;
  }
  return found;
}

/** Makes decoded text true to itself: it will be saved or sent as UTF-8. */
export function declareUtf8(text: string): string {
  if (!text.includes("charset")) return text;
  let result = "";
  let copied = 0;
  for (const [start, end] of declarations(text).flatMap((g) => g.values)) {
    result += `${text.slice(copied, start)}"UTF-8"`;
    copied = end;
  }
  return result + text.slice(copied);
}
