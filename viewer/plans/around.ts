import { counted } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { Composer } from "./compose.ts";
import type { Plan } from "./plan.ts";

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
  composer.addNode(node);
  // A side that needs less than its half of the room leaves the rest to the other.
  const roomBeside = ({ length }: number[]) =>
    Math.max(room - length, Math.ceil(room / 2));
  composer.addSection("in", before, roomBeside(after));
  const firstAfter = composer.boxes.length;
  composer.addSection("out", after, roomBeside(before));

  const edges = [...new Set([...heads.values(), ...tails.values()].flat())];
  const links = composer.allLinks(edges).map((link, at) => {
    const { tail, head } = link;
    if (graph.directed) {
      return { ...link, ranks: head > 0 || tail < firstAfter };
    }
    // Without directions, the neighbours lie on both sides.
    const isFramed = composer.boxes[head].frame >= 0;
    return at % 2 && !isFramed ? { ...link, tail: head, head: tail } : link;
  });
  const size = (ends: Map<number, unknown>) =>
    ends.size - Number(ends.has(node));
  const summary = graph.directed
    ? `${counted(size(tails), "node")} to it, and ${
      size(heads).toLocaleString("en")
    } from it.`
    : `${counted(size(heads), "neighbour")}.`;
  const { boxes, frames, boxOf } = composer;
  return {
    boxes,
    frames,
    boxOf,
    links,
    rankdir: "LR",
    caption: composer.caption(links, summary),
  };
}
