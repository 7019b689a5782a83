// What differs between two outlines.
import { SPECS } from "../../model/attributes/table.ts";
import { countOfEdge, countOfGroup } from "../counts.ts";
import { agree, type Kind, NONE, type Settings } from "../graph/settings.ts";
import {
  clustersAround,
  type EdgeItem,
  type Outline,
  ROOT,
} from "../outline/outline.ts";
import {
  ALIKE,
  ANY,
  attributesAlong,
  pairEdges,
  SAME_KEY,
} from "../outline/pair_edges.ts";
import type {
  AttributeChanges,
  ChangedMember,
  Changes,
  Diff,
  RankGroup,
} from "./types.ts";
import type { Difference } from "./words.ts";

/** The differences, with edges as the outlines have them, and clusters by their keys. */
export interface Comparison
  extends Pick<Diff, "header" | "attributes" | "nodes" | "ranks"> {
  edges: Changes<EdgeItem, [EdgeItem, Difference]>;
  clusters: Changes<string, ChangedMember>;
}

/** What is compared of a node or a cluster. */
interface Member {
  attributes: Settings;
  clusters: string[];
}

export function compare(before: Outline, after: Outline): Comparison {
  const [old, now] = [before, after].map(({ groups }) => groups.get(ROOT)!);
  const [oldRanks, ranks] = [before, after].map(rankGroupsOf);
  return {
    header: Object.fromEntries(
      (["id", "directed", "strict"] as const)
        .filter((key) => (before[key] || "") !== (after[key] || ""))
        .map((key) => [key, { before: before[key], after: after[key] }]),
    ),
    // Text is read by its `charset`, and compared as it was read.
    attributes: changesOf(
      "Graph",
      ...[old, now].map(({ attributes }) =>
        new Map([...attributes].filter(([key]) => key !== "charset"))
      ) as [Map<string, string>, Map<string, string>],
    ) ?? {},
    nodes: compareMembers("Node", nodesOf(before), nodesOf(after)),
    edges: compareEdges(before, after),
    clusters: compareMembers("Graph", clustersOf(before), clustersOf(after)),
    ranks: {
      added: [...ranks].flatMap(([key, it]) => oldRanks.has(key) ? [] : it),
      removed: [...oldRanks].flatMap(([key, it]) => ranks.has(key) ? [] : it),
    },
  };
}

function changesOf(
  kind: Kind,
  before: Settings,
  after: Settings,
): AttributeChanges | undefined {
  if (before === after) return undefined;
  const keys = [...before.keys(), ...after.keys()]
    .filter((key) => !agree(kind, key, before, after));
  const value = (settings: Settings, key: string) =>
    agree(kind, key, settings, NONE) ? undefined : settings.get(key);
  return keys.length === 0 ? undefined : Object.fromEntries(
    keys.map((key) => [key, {
      before: value(before, key),
      after: value(after, key),
    }]),
  );
}

/** A count that changed takes the place of the attributes that show it. */
function withCounts(
  attributes: AttributeChanges | undefined,
  [before, after]: (number | undefined)[],
): Difference | undefined {
  if (!attributes || !before || !after || before === after) {
    return attributes && { attributes };
  }
  const { label: _, penwidth: __, ...others } = attributes;
  return { attributes: others, count: { before, after } };
}

function compareMembers(
  kind: Kind,
  before: Map<string, Member>,
  after: Map<string, Member>,
): Changes<string, ChangedMember> {
  const added: string[] = [];
  const changed: ChangedMember[] = [];
  for (const [id, now] of after) {
    const old = before.get(id);
    if (!old) {
      added.push(id);
      continue;
    }
    const counts = [old, now].map((it) => countOfGroup(it.attributes));
    const difference = withCounts(
      changesOf(kind, old.attributes, now.attributes),
      counts,
    );
    if (old.clusters.join("\0") !== now.clusters.join("\0")) {
      const clusters = { before: old.clusters, after: now.clusters };
      changed.push({ id, attributes: {}, ...difference, clusters });
    } else if (difference) changed.push({ id, ...difference });
  }
  const removed = [...before.keys()].filter((id) => !after.has(id));
  return { added, removed, changed };
}

function compareEdges(before: Outline, after: Outline): Comparison["edges"] {
  const partners = pairEdges(
    before.edges,
    after.edges,
    before.directed && after.directed,
    [ALIKE, SAME_KEY, ANY],
  );
  const changed: [EdgeItem, Difference][] = [];
  after.edges.forEach((edge, at) => {
    const old = partners[at];
    const changes = old &&
      changesOf("Edge", attributesAlong(old, edge), edge.attributes);
    if (!changes) return;
    const counts = [old, edge].map((it) => countOfEdge(it.attributes));
    changed.push([edge, withCounts(changes, counts)!]);
  });
  const paired = new Set(partners);
  return {
    added: after.edges.filter((_, at) => !partners[at]),
    removed: before.edges.filter((edge) => !paired.has(edge)),
    changed,
  };
}

function nodesOf({ nodes, groups }: Outline): Map<string, Member> {
  /** For each node, the way out from each cluster that names it. */
  const ways = new Map<string, string[][]>();
  for (const [key, { members }] of groups) {
    const way = members.size > 0 ? clustersAround(groups, key) : [];
    for (const id of way.length > 0 ? members : []) {
      const known = ways.get(id) ?? [];
      if (known.some((other) => other.includes(way[0]))) continue;
      ways.set(id, [...known.filter(([key]) => !way.includes(key)), way]);
    }
  }
  const members = new Map<string, Member>();
  for (const [id, { attributes }] of nodes) {
    const clusters = ways.get(id)?.map(([key]) => groups.get(key)!.name);
    members.set(id, { attributes, clusters: clusters?.sort() ?? [] });
  }
  return members;
}

/**
 * A cluster inherits `size` and its like, which mean nothing to it. So does a
 * `rankdir` that is the same as around it.
 */
function clustersOf({ groups }: Outline): Map<string, Member> {
  const applies = (key: string): boolean =>
    !Object.hasOwn(SPECS, key) || /^\w*C/.test(SPECS[key]);
  const clusters = new Map<string, Member>();
  for (const [key, { isCluster, parent, attributes }] of groups) {
    if (!isCluster) continue;
    const [around] = clustersAround(groups, parent);
    const outer = groups.get(around ?? ROOT)!.attributes;
    const turns = !agree("Graph", "rankdir", attributes, outer);
    clusters.set(key, {
      attributes: new Map(
        [...attributes].filter(([key]) =>
          key === "rankdir" ? turns : applies(key)
        ),
      ),
      clusters: around === undefined ? [] : [groups.get(around)!.name],
    });
  }
  return clusters;
}

/** Each rank group, by a key that has all of it. Groups in one are part of it. */
function rankGroupsOf({ groups }: Outline): Map<string, RankGroup> {
  const found = new Map<string | undefined, RankGroup | undefined>();
  for (const [key, { attributes, members, parent }] of groups) {
    const rank = key === ROOT ? "" : String(attributes.get("rank") ?? "");
    const group = found.get(parent) ?? (rank ? { rank, nodes: [] } : undefined);
    found.set(key, group);
    for (const id of members) group?.nodes.push(id);
  }
  return new Map(
    [...new Set(found.values())].flatMap((group) => {
      if (!group?.nodes.length) return [];
      const nodes = [...new Set(group.nodes)].sort();
      return [[[group.rank, ...nodes].join("\0"), { ...group, nodes }]];
    }),
  );
}
