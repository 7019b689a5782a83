// Gives the links of a scene their lines: an edge's own, or one that counts many.
import type { MeasuredEdge } from "../../drawing/types.ts";
import { middleOf } from "../../layout/geometry/boxes.ts";
import type { Point, Port } from "../../layout/types.ts";
import type { Group } from "../../query/overview/types.ts";
import type { Graph } from "../graph/graph.ts";
import type { Drawing } from "../pieces/drawing.ts";
import {
  countedEdge,
  type Cutting,
  edgeAsDrawn,
  type Manner,
} from "../pieces/edges.ts";
import { boxIn } from "../pieces/marks.ts";
import type { Paints } from "../pieces/paints.ts";
import { isNode, type PlanLink } from "../plans/plan.ts";
import type { Scene } from "./scene.ts";

/** So many edges between two nodes are drawn one by one. More are counted. */
const MOST_PARALLEL = 3;

/** The lines of one graph, cut from its drawing. */
export class Strokes {
  readonly #graph: Graph;
  readonly #drawing: Drawing;
  readonly #paints: Paints;
  readonly #samples = new Map<string, Cutting | undefined>();

  constructor(graph: Graph, drawing: Drawing, paints: Paints) {
    [this.#graph, this.#drawing, this.#paints] = [graph, drawing, paints];
  }

  /** The edges to draw for a link between two boxes. */
  of(link: PlanLink, ends: Group[], scene: Scene): MeasuredEdge[] {
    const { directed, tails, facts: { dirs } } = this.#graph;
    const { count, tone, isCountKnown } = link, { kind } = scene.view;
    const [tail, head] = ends.map(({ id }) => id);
    const isRestyled = !scene.keepsLook;
    const ink = tone
      ? this.#paints[tone]
      : isRestyled
      ? this.#paints.edge
      : undefined;
    const manner = {
      directed,
      hasLabels: kind !== "overview",
      ink,
      black: kind === "whole" && ends.every(isNode)
        ? undefined
        : this.#paints.ink,
      isRestyled,
    };
    const bundle = (count: number) => ({
      tail,
      head,
      ...countedEdge(count, manner, this.#paints),
    });
    const most = ends.every(isNode)
      ? { whole: Infinity, overview: 1 }[kind as string] ?? MOST_PARALLEL
      : Number(kind === "whole");
    if (tone === "cut" || count > most) {
      return [bundle(isCountKnown ? 1 : count)];
    }
    const edges = scene.edgesOf(tail, head);
    // Its view shows only some of the edges between these two.
    if (edges.length !== count) return [bundle(count)];
    return edges.map((edge, nth) => {
      const cutting = this.#cut(edge, nth, manner);
      if (!cutting) return bundle(1);
      // A plan may turn an edge without a direction, but its arrows and ports must stay.
      const isTurned = !directed && (edge in dirs || kind === "whole") &&
        scene.boxOf(tails[edge])!.id !== tail;
      const [from, to] = isTurned ? [head, tail] : [tail, head];
      const drawn = { ...cutting.stroke, tail: from, head: to };
      return kind === "whole"
        ? this.#steered(drawn, edge, cutting.ends, scene)
        : drawn;
    });
  }

  #cut(edge: number, nth: number, manner: Manner): Cutting | undefined {
    const { ids, tails, heads, facts: { samples, dirs } } = this.#graph;
    if (!samples) {
      const drawn = this.#drawing.edgeBetween(
        ids[tails[edge]],
        ids[heads[edge]],
        nth,
      );
      return drawn && edgeAsDrawn(drawn, dirs[edge], manner);
    }
    const key = `${samples[edge]} ${Object.values(manner)}`;
    if (!this.#samples.has(key)) {
      const drawn = this.#drawing.edge(samples[edge]);
      const cutting = drawn && edgeAsDrawn(drawn, dirs[edge], manner);
      // Many edges share it, so it has no id.
      if (cutting) delete cutting.stroke.group!.id;
      this.#samples.set(key, cutting);
    }
    return this.#samples.get(key);
  }

  /** An edge of the whole, with what its author said of its course. */
  #steered(
    drawn: MeasuredEdge,
    edge: number,
    ends: Point[],
    scene: Scene,
  ): MeasuredEdge {
    const { ids, tails, heads, facts: { steering, samples } } = this.#graph;
    if (!steering?.edges[edge]) return drawn;
    const { tailport, headport, ...attributes } = steering.edges[edge];
    for (const key of ["ltail", "lhead"]) {
      if (!scene.frame(attributes[key])) delete attributes[key];
    }
    const [tailPort, headPort] = [tails[edge], heads[edge]].map(
      (node, at): Port | undefined => {
        const isAtPort = (at ? headport : tailport) && !samples &&
          scene.shows(node);
        const box = isAtPort &&
          boxIn(this.#drawing.node(ids[node])?.body ?? "");
        if (!box) return undefined;
        const [x, y] = [
          ends[at].x - middleOf(box).x,
          ends[at].y - middleOf(box).y,
        ];
        const isAtSide =
          box.width / 2 - Math.abs(x) < box.height / 2 - Math.abs(y);
        return {
          x,
          y,
          compass: isAtSide ? x < 0 ? "w" : "e" : y < 0 ? "n" : "s",
        };
      },
    );
    return {
      ...drawn,
      tailPort,
      headPort,
      attributes: { ...drawn.attributes, ...attributes },
    };
  }
}
