import type { EdgeAttributesObject } from "../../model/attributes/mod.ts";
import type { Family, Relation } from "./rows.ts";

/** The colours of a node: its outline, its fill and its name. */
export interface Palette {
  readonly line: string;
  readonly fill: string;
  readonly ink: string;
}

// The embedded engine knows the widths of this font, but not of a list of them.
export const FONT = "Helvetica";
export const INK = "#1e293b";
export const MUTED = "#64748b";
export const LINK = "#1d4ed8";
/** Translucent, so that its arrowhead does not hide a stronger one. */
export const FAINT = "#64748b50";

export const PALETTES: Record<Family | "focus" | "unresolved", Palette> = {
  struct: { line: "#7fa3d4", fill: "#e3edfb", ink: INK },
  alternatives: { line: "#ab93dc", fill: "#efe9fc", ink: INK },
  enum: { line: "#d9b25a", fill: "#fdf3d7", ink: INK },
  alias: { line: "#a3aebd", fill: "#f1f4f8", ink: INK },
  focus: { line: "#1e3a8a", fill: "#1d4ed8", ink: "#ffffff" },
  unresolved: { line: "#dc2626", fill: "#fef2f2", ink: "#b91c1c" },
};

/** The relations differ in form as well as in colour, for print. */
export const EDGE_STYLES: Record<Relation, EdgeAttributesObject> = {
  field: {},
  inheritance: { arrowhead: "empty", arrowsize: 1.2, color: "#0f766e" },
  alternative: { arrowhead: "vee", style: "dashed", color: "#7c3aed" },
};
