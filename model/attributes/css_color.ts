const FALLBACK = String.raw`[\w#-]+|(?:rgb|hsl)a?\([\w\s.,%/]*\)`;
const CSS_COLOR = /* @__PURE__ */ new RegExp(
  String.raw`^(?:currentcolor|var\(\s*--[\w-]+\s*(?:,\s*(.+?)\s*)?\))$`,
  "i",
);
const PLAIN = /* @__PURE__ */ new RegExp(`^(?:${FALLBACK})$`, "i");

/**
 * Reads a colour that a page decides: `currentColor`, `var(--name)` or
 * `var(--name, fallback)`. Nothing that it accepts can be markup or a URL.
 */
export function readCssColor(color: string): { fallback?: string } | undefined {
  if (color.length > 200) return undefined;
  const match = CSS_COLOR.exec(color.trim());
  if (!match) return undefined;
  const [, fallback] = match;
  if (fallback === undefined) return {};
  return PLAIN.test(fallback) ? { fallback } : readCssColor(fallback);
}
