// Two facts about a colour do not survive Graphviz: that the graph chose it,
// where it equals a default, and that a page is to decide it. So both are
// respelled in the DOT. A chosen default is written in hex, which leaves the
// names in the SVG to the true defaults. A page's colour becomes an unused hex
// value, which `restoreColors` turns back.
import { type Edit, scan, splice } from "../../ast/scan.ts";
import { readCssColor } from "../../model/attributes/css_color.ts";

/** DOT with its colours respelled, and the CSS colour behind each placeholder. */
export interface Marked {
  dot: string;
  placeholders: Map<string, string>;
}

/** Which colours to respell. */
export interface Marking {
  /** Whether chosen colours must be told from defaults. */
  chosen: boolean;
  /** Whether the picture is for a page, which can decide CSS colours. */
  forPage: boolean;
}

const DEFAULTS = /* @__PURE__ */ new Map([
  ["black", "#000000"],
  ["white", "#ffffff"],
  ["lightgrey", "#d3d3d3"],
]);
const COLOR_KEY = /^(?:bg|fill|font|labelfont|pen)?color$/;
const TAG = /<[a-z][^<>]*>/gi;
const TAG_COLOR = /(\s((?:bg)?color)\s*=\s*["'])([^"']*)/gi;

/** Whether `markColors` could find anything to respell. */
export function needsMarks(dot: string, { chosen }: Marking): boolean {
  return /currentcolor|var\(/i.test(dot) ||
    chosen && /black|white|lightgrey/i.test(dot);
}

/** Respells the colours of attributes and HTML-like labels, line for line. */
export function markColors(dot: string, { chosen, forPage }: Marking): Marked {
  const placeholders = new Map<string, string>();
  const taken = new Set(dot.toLowerCase().match(/#01[\da-f]{4}/g));
  const known = new Map<string, string>();
  let next = 0x010203;

  function placeholderFor(color: string): string {
    while (!known.has(color)) {
      const hex = `#${(next++).toString(16).padStart(6, "0")}`;
      if (taken.has(hex)) continue;
      known.set(color, hex);
      placeholders.set(hex, color);
    }
    return known.get(color)!;
  }
  function respell(key: string, list: string): string {
    return list.replace(/[^:;]+/g, (color) => {
      const css = readCssColor(color);
      if (!css) {
        return chosen && DEFAULTS.get(color.trim().toLowerCase()) || color;
      }
      if (forPage) return placeholderFor(color.trim());
      if (css.fallback && !/^currentcolor$/i.test(css.fallback)) {
        return placeholderFor(css.fallback);
      }
      const isArea = /^(bg|fill)/i.test(key) && /^\s*var/i.test(color);
      return isArea ? "transparent" : "black";
    });
  }

  const edits: Edit[] = [];
  scan(dot, {
    attribute({ key: { value: key }, value: literal }): void {
      const { value, quoted, location } = literal;
      const [start, end] = [location!.start.offset, location!.end.offset];
      if (COLOR_KEY.test(key) && !/["\\]/.test(value)) {
        const list = respell(key, value);
        if (list === value) return;
        const breaks = dot.slice(start, end).replace(/[^\n]/g, "");
        edits.push([start, end, `"${list.replaceAll("\n", " ")}"${breaks}`]);
      } else if (quoted === "html" && key.endsWith("label")) {
        const markup = dot.slice(start, end).replace(TAG, (tag) =>
          tag.replace(
            TAG_COLOR,
            (_, before, key, list) => before + respell(key, list),
          ));
        edits.push([start, end, markup]);
      }
    },
  });
  return { dot: splice(dot, edits), placeholders };
}

/** Puts each CSS colour in the place of its placeholder. */
export function restoreColors(
  svg: string,
  { placeholders }: Pick<Marked, "placeholders">,
): string {
  if (placeholders.size === 0) return svg;
  return svg.replace(
    /(?<= (?:fill|stroke)="| style="stop-color:)#[\da-f]{6}/g,
    (hex) => placeholders.get(hex) ?? hex,
  );
}
