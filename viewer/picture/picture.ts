// Reads the graph back from Graphviz's SVG, where each node and edge is a group
// with a title: `a` for a node, and `a:port->b` for an edge.
import type { Facts } from "./facts.ts";

/** A node of the picture. */
export interface PictureNode {
  id: string;
  /** Its texts, joined by spaces. */
  label: string;
  group: SVGGElement;
  attributes?: Record<string, string>;
  outgoing: PictureEdge[];
  incoming: PictureEdge[];
}

/** An edge of the picture, between two nodes that it shows. */
export interface PictureEdge {
  tail: PictureNode;
  head: PictureNode;
  group: SVGGElement;
}

/** A drawn graph. */
export interface Picture {
  svg: SVGSVGElement;
  /** The group that holds all else, and in whose coordinates it is drawn. */
  root: SVGGraphicsElement;
  /** The graph's id, or nothing if it has none. */
  name: string;
  directed: boolean;
  nodes: Map<string, PictureNode>;
  edges: PictureEdge[];
  /** The node or edge that an element is in. */
  partAt(target: Element): PictureNode | PictureEdge | undefined;
}

/** Finds the nodes and edges. `facts`, where there are any, beat the titles. */
export function readPicture(svg: SVGSVGElement, facts?: Facts): Picture {
  const parts = new Map<Element | null, PictureNode | PictureEdge>();
  const nodes = new Map<string, PictureNode>();
  groupsOf(svg, "node").forEach((group, at) => {
    const [id, attributes] = facts?.nodes[at] ?? [titleOf(group)];
    const label = labelOf(group);
    // Each layer of a graph draws a node again.
    const node = nodes.get(id) ??
      { id, label, group, attributes, outgoing: [], incoming: [] };
    nodes.set(id, node);
    parts.set(group, node);
  });
  const edges: PictureEdge[] = [];
  let directed = facts?.directed ?? true;
  groupsOf(svg, "edge").forEach((group, at) => {
    let ends = facts?.edges[at]?.map((id) => nodes.get(id));
    if (!facts) {
      const title = titleOf(group);
      ends = endsOf(title, "->", nodes);
      if (!ends && (ends = endsOf(title, "--", nodes))) directed = false;
    }
    const [tail, head] = ends ?? [];
    if (!tail || !head) return;
    const edge = { tail, head, group };
    tail.outgoing.push(edge);
    head.incoming.push(edge);
    edges.push(edge);
    parts.set(group, edge);
  });
  const root = svg.querySelector<SVGGElement>("g.graph") ?? svg;
  const name = titleOf(root).replace(/^%\d+$/, "");
  const partAt = (target: Element) =>
    parts.get(target.closest(`${selectorOf("node")},${selectorOf("edge")}`));
  return { svg, root, name, directed, nodes, edges, partAt };
}

/** The groups of one kind, in the order of drawing. */
export function groupsOf(
  svg: SVGSVGElement,
  kind: "node" | "edge" | "cluster",
): SVGGElement[] {
  return [...svg.querySelectorAll<SVGGElement>(selectorOf(kind))];
}

/** The texts of a group, joined by spaces. */
export function labelOf(group: Element): string {
  return Array.from(group.getElementsByTagName("text"), (it) => it.textContent)
    .join(" ").replace(/\s+/g, " ").trim();
}

/** What to call a node in a line: its label if that is short, or else its id. */
export function nameOf({ id, label }: PictureNode): string {
  return label && (label.length <= 60 || label === id) ? label : id;
}

/** Where a link of the picture leads. A tooltip alone is an `<a>` too. */
export function hrefOf(link: Element): string | undefined {
  return link.getAttribute("xlink:href") || link.getAttribute("href") ||
    undefined;
}

/** Graphviz's own class comes first, before those of the `class` attribute. */
function selectorOf(kind: string): string {
  return `g[class="${kind}"],g[class^="${kind} "]`;
}

function titleOf(group: Element): string {
  const first = group.firstElementChild;
  return first?.localName === "title" ? first.textContent ?? "" : "";
}

/** An id may itself hold arrows and colons, so each place to cut is tried. */
function endsOf(
  title: string,
  arrow: string,
  nodes: Map<string, PictureNode>,
): PictureNode[] | undefined {
  function nodeAt(end: string): PictureNode | undefined {
    for (
      let at = end.length;
      at >= 0;
      at = at ? end.lastIndexOf(":", at - 1) : -1
    ) {
      const node = nodes.get(end.slice(0, at));
      if (node) return node;
    }
  }
  for (let at = -1; (at = title.indexOf(arrow, at + 1)) >= 0;) {
    const tail = nodeAt(title.slice(0, at));
    const head = tail && nodeAt(title.slice(at + arrow.length));
    if (head) return [tail, head];
  }
}
