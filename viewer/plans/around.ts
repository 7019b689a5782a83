import { counted, figure } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { Composer } from "./compose.ts";
import { allLinks } from "./links.ts";
import type { Plan, PlanLink } from "./plan.ts";

/** A node between what leads to it and what it leads to, in about `room` boxes. */
export function planAround(
  graph: Graph,
  node: number,
  room: number,
  open: string[],
): Plan {
  const [heads, tails] = [
    graph.neighboursOf(node, "out"),
    graph.neighboursOf(node, "in"),
  ];
  const byName = (a: number, b: number) =>
    graph.nameOf(a) < graph.nameOf(b) ? -1 : 1;
  const after = [...heads.keys()].filter((it) => it !== node).sort(byName);
  const before = [...tails.keys()].filter((it) => it !== node && !heads.has(it))
    .sort(byName);
  const composer = new Composer(graph, [node, ...after, ...before], open);
  composer.addChief(node);
  // A side that needs less than its half of the room leaves the rest to the other.
  const roomBeside = ({ length }: number[]) =>
    Math.max(room - length, Math.ceil(room / 2));
  composer.addSection("in", before, roomBeside(after));

  composer.addSection("out", after, roomBeside(before));

  const edges = [...new Set([...heads.values(), ...tails.values()].flat())];
  // Without directions, the first half of the neighbours comes before it.
  const half = composer.boxes.length > 9 ? composer.boxes.length / 2 : 0;
  const links = allLinks(graph, composer, edges).map((link): PlanLink => {
    const { tail, head, count } = link;
    const isCountKnown =
      count === composer.boxes[tail || head].group.nodes.length;
    const isTurned = !graph.directed && head < half;
    return {
      ...link,
      ...isTurned && { tail: head, head: tail },
      tone: tail === 0 ? "out" : "in",
      isCountKnown,
    };
  });
  const size = (ends: Map<number, unknown>) =>
    ends.size - Number(ends.has(node));
  const summary = graph.directed
    ? `${figure(size(tails))} incoming, ${figure(size(heads))} outgoing.`
    : `${counted(size(heads), "neighbour")}.`;
  return composer.finish(links, summary);
}
