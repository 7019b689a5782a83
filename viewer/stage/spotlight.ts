// Lights parts of a picture without touching it, since restyling thousands of
// elements takes long, and has the browser paint them all again. Instead a layer
// lies over the picture. It dims by a veil of the paper's colour, with a hole
// for each node that stays lit, and draws the lit edges and outlines anew.
import { element, shape } from "../dom.ts";
import { outlineOf, rectangle, strokesOf } from "../picture/geometry.ts";
import type { Picture, PictureEdge, PictureNode } from "../picture/picture.ts";
import type { Reach } from "../picture/reach.ts";
import type { Plane } from "./plane.ts";

/** So many paths share an element: few elements, yet each with small bounds. */
const BATCH = 24;
/** So many outlines or edges are painted within a frame. */
const MOST_MARKS = 300;

/** One layer of light over a picture. */
export class Spotlight {
  readonly #svg = shape("svg", "spotlight", { "aria-hidden": "true" });
  readonly element = element("div", "layer", {}, this.#svg);
  #plane!: Plane;
  #picture!: Picture;
  /** The paths to draw, by their part and tone. */
  readonly #paths = new Map<string, string[]>();

  /** Lays the layer, unlit, over a picture. */
  cover(picture: Picture, plane: Plane): void {
    [this.#picture, this.#plane] = [picture, plane];
    this.#svg.style.width = `${plane.width}px`;
    this.#svg.style.height = `${plane.height}px`;
    this.clear();
  }

  /** Keeps lines visible at a scale of so many pixels to a unit. */
  rescale(scale: number): void {
    this.#svg.style.scale = String(scale);
    const pixel = 1 / (scale * this.#plane.unit);
    this.#svg.style.setProperty("--dotloom-pixel", `${pixel}px`);
  }

  get isLit(): boolean {
    return this.#svg.hasChildNodes();
  }

  clear(): void {
    this.#svg.replaceChildren();
  }

  /** Lights a node and its edges, or an edge and its ends. */
  hover(part: PictureNode | PictureEdge): void {
    if ("id" in part) this.#addAround(part);
    else {
      this.#addEdge(part, "self");
      for (const node of [part.tail, part.head]) this.#addNode(node, "self");
    }
    this.#draw();
  }

  /** Outlines some nodes, unless they are too many to stand out. */
  mark(nodes: PictureNode[]): void {
    if (nodes.length > MOST_MARKS) return this.clear();
    for (const node of nodes) this.#addNode(node, "found");
    this.#draw();
  }

  /** Dims all but a node, what it reaches, and what reaches it. */
  select({ node, downstream, upstream }: Reach): void {
    const toneOf = (down: boolean, up: boolean) =>
      down ? up ? "both" : "out" : up ? "in" : undefined;
    const far: [PictureEdge, tone: string][] = [];
    let holes = outlineOf(node.group);
    for (const edge of this.#picture.edges) {
      const { tail, head, group } = edge;
      const isOwn = tail === node || head === node;
      const tone = toneOf(downstream.has(tail), upstream.has(head));
      if (!isOwn && !tone) continue;
      holes += strokesOf(group).labels;
      if (!isOwn) far.push([edge, tone!]);
    }
    for (const other of new Set([...downstream, ...upstream])) {
      const tone = toneOf(downstream.has(other), upstream.has(other));
      holes += outlineOf(other.group);
      this.#add(`rim ${tone}`, outlineOf(other.group));
    }
    this.#addAround(node);
    const d = rectangle(this.#plane.bounds, 2) + holes;
    this.#draw(shape("path", "veil", { d }));
    this.#drawFar(far);
  }

  /** Traces the whole picture in hairlines, which show at any scale. */
  trace(): void {
    const { nodes, edges } = this.#picture;
    for (const { group } of nodes.values()) {
      this.#add("speck plain", outlineOf(group));
    }
    this.#draw();
    this.#drawFar(edges.map((edge) => [edge, "plain"]));
  }

  /** The more edges there are, the fainter each is drawn, and all together. */
  #drawFar(edges: [PictureEdge, tone: string][]): void {
    const isFew = edges.length < MOST_MARKS;
    const group = shape("g", "", {
      "stroke-opacity": Math.min(1, 28 / Math.sqrt(edges.length)),
      opacity: isFew ? 0.7 : 0.35,
    });
    const all = this.#svg.firstElementChild!;
    all.insertBefore(group, all.querySelector("g"));
    const draw = () => {
      if (!group.isConnected) return;
      for (const [edge, tone] of edges) {
        const { line, arrows } = strokesOf(edge.group);
        this.#add(`hairline ${tone}`, line);
        this.#add(`tip ${tone}`, arrows);
      }
      group.append(...this.#takeBatches());
    };
    // They take the longest and tell the least, so many follow a moment later.
    if (isFew) draw();
    else requestAnimationFrame(() => setTimeout(draw, 100));
  }

  #addAround(node: PictureNode): void {
    const inward = this.#picture.directed ? "in" : "out";
    const tones = new Map<PictureNode, string>();
    for (const edge of node.outgoing) {
      this.#addEdge(edge, "out");
      tones.set(edge.head, "out");
    }
    for (const edge of node.incoming) {
      this.#addEdge(edge, inward);
      const isMutual = (tones.get(edge.tail) ?? inward) !== inward;
      tones.set(edge.tail, isMutual ? "both" : inward);
    }
    tones.set(node, "self");
    for (const [other, tone] of tones) this.#addNode(other, tone);
  }

  #addNode({ group }: PictureNode, tone: string): void {
    this.#add(`ring ${tone}`, outlineOf(group));
  }

  #addEdge({ group }: PictureEdge, tone: string): void {
    const { line, arrows } = strokesOf(group);
    const isDashed = group.querySelector("path[stroke-dasharray]");
    this.#add(`${isDashed ? "dashes" : "line"} ${tone}`, line);
    this.#add(`arrow ${tone}`, arrows);
  }

  #add(kind: string, path: string): void {
    if (!this.#paths.has(kind)) this.#paths.set(kind, []);
    this.#paths.get(kind)!.push(path);
  }

  #draw(veil?: Element): void {
    const transform = String(this.#plane.matrix);
    this.#svg.replaceChildren(
      shape("g", "", { transform }, veil, ...this.#takeBatches()),
    );
  }

  #takeBatches(): Element[] {
    const groups = Array.from(this.#paths, ([kind, paths]) => {
      const [part, tone] = kind.split(" ");
      const group = shape("g", part, { "data-tone": tone });
      for (let at = 0; at < paths.length; at += BATCH) {
        const d = paths.slice(at, at + BATCH).join("");
        group.append(shape("path", "", { d }));
      }
      return group;
    });
    this.#paths.clear();
    return groups;
  }
}
