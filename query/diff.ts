import { checkOptionNames } from "../common/check_option_names.ts";
import { show } from "../common/describe.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { bothVersions } from "./diff/both_versions.ts";
import { compare, type Comparison } from "./diff/compare.ts";
import { pairNodes } from "./diff/pair_nodes.ts";
import type { Diff } from "./diff/types.ts";
import { expectSteps } from "./graph/arguments.ts";
import { nameOf, tellingName } from "./names.ts";
import { type EdgeItem, type Outline, outlineOf } from "./outline/outline.ts";
import type { SingleEdge } from "./types.ts";

/** Options of {@linkcode diff}. */
export interface DiffOptions {
  /**
   * How much of what is unchanged the result's `graph` keeps: the nodes within so
   * many edges of a change. With 1, it has the changes and their neighbours.
   *
   * @default {Infinity}
   */
  context?: number;
  /**
   * What makes two nodes the same. With `"auto"` it is their label where ids are
   * made up anew each time, such as `node7` or `0x560c21`, and otherwise their id.
   * Nodes that their labels pair are reported by their new ids.
   *
   * @default {"auto"}
   */
  by?: "auto" | "id" | "label";
}

/**
 * What differs in the meaning of two graphs. Order, spelling, comments, and whether
 * a value is a default or a thing's own make no difference.
 *
 * The result's `graph` shows both versions. What was added is bold and green with
 * a `+`, what was removed dashed and red with a `−`, and what changed dotted and
 * amber with a `~`. Each has its status as a `class`, and the details as a tooltip.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { diff } from "@dotloom/graphviz/query";
 *
 * const { nodes, edges } = diff(
 *   fromDot("digraph { web -> api -> db }"),
 *   fromDot("digraph { api -> cache; web -> api [color=red] }"),
 * );
 * console.log(nodes.added, nodes.removed); // [ "cache" ] [ "db" ]
 * console.log(edges.changed[0].attributes.color.after); // red
 * ```
 */
export function diff(
  before: RootGraph,
  after: RootGraph,
  options: DiffOptions = {},
): Diff {
  const [old, now] = [before, after].map(outlineOf);
  checkOptionNames(options, ["context", "by"]);
  const { context = Infinity, by = "auto" } = options;
  expectSteps("context", context);
  if (by === "auto" || by === "label") pairNodes(old, now, by);
  else if (by !== "id") {
    throw new RangeError(`by must be "auto", "id" or "label", not ${show(by)}`);
  }
  const found = compare(old, now);
  const { header, attributes, nodes, edges, clusters, ranks } = found;
  const lists = [nodes, edges, clusters, ranks].flatMap(Object.values);
  const name = (key: string): string =>
    (now.groups.get(key) ?? old.groups.get(key)!).name;
  return {
    same: [Object.keys(header), Object.keys(attributes), ...lists]
      .every(({ length }) => length === 0),
    header,
    attributes,
    nodes,
    edges: {
      added: edges.added.map(singleEdge),
      removed: edges.removed.map(singleEdge),
      changed: edges.changed
        .map(([{ tail, head }, difference]) => ({ tail, head, ...difference })),
    },
    clusters: {
      added: clusters.added.map(name),
      removed: clusters.removed.map(name),
      changed: clusters.changed.map((it) => ({ ...it, id: name(it.id) })),
    },
    ranks,
    ...namesIn(found, old, now, by === "label" ? nameOf : tellingName),
    graph: bothVersions(old, now, found, context),
  };
}

function namesIn(
  { nodes, edges, ranks }: Comparison,
  before: Outline,
  after: Outline,
  name: typeof nameOf,
): Pick<Diff, "names"> {
  const ids = new Set([
    ...nodes.added,
    ...nodes.removed,
    ...nodes.changed.map(({ id }) => id),
    ...[...edges.added, ...edges.removed, ...edges.changed.map(([it]) => it)]
      .flatMap(({ tail, head }) => [tail, head]),
    ...[...ranks.added, ...ranks.removed].flatMap(({ nodes }) => nodes),
  ]);
  const names = [...ids].map((id) => {
    const { attributes } = after.nodes.get(id) ?? before.nodes.get(id)!;
    return [id, name(id.replace(/ \(old\)'*$/, ""), attributes)];
  }).filter(([id, name]) => name !== id);
  return names.length > 0 ? { names: Object.fromEntries(names) } : {};
}

function singleEdge({ tail, head, attributes }: EdgeItem): SingleEdge {
  return { tail, head, attributes: Object.fromEntries(attributes) };
}
