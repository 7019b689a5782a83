import { loadOnce, type Steps } from "../host/steps.ts";
import type { Theme } from "../options.ts";
import { spellTag } from "../../drawing/tags.ts";
import type { Changes, Spell } from "./elements.ts";
import { restoreColors } from "./mark_colors.ts";

/** How the SVG of a marked graph is to be coloured. */
export interface Palette {
  /** The theme in force: `"auto"` only where a page can decide. */
  theme: Theme;
  /** Whether the SVG is for a page, and not the way to a PNG or PDF. */
  forPage: boolean;
  /** Whether the SVG is a document of its own. */
  isFile: boolean;
  /** Whether the graph has the defaults of the look "clean". */
  isClean: boolean;
  placeholders: Map<string, string>;
}

type Change = Changes[string];

const loadRecolor = /* @__PURE__ */ loadOnce(() => import("./recolor.ts"));
const loadDarken = /* @__PURE__ */ loadOnce(() => import("./darken.ts"));

/** Gives what colours an SVG. */
export function* painterFor(
  { theme, forPage, isFile, isClean, placeholders }: Palette,
): Steps<(svg: string) => string> {
  const restore = (svg: string) => restoreColors(svg, { placeholders });
  if (theme === "light" && !isClean) return restore;
  const change = isClean
    ? (yield* loadRecolor()).recolor
    : (yield* loadDarken()).darken;
  const recolor = (svg: string, spell: Spell) =>
    change(svg, spell, theme !== "light");

  /** What a program shows that knows no CSS colours. */
  const plain = ([light, dark]: Change) => theme === "dark" ? dark : light;
  function inCss(change: Change): string {
    const [light, dark, variable] = change;
    const color = theme === "auto" ? lightDark(light, dark) : plain(change);
    return variable ? `var(--dotloom-${variable},${color})` : color;
  }

  function paint(svg: string): string {
    svg = restore(svg);
    // Attributes pass a Content Security Policy that a style sheet does not.
    if (!isFile) return recolor(svg, spelling(forPage ? inCss : plain));
    const rules = new Map<string, string>();
    const spell = spelling(plain);
    svg = recolor(svg, (tag, changes) => {
      let names = "";
      for (const key in changes) {
        const change = changes[key], color = inCss(change);
        if (color === plain(change)) continue;
        // Named for what it does, so that the pictures of one page agree.
        const [light, dark, variable] = change;
        const name = variable
          ? `dotloom-${key}-${variable}-${theme}`
          : `dotloom-${key}-${light}-${dark}`.replaceAll("#", "");
        rules.set(name, `.${name}{${key}:${color}}`);
        names += names ? ` ${name}` : name;
      }
      if (names) tag.attributes.class = names;
      return spell(tag, changes);
    });
    // Opened alone, a dark picture would take black for `currentColor`.
    if (theme === "dark" && /="currentcolor"/i.test(svg)) {
      svg = withStyle(svg, "svg:root{color-scheme:dark}");
    }
    const sheet = [...rules.values()];
    if (theme === "auto") sheet.unshift("svg:root{color-scheme:light dark}");
    const needed = theme === "auto" ? "light-dark(red,red)" : "var(--a)";
    return sheet.length === 0
      ? svg
      : withStyle(svg, `@supports (color:${needed}){\n${sheet.join("\n")}\n}`);
  }
  return paint;
}

function spelling(choose: (change: Change) => string): Spell {
  return (tag, changes) => {
    for (const key in changes) tag.attributes[key] = choose(changes[key]);
    return spellTag(tag);
  };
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
