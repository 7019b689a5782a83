import type { AttributeASTNode, LiteralASTNode } from "../../ast/types.ts";
import { SPECS } from "../attributes/table.ts";
import { colorListProblems, colorProblems, schemeProblems } from "./colors.ts";
import type { Problem } from "./finding.ts";
import { htmlProblems, stringProblems } from "./html_label.ts";
import {
  arrowProblems,
  shapeProblems,
  styleProblems,
  stylesOf,
} from "./looks.ts";
import { applies, isKnown, placementProblems } from "./placement.ts";
import { readRecord } from "./record_label.ts";
import { type Report, unnoticed } from "./report.ts";
import { type Resolved, setting, type Thing, valueOf } from "./resolve.ts";
import { valueProblems } from "./values.ts";

/** Checks each attribute's name, place and value, but for those in `own`. */
export function checkAttributes(
  graph: Resolved,
  own: ReadonlySet<string>,
  report: Report,
): void {
  const reached = new Set<AttributeASTNode>();
  for (const things of [graph.scopes, graph.nodes.values(), graph.edges]) {
    for (const thing of things) {
      for (
        const key of new Set([...thing.inherited.keys(), ...thing.own.keys()])
      ) {
        const attribute = setting(thing, key);
        if (!attribute || !isKnown(key) || own.has(key)) continue;
        if (!applies(key, thing)) continue;
        if (reached.has(attribute) && !dependsOnThing(key)) continue;
        reached.add(attribute);
        const found = problems(key, attribute.value, thing);
        if (!found.length) continue;
        const noticed = isUsed(key, thing, graph.directed);
        report.add(
          noticed ? found : unnoticed(found),
          attribute.value,
          graph.written.get(attribute)!,
        );
      }
    }
  }
  for (const [attribute, thing] of graph.written) {
    const { key, value } = attribute;
    if (reached.has(attribute) || own.has(key.value)) continue;
    const misplaced = placementProblems(attribute, thing);
    report.add(misplaced, key, thing);
    // Overridden, or a default for nothing. What a colour's number or a label
    // means depends on a thing that is not there.
    if (misplaced.length || !isKnown(key.value) || value.value === "") continue;
    if (
      kindOf(key.value) === "label" || /color$/.test(key.value) && +value.value
    ) continue;
    report.add(unnoticed(problems(key.value, value, thing)), value, thing);
  }
}

/** Whether `node` reads its label as record notation. */
export function isRecord(node: Thing): boolean {
  return node.kind === "node" && /^M?record$/.test(valueOf(node, "shape")) &&
    !valueOf(node, "shapefile");
}

function kindOf(key: string): string {
  return SPECS[key].slice(SPECS[key].indexOf(" ") + 1);
}

function dependsOnThing(key: string): boolean {
  return /^(?:colors?|label|shape|arrow|style)$/.test(kindOf(key));
}

function problems(
  key: string,
  literal: LiteralASTNode,
  thing: Thing,
): Problem[] {
  const { value } = literal;
  const scheme = valueOf(thing, "colorscheme");
  if (key === "colorscheme") return schemeProblems(value);
  switch (kindOf(key)) {
    case "color":
      return colorProblems(value, scheme);
    case "colors":
      return colorListProblems(value, scheme);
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

/** Whether Graphviz looks at the attribute, and so would complain of it. */
function isUsed(key: string, thing: Thing, directed: boolean): boolean {
  const has = (name: string) => setting(thing, name) !== undefined;
  const styles = stylesOf(valueOf(thing, "style"));
  const shape = valueOf(thing, "shape");
  const dir = valueOf(thing, "dir") || (directed ? "forward" : "none");
  if (thing.kind === "subgraph" && !thing.members.size) return false;
  if (thing.kind === "edge" && thing.ends.some((end) => !end.length)) {
    return false;
  }
  if (key === "arrowhead") return dir === "forward" || dir === "both";
  if (key === "arrowtail") return dir === "back" || dir === "both";
  if (key === "shape") return true;
  if (kindOf(key) === "label") return true;
  if (styles.includes("invis") || styles.includes("invisible")) return false;
  switch (key) {
    case "style":
      return thing.kind !== "graph";
    case "color":
      return thing.kind === "subgraph"
        ? !has("pencolor")
        : !/^plain|^none$/.test(shape);
    case "fillcolor":
      return thing.kind !== "edge" && styles.includes("filled");
    case "bgcolor":
      return thing.kind === "graph" || !styles.includes("filled");
    case "pencolor":
      return thing.kind === "subgraph";
    case "fontcolor":
      return setting(thing, "label")?.value.quoted !== "html" &&
        shape !== "point" &&
        (has("label") ||
          thing.kind === "node" && !thing.own.has("label") &&
            !thing.inherited.has("label"));
    case "labelfontcolor":
      return has("headlabel") || has("taillabel");
    default:
      return true;
  }
}
