import { linksBetween } from "../../query/overview/links.ts";
import type { Graph } from "../graph/graph.ts";
import { isNode, type Plan, type PlanLink } from "./plan.ts";

type Boxes = Pick<Plan, "boxes" | "boxOf">;

/** A link for those of some edges that lead from each box to each other, and for loops. */
export function allLinks(
  { tails, heads, directed }: Graph,
  { boxes, boxOf }: Boxes,
  edges: Iterable<number>,
): PlanLink[] {
  const counts = new Map<number, number>();
  for (const edge of edges) {
    let [tail, head] = [boxOf[tails[edge]], boxOf[heads[edge]]];
    if (tail < 0 || head < 0 || tail === head && !isNode(boxes[tail].group)) {
      continue;
    }
    if (!directed && tail > head) [tail, head] = [head, tail];
    const key = tail * boxes.length + head;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return Array.from(counts, ([key, count]) => ({
    tail: Math.floor(key / boxes.length),
    head: key % boxes.length,
    count,
    drawn: true,
    ranks: true,
    span: 1,
  }));
}

/** The same while they are few. Of more, those that carry the structure are drawn. */
export function fewLinks(
  graph: Graph,
  plan: Boxes,
  edges: number[],
): PlanLink[] {
  const all = allLinks(graph, plan, edges), { length } = plan.boxes;
  if (all.length <= Math.max(12, 2.5 * length)) return all;
  const { directed, tails, heads } = graph;
  const ends = (of: Int32Array) => edges.map((edge) => of[edge]);
  return linksBetween(
    { directed, tails: ends(tails), heads: ends(heads) },
    plan.boxOf,
    length,
  );
}
