/** The named colours of CSS whose lightness in HSL is below 45%. */
const DARK_NAMES =
  "black brown darkblue darkcyan darkgoldenrod darkgreen darkmagenta " +
  "darkolivegreen darkred darkslateblue darkslategray darkslategrey " +
  "darkturquoise darkviolet dimgray dimgrey firebrick forestgreen green " +
  "indigo lightseagreen maroon mediumblue mediumvioletred midnightblue " +
  "navy olive olivedrab purple rebeccapurple saddlebrown seagreen sienna " +
  "teal";

/**
 * Whether a fill, as Graphviz writes it in SVG, is dark. Gives nothing for what is
 * no plain colour, such as `none` or a gradient.
 */
export function isDarkFill(fill: string): boolean | undefined {
  const color = fill.toLowerCase();
  if (/^#([\da-f]{3}){1,2}$/.test(color)) {
    const parts = color.slice(1).match(color.length > 4 ? /../g : /./g)!
      .map((digits) => Number.parseInt(digits.padEnd(2, digits), 16));
    return Math.min(...parts) + Math.max(...parts) < 0.45 * 510;
  }
  return /^(?!none|transparent|currentcolor)[a-z]+$/.test(color)
    ? DARK_NAMES.split(" ").includes(color)
    : undefined;
}
