import { parse } from "../../ast/parse.ts";
import type {
  ASTNode,
  AttributeASTNode,
  LiteralASTNode,
} from "../../ast/types.ts";
import { walk } from "../../ast/walk.ts";
import type { AttributeValue } from "../attributes/mod.ts";
import type { RootGraph } from "../graph/root_graph.ts";
import { drawable } from "../labels/drawable.ts";
import { html } from "../labels/html.ts";
import { HtmlLabel, RecordLabel } from "../labels/label.ts";
import {
  assertTemplate,
  dataText,
  type LabelContent,
} from "../labels/template.ts";
import { text } from "../labels/text.ts";
import { toModel } from "./to_model.ts";

/**
 * Reads a template of DOT into a graph. An interpolated value is one id or
 * value, or a part of the one that it touches, and never syntax. In a label it
 * is drawn as given. `undefined` as a whole value leaves the attribute unset.
 *
 * ```ts
 * import { dot } from "@dotloom/graphviz";
 *
 * const service = "auth; v2";
 * console.log(dot`digraph { gateway -> ${service} }`.toDot());
 * // digraph {
 * //   "gateway" -> "auth; v2";
 * // }
 * ```
 *
 * @throws {DotSyntaxError} If the template is not DOT. The message shows the
 * values as `⟦1⟧`, `⟦2⟧` and so on.
 */
export function dot(
  strings: TemplateStringsArray,
  ...values: (AttributeValue | LabelContent<HtmlLabel>)[]
): RootGraph {
  assertTemplate(strings, "dot");
  // The template is parsed with a word in place of each value, so no value is
  // ever read as DOT.
  let mark = "⟦";
  while (strings.raw.some((raw) => raw.includes(mark))) mark += "⟦";
  const tree = parse(
    strings.raw.map((raw, at) =>
      (at ? `${mark}${at}⟧` : "") +
      raw.replace(/\\([`$])|\\[^]/g, (all, char) => char ?? all)
    ).join(""),
  );
  const holes = new RegExp(`${mark}(\\d+)⟧`);
  const split = (source: string): Filled => {
    const pieces = source.split(holes);
    return {
      around: pieces.filter((_, at) => at % 2 === 0),
      values: pieces.filter((_, at) => at % 2).map((at) => values[+at - 1]),
    };
  };
  const hasRecords = [...strings.raw, ...values].some((piece) =>
    typeof piece === "string" && /\bM?record\b/.test(piece)
  );
  const isSet = (child: ASTNode) => {
    if (child.type !== "Attribute" || child.value.quoted === "html") {
      return true;
    }
    const filled = split(child.value.value);
    return !isWhole(filled) || (filled.values[0] ?? undefined) !== undefined;
  };

  walk(tree, (node, parent) => {
    if (node.type === "Literal") {
      const filled = split(node.value);
      if (!filled.values.length) return;
      if (parent?.type === "Attribute" && node === parent.value) {
        fillValue(parent, filled, hasRecords);
      } else fill(node, filled, idText);
    } else if (node.type === "Comment") {
      node.value = join(split(node.value), (value) => dataText(value, "dot"));
    } else if (node.children.length) {
      (node.children as ASTNode[]) = (node.children as ASTNode[]).filter(isSet);
    }
  });
  return toModel(tree);
}

/** A literal's own text, and the values that stand between its pieces. */
interface Filled {
  around: string[];
  values: unknown[];
}

function fillValue(
  { key: { value: key }, value: literal }: AttributeASTNode,
  filled: Filled,
  hasRecords: boolean,
): void {
  const [first] = filled.values;
  if (literal.quoted === "html") {
    // `html` reads JavaScript's escapes, which DOT does not have.
    const raw = filled.around.map((piece) => piece.replaceAll("\\", "\\\\"));
    const strings = Object.assign(filled.around, { raw });
    literal.value =
      html(strings, ...filled.values as LabelContent<HtmlLabel>[]).markup;
  } else if (first instanceof HtmlLabel && isWhole(filled)) {
    literal.value = first.markup;
    literal.quoted = "html";
  } else {
    const alone = isWhole(filled) && !(hasRecords && key === "label");
    fill(literal, filled, (value) => {
      if (value instanceof RecordLabel) return value.toString();
      return valueText(key, scalarText(value), alone);
    });
  }
}

/** The value that Graphviz shows as `data`. */
function valueText(key: string, data: string, alone: boolean): string {
  if (/^(?:|x|head|tail)label$/.test(key)) {
    // Most labels need no escape, and then read back as they were given.
    return alone && !/[\\\n]|&#?\w+;/.test(data) ? drawable(data) : text(data);
  }
  if (/^(?:|edge|head|tail|label)tooltip$/.test(key)) {
    // Graphviz reads the escapes of a tooltip twice.
    return drawable(data).replaceAll("\\", "\\\\\\\\")
      .replace(/&(?=#?\w+;)/g, "&amp;");
  }
  const isLink = /^(?:(?:|edge|head|tail|label)(?:URL|href|target)|id)$/;
  return isLink.test(key) ? data.replaceAll("\\", "\\\\") : data;
}

function idText(value: unknown): string {
  if (value === undefined || value === null) {
    throw new TypeError(`dot cannot use ${value} as an id`);
  }
  return scalarText(value);
}

function scalarText(value: unknown): string {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new RangeError(`dot cannot use ${value} as an id or value`);
  }
  if (typeof value === "object" && value && Symbol.iterator in value) {
    throw new TypeError("dot cannot use a list as one id or value");
  }
  return dataText(value, "dot");
}

function fill(
  literal: LiteralASTNode,
  filled: Filled,
  toText: (value: unknown) => string,
): void {
  literal.value = join(filled, toText);
  literal.quoted = true;
}

function join(
  { around, values }: Filled,
  toText: (value: unknown) => string,
): string {
  return around.reduce((all, piece, at) =>
    all + toText(values[at - 1]) + piece
  );
}

function isWhole({ around }: Filled): boolean {
  return around.length === 2 && around.join("") === "";
}
