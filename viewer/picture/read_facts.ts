import type { PlainCluster } from "../../query/overview/types.ts";
import type { Facts } from "../graph/facts.ts";
import { idIn, isOurs, labelOf, type Picture } from "./picture.ts";

/** The longest text that serves as a node's name. */
const LONGEST_NAME = 60;

/** What a picture itself tells of its graph. */
export function readFacts(picture: Picture): Facts {
  const { svg, directed } = picture;
  const ids = [...picture.nodes.keys()];
  const numbers = new Map(ids.map((id, node) => [id, node]));
  const [tails, heads]: number[][] = [[], []];
  const [labels, edgeLabels, dirs]: Record<number, string>[] = [{}, {}, {}];
  const addEdge = (tail: string, head: string, dir: string | null): void => {
    if (!numbers.has(tail) || !numbers.has(head)) return;
    if (dir) dirs[tails.length] = dir;
    tails.push(numbers.get(tail)!);
    heads.push(numbers.get(head)!);
  };
  for (const { tail, head, group } of picture.edges) {
    const label = labelOf(group);
    if (label) edgeLabels[tails.length] = label;
    addEdge(tail.id, head.id, group.getAttribute("data-dir"));
  }
  for (const [tail, head, dir] of mergedEdges(svg)) addEdge(tail, head, dir);

  const clusters: PlainCluster[] = [];
  const places = new Map<string | undefined, number>();
  const around = (group: Element) =>
    places.get(idIn(group, "data-cluster")) ?? -1;
  for (const { id, group } of isOurs(svg) ? picture.clusters.values() : []) {
    const name = labelOf(group).replace(/\s+/g, " ").trim();
    places.set(id, clusters.push({ id, name, parent: around(group) }) - 1);
  }
  const nodes = [...picture.nodes.values()];
  const clusterOf = nodes.map(({ group }) => around(group));
  const names = nodes.map(({ id, group }, node) => {
    const label = labelOf(group);
    if (label !== id) labels[node] = label;
    const line = label.replace(/\s+/g, " ").trim();
    // Lines part the fields of a record, of which the first is its name.
    if (group.querySelector("polyline") && label) return label.split("\n")[0];
    return line && line.length <= LONGEST_NAME ? line : id;
  });
  // deno-fmt-ignore
  return {
    directed, ids, names, labels, tails, heads, edgeLabels, dirs, clusters, clusterOf,
  };
}

/** The edges that `concentrate` left without a line of their own. */
function mergedEdges(svg: SVGSVGElement): string[][] {
  return JSON.parse(svg.getAttribute("data-undrawn") ?? "[]");
}
