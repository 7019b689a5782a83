// Lights parts of a picture without touching it, since restyling thousands of
// elements takes long, and has the browser paint them all again. Instead a layer
// lies over the picture. It dims by a veil of the paper's colour, with a hole
// for each node that stays lit, and draws the lit edges and outlines anew.
import { element, shape } from "../dom.ts";
import { outlineOf, rectangle, strokesOf } from "../picture/geometry.ts";
import type { Picture, PictureEdge, PictureNode } from "../picture/picture.ts";
import type { Plane } from "./plane.ts";
import { drawTies, type LitTie } from "./ties.ts";

/** So many paths share an element: few elements, yet each with small bounds. */
const BATCH = 24;
/** So many outlines or edges are painted within a frame. */
const MOST_MARKS = 300;
const NONE = /* @__PURE__ */ new Set<PictureNode>();

/** What a selection lights. */
export interface Light {
  /** The selected box or cluster, or the tail of the selected edges. */
  self: PictureNode;
  /** The boxes that it stands for: itself, or those in it. */
  inside: PictureNode[];
  /** The boxes that those have edges with. */
  ties: LitTie[];
  /** What they reach by any number of edges, and what reaches them. */
  downstream?: Set<PictureNode>;
  upstream?: Set<PictureNode>;
  /** Whether all else is dimmed. */
  dims: boolean;
}

/** One layer of light over a picture. */
export class Spotlight {
  readonly #svg = shape("svg", "spotlight", { "aria-hidden": "true" });
  readonly element = element("div", "layer", {}, this.#svg);
  #plane!: Plane;
  #picture!: Picture;
  /** The paths to draw, by their part, tone and width. */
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

  /** Lights a selection, and what it has to do with. */
  select(light: Light): void {
    const { self, ties, dims, downstream = NONE, upstream = NONE } = light;
    const { edges, clusters, directed } = this.#picture;
    const inside = new Set(light.inside);
    const tied = new Map(ties.map((tie) => [tie.other, tie]));
    const toneOf = (down: unknown, up: unknown) =>
      down ? up ? "both" : "out" : up ? "in" : undefined;
    const far: [PictureEdge, tone: string][] = [];
    const drawn = { out: new Set<PictureNode>(), in: new Set<PictureNode>() };
    let holes = "";
    for (const edge of edges) {
      const { tail, head, group } = edge;
      const [leaves, enters] = [inside.has(tail), inside.has(head)];
      const side = leaves || !directed ? "out" : "in";
      const other = leaves ? head : tail;
      const isLoop = tail === self && head === self;
      if (isLoop || leaves !== enters && tied.get(other)?.[side]) {
        drawn[side].add(other);
        this.#addEdge(edge, side);
        // A badge takes the place of its count.
        if (tied.get(other)?.isCounted) continue;
      } else {
        const tone = toneOf(downstream.has(tail), upstream.has(head));
        if (!tone) continue;
        far.push([edge, tone]);
      }
      holes += strokesOf(group).labels;
    }
    let boxes = outlineOf(self.group);
    for (const other of new Set([...tied.keys(), ...downstream, ...upstream])) {
      const tie = tied.get(other);
      boxes += outlineOf(other.group);
      // Its counts mark a neighbour enough.
      if (tie?.isCounted) continue;
      if (tie) this.#addNode(other, toneOf(tie.out, tie.in)!);
      else {
        const tone = toneOf(downstream.has(other), upstream.has(other));
        this.#add(`rim ${tone}`, outlineOf(other.group));
      }
    }
    const isCluster = clusters.get(self.id) === self;
    this.#add(
      `${isCluster || !dims ? "fence" : "ring"} self`,
      outlineOf(self.group),
    );
    const all = rectangle(this.#plane.bounds, 2);
    const { lines, badges } = drawTies(
      self,
      ties,
      drawn,
      all + boxes,
      directed,
    );
    this.#draw(
      dims ? shape("path", "veil", { d: all + boxes + holes }) : undefined,
      lines,
    );
    this.#svg.firstElementChild!.append(badges);
    this.#drawFar(far);
  }

  /** What is drawn on the layer, in the coordinates of the picture's parts. */
  get drawing(): Element | null {
    return this.#svg.firstElementChild;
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
    const pen = group.querySelector("path")?.getAttribute("stroke-width");
    const width = Math.max(1.8, Number(pen));
    this.#add(`${isDashed ? "dashes" : "line"} ${tone} ${width}`, line);
    this.#add(`arrow ${tone}`, arrows);
  }

  #add(kind: string, path: string): void {
    if (!this.#paths.has(kind)) this.#paths.set(kind, []);
    this.#paths.get(kind)!.push(path);
  }

  #draw(...beneath: (Element | undefined)[]): void {
    const transform = String(this.#plane.matrix);
    this.#svg.replaceChildren(
      shape("g", "", { transform }, ...beneath, ...this.#takeBatches()),
    );
  }

  #takeBatches(): Element[] {
    const groups = Array.from(this.#paths, ([kind, paths]) => {
      const [part, tone, width] = kind.split(" ");
      const group = shape("g", part, { "data-tone": tone });
      if (width) group.style.setProperty("--dotloom-pen", `${width}px`);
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
