import type { Size } from "../../layout/types.ts";
import { GroupTree } from "../../query/overview/group_tree.ts";

import type { Graph } from "../graph/graph.ts";
import type { End } from "../graph/ways.ts";
import { Drawing } from "../pieces/drawing.ts";
import { planAround } from "../plans/around.ts";
import { planBetween } from "../plans/between.ts";
import { planCycles } from "../plans/cycles.ts";
import { planOverview } from "../plans/overview.ts";
import { isNode, type Plan } from "../plans/plan.ts";
import { planWhole } from "../plans/whole.ts";
import { arrangementOf } from "./as_drawn.ts";
import { drawScene, type Sketch } from "./draw_scene.ts";
import { Figures } from "./figures.ts";
import type { Arrangement } from "./lay_out.ts";
import { isAsDrawn, keyOf, type View } from "./place.ts";
import { Scene } from "./scene.ts";

/** The room of a picture in a window of 1280 by 800. */
export const SCREEN: Size = { width: 1256, height: 726 };

/** Fitted at this scale, the names in a view are over 10 pixels high. */
const LEGIBLE = 0.74;
/** The pixels of the room that a box of an overview takes, and a node elsewhere. */
const [GROUP_AREA, NODE_AREA] = [20_000, 9_000];

/** A view, and its picture. The whole as its author drew it needs none. */
export interface Leaf {
  scene: Scene;
  sketch?: Sketch | undefined;
}

/** Makes the views of one graph. It knows no DOM. */
export class Atlas {
  readonly graph: Graph;
  readonly #svg: () => string;
  #figures: Figures | undefined;
  #tree: GroupTree | undefined;
  /** How many boxes each view had room for, and in which direction, with all its groups closed. */
  readonly #rooms = new Map<string, [boxes: number, only?: string]>();

  /** `svg` gives the drawing of the whole, and is asked when pieces are first needed. */
  constructor(graph: Graph, svg: () => string) {
    [this.graph, this.#svg] = [graph, svg];
  }

  /** The groups of the overview. The first room that is asked for sets their number. */
  treeFor(room: Size): GroupTree {
    const maxNodes = Math.max(14, Math.min(40, boxesIn(room, GROUP_AREA)));
    return this.#tree ??= new GroupTree(this.graph.facts, { maxNodes });
  }

  /** The node, cluster, folder or group of the overview that has an id. */
  endOf(id: string, room: Size): End | undefined {
    const { graph, graph: { facts: { clusters = [] } } } = this,
      node = graph.numberOf(id);
    if (node !== undefined) {
      return { name: graph.pathOf(node), nodes: [node], isGroup: false };
    }
    const cluster = clusters.findIndex((it) => it.id === id);
    const folder = id.replace(/\/?$/, "/");
    const found = cluster >= 0
      ? { name: clusters[cluster].name || id, nodes: graph.members[cluster] }
      : {
        name: id,
        nodes: [...graph.ids.keys()].filter((it) =>
          graph.pathOf(it).startsWith(folder)
        ),
      };
    const group = found.nodes.length > 0 ? found : this.treeFor(room).find(id);
    return group && { name: group.name, nodes: group.nodes, isGroup: true };
  }

  /** Makes a view for a room, in pixels, and close to how it was `before`. */
  leafOf(view: View, room: Size, before?: Arrangement): Leaf {
    const { graph } = this;
    if (isAsDrawn(view) && !graph.facts.samples) {
      return { scene: new Scene(graph, view, planWhole(graph, [], true)) };
    }
    const figures = this.#figures ??= new Figures(
      graph,
      new Drawing(this.#svg()),
    );
    if (view.kind === "whole" && !graph.facts.samples) {
      before ??= arrangementOf(graph, figures.drawing);
    }
    const ends = view.ends.map((id) => this.endOf(id, room)!);
    const draw = (boxes: number, only?: string): Leaf => {
      const plan = { ...this.#planOf(view, ends, room, boxes), only };
      const scene = new Scene(graph, view, plan, ends);
      return { scene, sketch: drawScene(scene, figures, room, before) };
    };
    if (view.kind === "whole" || view.kind === "overview") return draw(0);

    const closed = { ...view, toggled: [] }, key = keyOf(closed);
    if (!this.#rooms.has(key) && view.toggled.length > 0) {
      this.leafOf(closed, room);
    }
    if (this.#rooms.has(key)) return draw(...this.#rooms.get(key)!);
    // Fewer and fewer boxes, until their names can be read.
    let only: string | undefined;
    for (let boxes = Math.max(8, Math.min(60, boxesIn(room, NODE_AREA)));;) {
      const leaf = draw(boxes, only), { scale, arrangement } = leaf.sketch!;
      const shown = leaf.scene.boxes;
      const used = shown.every(({ group }) => isNode(group))
        ? Math.min(boxes, shown.length)
        : boxes;
      const fewer = Math.floor(used * Math.min(0.7, scale / LEGIBLE));
      if (scale >= LEGIBLE || boxes <= 6) {
        this.#rooms.set(key, [boxes, only]);
        return leaf;
      }
      boxes = Math.max(6, fewer);
      only = arrangement.get("")!.attributes.rankdir;
    }
  }

  #planOf(
    { kind, all, toggled }: View,
    ends: End[],
    room: Size,
    boxes: number,
  ): Plan {
    const { graph } = this;

    if (kind === "whole") return planWhole(graph, toggled, false);
    if (kind === "around") {
      return planAround(graph, ends[0].nodes[0], boxes, toggled);
    }
    if (kind === "between") {
      return planBetween(graph, ends, !!all, boxes, toggled);
    }
    if (kind === "cycles") return planCycles(graph, boxes, toggled);
    return planOverview(this.treeFor(room), toggled);
  }
}

function boxesIn({ width, height }: Size, area: number): number {
  return Math.round(width * height / area);
}
