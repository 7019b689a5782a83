// Gives each box, frame and link of a scene its size and its pieces.
import type {
  MeasuredCluster,
  MeasuredEdge,
  MeasuredGraph,
  MeasuredNode,
} from "../../drawing/types.ts";
import type { ViewBox } from "../../query/overview/types.ts";
import type { Graph } from "../graph/graph.ts";
import type { Drawing, Drawn } from "../pieces/drawing.ts";
import { countedEdge, edgeAsDrawn, type Stroke } from "../pieces/edges.ts";
import {
  closedGroup,
  clusterAsDrawn,
  fillOf,
  frame,
} from "../pieces/groups.ts";
import { marksIn } from "../pieces/marks.ts";
import { asDrawn, type Figure, renamed } from "../pieces/nodes.ts";
import { type Paints, paintsFor } from "../pieces/paints.ts";
import { isNode, type PlanLink } from "../plans/plan.ts";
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

  /** The graph to lay out for a scene, and the count that each edge shows. */
  of(scene: Scene): { graph: MeasuredGraph; counts: number[] } {
    const { plan: { boxes, frames, links }, view } = scene;
    const depths: number[] = [];
    const clusters = frames.map(({ id, name, parent }, at): MeasuredCluster => {
      depths[at] = (depths[parent] ?? -1) + 1;
      const own = view.kind === "whole" && this.drawing.cluster(id);
      const outline = own
        ? clusterAsDrawn(own)
        : frame(name, depths[at], this.paints);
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
      const strokes = this.#edgesOf(link, scene);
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

  #edgesOf(link: PlanLink, scene: Scene): MeasuredEdge[] {
    const { directed, ids, tails, heads, facts: { dirs } } = this.#graph;
    const { count, isCut } = link, { kind } = scene.view;
    const ends = [link.tail, link.head].map((at) => scene.plan.boxes[at].group);
    const [tail, head] = ends.map(({ id }) => id);
    const counted = (count: number) => ({
      tail,
      head,
      ...countedEdge(count, { directed, isCut }, this.paints),
    });
    const most = kind === "whole" && ends.every(isNode)
      ? Infinity
      : kind !== "overview" && ends.every(isNode)
      ? MOST_PARALLEL
      : 1;
    if (isCut || count > most) return [counted(count)];
    const edges = scene.edgesOf(tail, head);
    // Its view shows only some of the edges between these two.
    if (edges.length !== count) return [counted(count)];
    return edges.map((edge, nth) => {
      const stroke = this.#strokeOf(edge, nth, kind);
      if (!stroke) return counted(1);
      // A plan may turn an edge without a direction, unless it has arrows.
      const isTurned = !directed && edge in dirs &&
        scene.boxOf(tails[edge])!.id !== tail &&
        ids[tails[edge]] !== ids[heads[edge]];
      return isTurned
        ? { ...stroke, tail: head, head: tail }
        : { ...stroke, tail, head };
    });
  }

  #strokeOf(edge: number, nth: number, kind: string): Stroke | undefined {
    const { directed, ids, tails, heads, size, facts: { samples } } =
      this.#graph;
    const manner = {
      directed,
      hasLabels: kind !== "overview",
      ink: kind === "overview" || kind !== "whole" && size > LARGE
        ? this.paints.edge
        : undefined,
    };
    const cut = (drawn: Drawn | undefined) =>
      drawn && edgeAsDrawn(drawn, manner);
    if (!samples) {
      return cut(
        this.drawing.edgeBetween(ids[tails[edge]], ids[heads[edge]], nth),
      );
    }
    const key = `${samples[edge]} ${kind}`;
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
