import { html, type HtmlLabel } from "../../model/labels/mod.ts";
import type { Row } from "./rows.ts";
import { clip } from "./spell.ts";
import { INK, LINK, MUTED, type Palette, PALETTES } from "./theme.ts";
import { oneLine, TOOLTIP_LENGTH } from "./words.ts";

// The formatter would indent the templates, and so triple the size of the DOT.

/** The port of a table's heading. */
export const HEAD_PORT = "head";

/** A type as a table. `omitted` is how many of its rows were left out. */
// deno-fmt-ignore
export function tableOf(
  name: string,
  rows: readonly Row[],
  omitted: number,
  { line, fill, ink }: Palette,
): HtmlLabel {
  const title = html`<font color="${ink}" point-size="12"><b>${oneLine(name)}</b></font>`;
  const head = html`<tr><td colspan="2" cellpadding="6" bgcolor="${fill}" port="${HEAD_PORT}">${title}</td></tr>`;
  const foot = omitted
    ? html`<tr><td colspan="2" align="left">${aside(`… ${omitted} more`)}</td></tr>`
    : [];
  return html`<table border="1" cellborder="0" cellspacing="0" cellpadding="4" color="${line}" bgcolor="white">${head}${rows.map(lineOf)}${foot}</table>`;
}

/** A rough guess at the width of a table, in inches. */
export function widthOf(name: string, rows: readonly Row[]): number {
  const letters = rows.reduce(
    (most, row) => Math.max(most, row.name.length + row.type.length),
    name.length,
  );
  return 0.5 + 0.08 * Math.min(letters, 100);
}

/** The port at each end of a row. A value has one cell for both. */
export function portsOf(row: Row, index: number): Record<"w" | "e", string> {
  const e = `type${index}`;
  return { w: row.role === "value" ? e : `name${index}`, e };
}

// deno-fmt-ignore
function lineOf(row: Row, index: number): HtmlLabel {
  const tooltip = clip(row.description ?? "", TOOLTIP_LENGTH);
  // Graphviz 2.43 shows the tooltip only of a cell with a link or a target.
  const target = tooltip && "_self";
  const span = row.role === "value" ? 2 : "";
  const ports = row.references.length ? portsOf(row, index) : { w: "", e: "" };
  const cell = (content: HtmlLabel | string, port: string): HtmlLabel =>
    html`<td align="left" colspan="${span}" port="${port}" tooltip="${tooltip}" target="${target}">${content}</td>`;

  const type = html`<font color="${colorOf(row)}">${oneLine(row.type, 64)}</font>`;
  if (row.role === "value") return html`<tr>${cell(type, ports.e)}</tr>`;
  const name = "\u00a0".repeat(4 * row.indent) + oneLine(row.name) +
    (row.optional ? "?" : "");
  const key = row.role === "field" ? name : aside(name);
  return html`<tr>${cell(key, ports.w)}${cell(type, ports.e)}</tr>`;
}

// deno-fmt-ignore
function aside(words: string): HtmlLabel {
  return html`<font color="${MUTED}">${words}</font>`;
}

function colorOf({ role, references }: Row): string {
  if (references.some(({ kind }) => kind === "unresolved")) {
    return PALETTES.unresolved.ink;
  }
  if (references.length) return LINK;
  return role === "value" ? INK : MUTED;
}
