// Shapes, arrows and styles.
import { preview } from "../../ast/quote.ts";
import { didYouMean } from "../../common/did_you_mean.ts";
import {
  ARROWS,
  EDGE_STYLES,
  LINE_STYLES,
  NODE_STYLES,
  OLD_ARROWS,
  SHAPES,
} from "../attributes/table.ts";
import { error, type Problem, warning } from "./finding.ts";
import { type Thing, valueOf } from "./things.ts";

// Graphviz reads `empty` as the modifier `e` on `mpty`, and `open` likewise.
const ARROW =
  /invempty|(?:[olre]|half)*(?:normal|inv|dot|box|diamond|crow|vee|tee|i?curve|none|mpty|pen)/gy;

/** What is wrong with a node's shape. */
export function shapeProblems(shape: string, node: Thing): Problem[] {
  if (SHAPES.includes(shape) || shape === "custom") return [];
  if (valueOf(node, "shapefile")) return [];
  return [
    error(
      "unknown-shape",
      `Unknown shape ${preview(shape)}${didYouMean(shape, SHAPES)}`,
    ),
  ];
}

/** What is wrong with an arrow type. */
export function arrowProblems(arrow: string): Problem[] {
  const parts = arrow.match(ARROW) ?? [];
  const rest = arrow.slice(parts.join("").length);
  if (parts.length > 4) {
    return [
      warning(
        "unknown-arrow",
        `The arrow ${preview(arrow)} has more than four shapes`,
      ),
    ];
  }
  if (!rest) return [];
  const names = ["", "o", "l", "r"].flatMap((modifier) =>
    ARROWS.map((name) => modifier + name)
  );
  const hint = didYouMean(arrow, [...names, ...OLD_ARROWS]);
  // Graphviz stops after four shapes, and takes bare modifiers for `normal`.
  const report = parts.length === 4 || /^(?:[olre]|half)+$/.test(rest)
    ? warning
    : error;
  return [report("unknown-arrow", `Unknown arrow ${preview(arrow)}${hint}`)];
}

/** What is wrong with a list of styles on `thing`. */
export function styleProblems(
  list: string,
  { kind }: Thing,
): Problem[] {
  const known = [...LINE_STYLES, ...NODE_STYLES, ...EDGE_STYLES];
  return stylesOf(list).flatMap((style) => {
    if (/^(?:setlinewidth|invisible|unfilled)$/.test(style)) return [];
    if (!known.includes(style)) {
      const hint = /\w\s+\w/.test(style)
        ? "; separate styles with commas"
        : didYouMean(style, known);
      return [error("unknown-style", `Unknown style ${preview(style)}${hint}`)];
    }
    const fits = LINE_STYLES.includes(style) ||
      (kind === "edge"
        ? EDGE_STYLES.includes(style) || style === "filled"
        : NODE_STYLES.includes(style) &&
          (kind === "node" || !/^(?:wedged|diagonals)$/.test(style)));
    return fits
      ? []
      : [warning("unknown-style", `The style "${style}" is not for ${kind}s`)];
  });
}

/** The names in a list of styles, without their arguments. */
export function stylesOf(list: string): string[] {
  return list.split(/\([^()]*\)|,/).map((style) => style.trimStart()).filter(
    Boolean,
  );
}
