// What `<Diagram>` does to the SVG in the page.
import { vouchFor } from "../../common/trusted_types.ts";
import { readId } from "../../drawing/identity.ts";

/** What we use of a DOM element. Programs need not have the DOM's types. */
export interface DomElement {
  id: string;
  innerHTML: string;
  readonly textContent: string | null;
  readonly ownerDocument: {
    readonly activeElement: DomElement | null;
    readonly defaultView: {
      MutationObserver: new (listener: () => void) => {
        observe(target: DomElement, options: { childList: boolean }): void;
        disconnect(): void;
      };
    };
    createElement(name: string): DomElement;
  };
  readonly isConnected: boolean;
  addEventListener(
    type: string,
    listener: (event: unknown) => void,
    options: { once: boolean },
  ): void;
  append(child: DomElement): void;
  cloneNode(): DomElement;
  closest(selector: string): DomElement | null;
  contains(other: DomElement | null): boolean;
  focus(options: { preventScroll: boolean }): void;
  getAttribute(name: string): string | null;
  matches(selector: string): boolean;
  querySelector(selector: string): DomElement | null;
  querySelectorAll(selector: string): Iterable<DomElement>;
  removeAttribute(name: string): void;
  setAttribute(name: string, value: string): void;
}

/** An edge that was clicked in a `<Diagram>`. */
export interface ClickedEdge {
  /** The id of the node at its tail. */
  from: string;
  /** The id of the node at its head. */
  to: string;
  /** Its `id` attribute, or else the id that Graphviz gave it, such as `edge3`. */
  id: string;
}

/** A node or an edge, as the SVG describes it. */
export type Part =
  & { title: string }
  & ({ kind: "node"; node: string } | { kind: "edge"; edge: ClickedEdge });

/** The node or edge that `target` is in. */
export function findPart(target: unknown): Part | undefined {
  const group = (target as DomElement)
    .closest(`${selectorOf("node")}, ${selectorOf("edge")}`);
  if (!group) return undefined;
  const [node, from, to] = ["id", "tail", "head"].map((name) =>
    readId(group.getAttribute(`data-${name}`) ?? "")
  );
  const title = titleOf(group);
  return group.matches(selectorOf("node"))
    ? { kind: "node", title, node }
    : { kind: "edge", title, edge: { from, to, id: group.id } };
}

/** Replaces the picture in `frame`. The keyboard's focus stays on its part. */
export function showSvg(
  frame: DomElement,
  svg: string,
  prefix: string,
  clickable: Part["kind"][],
): void {
  const { activeElement } = frame.ownerDocument;
  const focused = frame.contains(activeElement) && findPart(activeElement);
  frame.innerHTML = vouchFor("createHTML", svg);
  // With the option `fit`, its size is its container's already.
  frame.querySelector('svg:not([width="100%"])')
    ?.setAttribute("style", "max-width: 100%; height: auto");
  keepReferencesApart(frame, prefix.replace(/\W/g, ""));
  for (const kind of clickable) {
    const groups = [...frame.querySelectorAll(selectorOf(kind))];
    for (const group of groups) makeClickable(group, kind);
    if (focused && focused.kind === kind) {
      groups.find((group) => titleOf(group) === focused.title)
        ?.focus({ preventScroll: true });
    }
  }
}

/** Of two copies of a picture, a hidden one would hide the other's gradients. */
function keepReferencesApart(frame: DomElement, prefix: string): void {
  const defined = new Set<string>();
  for (const definition of frame.querySelectorAll("defs > [id]")) {
    defined.add(definition.id);
    definition.id = `${prefix}-${definition.id}`;
  }
  for (const user of frame.querySelectorAll('[fill^="url(#"], textPath, use')) {
    for (const name of ["fill", "xlink:href"]) {
      const value = user.getAttribute(name) ?? "";
      const [, inUrl, bare] = /^(?:url\(#(.*)\)|#(.*))$/s.exec(value) ?? [];
      if (defined.has(inUrl ?? bare)) {
        user.setAttribute(name, value.replace("#", `#${prefix}-`));
      }
    }
  }
}

/** Makes a node or an edge a button. */
export function makeClickable(group: DomElement, kind: Part["kind"]): void {
  group.setAttribute("role", "button");
  group.setAttribute("tabindex", "0");
  group.setAttribute("cursor", "pointer");
  // Otherwise the inside of a shape that has no fill lets clicks through.
  if (kind === "node") return group.setAttribute("pointer-events", "visible");
  // A line of one pixel is too hard to hit.
  for (const path of group.querySelectorAll('path[fill="none"]')) {
    const halo = path.cloneNode();
    halo.setAttribute("stroke", "none");
    halo.setAttribute("stroke-width", "10");
    halo.removeAttribute("stroke-dasharray");
    halo.setAttribute("pointer-events", "stroke");
    group.append(halo);
  }
}

/** Graphviz's own class comes first, before those of the `class` attribute. */
export function selectorOf(kind: Part["kind"]): string {
  return `g[class^="${kind}"]`;
}

function titleOf(group: DomElement): string {
  return group.querySelector("title")?.textContent ?? "";
}
