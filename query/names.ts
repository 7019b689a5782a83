// What a node is called, where its id may be a number or an address.
import type { AttributeValue } from "../model/attributes/types.ts";
import { HtmlLabel } from "../model/labels/label.ts";

/** Attributes by name. */
interface Lookup {
  get(key: string): AttributeValue | undefined;
}

/** Whether a program made an id up: `7`, `node7`, `0x560c21`, or a hash. */
export function isSerial(id: string): boolean {
  return /^(([a-z]+_?)?\d+|[a-z_]{0,8}0x[\da-f]+|[\da-f-]{16,})$/i.test(id);
}

/** What to call a node in a message: its id, unless only its label is for people. */
export function tellingName(id: string, attributes: Lookup): string {
  // Terraform has `[root] aws_vpc.main (expand)`.
  if (!isSerial(id) && !id.startsWith("[")) return id;
  return nameOf(id, attributes);
}

/** The first line or field of a label, in plain text. Without one, `id`. */
export function nameOf(id: string, attributes: Lookup): string {
  const lines = labelLines(id, attributes);
  // pydeps and others break a long name after one of its dots.
  const last = lines.findIndex((line) => !/\w[./_-]$/.test(line));
  return lines.slice(0, last < 0 ? undefined : last + 1).join("").replace(
    /:$/,
    "",
  ) || id;
}

/** The lines, fields or cells of a label that hold any text. */
export function labelLines(id: string, attributes: Lookup): string[] {
  const label = attributes.get("label");
  if (label === undefined || label === "\\N") return [];
  let lines: string[];
  if (label instanceof HtmlLabel) {
    lines = label.markup.replace(/<!--.*?(-->|$)/gs, "")
      .split(/<\/?(?:br|td)\b[^<>]*>/i)
      .map((line) => line.replace(/<[^<>]*>/g, "").replaceAll("\\N", () => id));
  } else {
    const isRecord = /^m?record$/i.test(String(attributes.get("shape")));
    lines = String(label).replace(
      isRecord ? /\\(.)|<(?:[^<>\\]|\\.)*>|[{}|]/gs : /\\(.)/gs,
      (_, escaped = "n") =>
        escaped === "N" ? id : "nlr".includes(escaped) ? "\n" : escaped,
    ).split("\n");
  }
  return lines.map((line) => decode(line).replace(/\s+/g, " ").trim())
    .filter((line) => line !== "");
}

const ENTITIES: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&apos;": "'",
  "&nbsp;": " ",
};

function decode(line: string): string {
  return line.replace(/&#(\d+|x[\da-f]+);|&\w+;/gi, (entity, digits) => {
    const code = Number(`0${digits}`);
    return code <= 0x10ffff
      ? String.fromCodePoint(code)
      : ENTITIES[entity] ?? entity;
  });
}
