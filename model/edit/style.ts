// Writes new DOT as a file writes its own. A habit that the file never shows
// follows a more general one.
import { commentLines } from "../../ast/comment.ts";
import type { Patch } from "../../ast/patch.ts";
import type { LazyBody } from "../../ast/printer.ts";
import { isBare, quote, quoteHtml } from "../../ast/quote.ts";
import type {
  AttributeASTNode,
  AttributeListItemASTNode,
  ClusterStatementASTNode,
  CommentASTNode,
  EdgeTargetASTNode,
  LiteralASTNode,
} from "../../ast/types.ts";
import { results, type Task } from "../../common/trampoline.ts";
import { habitsOf, valueHabits } from "./habits.ts";
import type { Original } from "./original.ts";

export class Style {
  readonly lineEnd: string;
  readonly #original: Original;
  readonly #patch: Patch;
  #habits: Map<string, string> | undefined;

  constructor(patch: Patch, original: Original) {
    this.#original = original;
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
    return blank + (this.#original.graph.directed ? "->" : "--") + blank;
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
    const habits = this.#habits ??= habitsOf(this.#patch, this.#original);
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
