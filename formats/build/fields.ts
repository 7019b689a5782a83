// Which attribute holds a field of someone's data. One that only happens to have an
// attribute's name must not load a file, make a link or move a node.
import { SHAPES, SPECS } from "../../model/attributes/table.ts";
import { colorProblems } from "../../model/check/colors.ts";
import type { Pair } from "../../model/internal.ts";
import { asGiven } from "../../query/graph/data_text.ts";
import { fromCssColor } from "./css_color.ts";

export const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** `dot` adds weights up in 32 bits, and fails when they overflow. */
const HEAVIEST = 1e6;

/** What a list of edges cannot set: they load files, place an edge or merge two. */
const HARMFUL =
  /^(image(path)?|shapefile|stylesheet|pos|(x|head_|tail_)?lp|key|layer|l(head|tail))$/;

/** What other formats can set, each with the test of a value. */
const HARMLESS: Record<string, (value: string) => boolean> = {
  label: () => true,
  xlabel: () => true,
  tooltip: () => true,
  id: () => true,
  group: () => true,
  size: (value) => NUMBER.test(value),
  weight: (value) => NUMBER.test(value) && Number(value) <= HEAVIEST,
  penwidth: (value) => NUMBER.test(value) && Math.abs(Number(value) - 25) <= 25,
  color: isColor,
  fillcolor: isColor,
  fontcolor: isColor,
  shape: (value) => SHAPES.includes(value) && !/record|epsf/.test(value),
  style: (value) =>
    /^((solid|dashed|dotted|bold|filled|rounded)(, ?|$)){1,4}$/.test(value),
};

let edgeAttributes: Map<string, string> | undefined;

/** The attribute that the column of a list stands for: `Label` is `label`. */
export function attributeFor(name: string): string {
  edgeAttributes ??= new Map(
    Object.keys(SPECS).filter((key) => /^\w*E/.test(SPECS[key]))
      .map((key) => [key.toLowerCase(), key]),
  );
  return edgeAttributes.get(name.toLowerCase()) ?? name;
}

/** Where a list of edges keeps a value of `attribute`. */
export function keyInList(attribute: string, value: unknown): string {
  const isHarmful = HARMFUL.test(attribute) ||
    attribute === "weight" && Number(value) > HEAVIEST;
  return isHarmful ? `data_${attribute}` : attribute;
}

/** Whether an attribute takes nothing but a number. */
export function isNumeric(attribute: string): boolean {
  return Object.hasOwn(SPECS, attribute) &&
    /^\w+ (double|int)\S*$/.test(SPECS[attribute]);
}

/** The attributes for the data of a node, an edge, a group or a whole graph. */
export function attributesOf(
  fields: Iterable<[name: string, value: string]>,
  owner: "node" | "edge" | "group" | "graph",
): Pair[] {
  const pairs = new Map<string, string>();
  for (const [name, data] of fields) {
    const lower = name.toLowerCase();
    const value = lower.endsWith("color") && !isColor(data)
      ? fromCssColor(data) ?? data
      : data;
    const mayApply = owner === "node" || owner === "edge" ||
      lower === "label" || owner === "group" && /color$|^tooltip$/.test(lower);
    if (
      mayApply && Object.hasOwn(HARMLESS, lower) && HARMLESS[lower](value) &&
      !pairs.has(lower)
    ) pairs.set(lower, asGiven(lower, value) as string);
    else {
      const isTaken = Object.hasOwn(SPECS, name) || /^(look$|_|$)/.test(name);
      pairs.set(isTaken ? `data_${name}` : name, data);
    }
  }
  return [...pairs];
}

function isColor(value: string): boolean {
  return /^#?\w{1,30}$/.test(value) && colorProblems(value, "").length === 0;
}
