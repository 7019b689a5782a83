import type { Converters } from "./draw/engine.ts";
import { drawPage } from "./html/draw_page.ts";

/**
 * The formats that the embedded engine makes from SVG. Their fonts and libraries
 * weigh megabytes, so nothing that `toSvg` reaches may name them.
 */
export const CONVERTERS: Converters = {
  html: drawPage,
  png: async (...args) => (await import("./png/png.ts")).drawPng(...args),
  pdf: async (svg, _, job) => (await import("./pdf/pdf.ts")).drawPdf(svg, job),
};
