import { escapeHtmlAttribute, escapeHtmlText } from "./html_escape.ts";
import { nestedMarkup, repairedHtml } from "./html_repair.ts";
import { compileHtml, type HtmlPart } from "./html_template.ts";
import { HtmlLabel } from "./label.ts";
import {
  assertTemplate,
  dataText,
  flatten,
  type LabelContent,
} from "./template.ts";

/** The type of `html`. */
export interface HtmlTemplate {
  /** Makes a label from markup and the data in it. */
  (
    strings: TemplateStringsArray,
    ...values: LabelContent<HtmlLabel>[]
  ): HtmlLabel;
  /**
   * Makes a label from markup that you trust. Nothing in it is escaped.
   *
   * ```ts
   * import { html } from "@dotloom/graphviz";
   *
   * console.log(html.raw("<b>R&amp;D</b>").markup); // <b>R&amp;D</b>
   * ```
   */
  raw(markup: string): HtmlLabel;
}

/**
 * Makes an HTML-like label. Interpolated strings are text, between tags and in
 * attribute values; interpolated labels, and lists of them, nest.
 *
 * ```ts
 * import { html } from "@dotloom/graphviz";
 *
 * const cells = ["a < b", "R&D"].map((cell) => html`<td>${cell}</td>`);
 * console.log(html`<table><tr>${cells}</tr></table>`.markup);
 * // <table><tr><td>a &lt; b</td><td>R&amp;D</td></tr></table>
 * ```
 */
export const html: HtmlTemplate = /* @__PURE__ */ Object.assign(fill, { raw });

function fill(strings: TemplateStringsArray, ...values: unknown[]): HtmlLabel {
  assertTemplate(strings, "html");
  let markup = "";
  for (const part of compileHtml(strings)) markup += fillPart(part, values);
  return repairedHtml(markup);
}

function raw(markup: string): HtmlLabel {
  if (typeof markup !== "string") {
    throw new TypeError("html.raw takes one string of markup, in parentheses");
  }
  return new HtmlLabel(markup);
}

function fillPart(part: HtmlPart, values: unknown[]): string {
  if (typeof part === "string") return part;
  if (part.kind === "attribute") {
    const value = part.pieces.map((piece) => {
      if (typeof piece === "string") return piece;
      const data = flatten(values[piece]).map((item) => dataText(item, "html"));
      return escapeHtmlAttribute(part.name, data.join(""));
    }).join("");
    // Graphviz rejects an empty colour, size or file name.
    return value && ` ${part.name}="${value}"`;
  }
  let markup = "";
  for (const item of flatten(values[part.index])) {
    if (item instanceof HtmlLabel) markup += nestedMarkup(item);
    else if (part.kind === "text") {
      markup += escapeHtmlText(dataText(item, "html"));
    } else if (item !== "") {
      throw new TypeError(
        `html takes data between tags or as an attribute's value, but value ${
          part.index + 1
        } stands for a name in a tag. Use html.raw for markup that you trust`,
      );
    }
  }
  return markup;
}
