import { color } from "../../common/color_spaces.ts";

/** A colour of CSS in hexadecimal, since Graphviz gives some names other colours. */
export function fromCssColor(css: string): string | undefined {
  if (/^(none|transparent)$/i.test(css)) return "transparent";
  // CSS now also parts the numbers with spaces and a slash.
  const spelled = css.length > 100 ? "" : css.replace(
    /^(rgb|hsl)a?\((.*)\)$/i,
    (_, space, list: string) => {
      const [a, b, c, alpha = "1"] = list.trim().split(/[\s,/]+/);
      const opacity = parseFloat(alpha) / (alpha.endsWith("%") ? 100 : 1);
      return `${space}a(${a.replace("deg", "")},${b},${c},${opacity})`;
    },
  );
  const found = color(spelled);
  return found?.opacity === 1 ? found.formatHex() : found?.formatHex8();
}
