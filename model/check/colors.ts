import { preview } from "../../ast/quote.ts";
import { didYouMean } from "../../common/did_you_mean.ts";
import { readCssColor } from "../attributes/css_color.ts";
import { COLORS, PALETTES, SHADED_COLORS } from "../attributes/table.ts";
import { asWarnings, error, type Problem, warning } from "./finding.ts";

/**
 * What is wrong with colours joined by `:`, each with an optional `;share`.
 * Graphviz is sure to look at the first `drawn` of them.
 */
export function colorListProblems(
  list: string,
  scheme: string,
  drawn: number,
): Problem[] {
  return list.split(":").flatMap((item, index) => {
    const [color, share] = item.split(";");
    if (share !== undefined && !(Number.parseFloat(share) >= 0)) {
      return [
        warning("invalid-value", `${preview(share)} is no share from 0 to 1`),
      ];
    }
    const problems = colorProblems(color, scheme);
    return index < drawn ? problems : asWarnings(problems);
  });
}

/** What is wrong with one colour, under the `colorscheme` in force. */
export function colorProblems(color: string, scheme: string): Problem[] {
  const typed = color.trimStart().toLowerCase();
  if (typed === "" || /^#(?:[\da-f]{2}){3,4}\s*$/.test(typed)) return [];
  if (readCssColor(color)) return [];
  const unknown = `Unknown colour ${preview(color)}`;
  if (typed.includes(":")) {
    return [
      warning(
        "invalid-value",
        `${preview(color)} is a list, where one colour is needed`,
      ),
    ];
  }
  if (/^#[\da-f]{3}$/.test(typed)) {
    const long = typed.replace(/\w/g, "$&$&");
    return [
      warning(
        "unknown-color",
        `Graphviz before version 9 does not know the colour "${color}"; write "${long}"`,
      ),
    ];
  }
  if (typed[0] === "#") {
    // Graphviz is content once it has read three numbers.
    const report = /^#[\da-f]{5}/.test(typed) ? warning : error;
    return [report("unknown-color", `${unknown}; write #rrggbb or #rrggbbaa`)];
  }
  if (/^[\d.]+(?:[\s,]+[-+\d.e]+){2}/.test(typed)) return [];
  const [, prefix, name] = /^(?:\/(?:([^/]*)\/)?)?([^]*)$/.exec(typed)!;
  const palette =
    (prefix || (typed[0] === "/" && prefix === undefined ? "" : scheme))
      .toLowerCase();
  const size = paletteSize(palette);
  if (/^\d+$/.test(name)) {
    if (size && +name >= 1 && +name <= size) return [];
    const why = size
      ? `${palette} has 1 to ${size}`
      : "a number needs a colorscheme such as blues9";
    return [error("unknown-color", `${unknown}: ${why}`)];
  }
  if (!isColorName(name)) {
    return [error("unknown-color", unknown + didYouMean(name, colorNames()))];
  }
  // SVG output knows the common names, whatever the scheme.
  return size && prefix || (size || palette === "svg") && /\d$/.test(name)
    ? [
      warning(
        "unknown-color",
        `${unknown} in the colorscheme ${palette}; write "/x11/${name}"`,
      ),
    ]
    : [];
}

/** What is wrong with the name of a colour scheme. */
export function schemeProblems(scheme: string): Problem[] {
  const name = scheme.toLowerCase();
  if (name === "x11" || name === "svg" || paletteSize(name)) return [];
  const hint = didYouMean(name, ["x11", "svg", ...PALETTES]);
  return [
    warning("unknown-color", `Unknown colorscheme ${preview(scheme)}${hint}`),
  ];
}

/** How many colours a palette has, if there is one of this name. */
export function paletteSize(name: string): number | undefined {
  const [family, size] = splitPalette(name);
  const fits = size >= 3 && PALETTES.some((palette) => {
    const [known, largest] = splitPalette(palette);
    return known === family && size <= largest;
  });
  return fits ? size : undefined;
}

/** A family's name may end in a digit of its own: `set312` is `set3` in 12. */
function splitPalette(name: string): [family: string, size: number] {
  const [, family, size] = /^(.*?)(1[0-2]|\d)$/.exec(name) ?? [];
  return [family, Number(size)];
}

function isColorName(name: string): boolean {
  return COLORS.includes(name) ||
    SHADED_COLORS.includes(name.replace(/[1-4]$/, "")) ||
    /^gr[ae]y(?:[1-9]?\d|100)$/.test(name);
}

function colorNames(): string[] {
  const shades = SHADED_COLORS.flatMap((name) =>
    [1, 2, 3, 4].map((shade) => name + shade)
  );
  return [...SHADED_COLORS, ...COLORS, ...shades];
}
