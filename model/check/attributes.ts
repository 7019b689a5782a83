import type { AttributeASTNode, LiteralASTNode } from "../../ast/types.ts";
import { SPECS } from "../attributes/table.ts";
import { colorListProblems, colorProblems, schemeProblems } from "./colors.ts";
import { asWarnings, type Problem } from "./finding.ts";
import { htmlProblems, stringProblems } from "./html_label.ts";
import {
  arrowProblems,
  shapeProblems,
  styleProblems,
} from "./shapes_and_styles.ts";
import { problemCache } from "./problem_cache.ts";
import { applies, isKnown, placementProblems } from "./placement.ts";
import { readRecord } from "./record_label.ts";
import type { Report } from "./report.ts";
import { type Thing, type Things, valueOf } from "./things.ts";
import { isUsed } from "./usage.ts";
import { charsetProblems, valueProblems } from "./values.ts";

/** Checks each attribute's name, place and value, but for those in `own`. */
export function checkAttributes(
  graph: Things,
  own: ReadonlySet<string>,
  report: Report,
): void {
  const reached = new Set<AttributeASTNode>();
  const cached = problemCache();
  for (const things of [graph.scopes, graph.nodes.values(), graph.edges]) {
    for (const thing of things) {
      const context = contextOf(thing);
      for (const attribute of inForce(thing)) {
        const { key: { value: key }, value } = attribute;
        if (!isKnown(key) || own.has(key) || !applies(key, thing)) continue;
        reached.add(attribute);
        const found = cached(
          [context, key, value.quoted, value.value],
          () => problems(key, value, thing),
        );
        if (!found.length) continue;
        const used = isUsed(key, thing, graph.directed);
        report.add(
          used ? found : asWarnings(found),
          value,
          graph.written.get(attribute)!,
        );
      }
    }
  }

  // The rest are unknown, misplaced, overridden, or defaults for nothing.
  for (const [attribute, thing] of graph.written) {
    const { key: { value: key }, value } = attribute;
    if (reached.has(attribute) || own.has(key)) continue;
    const misplaced = isKnown(key)
      ? placementProblems(attribute, thing)
      : cached([thing.kind, key], () => placementProblems(attribute, thing));
    report.add(misplaced, attribute.key, thing);
    if (misplaced.length || !isKnown(key) || value.value === "") continue;
    // What a label or a colour's number means depends on the thing it reaches.
    const kind = kindOf(key);
    if (kind === "label" || kind.startsWith("color") && +value.value) continue;
    report.add(asWarnings(problems(key, value, thing)), value, thing);
  }
}

function inForce({ inherited, own }: Thing): AttributeASTNode[] {
  const attributes = [...own.values()];
  for (const [key, attribute] of inherited) {
    if (!own.has(key)) attributes.push(attribute);
  }
  return attributes.filter(({ value }) => value.value !== "");
}

/** All that `problems` reads of a thing. */
function contextOf(thing: Thing): string {
  const hasFile = valueOf(thing, "shapefile") !== "";
  return `${thing.kind} ${isRecord(thing)} ${hasFile} ${
    valueOf(thing, "colorscheme")
  }`;
}

/** Whether `node` reads its label as record notation. */
export function isRecord(node: Thing): boolean {
  return node.kind === "node" && /^M?record$/.test(valueOf(node, "shape")) &&
    !valueOf(node, "shapefile");
}

function kindOf(key: string): string {
  return SPECS[key].slice(SPECS[key].indexOf(" ") + 1);
}

function problems(
  key: string,
  literal: LiteralASTNode,
  thing: Thing,
): Problem[] {
  const { value } = literal;
  const scheme = valueOf(thing, "colorscheme");
  if (key === "charset") return charsetProblems(value);
  if (key === "colorscheme") return schemeProblems(value);
  switch (kindOf(key)) {
    case "color":
      return colorProblems(value, scheme);
    case "colors":
      return colorListProblems(
        value,
        scheme,
        key === "color" && thing.kind === "edge" ? Infinity : 1,
      );
    case "shape":
      return shapeProblems(value, thing);
    case "arrow":
      return arrowProblems(value);
    case "style":
      return styleProblems(value, thing);
    case "label":
      return labelProblems(literal, key === "label" && isRecord(thing), scheme);
    default:
      return valueProblems(key, value);
  }
}

function labelProblems(
  { value, quoted }: LiteralASTNode,
  inRecord: boolean,
  scheme: string,
): Problem[] {
  if (quoted !== "html") {
    return [
      ...stringProblems(value),
      ...inRecord ? readRecord(value).problems : [],
    ];
  }
  if (!inRecord) return htmlProblems(value, scheme);
  // Each field of such a record is an HTML-like label of its own.
  const fields = value.split(/(?<!\\)[{}|]/).filter((field) => field.trim());
  return [
    ...readRecord(value.replace(/[<>]/g, "_")).problems,
    ...fields.flatMap((field) => htmlProblems(field, scheme)),
  ];
}
