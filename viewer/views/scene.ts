import type { Frame, Group, ViewBox } from "../../query/overview/types.ts";
import type { Graph } from "../graph/graph.ts";
import type { End } from "../graph/ways.ts";
import { type Place, placeOf, type Selection, type View } from "./place.ts";
import { isNode, type Plan } from "../plans/plan.ts";

/** How many edges lead from some nodes to a box, and how many back. */
export interface Tie {
  group: Group;
  out: number;
  in: number;
}

/** A view of a graph: what is in it, and the places that it leads to. */
export class Scene {
  readonly graph: Graph;
  readonly view: View;
  readonly plan: Plan;
  /** What the ends of its view stand for. */
  readonly ends: End[];
  /** The nodes and closed groups of all its levels, and the frames around them. */
  readonly boxes: ViewBox[] = [];
  readonly frames: Frame[] = [];
  readonly #boxOf: Int32Array;
  readonly #boxes = new Map<string, number>();
  readonly #frames = new Map<string, number>();

  constructor(graph: Graph, view: View, plan: Plan, ends: End[] = []) {
    [this.graph, this.view, this.plan, this.ends] = [graph, view, plan, ends];
    this.#boxOf = new Int32Array(graph.size).fill(-1);
    this.#add(plan, -1);
    this.frames.forEach(({ id, group }, at) =>
      group && this.#frames.set(id, at)
    );
  }

  #add({ boxes, frames }: Plan, outer: number): void {
    const first = this.frames.length;
    const placeOf = (at: number) => at < 0 ? outer : first + at;
    for (const frame of frames) {
      this.frames.push({ ...frame, parent: placeOf(frame.parent) });
    }
    for (const box of boxes) {
      const { group, group: { id, name, nodes }, inside } = box,
        frame = placeOf(box.frame);
      if (inside) {
        this.#add(
          inside,
          this.frames.push({ id, name, parent: frame, group }) - 1,
        );
      } else {
        for (const node of nodes) this.#boxOf[node] = this.boxes.length;
        this.#boxes.set(id, this.boxes.push({ ...box, frame }) - 1);
      }
    }
  }

  /** Whether nodes and edges look just as they were drawn, and not as a view sets them. */
  get keepsLook(): boolean {
    const { kind } = this.view;
    return kind === "whole" || kind !== "overview" && !this.graph.isLarge;
  }

  /** Whether its groups are the graph's own, which mean the same in any view. */
  get hasOwnGroups(): boolean {
    return this.view.kind === "whole" || this.view.kind === "overview";
  }

  /** The node or closed group with an id. */
  box(id: string): Group | undefined {
    return this.boxes[this.#boxes.get(id)!]?.group;
  }

  /** The open group with an id. */
  frame(id: string): Group | undefined {
    return this.frames[this.#frames.get(id)!]?.group;
  }

  /** The box that a node is, or is in. */
  boxOf(node: number): Group | undefined {
    return this.boxes[this.#boxOf[node]]?.group;
  }

  /** Whether a node has a box of its own. */
  shows(node: number): boolean {
    const group = this.boxOf(node);
    return !!group && isNode(group);
  }

  /** Whether what a selection names is here. */
  has({ kind, id, head }: Selection): boolean {
    const box = this.box(id);
    if (kind === "node") return !!box && isNode(box);
    if (kind === "group") return !!this.frame(id) || !!box && !isNode(box);
    return this.edgesOf(id, head!).length > 0;
  }

  /** The group that a selection of a node or a group names. */
  groupOf({ kind, id }: Selection): Group {
    return (kind === "group" && this.frame(id) || this.box(id) ||
      this.frame(id))!;
  }

  /** Every other box that some nodes have an edge with, drawn or not. */
  tiesOf(nodes: readonly number[]): Tie[] {
    const { graph, boxes } = this, boxOf = this.#boxOf;
    const own = new Set(nodes.map((node) => boxOf[node]));
    const ties = new Map<number, Tie>();
    for (
      const side of graph.directed ? ["out", "in"] as const : ["out"] as const
    ) {
      const { starts, others } = graph[side];
      for (const node of nodes) {
        for (let at = starts[node]; at < starts[node + 1]; at++) {
          const box = boxOf[others[at]];
          if (box < 0 || own.has(box)) continue;
          if (!ties.has(box)) {
            ties.set(box, { group: boxes[box].group, out: 0, in: 0 });
          }
          ties.get(box)![side]++;
        }
      }
    }
    return [...ties.values()];
  }

  /** The edges from one box or open group to another. */
  edgesOf(tail: string, head: string): number[] {
    const [from = [], to] = [tail, head]
      .map((id) => (this.box(id) ?? this.frame(id))?.nodes);
    const { starts, others, edges } = this.graph.out;
    const heads = new Set(to), found = new Set<number>();
    for (const node of from) {
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        if (heads.has(others[at])) found.add(edges[at]);
      }
    }
    return [...found];
  }

  /** The open groups around a box or frame, and that frame, from the outside in. */
  pathTo(id: string): Group[] {
    const { boxes, frames } = this;
    const path: Group[] = [];
    let at = this.#frames.get(id) ?? boxes[this.#boxes.get(id)!]?.frame ?? -1;
    for (; at >= 0; at = frames[at].parent) {
      if (frames[at].group) path.unshift(frames[at].group!);
    }
    return path;
  }

  /** This view, with something selected. */
  select(selection?: Selection): Place {
    return { view: this.view, selection };
  }

  /** Where a node is best seen: here if it shows, or else among its neighbours. */
  placeOfNode(node: number): Place {
    const id = this.graph.ids[node];
    const { kind, ends } = this.view;
    return this.shows(node) && (kind !== "around" || ends[0] === id)
      ? this.select({ kind: "node", id })
      : placeOf("around", id);
  }

  /** This view, with a closed group open, or an open one closed. */
  toggle(id: string): Place {
    const { view } = this;
    const isOpen = this.#frames.has(id);
    if (isOpen === (view.kind === "whole")) {
      return { view: { ...view, toggled: [...view.toggled, id] } };
    }
    // An address may have opened a group by naming only one inside it.
    const toggled = !isOpen
      ? view.toggled.filter((it) => it !== id.replace(/'*$/, "") && it !== id)
      : [...this.#frames.keys()]
        .filter((it) => this.pathTo(it).every((group) => group.id !== id))
        .sort((a, b) => view.toggled.indexOf(a) - view.toggled.indexOf(b));
    return { view: { ...view, toggled } };
  }
}
