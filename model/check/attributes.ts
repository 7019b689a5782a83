import type { AttributeASTNode, LiteralASTNode } from "../../ast/types.ts";
import { colorListProblems, colorProblems, schemeProblems } from "./colors.ts";
import { asWarnings, type Problem } from "./finding.ts";
import { htmlProblems, stringProblems } from "./html_label.ts";
import {
  arrowProblems,
  shapeProblems,
  styleProblems,
} from "./shapes_and_styles.ts";
import { problemCache } from "./problem_cache.ts";
import { applies, isKnown, kindOf, placementProblems } from "./placement.ts";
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
  const cached = problemCache();
  /** The attributes that are in force on a thing other than the one they stand on. */
  const inherited = new Set<AttributeASTNode>();
  let holders: Map<AttributeASTNode, Thing> | undefined;
  let context: string;
  /** Most statements repeat the values of the one before. */
  const lastSound = new Map<string, [value: string, context: string]>();

  function counts({ key, value }: AttributeASTNode, thing: Thing): boolean {
    return value.value !== "" && applies(key.value, thing) &&
      !(own.size > 0 && own.has(key.value));
  }

  function checkValue(attribute: AttributeASTNode, thing: Thing): void {
    const { key: { value: key }, value } = attribute;
    // Most labels differ, and most can have no fault.
    const isFree = kindOf(key) === "label" && !/[<>{}]/.test(value.value) &&
      value.quoted !== "html";
    if (isFree) return;
    context ||= contextOf(thing);
    const last = lastSound.get(key);
    if (
      last?.[0] === value.value && last[1] === context &&
      value.quoted !== "html"
    ) return;
    const found = cached(
      [context, key, value.quoted, value.value],
      () => problems(key, value, thing),
    );
    if (!found.length) {
      if (value.quoted !== "html") lastSound.set(key, [value.value, context]);
      return;
    }
    const used = isUsed(key, thing, graph.directed);
    const holder = thing.own.get(key) === attribute
      ? thing
      : holderOf(attribute);
    report.add(used ? found : asWarnings(found), value, holder);
  }

  /** The graph or the defaults in which an inherited attribute stands. */
  function holderOf(attribute: AttributeASTNode): Thing {
    holders ??= new Map(
      graph.writtenOn.flatMap((on, at) =>
        "members" in on || isDefaults(on)
          ? graph.written[at].map(([, it]) => [it, on])
          : []
      ),
    );
    return holders.get(attribute)!;
  }

  /** The attributes that do not count on the thing that they stand on. */
  const idle = new Set<AttributeASTNode>();

  function checkThing(thing: Thing): void {
    context = "";
    thing.own.forEach((attribute) => {
      if (counts(attribute, thing)) checkValue(attribute, thing);
      else idle.add(attribute);
    });
    if (thing.inherited.size === 0) return;
    for (const attribute of thing.inherited.values()) {
      if (thing.own.has(attribute.key.value)) continue;
      if (!counts(attribute, thing)) continue;
      inherited.add(attribute);
      checkValue(attribute, thing);
    }
  }

  graph.scopes.forEach(checkThing);
  graph.nodes.forEach(checkThing);
  graph.edges.forEach(checkThing);

  // The rest are unknown, misplaced, overridden, or defaults for nothing.
  graph.writtenOn.forEach((thing, at) => {
    for (const { 0: key, 1: attribute } of graph.written[at]) {
      const isInForce = !isDefaults(thing) &&
        thing.own.get(key) === attribute &&
        (!idle.has(attribute) || counts(attribute, thing));
      if (isInForce || inherited.has(attribute) || own.has(key)) continue;
      const { value } = attribute;
      const misplaced = isKnown(key)
        ? placementProblems(attribute, thing)
        : cached([thing.kind, key], () => placementProblems(attribute, thing));
      report.add(misplaced, attribute.key, thing);
      if (misplaced.length || !isKnown(key) || value.value === "") continue;
      // What a label or a colour's number means depends on the thing it reaches.
      const kind = kindOf(key);
      if (kind === "label" || kind.startsWith("color") && +value.value) {
        continue;
      }
      report.add(asWarnings(problems(key, value, thing)), value, thing);
    }
  });
}

function isDefaults(thing: Thing): boolean {
  return thing.kind === "node"
    ? thing.name === undefined
    : thing.kind === "edge" && thing.ends.length === 0;
}

/** All that `problems` reads of a thing. */
function contextOf(thing: Thing): string {
  const hasFile = valueOf(thing, "shapefile") !== "";
  const scheme = valueOf(thing, "colorscheme");
  return hasFile || scheme || isRecord(thing)
    ? `${thing.kind} ${isRecord(thing)} ${hasFile} ${scheme}`
    : thing.kind;
}

/** Whether `node` reads its label as record notation. */
export function isRecord(node: Thing): boolean {
  return node.kind === "node" && /^M?record$/.test(valueOf(node, "shape")) &&
    !valueOf(node, "shapefile");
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
