import { isDir } from "../../drawing/identity.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import { Clusters } from "../../model/resolve/region.ts";
import {
  type DotSettings,
  isInvisible,
  type ResolvedDot,
  resolveDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import {
  edgeAttributes,
  nodeAttributes,
} from "../../model/resolve/resolver.ts";
import { labelLines, nameOf } from "../../query/names.ts";
import type { Facts } from "../../viewer/graph/facts.ts";
import { unsized } from "../layout/unsized.ts";

/** The attributes that steer the layout of a graph, and the course of an edge. */
const OF_LAYOUT =
  /^(rankdir|(node|rank)sep|splines|compound|concentrate|newrank|ordering|aspect)$/;
const OF_COURSE =
  /^(constraint|minlen|weight|(l|same)(head|tail)|(head|tail)port)$/;

/** What the viewer is told of the graph that `dot` states. */
export function factsOf(dot: string): Facts {
  return factsIn(resolveDot(dot));
}

/**
 * The same for a resolved graph. What is invisible only steers the layout, and is
 * left out. `samples` has an entry for each of the graph's edges.
 */
export function factsIn(graph: ResolvedDot, samples?: number[]): Facts {
  const clusters = new Clusters(graph.root);
  const places = new Map(clusters.all.map((cluster, at) => [cluster, at]));
  const [ids, names]: string[][] = [[], []];
  const [tails, heads, clusterOf, kept, twoWay]: number[][] = [
    [],
    [],
    [],
    [],
    [],
  ];
  const [labels, edgeLabels, dirs]: Record<number, string>[] = [{}, {}, {}];
  const attributes: Record<string, string>[] = [];
  const numbers = graph.ids.map((id, node) => {
    const settings = nodeAttributes(graph, node);
    if (isInvisible(settings)) return -1;
    const lookup = lookupOf(settings), lines = labelLines(id, lookup);
    const text = [
      ...lines.length > 0 ? lines : [id],
      ...linesOf(settings, "xlabel"),
    ].join("\n");
    const line = lines.join(" ");
    if (text !== id) labels[ids.length] = text;
    names.push(
      !hasCells(settings) && line && line.length <= 40 &&
        !/[./_-]$/.test(lines[0])
        ? line
        : nameOf(id, lookup),
    );
    clusterOf.push(places.get(clusters.of(node)[0]) ?? -1);
    attributes.push(listed(settings, lines));
    return ids.push(id) - 1;
  });
  const courses: Record<number, Record<string, string>> = {};
  const isLaidOutAnew = !!samples || clusters.all.length > 0;
  const usual = graph.directed ? "forward" : "none";
  graph.tails.forEach((from, edge) => {
    const settings = edgeAttributes(graph, edge);
    const [tail, head] = [numbers[from], numbers[graph.heads[edge]]];
    if (tail < 0 || head < 0 || isInvisible(settings)) return;
    const label = ["label", "xlabel", "taillabel", "headlabel"]
      .flatMap((key) => linesOf(settings, key)).join("\n");
    const dir = valueIn(settings, "dir");
    if (label) edgeLabels[tails.length] = label;
    if (isDir(dir) && dir !== usual) dirs[tails.length] = dir;
    if (valueIn(settings, "directed") === "false") twoWay.push(tails.length);
    const course = isLaidOutAnew && picked(settings, OF_COURSE);
    if (course) courses[tails.length] = course;
    if (samples) kept.push(samples[edge]);
    tails.push(tail);
    heads.push(head);
  });
  return {
    directed: graph.directed,
    ids,
    names: names.some((name, node) => name !== ids[node]) ? names : undefined,
    labels,
    attributes,
    tails,
    heads,
    edgeLabels,
    dirs,
    twoWay,
    clusterOf,
    clusters: clusters.all.map((cluster) => {
      const { attributes, inherited } = cluster;
      const isOwn = attributes.get("label") !== inherited.get("label");
      return {
        id: clusters.ids.get(cluster)!,
        name: isOwn ? nameOf("", lookupOf(attributes)) : "",
        parent: places.get(clusters.around(cluster)!) ?? -1,
      };
    }),
    steering: isLaidOutAnew
      ? {
        graph: picked(graph.root.attributes, OF_LAYOUT) ?? {},
        edges: courses,
        ranks: unsized(graph).ranks!,
      }
      : undefined,
    samples: samples && kept,
  };
}

function picked(
  settings: DotSettings,
  names: RegExp,
): Record<string, string> | undefined {
  const keys = [...settings.keys()].filter((key) => names.test(key));
  return keys.length > 0
    ? Object.fromEntries(keys.map((key) => [key, valueIn(settings, key)]))
    : undefined;
}

function hasCells(settings: DotSettings): boolean {
  return /^m?record$/i.test(valueIn(settings, "shape")) ||
    settings.get("label")?.value.quoted === "html";
}

/** The attributes as a model has them, with the one called `label` in that role. */
function lookupOf(
  settings: DotSettings,
  label = "label",
): Parameters<typeof nameOf>[1] {
  return {
    get(key): string | HtmlLabel | undefined {
      if (label !== "label" && key !== "label") return undefined;
      const { value, quoted } =
        settings.get(key === "label" ? label : key)?.value ?? {};
      return quoted === "html" ? new HtmlLabel(value!) : value;
    },
  };
}

function linesOf(settings: DotSettings, key: string): string[] {
  return settings.has(key) ? labelLines("", lookupOf(settings, key)) : [];
}

/** A node's attributes for people: a table's cells, and not its markup. */
function listed(
  settings: DotSettings,
  lines: string[],
): Record<string, string> {
  const entries = Array.from(settings, ([key, { value: { value } }]) => [
    key,
    key === "label" && hasCells(settings)
      ? lines.join("\n")
      : withoutImages(value),
  ]);
  // Graphviz writes `\N` as the label of every node that has none.
  return Object.fromEntries(
    entries.filter(([key, value]) => key !== "label" || value !== "\\N"),
  );
}

/** The picture holds each image already. */
function withoutImages(value: string): string {
  return value.replace(/(\bdata:image\/[^,]*,[^"'<>]{20})[^"'<>]+/gi, "$1…");
}
