// Finds the parts of a picture in Graphviz's SVG. In ours each group says what it
// is. In another's it has only a title: `a` for a node, `a:port->b` for an edge.

import { FORMAT_VERSION, readId } from "../../drawing/identity.ts";

/** A node of the picture, a box that stands for several, or a cluster. */
export interface PictureNode {
  id: string;
  group: SVGGElement;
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
  clusters: Map<string, PictureNode>;
  /** The node or edge that an element is in. */
  partAt(target: Element): PictureNode | PictureEdge | undefined;
}

/** Finds the nodes, edges and clusters. */
export function readPicture(svg: SVGSVGElement): Picture {
  const parts = new Map<Element | null, PictureNode | PictureEdge>();
  const [nodes, clusters] = (["node", "cluster"] as const).map((kind) => {
    const found = new Map<string, PictureNode>();
    for (const group of groupsOf(svg, kind)) {
      const id = idIn(group, "data-id") ?? titleOf(group);
      // Each layer of a graph draws a node again.
      if (!found.has(id)) {
        found.set(id, { id, group, outgoing: [], incoming: [] });
      }
      parts.set(group, found.get(id)!);
    }
    return found;
  });
  const edges: PictureEdge[] = [];
  let directed = true;
  for (const group of groupsOf(svg, "edge")) {
    const named = group.hasAttribute("data-tail") &&
      ["data-tail", "data-head"].map((end) =>
        nodes.get(idIn(group, end)!) ?? clusters.get(idIn(group, end)!)
      );
    let ends = named || endsOf(titleOf(group), "->", nodes);
    if (!ends && (ends = endsOf(titleOf(group), "--", nodes))) directed = false;
    const [tail, head] = ends ?? [];
    if (!tail || !head) continue;
    if (named && directed && !titleOf(group).includes("->")) directed = false;
    const edge = { tail, head, group };
    tail.outgoing.push(edge);
    head.incoming.push(edge);
    edges.push(edge);
    parts.set(group, edge);
  }
  const root = svg.querySelector<SVGGElement>("g.graph") ?? svg;
  const name = titleOf(root).replace(/^%\d+$/, "");
  const partAt = (target: Element) =>
    parts.get(target.closest(`${selectorOf("node")},${selectorOf("edge")}`));
  return { svg, root, name, directed, nodes, edges, clusters, partAt };
}

/** Throws a `TypeError` unless a picture can be explored. */
export function checkPicture(svg: SVGSVGElement): void {
  if (svg?.localName !== "svg" || !svg.viewBox) {
    const found = svg?.localName
      ? `<${svg.localName}>`
      : String(svg).slice(0, 40);
    throw new TypeError(`Only an <svg> element can be explored, not ${found}`);
  }
  if (svg.closest(".dotloom-sheet")) {
    throw new TypeError("This picture is being explored already");
  }
}

/** The id that an attribute such as `data-cluster` holds. */
export function idIn(group: Element, name: string): string | undefined {
  const value = group.getAttribute(name);
  return value === null ? undefined : readId(value);
}

/** Whether dotloom drew a picture, so that its parts can be drawn anew. */
export function isOurs(svg: SVGSVGElement): boolean {
  return svg.getAttribute("data-dotloom") === String(FORMAT_VERSION);
}

/** The groups of one kind, in the order of drawing. */
function groupsOf(
  svg: SVGSVGElement,
  kind: "node" | "edge" | "cluster",
): SVGGElement[] {
  return [...svg.querySelectorAll<SVGGElement>(selectorOf(kind))];
}

/** The texts of a group, a line each. */
export function labelOf(group: Element): string {
  return Array.from(group.getElementsByTagName("text"), (it) => it.textContent)
    .join("\n");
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
