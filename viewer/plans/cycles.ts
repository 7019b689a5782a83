import { counted, figure, linesOf } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { Composer } from "./compose.ts";
import { allLinks, fewLinks } from "./links.ts";
import { groupOfNodes, isNode, type Plan } from "./plan.ts";

/**
 * The knots of a graph, with the edges marked without which no cycle is left. The
 * knots that do not fit in about `room` boxes are closed.
 */
export function planCycles(graph: Graph, room: number, open: string[]): Plan {
  const { knots, feedback, tails, heads } = graph;
  const knotOf = new Int32Array(graph.size).fill(-1);
  knots.forEach((nodes, knot) => nodes.forEach((node) => knotOf[node] = knot));
  const [kept, cut]: number[][] = [[], []];
  tails.forEach((tail, edge) => {
    const isInKnot = knotOf[tail] >= 0 && knotOf[tail] === knotOf[heads[edge]];
    if (isInKnot) (feedback[edge] ? cut : kept).push(edge);
  });
  const all = knots.flat();

  function marked(
    plan: Pick<Plan, "boxes" | "boxOf">,
  ): Pick<Plan, "boxes" | "links"> {
    const { boxOf } = plan, hidden = plan.boxes.map(() => 0);
    for (const edge of cut) {
      const box = boxOf[tails[edge]];
      if (box >= 0 && box === boxOf[heads[edge]]) hidden[box]++;
    }
    const boxes = plan.boxes.map((box, at) =>
      isNode(box.group) || !hidden[at]
        ? box
        : { ...box, note: `${box.note}, ${figure(hidden[at])} to cut` }
    );
    const red = allLinks(graph, plan, cut).sort((a, b) => b.count - a.count)
      .map((link, at) => ({
        ...link,
        tone: "cut" as const,
        ranks: false,
        drawn: at < 1.5 * boxes.length,
      }));
    return { boxes, links: [...fewLinks(graph, plan, kept), ...red] };
  }
  const relink = (plan: Plan): Plan => ({ ...plan, ...marked(plan) });

  /** The knots from `first` up to `end`, of which the first and the smallest show from inside. */
  function planOf(first: number, end: number, summary = ""): Plan {
    const composer = new Composer(graph, all, open), { frames } = composer;
    const last = Math.min(end, first + Math.max(3, Math.floor(room / 3)));
    const others = knots.slice(first + 1, last);
    // Those of two or three nodes take little more room open than closed.
    const isShown = new Set<number[]>([knots[first]]);
    let left = Math.max(room / 2, room - (knots[first]?.length ?? 0)) -
      others.length;
    for (const nodes of others.toReversed()) {
      if ((left -= nodes.length - 1) >= 0) isShown.add(nodes);
    }
    const taken = others.reduce(
      (sum, nodes) => sum + (isShown.has(nodes) ? nodes.length : 1),
      0,
    );
    for (let at = first; at < last; at++) {
      const nodes = knots[at], id = `knot ${graph.ids[nodes[0]]}`;
      if (nodes.length === 1) composer.addNode(nodes[0]);
      else if (isShown.has(nodes)) {
        const frame = end - first > 1
          ? frames.push({
            id,
            name: `Knot of ${figure(nodes.length)}`,
            parent: -1,
          }) - 1
          : -1;
        const share = at > first ? room : Math.max(6, room - taken);
        composer.addSection(`knot ${at + 1}`, nodes, share, frame, relink);
      } else {
        const names = nodes.slice(0, 2).map((node, at) =>
          graph.pathOf(node).split("/").slice(at ? -1 : -2).join("/")
        );
        const group = groupOfNodes(
          graph,
          id,
          names.join(", ") + (nodes.length > 2 ? ", …" : ""),
          nodes,
        );
        const inside = open.includes(group.id) ? planOf(at, at + 1) : undefined;
        const note = `knot of ${figure(nodes.length)}`;
        composer.add({
          group,
          lines: linesOf(group.name, true),
          note,
          frame: -1,
          inside,
        });
      }
    }
    if (last < end) {
      const name = counted(end - last, "more knot"),
        nodes = knots.slice(last, end).flat();
      const group = groupOfNodes(graph, `knots from ${last + 1}`, name, nodes);
      const inside = open.includes(group.id) ? planOf(last, end) : undefined;
      composer.add({
        group,
        lines: [name],
        note: counted(nodes.length, "node"),
        frame: -1,
        inside,
      });
    }
    const { boxes, links } = marked(composer);
    return { ...composer.finish(links, summary), boxes };
  }
  return planOf(
    0,
    knots.length,
    knots.length === 0
      ? "There is no cycle."
      : `${counted(knots.length, "knot")}. No cycle is left without the ${
        counted(cut.length, "edge")
      } in red.`,
  );
}
