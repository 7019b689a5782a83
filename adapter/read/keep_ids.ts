// Lets every id come back from Graphviz's DOT as it went in.
//
// Graphviz gives a node whose id starts with `%` a number of its own, so an
// attribute carries the id. And it writes `C:\` as `"C:\"`, which is no DOT, so
// such a backslash gets a character after it that takes no room.
import { quote } from "../../ast/quote.ts";
import { type Edit, scan, scanIds, splice } from "../../ast/scan.ts";

/** The attribute that holds the id. */
export const ID_KEY = "_dotloom_id";

const UNWRITABLE = /(?<!\\)(?:\\\\)*\\(?=["\n\u2060]|$)/g;
const GUARDED = /((?<!\\)(?:\\\\)*\\)\u2060/g;

export function keepIds(dot: string): string {
  return keepRenamed(guardBackslashes(dot));
}

/** An id or a value as it was before `keepIds`. */
export function restored(text: string): string {
  return text.includes("\u2060") ? text.replace(GUARDED, "$1") : text;
}

function guardBackslashes(dot: string): string {
  if (!dot.includes("\\")) return dot;
  const edits: Edit[] = [];
  scanIds(dot, ({ value, quoted, location }) => {
    const guarded = quoted === "html"
      ? value
      : value.replace(UNWRITABLE, "$&\u2060");
    if (guarded === value) return;
    edits.push([
      location!.start.offset,
      location!.end.offset,
      quote(guarded, true),
    ]);
  });
  return splice(dot, edits);
}

/** Adds a statement to the end of the graph for each node that will be renamed. */
function keepRenamed(dot: string): string {
  if (!dot.includes("%")) return dot;
  const statements = new Map<string, string>();
  const [graph] = scan(dot, {
    node({ value, location }): void {
      if (!value.startsWith("%")) return;
      const spelled = dot.slice(location!.start.offset, location!.end.offset);
      statements.set(value, ` ${spelled} [${ID_KEY}=${spelled}]`);
    },
  });
  const brace = graph.end.offset - 1;
  return splice(dot, [[brace, brace, [...statements.values()].join("")]]);
}
