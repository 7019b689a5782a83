// Needs: the flattened graph, and Graphviz's xdot of its probe.
// Leaves: the graph as a layout engine gets it, and the outline of each node.
import type {
  Port,
  RankGroup,
  Size,
  SizedEdge,
  SizedGraph,
} from "../../layout/types.ts";
import { type ResolvedObject, type Settings, valueOf } from "./resolve.ts";
import { type FlatGraph, flatten, inForce } from "./flatten.ts";
import { crossing, readOutline } from "../../drawing/contour.ts";
import type { Contour } from "../../drawing/types.ts";
import { NUMBER, portOf, type Probe } from "./probe.ts";

/** What Graphviz wrote of a probe. */
export interface Measures {
  xdot: string;
  warnings: string[];
}

export interface Sized {
  graph: SizedGraph;
  outlines: Contour[];
}

const POINTS_PER_INCH = 72;

export function sizeGraph(
  flat: FlatGraph,
  probe: Probe,
  { xdot, warnings }: Measures,
): Sized {
  const measured = flatten(xdot);
  const sizes: Size[] = [], outlines: Contour[] = [], cells: Port[] = [];
  for (const node of measured.nodes) {
    const i = Number(valueOf(node, NUMBER));
    const [width, height] = ["width", "height"].map((side) =>
      Math.round(Number(valueOf(node, side)) * POINTS_PER_INCH * 100) / 100
    );
    sizes[i] = { width, height };
    if (i >= flat.nodes.length) continue;
    outlines[i] = readOutline(valueOf(node, "_draw_"), sizes[i]);
  }
  for (const loop of measured.edges) {
    const numbers = valueOf(loop, "pos").split(/[\s,]+/).map(Number);
    const [left, top] = numbers, [right, bottom] = numbers.slice(-2);
    cells[Number(valueOf(loop, NUMBER))] = {
      x: (left + right) / 2,
      y: -(top + bottom) / 2,
      width: Math.abs(right - left),
      height: Math.abs(top - bottom),
    };
  }

  const index = new Map(flat.nodes.map(({ name }, i) => [name, i]));
  const said = new Set(warnings.flatMap((warning) => warning.split("\n")));
  function portAt(node: string, [name, point]: string[]): Port | undefined {
    const cell = cells[probe.ports.get(node)?.get(name) ?? -1];
    const isKnown = cell?.width! > 0 && cell.height! > 0 &&
      !said.has(`node ${node}, port ${name} unrecognized`);
    if (isKnown) return compassOn(cell as Port & Size, point) ?? cell;
    return compassOn(
      { x: 0, y: 0, ...outlines[index.get(node)!] },
      name || point,
    );
  }
  const records = new Map<Settings, Record<string, string>>();
  function attributesOf(thing: ResolvedObject): Record<string, string> {
    const settings = inForce(thing);
    let record = records.get(settings);
    if (!record) {
      record = Object.fromEntries(
        Array.from(settings, ([name, { value }]) => [name, value.value]),
      );
      if (settings === thing.inherited) records.set(settings, record);
    }
    return record;
  }
  const labelOf = (thing: ResolvedObject, key: string): Size | undefined =>
    sizes[flat.nodes.length + (probe.labels.get(thing)?.[key] ?? NaN)];

  const graph: SizedGraph = {
    directed: flat.directed,
    attributes: attributesOf(flat.root),
    nodes: flat.nodes.map((node, i) =>
      defined({
        id: node.name,
        ...sizes[i],
        cluster: flat.clusterOfNode.get(node.name),
        xlabel: labelOf(node, "xlabel"),
        attributes: attributesOf(node),
      })
    ),
    edges: flat.edges.map((edge): SizedEdge => {
      const { tail, head } = edge, attributes = attributesOf(edge);
      const isPlain = !attributes.tailport && !attributes.headport &&
        !probe.labels.has(edge);
      return isPlain ? { tail, head, attributes } : defined({
        tail,
        head,
        tailPort: portAt(tail, portOf(edge, "tail")),
        headPort: portAt(head, portOf(edge, "head")),
        label: labelOf(edge, "label"),
        xlabel: labelOf(edge, "xlabel"),
        tailLabel: labelOf(edge, "taillabel"),
        headLabel: labelOf(edge, "headlabel"),
        attributes,
      });
    }),
    clusters: Array.from(flat.clusters, ([scope, cluster]) =>
      defined({
        ...cluster,
        label: labelOf(scope, "label"),
        attributes: attributesOf(scope),
      })),
    ranks: rankGroups(flat),
  };
  return { graph, outlines };
}

/** The groups that `rank` makes. A subgraph inherits it from those around. */
export function rankGroups({ scopes, clusters }: FlatGraph): RankGroup[] {
  return scopes.slice(1).flatMap((scope) => {
    const rank = valueOf(scope, "rank") as RankGroup["rank"];
    const isOwn = scope.own.has("rank") || !clusters.has(scope);
    return isOwn && /^(same|min|source|max|sink)$/.test(rank)
      ? [{ rank, nodes: [...scope.members] }]
      : [];
  });
}

/** The compass point of an outline whose centre is at `x` and `y`. */
function compassOn(
  outline: Contour & Port,
  name: string | undefined,
): Port | undefined {
  if (!name || !/^([ns][ew]?|[ew])$/.test(name)) return undefined;
  const across = Number(name.includes("e")) - Number(name.includes("w"));
  const down = Number(name.includes("s")) - Number(name.includes("n"));
  const { width, height, isEllipse, corners } = outline;
  const corner = { x: across * width / 2, y: down * height / 2 };
  const { x, y } = isEllipse || corners
    ? crossing(outline, { x: 0, y: 0 }, corner)
    : corner;
  const compass = name as Port["compass"];
  return { x: outline.x + x, y: outline.y + y, compass };
}

/** The object without its undefined fields. */
function defined<Fields extends object>(fields: Fields): Fields {
  for (const key in fields) if (fields[key] === undefined) delete fields[key];
  return fields;
}
