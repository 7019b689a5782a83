// Graphviz 2.43 copies a link into SVG as it is, and every version copies it
// into `imap` and `ismap`, where an area is a line and its fields are words. A
// link may take its text from an id or a label, by `\N` or `\L`, so it cannot be
// escaped beforehand. It is put between two marks that no source can know, and
// what lies between them in the output is escaped.
import { rewriteValues } from "./rewrite_values.ts";
import { mendXml } from "../../drawing/xml.ts";

const SERVER_MAP = /^is?map(_np)?(:|$)/i;

/** A new mark, if the engine may copy links into this format. */
export function linkMarkFor(
  format: string,
  isSystem: boolean,
): string | undefined {
  return SERVER_MAP.test(format) || isSystem && /^svg/i.test(format)
    ? crypto.getRandomValues(new Uint32Array(3)).join("x")
    : undefined;
}

/** Puts `mark` before and after each link. */
export function markLinks(dot: string, mark: string): string {
  return rewriteValues(
    dot,
    (key, value) =>
      /(URL|href)$/.test(key) && value && !value.startsWith(mark)
        ? mark + value + mark
        : value,
  );
}

/** Escapes the links of an output, and takes their marks out. */
export function escapeLinks(
  { text, format, mark }: { text: string; format: string; mark: string },
): string {
  const parts = text.split(mark);
  if (!SERVER_MAP.test(format)) {
    return parts.map((part, at) => at % 2 ? mendXml(part) : part).join("");
  }
  const lines = parts
    .map((part, at) => at % 2 ? part.replace(/\s/g, encodeURIComponent) : part)
    .join(mark).replace(/\r?\n$/, "").split(/\r\n?|\n/);
  // A line without a link goes on with the tooltip of the area before it.
  const areas: string[] = [];
  for (const line of lines) {
    if (line.includes(mark) || areas.length === 0) areas.push(line);
    else areas[areas.length - 1] += ` ${line}`;
  }
  return areas.filter((area) => area && !area.includes(mark + mark))
    .map((area) => `${area.replaceAll(mark, "")}\n`).join("");
}
