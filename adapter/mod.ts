/**
 * Draws graphs: SVG, PNG and Graphviz's other formats, or plain coordinates.
 * Graphviz comes with the package, so nothing has to be installed.
 *
 * ```ts
 * import { toFile } from "@dotloom/graphviz/adapter";
 *
 * await toFile("digraph { source -> binary }", "build.png");
 * ```
 *
 * @module
 */
export { display } from "./display.ts";
export type {
  Format,
  Layout,
  Look,
  RenderOptions,
  Source,
  Theme,
} from "./options.ts";
export {
  renderAll,
  type RenderAllOptions,
  type RenderResult,
  type RenderTask,
} from "./render_all.ts";
export { RenderError, type RenderErrorKind } from "./render_error.ts";
export { toBytes } from "./to_bytes.ts";
export { toFile } from "./to_file.ts";
export { toHtml } from "./to_html.ts";
export {
  type Box,
  type ClusterLayout,
  type EdgeLayout,
  type GraphLayout,
  type NodeLayout,
  type Point,
  toLayout,
} from "./to_layout.ts";
export { type RenderStream, toStream } from "./to_stream.ts";
export { toSvg } from "./to_svg.ts";
