// Finds how a graph is spelled: its quotes, semicolons, blanks and indent.
//
// A few dozen of its statements vote on each habit, so the time does not grow
// with the file. A habit is named by what it is about, such as `Edge;` or `[ `.
import { type Patch, spanOf } from "../../ast/patch.ts";
import { isBare } from "../../ast/quote.ts";
import type {
  AttributeASTNode,
  ClusterStatementASTNode,
  LiteralASTNode,
} from "../../ast/types.ts";
import type { Original } from "./original.ts";

/** The way that wins for each habit that the graph shows. */
export function habitsOf(
  patch: Patch,
  { blocks, parseAt }: Original,
): Map<string, string> {
  const ballot = new Ballot(patch);
  const all = [...blocks.values()];
  for (const at of spread(all.length, 2)) {
    const { statements, starts, ends } = all[at];
    for (const index of spread(statements.length, at === 0 ? 6 : 2)) {
      const [start, end] = [starts[index], ends[index]];
      if (at === 0) ballot.vote(patch.indentAt(start), "indent");
      if (statements[index].kind === "subgraph") ballot.subgraph(start, end);
      else if (end - start < 5000) ballot.statement(parseAt(start));
    }
  }
  return ballot.habits;
}

/** The habits that decide on a value's quotes, the most special first. */
export function valueHabits(of: string, key: string, value: string): string[] {
  const kind = /label|tooltip/.test(key)
    ? "text"
    : /^[-.\d]/.test(value)
    ? "number"
    : "word";
  return [`${of} ${key}`, `value ${key}`, kind, "value"];
}

/** The first `count` indices below `length`, and about twice as many more, evenly apart. */
function spread(length: number, count: number): number[] {
  const step = Math.ceil(length / count / 2);
  const found: number[] = [];
  for (
    let at = length - 1;
    at >= 0;
    at = at > count ? Math.max(count, at - step) : at - 1
  ) {
    found.unshift(at);
  }
  return found;
}

class Ballot {
  readonly habits = new Map<string, string>();
  readonly #votes = new Map<string, number>();
  readonly #patch: Patch;

  constructor(patch: Patch) {
    this.#patch = patch;
  }

  vote(way: string | undefined, ...names: string[]): void {
    for (const name of way === undefined ? [] : names) {
      const count = (this.#votes.get(`${name}\0${way}`) ?? 0) + 1;
      this.#votes.set(`${name}\0${way}`, count);
      const best = this.#votes.get(`${name}\0${this.habits.get(name)}`) ?? 0;
      if (count > best) this.habits.set(name, way!);
    }
  }

  subgraph(start: number, end: number): void {
    const header = this.#patch.text.slice(start, start + 80);
    this.vote(/^subgraph\s+("?)\w+\1\s*{/i.exec(header)?.[1], "name");
    this.#semicolon(end, "Subgraph;");
  }

  statement(statement: ClusterStatementASTNode): void {
    const { type } = statement;
    this.#semicolon(spanOf(statement)[1], `${type};`, ";");
    if (type === "Attribute") return this.#attribute(statement, type);
    if (type === "Node") this.#quotes(statement.id, "id");
    else if (type === "Edge") {
      const [head] = spanOf(statement.targets[1]);
      this.vote(this.#blank(head - 1), "->");
      if (this.#patch.text[head] === "{") this.vote(this.#blank(head + 1), "{");
      for (const end of statement.targets.slice(0, 2)) {
        if (end.type === "NodeRef") this.#quotes(end.id, "id");
      }
    }
    for (const item of statement.children.slice(0, 8)) {
      if (item.type === "Attribute") this.#attribute(item, type);
    }
  }

  #attribute({ key, value }: AttributeASTNode, of: string): void {
    const { text } = this.#patch;
    const [start, keyEnd] = spanOf(key);
    const [valueStart, end] = spanOf(value);
    this.#quotes(value, ...valueHabits(of, key.value, value.value));
    const equals = `${this.#blank(keyEnd)}=${this.#blank(valueStart - 1)}`;
    this.vote(equals, "=", of === "Attribute" ? "Attribute=" : "list=");
    if (of === "Attribute") return;
    const opening = /(\s?)\[(\s*)$/
      .exec(text.slice(Math.max(0, start - 40), start));
    if (opening) {
      this.vote(opening[1] && " ", " [");
      this.vote(opening[2].includes("\n") ? "\n" : opening[2] && " ", "[ ");
    }
    const [, mark, space, close] = /^ *(?:\/\*.*?\*\/ *)?([,;]?)(\s*)(\]?)/
      .exec(text.slice(end, end + 80))!;
    this.vote(mark, close ? ",]" : ",");
    if (!close) this.vote(space && " ", ", ");
  }

  /** Within a line a semicolon may be needed, so only one at its end counts. */
  #semicolon(end: number, ...names: string[]): void {
    if (this.#patch.lineEnd(end) === undefined) return;
    this.vote(this.#patch.text[end - 1] === ";" ? ";" : "", ...names);
  }

  #quotes({ value, quoted }: LiteralASTNode, ...names: string[]): void {
    if (quoted !== "html" && isBare(value)) {
      this.vote(quoted ? '"' : "", ...names);
    }
  }

  #blank(offset: number): string {
    return /\s/.test(this.#patch.text[offset]) ? " " : "";
  }
}
