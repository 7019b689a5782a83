// Writes new DOT as a file writes its own.
//
// The start of the file votes on each habit, such as quotes around a label or a
// semicolon after an edge. A habit that it never shows follows a more general one.
import { commentLines } from "../../ast/comment.ts";
import { type Patch, spanOf } from "../../ast/patch.ts";
import type { LazyBody } from "../../ast/printer.ts";
import { isBare, quote, quoteHtml } from "../../ast/quote.ts";
import { scan } from "../../ast/scan.ts";
import { DotSyntaxError } from "../../ast/syntax_error.ts";
import type {
  AttributeASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  CommentASTNode,
  EdgeTargetASTNode,
  LiteralASTNode,
} from "../../ast/types.ts";
import { results, type Task } from "../../common/trampoline.ts";

/** How many characters of a file are looked at. */
const SAMPLE = 100_000;

/** The type of the statement in which each holder's attributes mostly stand. */
const STATEMENTS: Record<string, string> = {
  node: "Node",
  edge: "Edge",
  graph: "Attribute",
};

export class Style {
  readonly lineEnd: string;
  /** The edge operator of the graph that is being written. */
  operator = "->";
  readonly #patch: Patch;
  #habits: Map<string, string> | undefined;

  constructor(patch: Patch) {
    const { text } = this.#patch = patch;
    this.lineEnd = text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
  }

  /** One level of indent. */
  get level(): string {
    return this.#habit("indent") ?? "  ";
  }

  /** What follows an attribute in a list, without blanks. */
  get separator(): string {
    return this.#habit(",") ?? ",";
  }

  /** The blank, if any, between a separator and the next attribute. */
  get space(): string {
    return this.separator ? this.#habit(", ") ?? " " : " ";
  }

  /** The edge operator with its blanks. */
  get arrow(): string {
    const blank = this.#habit("->") ?? " ";
    return blank + this.operator + blank;
  }

  /** What starts a line with `indent`. Without one, all goes on one line. */
  gap(indent: string | undefined): string {
    return indent === undefined ? " " : this.lineEnd + indent;
  }

  /** Statements, each on a line with `indent`, or else all on one line. */
  statements(
    statements: Iterable<ClusterStatementASTNode>,
    indent: string | undefined,
  ): string {
    return [...results(this.#statements(statements, indent))].join("");
  }

  comment(value: string, indent: string | undefined): string {
    const kind = indent === undefined ? "Block" : "Slash";
    return commentLines({ kind, value } as CommentASTNode, true)
      .join(this.gap(indent ?? ""));
  }

  /** A node or a group of nodes. `spell` may know how an id is written. */
  end(
    end: Exclude<EdgeTargetASTNode, { type: "Subgraph" }>,
    spell?: (id: string) => string | undefined,
  ): string {
    if (end.type === "NodeRef") {
      return [end.id, end.port, end.compass].flatMap((part) =>
        part ? spell?.(part.value) ?? this.#literal(part, "id") : []
      ).join(":");
    }
    const refs = end.children.map((ref) => this.end(ref, spell));
    if (end.list && refs.length > 0) return refs.join(", ");
    const blank = this.#habit("{") ?? " ";
    return `{${blank}${refs.join(" ")}${blank}}`;
  }

  /** A list in brackets, with the blank before it, in a statement of type `of`. */
  list(
    items: AttributeListItemASTNode[],
    of: string,
    indent: string | undefined,
  ): string {
    if (items.length === 0) return "";
    const blank = this.#habit("[ ") ?? "";
    const isTall = blank === "\n" && indent !== undefined;
    const inner = isTall ? this.gap(indent + this.level) : blank && " ";
    const texts = items.map((item, at) =>
      item.type === "Comment"
        ? this.comment(item.value, undefined)
        : this.attribute(item, of) +
          (at < items.length - 1 ? this.separator : this.#habit(",]") ?? "")
    );
    return `${this.#habit(" [") ?? " "}[${inner}${
      texts.join(isTall ? inner : this.space)
    }${isTall ? this.gap(indent) : inner}]`;
  }

  /** `key=value`, as a statement or in one of type `of`. */
  attribute(
    { key, value }: AttributeASTNode,
    of: string,
    equals = this.#habit(of === "Attribute" ? "Attribute=" : "list=", "="),
  ): string {
    return spell(key, false, true) + (equals ?? "=") +
      this.#literal(value, ...valueHabits(of, key.value, value.value));
  }

  *#statements(
    statements: Iterable<ClusterStatementASTNode>,
    indent: string | undefined,
  ): Task<string> {
    let gap = "";
    for (const statement of statements) {
      const { type } = statement;
      const isTrailing = type === "Comment" && statement.trailing && gap;
      yield isTrailing ? " " : gap;
      gap = this.gap(indent);
      if (type === "Comment") {
        yield this.comment(statement.value, indent);
        continue;
      }
      if (type === "Attribute") yield this.attribute(statement, type);
      else if (type === "AttributeList") yield statement.kind.toLowerCase();
      else if (type === "Node") yield this.#literal(statement.id, "id");
      else {
        const ends = type === "Subgraph" ? [statement] : statement.targets;
        for (const [at, end] of ends.entries()) {
          if (at > 0) yield this.arrow;
          if (end.type !== "Subgraph") yield this.end(end);
          else {
            const inner = indent === undefined ? indent : indent + this.level;
            const name = end.id && this.#literal(end.id, "name", "id");
            yield `${name ? `subgraph ${name} ` : ""}{`;
            const body = [...(end as LazyBody).statements!];
            if (body.length > 0) {
              yield this.gap(inner);
              yield this.#statements(body, inner);
              yield this.gap(indent);
            }
            yield "}";
          }
        }
      }
      if (type === "Subgraph") yield this.#habit("Subgraph;") ?? "";
      else {
        const list = this.list(statement.children, type, indent);
        yield type === "AttributeList" ? list || " []" : list;
        yield indent === undefined ? ";" : this.#habit(`${type};`, ";") ?? ";";
      }
    }
  }

  #literal(literal: LiteralASTNode, ...habits: string[]): string {
    return spell(literal, !!this.#habit(...habits), !habits.includes("value"));
  }

  /** The first of these habits that the file shows. */
  #habit(...names: string[]): string | undefined {
    const habits = this.#habits ??= habitsOf(this.#patch);
    return habits.get(names.find((name) => habits.has(name))!);
  }
}

/** Spells an id, key or value, in quotes if it must have them or `quoted` asks. */
export function spell(
  { value, quoted: kind }: Pick<LiteralASTNode, "value" | "quoted">,
  quoted: boolean,
  isName: boolean,
): string {
  if (kind === "html") return quoteHtml(value);
  return !quoted && isBare(value) ? value : quote(value, isName);
}

/** The habits that decide on a value's quotes, the most special first. */
function valueHabits(of: string, key: string, value: string): string[] {
  const kind = /^[-.\d]/.test(value) ? "number" : "word";
  return [`${of} ${key}`, `value ${key}`, kind, "value"];
}

function habitsOf(patch: Patch): Map<string, string> {
  const text = patch.text.slice(0, SAMPLE);
  const habits = new Map<string, string>();
  const votes = new Map<string, number>();
  const vote = (way: string | undefined, ...names: string[]): void => {
    for (const name of way === undefined ? [] : names) {
      const count = (votes.get(`${name}\0${way}`) ?? 0) + 1;
      votes.set(`${name}\0${way}`, count);
      const best = votes.get(`${name}\0${habits.get(name)}`) ?? 0;
      if (count > best) habits.set(name, way!);
    }
  };
  const voteQuotes = (literal: LiteralASTNode, ...names: string[]): void => {
    if (literal.quoted === "html" || !isBare(literal.value)) return;
    vote(literal.quoted ? '"' : "", ...names);
  };
  const before = (at: number): string => text.slice(Math.max(0, at - 80), at);
  const after = (at: number): string => text.slice(at, at + 80);
  const blank = (at: number): string => /\s/.test(text[at]) ? " " : "";
  try {
    scan(text, {
      node: (id) => voteQuotes(id, "id"),
      attribute({ key, value }, holder): void {
        const [start, keyEnd] = spanOf(key);
        const [valueStart, end] = spanOf(value);
        const of = STATEMENTS[holder] ?? "AttributeList";
        voteQuotes(value, ...valueHabits(of, key.value, value.value));
        vote(`${blank(keyEnd)}=${blank(valueStart - 1)}`, "=");
        const opening = /(\s?)\[(\s*)$/.exec(before(start));
        vote(opening?.[1] && " ", " [");
        vote(
          opening?.[2].includes("\n") ? "\n" : opening?.[2][0] ?? opening?.[2],
          "[ ",
        );
        if (holder === "graph" && !opening) return;
        vote(`${blank(keyEnd)}=${blank(valueStart - 1)}`, "list=");
        const [, mark, space, close] = /^ *([,;]?)(\s*)(\]?)/.exec(after(end))!;
        vote(mark, close ? ",]" : ",");
        if (!close) vote(space && " ", ", ");
      },
      statement(statement, depth): void {
        const { type } = statement;
        const [start, end] = spanOf(statement);
        if (depth === 0) vote(patch.indentAt(start), "indent");
        if (patch.lineEnd(end) !== undefined) {
          const general = type === "Subgraph" ? [] : [";"];
          vote(text[end - 1] === ";" ? ";" : "", `${type};`, ...general);
        }
        if (type === "Attribute") {
          const [key, value] = [statement.key, statement.value].map(spanOf);
          vote(`${blank(key[1])}=${blank(value[0] - 1)}`, "Attribute=");
        } else if (type === "Subgraph" && statement.id) {
          voteQuotes(statement.id, "name");
        } else if (type === "Edge") {
          const [head] = spanOf(statement.targets[1]);
          vote(blank(head - 1), "->");
          if (text[head] === "{") vote(blank(head + 1), "{");
        }
      },
    });
  } catch (error) {
    // The sample may end anywhere.
    if (!(error instanceof DotSyntaxError)) throw error;
  }
  return habits;
}
