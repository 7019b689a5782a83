import { drawPage } from "./html/draw_page.ts";
import type { RenderOptions, Source } from "./options.ts";
import { renderText } from "./render.ts";

/**
 * Draws a graph as one HTML file, in which it can be panned, zoomed and
 * searched, and its edges followed. The page makes no request.
 *
 * ```ts
 * import assert from "node:assert";
 * import { toHtml } from "@dotloom/graphviz/adapter";
 *
 * const page = await toHtml("digraph Harvest { sow -> grow -> reap }");
 * assert.match(page, /^<!doctype html>.*<title>Harvest<\/title>/s);
 * ```
 */
export function toHtml(
  source: Source,
  options: RenderOptions = {},
): Promise<string> {
  return renderText("toHtml", ["html"], source, options, {
    converters: { html: drawPage },
  });
}
