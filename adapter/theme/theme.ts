import type { Job } from "../draw/engine.ts";
import type { Theme } from "../options.ts";
import type { Changes } from "./darken.ts";
import { markColors, restoreColors } from "./mark_colors.ts";

/** The formats that hold data about a graph, on which a theme has no bearing. */
const DATA = /^(?:canon|x?dot|gv|json|plain|cmap|is?map)/i;

/**
 * Gives the DOT to draw for a theme, and what colours the SVG of it. `viaSvg`
 * says whether the engine makes this format from an SVG.
 *
 * @throws {TypeError} If the format cannot be drawn dark.
 */
export async function applyTheme(
  dot: string,
  format: string,
  viaSvg: boolean,
  theme: Theme = "light",
): Promise<Pick<Job, "dot" | "paint">> {
  const forPage = /^svg(?:_inline)?(?::(?!cairo)|$)/i.test(format);
  if (!forPage && !viaSvg) {
    if (theme !== "dark" || DATA.test(format)) return { dot };
    throw new TypeError(
      `The dark theme cannot be drawn as "${format}" by this engine. It needs ` +
        'SVG or HTML, or PNG or PDF with engine: "embedded"',
    );
  }
  const chosen = theme === "dark" || theme === "auto" && forPage;
  const marked = markColors(dot, { chosen, forPage });
  const restore = (svg: string) => restoreColors(svg, marked);
  if (!chosen) return { dot: marked.dot, paint: restore };
  const { darken } = await import("./darken.ts");
  const isFile = forPage && !/^svg_inline/i.test(format);

  function paint(svg: string): string {
    svg = restore(svg);
    if (theme === "dark") {
      svg = darken(svg, (changes) => spell(changes, (_, dark) => dark));
      // Opened alone, the picture would take black for `currentColor`.
      return isFile && /="currentcolor"/i.test(svg)
        ? withStyle(svg, "svg:root{color-scheme:dark}")
        : svg;
    }
    if (isFile) return followPageByRules(svg);
    // Attributes pass a Content Security Policy that a style sheet does not.
    return darken(svg, (changes) => spell(changes, lightDark));
  }

  /** Leaves the light colours to programs that know no `light-dark()`. */
  function followPageByRules(svg: string): string {
    const rules = new Map<string, string>();
    svg = darken(svg, (changes) => {
      const names = Object.entries(changes).flatMap(([key, [light, dark]]) => {
        if (light === dark) return [];
        // Named for what it does, so that the pictures of one page agree.
        const name = `dotloom-${key}-${light}-${dark.replace("#", "")}`;
        rules.set(name, `.${name}{${key}:${lightDark(light, dark)}}`);
        return name;
      });
      const classes = names.length ? ` class="${names.join(" ")}"` : "";
      return spell(changes, (light) => light) + classes;
    });
    const sheet = ["svg:root{color-scheme:light dark}", ...rules.values()];
    return withStyle(
      svg,
      `@supports (color:light-dark(red,red)){\n${sheet.join("\n")}\n}`,
    );
  }
  return { dot: marked.dot, paint };
}

function spell(
  changes: Changes,
  choose: (light: string, dark: string) => string,
): string {
  return Object.entries(changes)
    .map(([key, [light, dark]]) => ` ${key}="${choose(light, dark)}"`).join("");
}

function lightDark(light: string, dark: string): string {
  if (light === dark) return light;
  return `light-dark(${light === "none" ? "transparent" : light},${dark})`;
}

function withStyle(svg: string, sheet: string): string {
  return svg.replace(
    /<svg\s[^>]*>/,
    (root) => `${root}\n<style>${sheet}</style>`,
  );
}
