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
import type { Drawing, Drawn } from "../pieces/drawing.ts";
import {
  countedEdge,
  edgeAsDrawn,
  type Manner,
  type Stroke,
} from "../pieces/edges.ts";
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
import {
  isNode,
  type Plan,
  type PlanBox,
  type PlanLink,
} from "../plans/plan.ts";
import type { Scene } from "./scene.ts";

/** A graph with more nodes is too large to read whole. */
export const LARGE = 100;
/** So many edges between two nodes are drawn one by one. More are counted. */
const MOST_PARALLEL = 3;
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
  readonly #samples = new Map<string, Stroke | undefined>();

  constructor(graph: Graph, drawing: Drawing) {
    [this.#graph, this.drawing] = [graph, drawing];
    this.paints = paintsFor(drawing);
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
    const nodes = boxes.map((box): MeasuredNode => ({
      id: box.group.id,
      cluster: frames[box.frame]?.id,
      ...this.#figureOf(box, scene),
    }));
    const edges: MeasuredEdge[] = [], counts: number[] = [];
    for (const link of links) {
      if (!link.drawn) continue;
      const strokes = this.#edgesOf(link, boxes, scene);
      for (const edge of strokes) {
        if (!link.ranks) {
          edge.attributes = { ...edge.attributes, constraint: "false" };
        }
        edges.push(edge);
        counts.push(
          edge.pieces!.some(([it]) => it === "label") && !edge.label
            ? link.count
            : 0,
        );
      }
    }
    return {
      graph: { directed: this.#graph.directed, nodes, edges, clusters },
      counts,
    };
  }

  /** The frame of a box that is open, so many frames deep. */
  frameOf({ group, note, inside }: PlanBox, depth: number): Outline {
    const hidden = inside!.links.filter(({ drawn }) => !drawn).length;
    const more = hidden ? `, ${counted(hidden, "edge")} left out` : "";
    return frame(group.name, note + more, depth, this.paints);
  }

  #figureOf(box: ViewBox, { view }: Scene): Figure {
    const { group } = box, { drawing, paints } = this;
    const drawn = isNode(group) ? drawing.node(group.id) : undefined;
    if (!drawn) return closedGroup(box, paints, drawing.cluster(group.id));
    if (view.kind === "whole") return asDrawn(drawn);
    const backing = this.#backingOf(group.nodes[0]);
    const isChief = view.ends.includes(group.id);
    const isTable = marksIn(drawn.body).texts.length > 1;
    if (view.kind !== "overview" && (isTable || this.#graph.size <= LARGE)) {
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

  #edgesOf(link: PlanLink, boxes: ViewBox[], scene: Scene): MeasuredEdge[] {
    const { directed, ids, tails, heads, facts: { dirs } } = this.#graph;
    const { count, isCut } = link, { kind } = scene.view;
    const ends = [link.tail, link.head].map((at) => boxes[at].group);
    const [tail, head] = ends.map(({ id }) => id);
    const manner = {
      directed,
      hasLabels: kind !== "overview",
      ink: this.#inkOf(link, tail, head, scene),
    };
    const bundle = (count: number) => ({
      tail,
      head,
      ...countedEdge(count, manner, this.paints),
    });
    const most = kind === "whole" && ends.every(isNode)
      ? Infinity
      : kind !== "overview" && ends.every(isNode)
      ? MOST_PARALLEL
      : 1;
    if (isCut || count > most) return [bundle(count)];
    const edges = scene.edgesOf(tail, head);
    // Its view shows only some of the edges between these two.
    if (edges.length !== count) return [bundle(count)];
    return edges.map((edge, nth) => {
      const stroke = this.#strokeOf(edge, nth, manner);
      if (!stroke) return bundle(1);
      // A plan may turn an edge without a direction, unless it has arrows.
      const isTurned = !directed && edge in dirs &&
        scene.boxOf(tails[edge])!.id !== tail &&
        ids[tails[edge]] !== ids[heads[edge]];
      return isTurned
        ? { ...stroke, tail: head, head: tail }
        : { ...stroke, tail, head };
    });
  }

  /** The colour of an edge that has none of its own. */
  #inkOf(
    { isCut }: PlanLink,
    tail: string,
    head: string,
    { view }: Scene,
  ): string | undefined {
    const { paints } = this, { kind, ends: [center] } = view;
    if (isCut) return paints.cut;
    if (kind === "around" && (tail === center || head === center)) {
      return tail === center || !this.#graph.directed ? paints.out : paints.in;
    }
    const isOwnLook = kind === "whole" ||
      kind !== "overview" && this.#graph.size <= LARGE;
    return isOwnLook ? undefined : paints.edge;
  }

  #strokeOf(edge: number, nth: number, manner: Manner): Stroke | undefined {
    const { ids, tails, heads, facts: { samples } } = this.#graph;
    const cut = (drawn: Drawn | undefined) =>
      drawn && edgeAsDrawn(drawn, manner);
    if (!samples) {
      return cut(
        this.drawing.edgeBetween(ids[tails[edge]], ids[heads[edge]], nth),
      );
    }
    const key = `${samples[edge]} ${manner.hasLabels} ${manner.ink}`;
    if (!this.#samples.has(key)) {
      const stroke = cut(this.drawing.edge(samples[edge]));
      this.#samples.set(
        key,
        stroke && { ...stroke, group: { class: stroke.group!.class } },
      );
    }
    return this.#samples.get(key);
  }
}
