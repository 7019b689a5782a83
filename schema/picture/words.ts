// Names and descriptions on their way into a picture.
import { drawable } from "../../model/labels/drawable.ts";
import { clip } from "./spell.ts";

/** The most characters of a description that a tooltip shows. */
export const TOOLTIP_LENGTH = 1000;

/** `text` as one line of bounded length. */
export function oneLine(text: string, length = 120): string {
  return clip(text, length).replace(/\r\n?|\n/g, " ");
}

/** The value of a node's or edge's `tooltip` that shows `text` as it is. */
export function tooltipOf(text: string): string {
  // Graphviz expands the backslashes of a tooltip twice.
  return drawable(clip(text, TOOLTIP_LENGTH)).replaceAll("\\", "\\\\\\\\")
    .replaceAll("&", "&amp;").replaceAll("\n", "\\n");
}
