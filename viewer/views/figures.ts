// Gives each box, frame and link of a scene its size and its pieces.
import type {
  MeasuredCluster,
  MeasuredEdge,
  MeasuredGraph,
  MeasuredNode,
} from "../../drawing/types.ts";
import { counted } from "../../query/overview/naming.ts";
import type { ViewBox } from "../../query/overview/types.ts";
import type { Graph } from "../graph/graph.ts";
import type { Drawing } from "../pieces/drawing.ts";
import {
  closedGroup,
  clusterAsDrawn,
  fillOf,
  frame,
  type Outline,
} from "../pieces/groups.ts";
import { marksIn } from "../pieces/marks.ts";
import { asDrawn, type Figure, renamed } from "../pieces/nodes.ts";
import { type Paints, paintsFor } from "../pieces/paints.ts";
import { isNode, type Plan, type PlanBox } from "../plans/plan.ts";
import type { Scene } from "./scene.ts";
import { Strokes } from "./strokes.ts";

/** The largest table that stays as it is in a view: any node's, and a chief node's. */
const [TABLE, CHIEF_TABLE] = [{ width: 220, height: 90 }, {
  width: 380,
  height: 420,
}];

/** The figures of one graph, cut from its drawing. */
export class Figures {
  readonly drawing: Drawing;
  readonly paints: Paints;
  readonly #graph: Graph;
  readonly #strokes: Strokes;

  constructor(graph: Graph, drawing: Drawing) {
    [this.#graph, this.drawing] = [graph, drawing];
    this.paints = paintsFor(drawing);
    this.#strokes = new Strokes(graph, drawing, this.paints);
  }

  /** The graph to lay out for one level of a scene, and the count that each edge shows. */
  of(
    { boxes, frames, links }: Plan,
    scene: Scene,
  ): { graph: MeasuredGraph; counts: number[] } {
    const { view } = scene;
    const depths: number[] = [];
    const clusters = frames.map(({ id, name, parent }, at): MeasuredCluster => {
      depths[at] = (depths[parent] ?? -1) + 1;
      const own = view.kind === "whole" && this.drawing.cluster(id);
      const outline = own
        ? clusterAsDrawn(own)
        : frame(name, "", depths[at], this.paints);
      return { id, parent: frames[parent]?.id, ...outline };
    });
    // Where tables show, the nodes beside them keep their look too.
    const hasTables = view.kind !== "overview" && !scene.keepsLook &&
      boxes.some(({ group }) =>
        isNode(group) &&
        (this.drawing.node(group.id)?.body.split("<text", 3).length ?? 0) > 2
      );
    const nodes = boxes.map((box): MeasuredNode => ({
      id: box.group.id,
      cluster: frames[box.frame]?.id,
      ...this.#figureOf(box, scene, hasTables),
    }));
    const edges: MeasuredEdge[] = [], counts: number[] = [];
    for (const link of links) {
      if (!link.drawn) continue;
      const ends = [link.tail, link.head].map((at) => boxes[at].group);
      for (const edge of this.#strokes.of(link, ends, scene)) {
        if (!link.ranks) {
          edge.attributes = { ...edge.attributes, constraint: "false" };
        } else if (link.span > 1) {
          edge.attributes = { ...edge.attributes, minlen: String(link.span) };
        }
        edges.push(edge);
        counts.push(
          edge.pieces!.some(([it]) => it === "label") && !edge.label
            ? link.count
            : 0,
        );
      }
    }
    const { directed, facts: { steering } } = this.#graph;
    const graph: MeasuredGraph = { directed, nodes, edges, clusters };
    if (view.kind === "whole" && steering) {
      graph.attributes = steering.graph;
      graph.ranks = steering.ranks.flatMap((group) => {
        const nodes = group.nodes.filter((id) => scene.box(id));
        return nodes.length > 0 ? { ...group, nodes } : [];
      });
    }
    return { graph, counts };
  }

  /** The frame of a box that is open, so many frames deep. */
  frameOf({ group, note, inside }: PlanBox, depth: number): Outline {
    const hidden = inside!.links.filter(({ drawn }) => !drawn).length;
    const more = hidden ? `, ${counted(hidden, "edge")} left out` : "";
    return frame(group.name, note + more, depth, this.paints);
  }

  #figureOf(
    box: ViewBox,
    { view, keepsLook }: Scene,
    hasTables: boolean,
  ): Figure {
    const { group } = box, { drawing, paints } = this;
    const drawn = isNode(group) ? drawing.node(group.id) : undefined;
    if (!drawn) return closedGroup(box, paints, drawing.cluster(group.id));
    if (view.kind === "whole") return asDrawn(drawn);
    const backing = this.#backingOf(group.nodes[0]);
    const isChief = view.ends.includes(group.id);
    if (hasTables || keepsLook) {
      const figure = asDrawn(drawn, backing),
        most = isChief ? CHIEF_TABLE : TABLE;
      const fits = figure.width <= most.width && figure.height <= most.height;
      if (fits) return figure;
    }
    return renamed(drawn, box, paints, backing);
  }

  /** The paint of the innermost filled cluster around a node. */
  #backingOf(node: number): string {
    const { clusters = [], clusterOf } = this.#graph.facts;
    for (let at = clusterOf?.[node] ?? -1; at >= 0; at = clusters[at].parent) {
      const body = this.drawing.cluster(clusters[at].id)?.body ?? "";
      const paint = fillOf(marksIn(body).shapes[0]);
      if (paint) return paint;
    }
    return "";
  }
}
