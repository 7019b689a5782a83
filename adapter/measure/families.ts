// From the name of a font to the font that stands for it.
import type { Face } from "./font_file.ts";
import { MONOSPACE, SANS_SERIF } from "./font_kinds.ts";

/** What a text asks of its family. */
export interface Style {
  bold: boolean;
  italic: boolean;
}

/** The generic family of a list of fonts. */
export function kindOf(list: string): "serif" | "sans-serif" | "monospace" {
  if (MONOSPACE.test(list)) return "monospace";
  return SANS_SERIF.test(list) ? "sans-serif" : "serif";
}

/** The first font of a list that is among `faces`, in the nearest style. */
export function namedFace(
  list: string,
  faces: Face[],
  style: Style,
): Face | undefined {
  const plain = (name: string) => name.replace(/["'\s]/g, "").toLowerCase();
  return list.split(",").flatMap((name) =>
    inStyle(faces.filter(({ family }) => plain(family) === plain(name)), style)
  )[0];
}

/** The faces, with those nearest to a style first. */
export function inStyle(faces: Face[], { bold, italic }: Style): Face[] {
  const distance = (face: Face) =>
    Number(face.bold !== bold) + 2 * Number(face.italic !== italic);
  return faces.toSorted((a, b) => distance(a) - distance(b));
}
