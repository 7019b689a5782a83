// Gives the groups of an SVG that Graphviz drew the identity of what they show.
//
// Graphviz numbers nodes and edges as it makes them, and so does the resolved
// graph, so the id `node3` says which one a group is. Where the graph has set an
// `id` of its own, the group is among those that have one, under the same title.
import {
  boxIdentity,
  edgeIdentity,
  isDir,
  ROOT_IDENTITY,
  spellId,
} from "../../drawing/identity.ts";
import { rewriteTags, type Tag, textAfter } from "../../drawing/tags.ts";
import { edgeTitle, titleOf } from "../../drawing/titles.ts";
import { addTo } from "../../layout/layered/solve/lists.ts";
import { isTrue } from "../../model/attributes/is_true.ts";
import { Clusters, membersOf } from "../../model/resolve/region.ts";
import {
  type ResolvedDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import {
  edgeAttributes,
  nodeAttributes,
} from "../../model/resolve/resolver.ts";

/** One of a kind of thing, which has no number in its id. */
interface Named {
  number: number;
  id: string;
}

const KIND = /^(graph|cluster|node|edge)(?: |$)/;

/** With the ids of the graph, a page and a layer around it. */
const NUMBER = /.*(?:clust|node|edge)(\d+)/s;

/** Graphviz gives what has no name, or one that starts with `%`, a number. */
const RENAMED = /%[^:&]*/g;

export function identify(svg: string, graph: ResolvedDot): string {
  const { ids, tails, heads, directed } = graph;
  const clusters = new Clusters(graph.root);
  const edges = tails.map((_, edge) => edgeAttributes(graph, edge));
  const named = new Map<string, Named[]>();
  const keyOf = (kind: string, title: string): string =>
    kind + title.replace(RENAMED, "%");
  ids.forEach((name, number) => {
    const id = valueIn(nodeAttributes(graph, number), "id");
    if (id) addTo(named, keyOf("node", titleOf(name)), { number, id });
  });
  edges.forEach((settings, number) => {
    const id = valueIn(settings, "id");
    if (!id || isInvisible(valueIn(settings, "style"))) return;
    const [tail, head] = [tails, heads].map((ends) =>
      titleOf(ids[ends[number]])
    );
    const ports = ["tailport", "headport"].map((key) => valueIn(settings, key));
    addTo(named, keyOf("edge", edgeTitle(tail, head, directed, ...ports)), {
      number,
      id,
    });
  });
  // A layout of ours leaves out braces that only group, which Graphviz counts.
  clusters.all.forEach((cluster, number) => {
    const id = valueIn(cluster.attributes, "id") || `clust${cluster.serial}`;
    if (cluster.named.size === 0 && membersOf(cluster).length === 0) return;
    for (
      const name of [cluster.id || "%", `cluster_${clusters.ids.get(cluster)}`]
    ) {
      addTo(named, keyOf("cluster", titleOf(name)), { number, id });
    }
  });

  function numberOf(kind: string, tag: Tag): number {
    const { id = "" } = tag.attributes;
    if (named.size > 0) {
      const title = textAfter(svg, { end: svg.indexOf(">", tag.end) + 1 });
      const alike = named.get(keyOf(kind, title)) ?? [];
      let at = alike.findIndex((it) => titleOf(it.id) === id);
      if (at < 0 && (kind === "cluster" || !NUMBER.test(id))) at = 0;
      // Each layer draws a thing again, so it goes to the back of the queue.
      if (alike[at]) {
        return alike[alike.push(...alike.splice(at, 1)) - 1].number;
      }
    }
    return kind === "cluster" ? -1 : Number(NUMBER.exec(id)?.[1]) - 1;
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

  let isGraph = false;
  svg = rewriteTags(svg, "g", (tag) => {
    const kind = tag.kind === "open" && KIND.exec(tag.attributes.class)?.[1];
    isGraph ||= kind === "graph";
    const identity = kind && identityOf(kind, numberOf(kind, tag));
    return identity
      ? `${svg.slice(tag.start, tag.end - 1)}${identity}>`
      : undefined;
  });
  // Cairo's SVG has no groups.
  if (!isGraph) return svg;
  const undrawn = isTrue(valueIn(graph.root.attributes, "concentrate"))
    ? edges.flatMap((settings, at) => {
      if (drawn.has(at) || isInvisible(valueIn(settings, "style"))) return [];
      return [[
        ids[tails[at]],
        ids[heads[at]],
        ...[valueIn(settings, "dir")].filter(isDir),
      ]];
    })
    : [];
  const list = undrawn.length > 0
    ? ` data-undrawn="${spellId(JSON.stringify(undrawn))}"`
    : "";
  return svg.replace(
    /<svg\b[^>]*? viewBox="[^"]*"/,
    (root) => root + ROOT_IDENTITY + list,
  );
}

function isInvisible(style: string): boolean {
  return /\binvis/.test(style);
}
