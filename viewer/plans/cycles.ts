import { counted, linesOf } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { Composer } from "./compose.ts";
import { briefly, groupOfNodes, isNode, type Plan } from "./plan.ts";

/**
 * The knots of a graph, with the edges marked without which no cycle is left. The
 * knots that do not fit in about `room` boxes are closed.
 */
export function planCycles(graph: Graph, room: number, open: string[]): Plan {
  const { knots, feedback, tails, heads } = graph;
  const composer = new Composer(graph, knots.flat(), open);
  const { boxes, frames, boxOf } = composer;
  const knotOf = new Int32Array(graph.size).fill(-1);
  knots.forEach((nodes, knot) => nodes.forEach((node) => knotOf[node] = knot));
  const total = knots.reduce((sum, { length }) => sum + length, 0);
  const page = Math.max(2, Math.floor(room / 2));
  // The largest knot shows from inside, and so do those that all fit beside it.
  const others = total - (knots[0]?.length ?? 0);
  const showsOthers = total <= room || others <= room / 2;
  const first = Math.max(
    6,
    room - (showsOthers ? others : Math.min(page, knots.length)),
  );
  for (const [at, nodes] of knots.entries()) {
    if (!showsOthers && at > 0 && at % page === 0 && knots.length > at + 1) {
      const name = counted(knots.length - at, "more knot");
      const rest = groupOfNodes(
        graph,
        `knots from ${at + 1}`,
        name,
        knots.slice(at).flat(),
      );
      if (!open.includes(rest.id)) {
        composer.add(rest, counted(rest.nodes.length, "node"));
        break;
      }
    }
    const names = nodes.slice(0, 2).map((node) => briefly(graph.nameOf(node)));
    if (nodes.length > 2) names.push("…");
    const knot = groupOfNodes(
      graph,
      `knot ${graph.ids[nodes[0]]}`,
      names.join(", "),
      nodes,
    );
    const isOpened = open.includes(knot.id);
    if (nodes.length === 1) composer.addNode(nodes[0]);
    else if (at === 0 || showsOthers || isOpened) {
      const name = `Knot of ${nodes.length.toLocaleString("en")}`;
      frames.push({
        id: knot.id,
        name,
        parent: -1,
        group: isOpened ? knot : undefined,
      });
      composer.addSection(
        `knot ${at + 1}`,
        nodes,
        at ? room : first,
        frames.length - 1,
      );
    } else {composer.add(
        knot,
        `knot of ${nodes.length}`,
        -1,
        linesOf(knot.name, true),
      );}
  }

  const [kept, cut]: number[][] = [[], []];
  const inside = boxes.map(() => 0);
  tails.forEach((tail, edge) => {
    if (knotOf[tail] < 0 || knotOf[tail] !== knotOf[heads[edge]]) return;
    (feedback[edge] ? cut : kept).push(edge);
    if (feedback[edge] && boxOf[tail] === boxOf[heads[edge]]) {
      inside[boxOf[tail]]++;
    }
  });
  boxes.forEach((box, at) => {
    if (isNode(box.group) || inside[at] === 0) return;
    boxes[at] = { ...box, note: `${box.note}, ${inside[at]} to cut` };
  });
  const marked = composer.allLinks(cut).sort((a, b) => b.count - a.count)
    .map((link, at) => ({
      ...link,
      isCut: true,
      ranks: false,
      drawn: at < 1.5 * boxes.length,
    }));
  const links = [...composer.fewLinks(kept), ...marked];
  const summary = knots.length === 0
    ? "There is no cycle."
    : `${counted(knots.length, "knot")}. No cycle is left without the ` +
      `${counted(cut.length, "edge")} in red.`;
  return {
    boxes,
    frames,
    boxOf,
    links,
    caption: composer.caption(links, summary),
  };
}
