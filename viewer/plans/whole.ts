import { counted, linesOf } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { Composer } from "./compose.ts";
import { groupOfNode, groupOfNodes, type Plan } from "./plan.ts";

/**
 * All of a graph, with some clusters closed. Its links are left out where it
 * `isDrawn` already.
 */
export function planWhole(
  graph: Graph,
  closed: string[],
  isDrawn: boolean,
): Plan {
  const { clusters = [], clusterOf } = graph.facts;
  const composer = new Composer(graph, [], []);
  const { boxes, frames, boxOf } = composer;
  /** The frame of each cluster that is open, and in no closed one. */
  const frameOf = new Map([[-1, -1]]);
  clusters.forEach(({ id, name, parent }, at) => {
    const frame = frameOf.get(parent), nodes = graph.members[at];
    if (frame === undefined || nodes.length === 0) return;
    const group = groupOfNodes(
      graph,
      id,
      name || id.replace(/^cluster[_ ]?(?=.)/, ""),
      nodes,
    );
    if (closed.includes(id)) {
      composer.add(
        group,
        counted(nodes.length, "node"),
        frame,
        linesOf(group.name, false),
      );
    } else frameOf.set(at, frames.push({ id, name, parent: frame, group }) - 1);
  });
  for (let node = 0; node < graph.size; node++) {
    const frame = frameOf.get(clusterOf?.[node] ?? -1);
    if (frame !== undefined) composer.add(groupOfNode(graph, node), "", frame);
  }
  const links = isDrawn ? [] : composer.allLinks([...graph.tails.keys()]);
  return { boxes, frames, boxOf, links, caption: "" };
}
