// Needs: the flattened graph.
// Leaves: a graph that Graphviz "lays out" only to measure it, with every node
// at the origin. It has each real node; a bare node for each different label of
// an edge or a cluster; and for each port that an edge uses, a loop from its
// top left corner to its bottom right one.
import {
  type ResolvedObject,
  setting,
  type Settings,
  valueOf,
} from "./resolve.ts";
import type { FlatEdge, FlatGraph } from "./flatten.ts";
import {
  spellAttributes,
  spellDefaults,
  spellHeader,
  spellId,
  spellValue,
} from "./spell.ts";

export interface Probe {
  dot: string;
  /** What the name of each label's node starts with; its number follows. */
  prefix: string;
  /** For each label's number, whose it is, in Graphviz's words. */
  owners: string[];
  /** The number of each thing's labels, by attribute. */
  labels: Map<ResolvedObject, Record<string, number>>;
  /** The number of each node's ports, by name. */
  ports: Map<string, Map<string, number>>;
}

/** The attribute that numbers the probe's nodes, and its loops. */
export const NUMBER = "number";

const OF_GRAPH = /^(rankdir|charset|(image|font)path|dpi|resolution|quantum)$/;
const OF_NODE = new RegExp(
  "^(label|shape(file)?|width|height|fixedsize|font(name|size)|margin|sides|" +
    "skew|distortion|orientation|regular|peripheries|image(scale)?|nojustify)$",
);

export function makeProbe(graph: FlatGraph): Probe {
  const { root, nodes, edges, directed } = graph;
  const arrow = directed ? "->" : "--";
  const wanted = (name: string): boolean => OF_NODE.test(name);
  const real: string[] = [];
  let defaults: Settings | undefined, prefix = "label";
  nodes.forEach(({ name, inherited, own }, i) => {
    while (name.startsWith(prefix)) prefix += "_";
    real.push(
      spellDefaults("node", defaults, inherited, wanted),
      `${spellId(name)} [${spellAttributes(own, wanted)}${NUMBER}=${i}]\n`,
    );
    defaults = inherited;
  });

  const numbers = new Map<string, number>(), owners: string[] = [];
  const labels: Probe["labels"] = new Map();
  function addLabel(
    thing: ResolvedObject,
    key: string,
    owner: string,
    names: Record<string, string>,
  ): void {
    const label = setting(thing, key)?.value;
    if (!label) return;
    const value = fillIn(label.value, label.quoted === "html", names);
    let text = `label=${spellValue({ ...label, value })}`;
    for (const name of ["fontname", "fontsize"]) {
      const font =
        (/^(head|tail)/.test(key) && setting(thing, `label${name}`)) ||
        setting(thing, name);
      if (font) text += ` ${name}=${spellValue(font.value)}`;
    }
    if (!numbers.has(text)) numbers.set(text, owners.push(owner) - 1);
    labels.set(thing, { ...labels.get(thing), [key]: numbers.get(text)! });
  }
  for (const node of nodes) {
    addLabel(node, "xlabel", `node ${node.name}`, { N: node.name });
  }
  for (const cluster of graph.clusters.keys()) {
    const { name = "" } = cluster;
    addLabel(cluster, "label", `graph ${name}`, { G: name, N: "N" });
  }
  for (const edge of edges) {
    for (const key of ["label", "xlabel", "taillabel", "headlabel"]) {
      if (!setting(edge, key)) continue;
      const { tail: T, head: H } = edge;
      const [from, to] = ["tailport", "headport"].map((port) =>
        valueOf(edge, port).replace(/^(?=.)/s, ":")
      );
      const E = T + from + arrow + H + to;
      addLabel(edge, key, `edge ${T} ${arrow} ${H}`, { T, H, E, N: "N" });
    }
  }

  const ports: Probe["ports"] = new Map();
  const loops: string[] = [];
  const byName = new Map(nodes.map((node) => [node.name, node]));
  for (const edge of edges) {
    for (const end of ["tail", "head"] as const) {
      const [port] = portOf(edge, end), node = edge[end];
      if (!port || !hasCells(byName.get(node)!)) continue;
      const known = ports.get(node) ?? new Map<string, number>();
      if (known.has(port)) continue;
      ports.set(node, known.set(port, loops.length));
      const [from, to] = ["nw", "se"].map((corner) =>
        `${spellId(node)}:${spellId(port)}:${corner}`
      );
      loops.push(`${from} ${arrow} ${to} [${NUMBER}=${loops.length}]\n`);
    }
  }

  const dot = [
    spellHeader({ ...graph, strict: false }),
    `graph [${spellAttributes(root.own, (name) => OF_GRAPH.test(name))}`,
    'notranslate=true splines=line]\nnode [pos="0,0"]\nedge [dir=none]\n',
    ...[...numbers].map(([text, i]) =>
      `${prefix}${i} [shape=plain ${text} ${NUMBER}=${nodes.length + i}]\n`
    ),
    real.join(""),
    loops.join(""),
    "}",
  ].join("");
  return { dot, prefix, owners, labels, ports };
}

/** The port's name and its compass point, as far as the edge gives them. */
export function portOf(edge: FlatEdge, end: "tail" | "head"): string[] {
  const text = valueOf(edge, end === "tail" ? "tailport" : "headport");
  const colon = text.indexOf(":");
  return colon < 0 ? [text] : [text.slice(0, colon), text.slice(colon + 1)];
}

function hasCells(node: ResolvedObject): boolean {
  return /^M?record$/.test(valueOf(node, "shape")) ||
    setting(node, "label")?.value.quoted === "html";
}

/** A label with names in place of escapes such as `\N`. */
function fillIn(
  label: string,
  isHtml: boolean,
  names: Record<string, string>,
): string {
  return label.replace(/\\(.)/gs, (escape, letter) => {
    if (!Object.hasOwn(names, letter)) return escape;
    return isHtml
      ? names[letter].replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      : names[letter];
  });
}
