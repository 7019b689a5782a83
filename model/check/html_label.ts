import { preview } from "../../ast/quote.ts";
import { didYouMean } from "../../common/did_you_mean.ts";
import { readHtml } from "../labels/html_grammar.ts";
import type { HtmlElement } from "../labels/html_parse.ts";
import { colorListProblems } from "./colors.ts";
import { error, type Problem, warning } from "./finding.ts";

const BOX =
  "align bgcolor border cellpadding cellspacing color fixedsize gradientangle height href id port sides style target title tooltip valign width";

/** The attributes of the elements that have any. */
const ATTRIBUTES: Record<string, string[]> = {
  table: [BOX, "cellborder columns rows"],
  td: [BOX, "balign colspan rowspan"],
  font: ["color face point-size"],
  br: ["align"],
  img: ["scale src"],
};

const WORDS: Record<string, RegExp> = {
  align: /^(?:left|right|center|text)$/i,
  balign: /^(?:left|right|center)$/i,
  valign: /^(?:top|middle|bottom)$/i,
  fixedsize: /^(?:true|false)$/i,
};
const NUMERIC =
  /^(?:(?:cell)?border|cell(?:padd|spac)ing|(?:col|row)span|height|width|point-size)$/;

/** What is wrong with an HTML-like label, under the `colorscheme` in force. */
export function htmlProblems(markup: string, scheme: string): Problem[] {
  const { elements, fault } = readHtml(markup);
  if (fault) return [error("invalid-html", `Bad HTML-like label: ${fault}`)];
  return elements.flatMap((element) => [
    ...attributeProblems(element, scheme),
    ...textProblems(element),
  ]);
}

/** The ports of an HTML-like label, unless it cannot be read. */
export function htmlPorts(markup: string): string[] | undefined {
  const { elements, fault } = readHtml(markup);
  if (fault) return undefined;
  return elements.flatMap(({ attributes }) => attributes)
    .filter(([name]) => name === "port").map(([, value]) => value);
}

/** What is wrong with a plain string that may have been meant as markup. */
export function stringProblems(label: string): Problem[] {
  return /<\/(?:table|t[rd]|font|su[bp]|[biuos])\s*>|<br\b[^<>]*\/>|^\s*<\s*<(?:table|font)\b/i
      .test(label)
    ? [
      warning(
        "html-as-string",
        `The string ${
          preview(label)
        } looks like an HTML-like label, but is drawn as text; make it with html\`…\`, or in DOT write <…> without quotes`,
      ),
    ]
    : [];
}

function attributeProblems(
  { name, attributes }: HtmlElement,
  scheme: string,
): Problem[] {
  const known = ATTRIBUTES[name]?.join(" ").split(" ");
  return attributes.flatMap(([key, value]) => {
    if (!known?.includes(key)) {
      const message = `<${name}> has no attribute ${preview(key)}${
        didYouMean(key, known ?? [])
      }`;
      // Graphviz does not look at the attributes of the other elements.
      return [(known ? error : warning)("html-attribute", message)];
    }
    if (key.endsWith("color")) {
      return colorListProblems(value, scheme, 0);
    }
    const form = NUMERIC.test(key) ? /^\s*[-+]?\d/ : WORDS[key];
    return !form || form.test(value) ? [] : [
      warning(
        "html-attribute",
        `The ${key} of <${name}> cannot be ${preview(value)}`,
      ),
    ];
  });
}

function textProblems({ name, children }: HtmlElement): Problem[] {
  const isList = name === "table" || name === "tr";
  return children.flatMap((child) => {
    if (typeof child !== "string") return [];
    if (isList && /\S/.test(child)) {
      return [
        warning(
          "invalid-html",
          `The text ${
            preview(child.trim())
          } is outside any <td>, and is not drawn`,
        ),
      ];
    }
    return /^\]\]?$/.test(child)
      ? [
        warning(
          "invalid-html",
          "Graphviz 2.43 cannot draw a ] that stands alone; write &#93;",
        ),
      ]
      : [];
  });
}
