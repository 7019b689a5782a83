import { html, type HtmlLabel } from "../../model/labels/mod.ts";
import type { Row } from "./rows.ts";
import { clip } from "./spell.ts";
import { INK, LINK, MUTED, type Palette, PALETTES } from "./theme.ts";
import { oneLine, TOOLTIP_LENGTH } from "./words.ts";

/** The port of a table's heading. */
export const HEAD_PORT = "head";

/** The port at one end of the row with this index. */
export function rowPort(
  rows: readonly Row[],
  index: number,
  side: "w" | "e",
): string {
  // A value fills its row, so it has one cell for both ends.
  return side === "w" && rows[index].role !== "value"
    ? `name${index}`
    : `row${index}`;
}

/** A type as a table. `left` is how many of its rows were left out. */
export function tableOf(
  name: string,
  rows: readonly Row[],
  left: number,
  { line, fill, ink }: Palette,
): HtmlLabel {
  const lines = [
    wideRow(
      html`<font color="${ink}" point-size="12"><b>${oneLine(name)}</b></font>`,
      fill,
    ),
    ...rows.map((_, index) => lineOf(rows, index)),
  ];
  if (left) {
    const note = html`<font color="${MUTED}"><i>… ${left} more</i></font>`;
    lines.push(html`
      <tr>
        <td colspan="2" align="left">${note}</td>
      </tr>
    `);
  }
  return html`
    <table border="1" cellborder="0" cellspacing="0" cellpadding="3"
      color="${line}" bgcolor="#ffffff">${lines}</table>
  `;
}

function wideRow(content: HtmlLabel, fill: string): HtmlLabel {
  return html`
    <tr>
      <td colspan="2" cellpadding="5" bgcolor="${fill}"
        port="${HEAD_PORT}">${content}</td>
    </tr>
  `;
}

function lineOf(rows: readonly Row[], index: number): HtmlLabel {
  const row = rows[index];
  const { role, references } = row;
  const tooltip = clip(row.description ?? "", TOOLTIP_LENGTH);
  const cell = (content: HtmlLabel, side: "w" | "e") => {
    const port = references.length ? rowPort(rows, index, side) : "";
    const span = role === "value" ? 2 : "";
    return html`
      <td align="left" colspan="${span}" port="${port}"
        tooltip="${tooltip}">${content}</td>
    `;
  };
  const isBroken = references.some(({ kind }) => kind === "unresolved");
  const plain = role === "value" ? INK : MUTED;
  const color = isBroken
    ? PALETTES.unresolved.ink
    : references.length
    ? LINK
    : plain;
  const type = html`<font color="${color}">${oneLine(row.type, 64)}</font>`;
  if (role === "value") return html`<tr>${cell(type, "e")}</tr>`;
  const name = "\u00a0".repeat(4 * row.indent) + oneLine(row.name) +
    (row.optional ? "?" : "");
  const key = role === "field"
    ? html`${name}`
    : html`<font color="${MUTED}"><i>${name}</i></font>`;
  return html`<tr>${cell(key, "w")}${cell(type, "e")}</tr>`;
}
