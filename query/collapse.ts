import type { AttributeValue } from "../model/attributes/types.ts";
import { describe } from "../common/describe.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { store } from "../model/internal.ts";
import { counted } from "./counts.ts";
import { expectFunction } from "./graph/arguments.ts";
import { askEachNode } from "./graph/ask.ts";
import { asLabel } from "./graph/data_text.ts";
import { Clusters } from "../model/resolve/region.ts";
import { pairNumber } from "../model/resolve/resolver.ts";
import { Resolved } from "./graph/resolve.ts";
import {
  overlay,
  overrides,
  type Region,
  type Settings,
  shared,
} from "./graph/settings.ts";
import { Copy } from "./graph/subset.ts";
import type { NodeCallback } from "./types.ts";

/** Several nodes or edges that become one. */
interface Bundle {
  count: number;
  /** Those on which all agree. */
  attributes: Settings;
}

interface Group extends Bundle {
  readonly id: string;
  /** The number of its first node, which stands for it. */
  readonly first: number;
  /** The innermost cluster around all its nodes. */
  home: Region | undefined;
}

/**
 * The graph with one node for each group that `groupOf` names, labelled with its
 * name and size. The edges that then join the same two nodes become one, labelled
 * with their count if there are several; those within a group go. Each keeps the
 * attributes on which all its parts agree. A node without a group stays as it is,
 * unless its id is a group's name: then it is in that group.
 *
 * ```ts
 * import { collapse, edgesOf, fromEdges } from "@dotloom/graphviz/query";
 *
 * const files = fromEdges({ "ui/a": ["ui/b", "db/x"], "ui/b": ["db/x"] });
 * const folders = collapse(files, (id) => id.split("/")[0]);
 * const [{ tail, head, attributes }] = edgesOf(folders);
 * console.log(tail, head, attributes.label); // ui db 2
 * ```
 */
export function collapse(
  graph: RootGraph,
  groupOf: NodeCallback<string | number | undefined | null>,
): RootGraph {
  const resolved = new Resolved(graph);
  expectFunction("groupOf", groupOf);
  const clusters = new Clusters(resolved.root);
  const ofNode = findGroups(resolved, clusters, askEachNode(resolved, groupOf));
  const groups = new Set(ofNode.filter((group) => !!group));
  leaveOwnClusters(groups, ofNode, clusters);
  const copy = new Copy(resolved, {
    nodes: new Uint8Array(ofNode.map((group) => group ? 0 : 1)),
    hosts: [...groups].flatMap(({ home }) => home ?? []),
  });
  for (const { id, count, attributes, home = resolved.root } of groups) {
    const label = asLabel(`${id} (${count})`);
    const wanted = overlay(attributes, [["label", label], ["shape", "box3d"]]);
    const node = copy.blocks.get(home)!.node(id);
    for (const pair of overrides("Node", home.defaults.Node, wanted)) {
      store(node.attributes, ...pair);
    }
  }
  for (const bundle of bundleEdges(resolved, ofNode)) {
    const { tail, head, count, attributes } = bundle;
    const wanted = count > 1 ? overlay(attributes, counted(count)) : attributes;
    const pairs = overrides("Edge", resolved.root.defaults.Edge, wanted);
    copy.root.edge(tail, head, copy.unclipped(pairs));
  }
  return copy.root.graph;
}

/** The group of each node. One that is alone under its own id is in none. */
function findGroups(
  resolved: Resolved,
  clusters: Clusters<AttributeValue>,
  answers: unknown[],
): (Group | undefined)[] {
  const names = answers.map((name, node) => nameOf(name, resolved.ids[node]));
  const wanted = new Set(
    names.filter((name, node) => name !== resolved.ids[node]),
  );
  const groups = new Map<string, Group>();
  return names.map((name, node) => {
    const id = name ?? resolved.ids[node];
    if (!wanted.has(id)) return undefined;
    const attributes = resolved.nodeAttributes(node);
    const [home] = clusters.of(node);
    const group = groups.get(id);
    if (!group) {
      groups.set(id, { id, first: node, count: 1, attributes, home });
      return groups.get(id);
    }
    group.count++;
    group.attributes = shared("Node", group.attributes, attributes);
    while (group.home && !(home && clusters.contains(group.home, home))) {
      group.home = clusters.around(group.home);
    }
    return group;
  });
}

function nameOf(name: unknown, id: string): string | undefined {
  if (typeof name === "number") return String(name);
  if (!name) return undefined;
  if (typeof name === "string") return name;
  throw new TypeError(
    `The group of ${JSON.stringify(id)} must be a string, not ${
      describe(name)
    }`,
  );
}

/** A group takes the place of a cluster that holds nothing else. */
function leaveOwnClusters(
  groups: Set<Group>,
  ofNode: (Group | undefined)[],
  clusters: Clusters<AttributeValue>,
): void {
  const sizes = new Map<Region | undefined, number>();
  const add = (cluster: Region | undefined, count = 0): unknown =>
    sizes.set(cluster, (sizes.get(cluster) ?? 0) + count);
  ofNode.forEach((_, node) => add(clusters.of(node)[0], 1));
  for (const cluster of clusters.all.toReversed()) {
    add(clusters.around(cluster), sizes.get(cluster));
  }
  for (const group of groups) {
    while (group.home && sizes.get(group.home) === group.count) {
      group.home = clusters.around(group.home);
    }
  }
}

/** The edges that touch a group, by the nodes that they join now. */
function bundleEdges(
  resolved: Resolved,
  ofNode: (Group | undefined)[],
): Iterable<Bundle & { tail: string; head: string }> {
  const { ids, tails, heads, graph: { directed } } = resolved;
  const bundles = new Map<number, Bundle & { tail: string; head: string }>();
  tails.forEach((from, edge) => {
    const to = heads[edge];
    const [out, into] = [ofNode[from], ofNode[to]];
    if (out === into) return;
    const [tail, head] = [out?.id ?? ids[from], into?.id ?? ids[to]];
    const pair = pairNumber(out?.first ?? from, into?.first ?? to, directed);
    const bundle = bundles.get(pair);
    const isTurned = !!bundle && bundle.tail !== tail;
    let attributes = resolved.edgeAttributes(edge);
    // A group has none of the ports of its nodes.
    if (out || isTurned) attributes = without(attributes, "tailport");
    if (into || isTurned) attributes = without(attributes, "headport");
    attributes = without(without(attributes, "pos"), "key");
    if (!bundle) bundles.set(pair, { tail, head, count: 1, attributes });
    else {
      bundle.count++;
      bundle.attributes = shared("Edge", bundle.attributes, attributes);
    }
  });
  return bundles.values();
}

function without(settings: Settings, key: string): Settings {
  if (!settings.has(key)) return settings;
  return new Map([...settings].filter(([other]) => other !== key));
}
