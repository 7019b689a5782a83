import { toSvg } from "../adapter/to_svg.ts";
import type { Fence, Note } from "./fence.ts";
import { checkMarkdownOptions, type MarkdownOptions } from "./options.ts";
import { isDiagram, loadMermaid, Page, spellNote } from "./page.ts";

/** As much of remark's syntax tree as the plug-in reads. */
interface MarkdownNode {
  type: string;
  children?: MarkdownNode[];
  lang?: string | null;
  meta?: string | null;
  value?: unknown;
  position?: { start: { line: number } };
}

/**
 * As much of unified's `VFile`.
 *
 * @internal
 */
interface MarkdownFile {
  path?: string;
  message(reason: string, details: object): unknown;
  toString(): string;
}

/**
 * A plug-in for remark, and so for Astro and MDX, that draws `dot` and `graphviz`
 * fences as SVG. A warning is a message of the file, and an error is a fatal one.
 *
 * ```ts
 * import { remarkDot } from "@dotloom/graphviz/markdown";
 * import rehypeStringify from "rehype-stringify";
 * import remarkParse from "remark-parse";
 * import remarkRehype from "remark-rehype";
 * import { unified } from "unified";
 *
 * const page = await unified().use(remarkParse).use(remarkDot, { look: "clean" })
 *   .use(remarkRehype).use(rehypeStringify)
 *   .process("~~~dot\ndigraph { draft -> print }\n~~~");
 * console.log(String(page)); // <figure …<svg …>draft</text>…</figure>
 * ```
 */
export function remarkDot(
  options: MarkdownOptions = {},
): (tree: { type: string }, file: MarkdownFile) => Promise<void> {
  checkMarkdownOptions(options);
  return async (tree, file) => {
    const found = diagramsIn(tree, options);
    if (found.length === 0) return;
    const tell = ({ message, line, column }: Required<Note>, cause?: unknown) =>
      file.message(message, {
        place: { line, column },
        source: "dotloom",
        ruleId: cause ? "cannot-draw" : "warning",
        cause,
      });
    function warn(note: Required<Note>): void {
      tell(note);
      options.onWarning?.(spellNote(note, file.path));
    }
    const host = { path: file.path, source: String(file), warn };
    const page = new Page(host, options, await loadMermaid(options));
    const failures: unknown[] = [];
    for (const { fence, siblings, at } of found) {
      try {
        const { dot, options, figureOf } = page.diagramOf(fence);
        const figure = figureOf(await toSvg(dot, options));
        const data = {
          hName: figure.tagName,
          hProperties: figure.properties,
          hChildren: figure.children,
        };
        const { position } = siblings[at];
        siblings[at] = { type: "diagram", children: [], position, ...{ data } };
      } catch (error) {
        options.signal?.throwIfAborted();
        const note = page.explain(error, fence);
        // Most builds print `message` alone, and a reporter prints `reason`.
        const message = spellNote(note, file.path);
        failures.push(
          Object.assign(tell(note, error)!, { fatal: true, message }),
        );
      }
    }
    if (failures.length > 0) throw failures[0];
  };
}

function diagramsIn(
  { children: siblings = [] }: MarkdownNode,
  options: MarkdownOptions,
): { fence: Fence; siblings: MarkdownNode[]; at: number }[] {
  return siblings.flatMap((node, at) => {
    if (node.type !== "code") return diagramsIn(node, options);
    const fence = {
      info: `${node.lang ?? ""} ${node.meta ?? ""}`,
      text: String(node.value),
      line: node.position?.start.line ?? 1,
    };
    return isDiagram(fence, options) ? { fence, siblings, at } : [];
  });
}
