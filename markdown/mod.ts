/**
 * Draws the `dot` fences of Markdown as SVG while a site is built, so that its
 * readers load no script.
 *
 * ```ts
 * import { markdownItDot } from "@dotloom/graphviz/markdown";
 * import markdownIt from "markdown-it";
 *
 * const md = markdownIt().use(await markdownItDot());
 * console.log(md.render("~~~dot\ngraph { a }\n~~~")); // <figure …</figure>
 * ```
 *
 * @module
 */
export { markdownItDot } from "./markdown_it_dot.ts";
export type { MarkdownOptions } from "./options.ts";
export { remarkDot } from "./remark_dot.ts";
