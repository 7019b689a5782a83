// The look's defaults for an HTML-like table that shows its lines. One without
// lines only arranges texts and images, and is left as it is.
import { PALETTE } from "../../common/palette.ts";
import type { DotSettings } from "../../model/resolve/resolve_syntax.ts";

const TABLE = /^<?\s*(?:<(?:font|b|i)\b[^<>]*>\s*)*<table\b(?=([^<>]*))/i;

/** Whether a label is such a table, of texts that may take the room they need. */
export function isGrid(markup: string): boolean {
  const attributes = TABLE.exec(markup)?.[1];
  if (attributes === undefined || /<img\b|fixedsize/i.test(markup)) {
    return false;
  }
  const border = valueOf("border", attributes) ?? "1";
  return Number(border) > 0 || Number(valueOf("cellborder", attributes)) > 0;
}

/** Gives the table room, single lines and a fill, unless it or its node chose. */
export function restyleGrid(label: string, node: DotSettings): string {
  return label.replace(TABLE, (opening, attributes) => {
    const lacks = (key: string) => valueOf(key, attributes) === undefined;
    if (lacks("cellpadding")) opening += ' cellpadding="6"';
    if (["border", "cellborder", "cellspacing", "style"].every(lacks)) {
      opening += ' border="0" cellborder="1" cellspacing="0"';
    }
    const isFilled = node.has("style") || node.has("fillcolor");
    return lacks("bgcolor") && !isFilled
      ? `${opening} bgcolor="${PALETTE.node[0]}"`
      : opening;
  });
}

function valueOf(key: string, attributes: string): string | undefined {
  return new RegExp(`\\s${key}\\s*=\\s*["']([^"']*)`, "i").exec(attributes)
    ?.[1];
}
