import { onFirstUse } from "../../host/on_first_use.ts";

/** Any colour of CSS as `#rrggbb` or `#rrggbbaa`. Nothing if it is none. */
export type ReadColor = (color: string) => string | undefined;

/** The parts of @csstools/css-color-parser and its companions that we use. */
interface Library {
  tokenize(input: { css: string }): unknown[];
  parseComponentValue(tokens: unknown[]): unknown;
  color(value: unknown): object | false;
  serializeRGB(color: object, mapsGamut: boolean): object;
}

/** The system's colours that icons use, as on a light page. */
const SYSTEM = /* @__PURE__ */ new Map([
  ["canvas", "#ffffff"],
  ["canvastext", "#000000"],
  ["windowtext", "#000000"],
]);

/** Loads the reader of colours, the first time. */
export const loadColors: () => Promise<ReadColor> = /* @__PURE__ */ onFirstUse(
  async () => {
    const library = await import("../../assets/color_library.ts");
    return (color) => hexOf(color, library as unknown as Library);
  },
);

function hexOf(css: string, library: Library): string | undefined {
  if (/^#[\da-f]{6}$/i.test(css)) return css;
  if (css.length > 1000) return undefined;
  const value = library.parseComponentValue(library.tokenize({ css }));
  const color = value && library.color(value);
  if (!color) return SYSTEM.get(css.toLowerCase());
  // A browser clips a colour that the screen lacks.
  const [red, green, blue, alpha = 1] = String(
    library.serializeRGB(color, false),
  ).match(/[\d.]+(?:e-\d+)?/g)!.map(Number);
  const channels = [red, green, blue, ...alpha < 1 ? [255 * alpha] : []];
  const digits = channels
    .map((it) => Math.round(it).toString(16).padStart(2, "0"));
  return `#${digits.join("")}`;
}
