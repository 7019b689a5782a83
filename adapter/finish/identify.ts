// Gives the groups of an SVG that Graphviz drew the identity of what they show.
//
// Graphviz numbers nodes and edges as it makes them, and so does the resolved
// graph, so the id `node3` says which one a group is. Where the graph has set an
// `id` of its own, the group is among those that have one, under the same title.
import {
  boxIdentity,
  edgeIdentity,
  escapeId,
  isDir,
  ROOT_IDENTITY,
} from "../../drawing/identity.ts";
import { textAfter } from "../../drawing/tags.ts";
import { edgeTitle, titleOf } from "../../drawing/titles.ts";
import { addTo } from "../../layout/layered/solve/lists.ts";
import { isTrue } from "../../model/attributes/is_true.ts";
import { Clusters, preorder } from "../../model/resolve/region.ts";
import {
  type DotRegion,
  isInvisible,
  resolveDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import {
  edgeAttributes,
  nodeAttributes,
} from "../../model/resolve/resolver.ts";

/** How Graphviz opens the group of a thing. It escapes both values, and all text. */
const GROUP = /<g id="([^"]*)" class="(cluster|node|edge)(?: [^"]*)?"(?=>)/g;

/** With the ids of the graph, a page and a layer around it. */
const NUMBER = /.*(?:clust|node|edge)(\d+)/s;

/** Graphviz gives what has no name, or one that starts with `%`, a number. */
const RENAMED = /%[^:&]*/g;

/** What fdp puts before a cluster's name, for the node that stands for it. */
const STAND_IN = /__\d+:/g;

/** The attributes that bear on which thing a group is. */
const KEYS = /^(id|style|dir|(head|tail)port|cluster|concentrate)$/;

export function identify(svg: string, dot: string): string {
  const graph = resolveDot(dot, { keys: KEYS });
  const { ids, tails, heads, directed } = graph;
  const clusters = new Clusters(graph.root);
  const edges = tails.map((_, edge) => edgeAttributes(graph, edge));
  /** Those with an id of their own, by their kind and title, and by that id too. */
  const named = new Map<string, number[]>(), turns = new Map<string, number>();
  const keyOf = (kind: string, title: string): string =>
    kind + title.replace(RENAMED, "%");
  function add(key: string, id: string, number: number): void {
    // Graphviz fills in escapes such as `\N`, so that id says nothing.
    addTo(named, `${key}<${id.includes("\\") ? "" : titleOf(id)}`, number);
    addTo(named, key, number);
  }
  ids.forEach((name, number) => {
    const id = valueIn(nodeAttributes(graph, number), "id");
    if (id) add(keyOf("node", titleOf(name)), id, number);
  });
  function edgeKey(number: number): string {
    const [tail, head] = [tails, heads].map((ends) =>
      titleOf(ids[ends[number]])
    );
    const ports = ["tailport", "headport"].map((key) =>
      valueIn(edges[number], key)
    );
    return keyOf("edge", edgeTitle(tail, head, directed, ...ports));
  }
  // fdp makes an edge anew if it names a cluster as its end.
  const standIns = svg.search(STAND_IN) >= 0 &&
    new Set(clusters.all.map(({ id }) => id));
  edges.forEach((settings, number) => {
    const id = valueIn(settings, "id");
    const isRemade = standIns &&
      [tails, heads].some((ends) => standIns.has(ids[ends[number]]));
    if ((id || isRemade) && !isInvisible(settings)) {
      add(edgeKey(number), id, number);
    }
  });
  const filled = new Set<DotRegion | undefined>();
  for (const region of preorder(graph.root).reverse()) {
    if (region.named.size > 0 || filled.has(region)) {
      filled.add(region).add(region.parent);
    }
  }
  // A layout of ours leaves out braces that only group, which Graphviz counts.
  // Only some layouts draw an empty cluster, so it takes no other's turn.
  for (const isFilled of [true, false]) {
    const taken = new Set(named.keys());
    clusters.all.forEach((cluster, number) => {
      if (filled.has(cluster) !== isFilled) return;
      const id = valueIn(cluster.attributes, "id") || `clust${cluster.serial}`;
      for (
        const name of [
          cluster.id || "%",
          `cluster_${clusters.ids.get(cluster)}`,
        ]
      ) {
        const key = keyOf("cluster", titleOf(name));
        if (!taken.has(key)) add(key, id, number);
      }
    });
  }

  /** Each layer draws a thing again, so those that are alike take turns. */
  function nextOf(key: string): number | undefined {
    const alike = named.get(key), turn = turns.get(key) ?? 0;
    if (alike) turns.set(key, turn + 1);
    return alike?.[turn % alike.length];
  }
  /** `end` is where the group's title follows. */
  function numberOf(kind: string, id: string, end: number): number {
    const number = kind === "cluster" ? -1 : Number(NUMBER.exec(id)?.[1]) - 1;
    if (named.size === 0) return number;
    const title = textAfter(svg, { end: svg.indexOf(">", end) + 1 });
    const isRemade = kind === "edge" && !named.has(keyOf(kind, title));
    const key = keyOf(kind, isRemade ? title.replace(STAND_IN, "") : title);
    if (!named.has(key)) return number;
    const isNumbered = kind === "node"
      ? number in ids && keyOf(kind, titleOf(ids[number])) === key &&
        !valueIn(nodeAttributes(graph, number), "id")
      : number in edges && edgeKey(number) === key &&
        !valueIn(edges[number], "id");
    return nextOf(`${key}<${id}`) ??
      (isNumbered ? number : nextOf(`${key}<`) ?? nextOf(key)!);
  }
  const drawn = new Set<number>();
  function identityOf(kind: string, number: number): string | undefined {
    if (kind === "cluster") {
      const cluster = clusters.all[number];
      return cluster &&
        boxIdentity(
          clusters.ids.get(cluster)!,
          clusters.ids.get(clusters.around(cluster)!),
        );
    }
    if (kind === "node" && number in ids) {
      return boxIdentity(ids[number], clusters.ids.get(clusters.of(number)[0]));
    }
    if (kind !== "edge" || !(number in edges)) return undefined;
    drawn.add(number);
    return edgeIdentity(
      ids[tails[number]],
      ids[heads[number]],
      valueIn(edges[number], "dir"),
    );
  }

  // Cairo's SVG has no groups.
  if (!svg.includes('" class="graph')) return svg;
  const written = svg.replace(
    GROUP,
    (tag, id, kind, at) =>
      tag + (identityOf(kind, numberOf(kind, id, at + tag.length + 1)) ?? ""),
  );
  const undrawn = isTrue(valueIn(graph.root.attributes, "concentrate"))
    ? edges.flatMap((settings, at) => {
      if (drawn.has(at) || isInvisible(settings)) return [];
      return [[
        ids[tails[at]],
        ids[heads[at]],
        ...[valueIn(settings, "dir")].filter(isDir),
      ]];
    })
    : [];
  const list = undrawn.length > 0
    ? ` data-undrawn="${escapeId(JSON.stringify(undrawn))}"`
    : "";
  return written.replace(
    /<svg\b[^>]*? viewBox="[^"]*"/,
    (root) => root + ROOT_IDENTITY + list,
  );
}
