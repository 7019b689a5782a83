import { describe } from "../common/describe.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { expectFunction } from "./graph/arguments.ts";
import { askEachNode } from "./graph/ask.ts";
import type { Block } from "./graph/block.ts";
import { asLabel } from "./graph/data_text.ts";
import { Clusters, membersOf, preorder } from "../model/resolve/region.ts";
import type { Region } from "./graph/settings.ts";
import { Resolved } from "./graph/resolve.ts";
import { Copy } from "./graph/subset.ts";
import type { NodeCallback } from "./types.ts";

/** The names of nested clusters, the outermost first: a list, or a string with `/`. */
export type ClusterPath = string | readonly (string | number)[];

/** A cluster that the graph has or gets, or the root. */
interface Folder {
  readonly block: Block;
  readonly inner: Map<string, Folder>;
}

/**
 * The graph with each node in the nested clusters that `pathOf` names. A node
 * without a path stays where it is. So do the graph's own clusters: new ones go
 * inside them, and one whose label is the next name of a path stands for it.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { clusterBy } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot('digraph { "src/app.ts" -> "src/db/open.ts" }');
 * const folders = clusterBy(graph, (id) => id.split("/").slice(0, -1));
 * console.log(folders.allSubgraphs().map(({ id }) => id));
 * // [ "cluster_src", "cluster_src/db" ]
 * ```
 */
export function clusterBy(
  graph: RootGraph,
  pathOf: NodeCallback<ClusterPath | undefined | null>,
): RootGraph {
  const resolved = new Resolved(graph);
  expectFunction("pathOf", pathOf);
  const paths = askEachNode(resolved, pathOf);
  const clusters = new Clusters(resolved.root);
  const regions = preorder(resolved.root);
  const taken = new Set(regions.map(({ id }) => id));
  const copy = new Copy(resolved, {});
  const folders = new Map<Region, Folder>();
  for (const region of [resolved.root, ...clusters.all]) {
    const folder = { block: copy.blocks.get(region)!, inner: new Map() };
    folders.set(region, folder);
    if (!region.parent) continue;
    const { inner } = folders.get(clusters.around(region) ?? resolved.root)!;
    if (!inner.has(labelOf(region))) inner.set(labelOf(region), folder);
  }

  const isMoved = new Uint8Array(paths.length);
  resolved.ids.forEach((id, node) => {
    const path = namesIn(paths[node], id);
    const [home] = clusters.of(node);
    let folder = folders.get(home ?? resolved.root)!;
    let at = 0;
    for (const cluster of clusters.wayTo(home)) {
      if (at < path.length && labelOf(cluster) === asLabel(path[at])) at++;
    }
    if (at === path.length) return;
    for (; at < path.length; at++) {
      const label = asLabel(path[at]);
      if (!folder.inner.has(label)) {
        const name = freeName(
          `cluster_${path.slice(0, at + 1).join("/")}`,
          taken,
        );
        const block = folder.block.subgraph(name);
        block.defaults("Graph", [["label", label]]);
        folder.inner.set(label, { block, inner: new Map() });
      }
      folder = folder.inner.get(label)!;
    }
    folder.block.node(id, true);
    isMoved[node] = 1;
  });

  // Otherwise `dot` takes a node of a rank group out of its cluster.
  const crossesRanks = regions.some((region) =>
    region.parent && region.attributes.get("rank") &&
    membersOf(region).some((node) => isMoved[node])
  );
  if (crossesRanks && !resolved.root.attributes.has("newrank")) {
    copy.root.defaults("Graph", [["newrank", true]]);
  }
  return copy.root.graph;
}

function namesIn(path: unknown, id: string): string[] {
  const names = typeof path === "object"
    ? path ?? []
    : typeof path === "string"
    ? path.split("/")
    : path === undefined || path === false
    ? []
    : [path];
  const isName = (name: unknown): boolean =>
    /^(string|number)$/.test(typeof name);
  if (Array.isArray(names) && names.every(isName)) {
    return names.map(String).filter((name) => name !== "");
  }
  const wrong = Array.isArray(names) ? names.find((it) => !isName(it)) : path;
  throw new TypeError(
    `The path of ${JSON.stringify(id)} must be made of strings, not ${
      describe(wrong)
    }`,
  );
}

function labelOf({ attributes }: Region): string {
  return String(attributes.get("label") ?? "");
}

/** Graphviz wants no two clusters of one name, wherever they are. */
function freeName(wanted: string, taken: Set<string | undefined>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
  taken.add(name);
  return name;
}
