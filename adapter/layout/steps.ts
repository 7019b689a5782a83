// The steps of a layout that is not Graphviz's own. They load on first use.
export { chooseLayout } from "./auto.ts";
export { draw } from "./draw.ts";
export { drawSheet } from "./draw_sheet.ts";
export { measure } from "./measure.ts";
export { place } from "./place.ts";
export { readDrawing } from "./read_drawing.ts";
export { sheetOf } from "./sheet.ts";
