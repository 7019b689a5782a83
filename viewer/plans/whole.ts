import { counted, linesOf } from "../../query/overview/naming.ts";
import type { Graph } from "../graph/graph.ts";
import { Composer } from "./compose.ts";
import { allLinks } from "./links.ts";
import { groupOfNodes, type Plan } from "./plan.ts";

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
  const { frames } = composer;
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
      const [note, lines] = [
        counted(nodes.length, "node"),
        linesOf(group.name, false),
      ];
      composer.add({ group, note, lines, frame });
    } else frameOf.set(at, frames.push({ id, name, parent: frame, group }) - 1);
  });
  for (let node = 0; node < graph.size; node++) {
    const frame = frameOf.get(clusterOf?.[node] ?? -1);
    if (frame !== undefined) composer.addNode(node, frame);
  }
  return composer.finish(
    isDrawn ? [] : allLinks(graph, composer, graph.tails.keys()),
    "",
  );
}
