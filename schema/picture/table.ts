import { html, type HtmlLabel } from "../../model/labels/mod.ts";
import type { Plan } from "./plan.ts";
import { isQualifier, type Row } from "./rows.ts";
import { clip, spell } from "./spell.ts";
import { INK, LINK, MUTED, type Palette, PALETTES } from "./theme.ts";
import { oneLine, TOOLTIP_LENGTH } from "./words.ts";

// The formatter would indent the templates, and the indentation would be DOT.

/** The port of a table's heading. */
export const HEAD_PORT = "head";

/** A type as a table. `omitted` is how many of its rows were left out. */
// deno-fmt-ignore
export function tableOf(
  name: string,
  rows: readonly Row[],
  omitted: number,
  { line, fill, ink }: Palette,
  labelOf: Plan["labelOf"],
): HtmlLabel {
  const lines = [
    html`<tr><td colspan="2" cellpadding="6" bgcolor="${fill}" port="${HEAD_PORT}"><font color="${ink}" point-size="12"><b>${oneLine(labelOf(name))}</b></font></td></tr>`,
    ...rows.map((row, index) => lineOf(row, index, typeOf(row, labelOf))),
  ];
  // The count of the fields that are left out goes before an "or null".
  const end = rows.findLastIndex((row) => !isQualifier(row)) + 2;
  if (omitted) lines.splice(end, 0, wideLine(`… ${omitted} more`, MUTED, ""));
  // Each line is safe already, and `html` would read them all once more.
  const body = lines.map(({ markup }) => markup).join("");
  return html.raw(`<table border="1" cellborder="0" cellspacing="0" cellpadding="4" color="${line}" bgcolor="white">${body}</table>`);
}

/** A rough guess at the width of a table, in inches. */
export function widthOf(
  name: string,
  rows: readonly Row[],
  labelOf: Plan["labelOf"],
): number {
  const longest = (words: (row: Row) => string): number =>
    rows.reduce((most, row) => Math.max(most, words(row).length), 0);
  const letters = Math.max(
    labelOf(name).length,
    longest((row) => row.name) + longest((row) => typeOf(row, labelOf)),
  );
  return 0.5 + 0.09 * Math.min(letters, 100);
}

/** The port at each end of a row. A value has one cell for both. */
export function portsOf(row: Row, index: number): Record<"w" | "e", string> {
  const e = `type${index}`;
  return { w: row.role === "value" ? e : `name${index}`, e };
}

// deno-fmt-ignore
function lineOf(row: Row, index: number, type: string): HtmlLabel {
  const ports = row.references.length ? portsOf(row, index) : { w: "", e: "" };
  if (row.role === "value") return wideLine(type, colorOf(row), ports.e);
  const name = "\u00a0".repeat(4 * row.indent) + oneLine(row.name) +
    (row.optional ? "?" : "");
  const key = row.role === "field" ? name : html`<font color="${MUTED}">${name}</font>`;
  const tooltip = clip(row.description ?? "", TOOLTIP_LENGTH);
  // Graphviz 2.43 shows the tooltip only of a cell with a link or a target.
  const target = tooltip && "_self";
  return html`<tr><td align="left" port="${ports.w}" tooltip="${tooltip}" target="${target}">${key}</td><td align="left" port="${ports.e}"><font color="${colorOf(row)}">${type}</font></td></tr>`;
}

// deno-fmt-ignore
function wideLine(words: string, color: string, port: string): HtmlLabel {
  return html`<tr><td colspan="2" align="left" port="${port}"><font color="${color}">${words}</font></td></tr>`;
}

function typeOf({ shape, unfolded }: Row, labelOf: Plan["labelOf"]): string {
  return oneLine(spell(shape, labelOf, unfolded), 64);
}

function colorOf({ role, references }: Row): string {
  if (references.some(({ kind }) => kind === "unresolved")) {
    return PALETTES.unresolved.ink;
  }
  if (references.length) return LINK;
  return role === "value" ? INK : MUTED;
}
