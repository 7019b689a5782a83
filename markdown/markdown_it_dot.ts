import { RenderError } from "../adapter/render_error.ts";
import { loadToSvg } from "../adapter/to_svg_now.ts";
import type { Fence, Note } from "./fence.ts";
import { htmlOf } from "./figure.ts";
import { checkMarkdownOptions, type MarkdownOptions } from "./options.ts";
import { isDiagram, loadMermaid, Page, spellNote } from "./page.ts";

/**
 * As much of markdown-it as the plug-in uses.
 *
 * @internal
 */
interface MarkdownIt {
  core: { ruler: { push(name: string, rule: (state: State) => void): void } };
  renderer: { rules: object };
  utils: { unescapeAll(text: string): string };
}

interface State {
  src: string;
  env: unknown;
  tokens: Token[];
}

interface Token {
  type: string;
  info: string;
  content: string;
  map: number[] | null;
  meta: unknown;
}

const TOKEN = "dotloom_diagram";

/**
 * Loads Graphviz, and gives a plug-in for markdown-it, and so for VitePress, that
 * draws `dot` and `graphviz` fences as SVG. `md.render` stays synchronous. It
 * throws a `RenderError` that names the line, and the file if `env.path` does.
 *
 * ```ts
 * import { markdownItDot } from "@dotloom/graphviz/markdown";
 * import markdownIt from "markdown-it";
 *
 * const md = markdownIt().use(await markdownItDot({ look: "clean" }));
 * const page = md.render("~~~dot\ndigraph { draft -> print }\n~~~");
 * console.log(page); // <figure …<svg …>draft</text>…</figure>
 * ```
 */
export async function markdownItDot(
  options: Omit<
    MarkdownOptions,
    "timeout" | "signal" | "engine" | "dotCommand"
  > = {},
): Promise<(md: MarkdownIt) => void> {
  checkMarkdownOptions(options, ["timeout", "signal", "engine", "dotCommand"]);
  const { onWarning = (text) => console.warn(`Warning: ${text}`) } = options;
  const [toSvg, readMermaid] = [await loadToSvg(), await loadMermaid(options)];

  function draw(page: Page, fence: Fence, path?: string): string {
    try {
      const { dot, options, figureOf } = page.diagramOf(fence);
      return `${htmlOf(figureOf(toSvg(dot, options)))}\n`;
    } catch (cause) {
      const note = page.explain(cause, fence);
      const details = cause instanceof RenderError ? cause : {};
      throw new RenderError(spellNote(note, path), {
        ...details,
        line: note.line,
        cause,
      });
    }
  }

  return (md) => {
    // A token of its own, or a host would dress the picture as a block of code.
    md.core.ruler.push(TOKEN, ({ src: source, env, tokens }) => {
      const path = pathIn(env);
      const warn = (note: Required<Note>) => onWarning(spellNote(note, path));
      const page = new Page({ path, source, warn }, options, readMermaid);
      for (const token of tokens) {
        if (token.type !== "fence") continue;
        const fence = {
          info: md.utils.unescapeAll(token.info),
          text: token.content.replace(/\n$/, ""),
          line: (token.map?.[0] ?? 0) + 1,
        };
        if (!isDiagram(fence, options)) continue;
        token.type = TOKEN;
        token.meta = { draw: () => draw(page, fence, path) };
      }
    });
    Object.assign(md.renderer.rules, {
      [TOKEN]: (tokens: Token[], at: number) => Object(tokens[at].meta).draw(),
    });
  };
}

/** Where VitePress, VuePress and Eleventy name the file. */
function pathIn(env: unknown): string | undefined {
  const { path, filePath, page } = Object(env);
  return [path, filePath, page?.inputPath].find((it) => typeof it === "string");
}
