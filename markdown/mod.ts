/**
 * Draws the `dot` fences of Markdown as SVG while a site is built, so that its
 * readers load no script.
 *
 * ```ts
 * import { remarkDot } from "@dotloom/graphviz/markdown";
 *
 * // astro.config.mjs
 * export default { markdown: { remarkPlugins: [[remarkDot, { look: "clean" }]] } };
 * ```
 *
 * @module
 */
export { markdownItDot } from "./markdown_it_dot.ts";
export type { MarkdownOptions } from "./options.ts";
export { remarkDot } from "./remark_dot.ts";
