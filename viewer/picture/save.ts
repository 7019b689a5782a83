/** What only a page can decide. */
const UNDECIDED = /light-dark\(|var\(|currentcolor|dotloom-/i;

/**
 * A picture as the text of a file, which looks the same outside the page.
 * `style` is what the root had before it was framed, and `light` lies over it.
 */
export function fileOf(
  svg: SVGSVGElement,
  style: string,
  light: Element | null,
): string {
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
  if (light) (copy.querySelector("g.graph") ?? copy).append(...paint(light));
  setStyle(copy, style);
  const markup = new XMLSerializer().serializeToString(copy);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markup}\n`;
}

const PAINTS =
  "fill fill-opacity fill-rule stroke stroke-width stroke-opacity " +
  "stroke-dasharray stroke-linejoin opacity";

/** Copies of an element's children, with what the style sheet gave them. */
function paint({ children }: Element): Element[] {
  return Array.from(children, (part) => {
    const copy = part.cloneNode(part.localName === "text") as SVGElement;
    const style = getComputedStyle(part);
    for (const name of ["class", "style", "data-tone"]) {
      copy.removeAttribute(name);
    }
    for (const name of PAINTS.split(" ")) {
      copy.setAttribute(name, style.getPropertyValue(name));
    }
    copy.append(...paint(part));
    return copy;
  });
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
