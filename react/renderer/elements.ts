// The host elements, and where each may stand.
import { HtmlLabel } from "../../model/labels/label.ts";

/** What `Digraph`, `Graph`, `Subgraph`, `Node` and `Edge` render. */
export const MODEL = "graphviz-model";
/** What `GraphPortal` renders. */
export const PORTAL = "graphviz-portal";
/** A whole label, or one in another. It has no tags of its own. */
export const LABEL = "graphviz-label";
/** What `renderHTMLLike` renders: a label, or any part of one. */
export const ANY_LABEL = "graphviz-any-label";

/** Names a field of a record, or the cell that it is in. */
export const PORT = "dot:port";

const SPANS = ["font", "b", "i", "u", "o", "s", "sub", "sup"];
const VOIDS = ["br", "hr", "vr", "img"];

/** The one parent of each element that cannot stand in running text. */
const PARENTS: Record<string, string> = {
  tr: "dot:table",
  hr: "dot:table",
  td: "dot:tr",
  vr: "dot:tr",
  img: "dot:td",
};

export function isPrefixed(type: string): boolean {
  return type.startsWith("dot:");
}

export function isVoid(type: string): boolean {
  return VOIDS.includes(type.slice(4));
}

export function holdsModels(type: string): boolean {
  return type === MODEL || type === PORTAL;
}

/** Whether children are only text and labels, which React need not look into. */
export function isPlainContent(children: unknown): boolean {
  if (Array.isArray(children)) return children.every(isPlainContent);
  return typeof children === "object"
    ? children === null || children instanceof HtmlLabel
    : typeof children !== "function" && typeof children !== "symbol";
}

/** Refuses an element that Graphviz lacks, or would reject in `parent`. */
export function checkPlace(type: string, parent: string): void {
  if (type === LABEL || type === ANY_LABEL) return;
  if (holdsModels(type)) {
    if (holdsModels(parent)) return;
    throw new TypeError("A label cannot hold a graph, a node or an edge");
  }
  if (parent === PORT) throw new TypeError(`<${PORT}> holds only a name`);
  if (type === PORT) {
    if ([LABEL, ANY_LABEL, "dot:td"].includes(parent)) return;
    throw new TypeError(`<${PORT}> must be directly in a label or a <dot:td>`);
  }
  const name = isPrefixed(type) ? type.slice(4) : "";
  const only = Object.hasOwn(PARENTS, name) ? PARENTS[name] : undefined;
  if (!only && name !== "table" && name !== "br" && !SPANS.includes(name)) {
    throw new TypeError(
      `Graphviz has no <${type}> element: labels are made of <dot:table>, ` +
        "<dot:b> and the other dot: elements",
    );
  }
  if (holdsModels(parent)) {
    throw new TypeError(
      `<${type}> is part of a label: pass it in a prop, as label={<${type}>…}`,
    );
  }
  if (parent === ANY_LABEL || parent === only) return;
  if (only) throw new TypeError(`<${type}> must be directly in a <${only}>`);
  if (parent === "dot:table" || parent === "dot:tr") {
    throw new TypeError(`<${type}> in a <${parent}> must be in a <dot:td>`);
  }
}
