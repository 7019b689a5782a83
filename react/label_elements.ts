import type { Key, ReactNode } from "react";
import type { Color } from "../model/attributes/values.ts";
import type { HtmlLabel } from "../model/labels/label.ts";

/** The `dot:*` elements of HTML-like labels, with their attributes. */
export interface LabelElements {
  /** A table. Nothing may stand beside it in a label or cell. */
  "dot:table": ElementProps<TableAttributes & Content>;
  /** A row of a table. */
  "dot:tr": ElementProps<Content>;
  /** A cell of a row. */
  "dot:td": ElementProps<CellAttributes & Content>;
  /** Text in another colour, typeface or size. */
  "dot:font": ElementProps<
    { color: Color; face: string; "point-size": Amount } & Content
  >;
  /** Bold text. */
  "dot:b": ElementProps<Content>;
  /** Italic text. */
  "dot:i": ElementProps<Content>;
  /** Underlined text. */
  "dot:u": ElementProps<Content>;
  /** Overlined text. */
  "dot:o": ElementProps<Content>;
  /** Text that is struck through. */
  "dot:s": ElementProps<Content>;
  /** A subscript. */
  "dot:sub": ElementProps<Content>;
  /** A superscript. */
  "dot:sup": ElementProps<Content>;
  /** The end of a line, with that line's alignment. */
  "dot:br": ElementProps<{ align: Word<"left" | "center" | "right"> }>;
  /** A rule between two rows. */
  "dot:hr": ElementProps<unknown>;
  /** A rule between two cells. */
  "dot:vr": ElementProps<unknown>;
  /** The name of a port: of the cell that it is in, or of a record's next field. */
  "dot:port": ElementProps<{ children: string | number | (string | number)[] }>;
  /** An image, alone in a cell. */
  "dot:img": ElementProps<{
    src: string;
    scale: Flag | Word<"width" | "height" | "both">;
  }>;
}

/** @ignore */
type ElementProps<Attributes> =
  & { [Name in keyof Attributes]?: Attributes[Name] | undefined }
  & { key?: Key | null | undefined };

type Child = ReactNode | HtmlLabel | Iterable<Child>;
/** @ignore */
type Content = { children: Child };
/** @ignore */
type Amount = number | `${number}`;
/** @ignore */
type Word<Lower extends string> = Lower | Uppercase<Lower>;
/** @ignore */
type Flag = boolean | Word<"true" | "false">;

interface BoxAttributes {
  /** The background: a colour, or two with a colon between for a gradient. */
  bgcolor: Color;
  /** The width of the border, in points. */
  border: Amount;
  /** The space between a cell's border and its content, in points. */
  cellpadding: Amount;
  /** The space between cells, in points. */
  cellspacing: Amount;
  /** The colour of the border. */
  color: Color;
  /** Whether `width` and `height` are exact instead of the least. */
  fixedsize: Flag;
  /** The direction of a gradient, in degrees. */
  gradientangle: Amount;
  /** The least height, in points. */
  height: Amount;
  /** A link. */
  href: string;
  /** Its id in SVG. */
  id: string;
  /** The name by which an edge ends here. */
  port: string;
  /** The sides that have a border: any of the letters L, T, R and B. */
  sides: string;
  /** `rounded`, `radial`, `dashed`, `dotted` or `invis`, with commas between. */
  style: string;
  /** The window in which `href` opens. */
  target: string;
  /** The same as `tooltip`. */
  title: string;
  /** Shown while the pointer is over it. */
  tooltip: string;
  /** Its vertical place. */
  valign: Word<"top" | "middle" | "bottom">;
  /** The least width, in points. */
  width: Amount;
}

/** @ignore */
interface TableAttributes extends BoxAttributes {
  /** Its horizontal place. */
  align: Word<"left" | "center" | "right">;
  /** The width of each cell's border, in points. */
  cellborder: Amount;
  /** Puts a rule between all columns. */
  columns: "*";
  /** Puts a rule between all rows. */
  rows: "*";
}

/** @ignore */
interface CellAttributes extends BoxAttributes {
  /** The horizontal place of its content. */
  align: Word<"left" | "center" | "right" | "text">;
  /** The alignment of lines whose `<dot:br>` has none. */
  balign: Word<"left" | "center" | "right">;
  /** How many columns it covers. */
  colspan: Amount;
  /** How many rows it covers. */
  rowspan: Amount;
}
