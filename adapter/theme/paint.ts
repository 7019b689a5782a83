import type { Theme } from "../options.ts";
import type { Changes } from "./darken.ts";
import { restoreColors } from "./mark_colors.ts";

/** How the SVG of a marked graph is to be coloured. */
export interface Palette {
  /** The theme in force: `"auto"` only where a page can decide. */
  theme: Theme;
  /** Whether the SVG is a document of its own. */
  isFile: boolean;
  placeholders: Map<string, string>;
}

/** Gives what colours an SVG. */
export async function painterFor(
  { theme, isFile, placeholders }: Palette,
): Promise<(svg: string) => string> {
  const restore = (svg: string) => restoreColors(svg, { placeholders });
  if (theme === "light") return restore;
  const { darken } = await import("./darken.ts");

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
  return paint;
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
