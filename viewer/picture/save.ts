/** What only a page can decide. */
const UNDECIDED = /light-dark\(|var\(|currentcolor|dotloom-/i;

/**
 * A picture as the text of a file, which looks the same outside the page.
 * `style` is what the root had before it was framed.
 */
export function fileOf(svg: SVGSVGElement, style: string): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const clones = copy.querySelectorAll<SVGElement>("*");
  svg.querySelectorAll("*").forEach((part, at) => {
    const clone = clones[at];
    const isUndecided = (name: string) =>
      UNDECIDED.test(part.getAttribute(name) ?? "");
    const isThemed = isUndecided("class");
    for (const name of ["fill", "stroke"]) {
      if (!isUndecided(name) && !(isThemed && part.hasAttribute(name))) {
        continue;
      }
      const color = getComputedStyle(part).getPropertyValue(name);
      clone.setAttribute(name, color === "rgba(0, 0, 0, 0)" ? "none" : color);
    }
    if (part.localName === "stop" && isUndecided("style")) {
      clone.style.stopColor = getComputedStyle(part).stopColor;
    }
    if (isThemed) clone.removeAttribute("class");
  });
  setStyle(copy, style);
  const markup = new XMLSerializer().serializeToString(copy);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markup}\n`;
}

/** Sets the `style` attribute in the way that a strict page allows. */
export function setStyle(svg: SVGSVGElement, style: string): void {
  svg.style.cssText = style;
  // Chromium writes the attribute when it is next read, even once removed.
  if (!svg.getAttribute("style")) svg.removeAttribute("style");
}

/** Hands the user a file. */
export function download(name: string, svg: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
