// The script of the page that `toHtml` writes. tools/viewer_script.ts bundles it.
import { button } from "./dom.ts";
import { Explorer } from "./explorer.ts";
import type { Facts } from "./graph/facts.ts";

/**
 * Explores the page's picture. The event `dotloom-page`, with another such page
 * in its detail, puts that page's picture in its place.
 */
export function start(): void {
  const [svg, facts] = read(document);
  const start = facts.drawing === undefined ? "whole" : "overview";
  const options = { wholePage: true, label: document.title, start } as const;
  const explorer = new Explorer(svg, options, () => facts);
  if (document.documentElement.dataset.theme === "auto") {
    explorer.toolbar.append(themeSwitch());
  }
  addEventListener("dotloom-page", (event) => {
    const { detail } = event as CustomEvent<{ page: string; glides: boolean }>;
    const page = new DOMParser().parseFromString(detail.page, "text/html");
    document.title = page.title;
    explorer.configure({ ...options, label: page.title });
    explorer.update(...read(page), detail.glides);
  });
}

function read(page: Document): [SVGSVGElement, Facts] {
  const facts = page.querySelector("body > script[type]")!.textContent!;
  return [page.querySelector("main > svg")!, JSON.parse(facts)];
}

function themeSwitch(): HTMLElement {
  const { style } = document.documentElement;
  const moon = "M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7Z";
  return button("Switch between light and dark", moon, () => {
    const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = style.colorScheme ? "" : prefersDark ? "light" : "dark";
  });
}
