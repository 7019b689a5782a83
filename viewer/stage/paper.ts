import type { Picture } from "../picture/picture.ts";

/** The colour behind a picture: its own background, or else the page's. */
export function paperOf(
  { root }: Picture,
  frame: HTMLElement,
): { color: string; isDark: boolean } {
  const sheet = root.querySelector(
    ":scope > polygon, :scope > g > a > polygon",
  );
  const colors = [sheet ? getComputedStyle(sheet).fill : ""];
  for (let at: Element | null = frame; (at = parentOf(at));) {
    colors.push(getComputedStyle(at).backgroundColor);
  }
  for (const color of colors) {
    const [lightness, opacity] = measure(color);
    if (opacity > 0.9) return { color, isDark: lightness < 0.5 };
  }
  // No one paints the page, so it is the opposite of its text.
  const isDark = measure(getComputedStyle(frame).color)[0] > 0.5;
  return { color: isDark ? "#121212" : "#fff", isDark };
}

/** Calls `onChange` when the page may have turned light or dark. */
export function watchPaper(onChange: () => void, signal: AbortSignal): void {
  matchMedia("(prefers-color-scheme: dark)")
    .addEventListener("change", onChange, { signal });
  const observer = new MutationObserver(onChange);
  for (const part of [document.documentElement, document.body]) {
    if (part) observer.observe(part, { attributes: true });
  }
  signal.addEventListener("abort", () => observer.disconnect());
}

function parentOf(part: Element): Element | null {
  return part.parentElement ?? (part.getRootNode() as ShadowRoot).host ?? null;
}

let probe: CanvasRenderingContext2D | undefined;

/** By painting it, since a computed colour may be in any colour space. */
function measure(color: string): [lightness: number, opacity: number] {
  probe ??= document.createElement("canvas")
    .getContext("2d", { willReadFrequently: true })!;
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = "transparent";
  probe.fillStyle = color;
  probe.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  return [(0.3 * red + 0.59 * green + 0.11 * blue) / 255, alpha / 255];
}
