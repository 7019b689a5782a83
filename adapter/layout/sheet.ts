// Needs: the resolved graph.
// Leaves: a graph that Graphviz "lays out" only to measure it and to draw its
// pieces, with all of them around the origin. It has each real node; an unseen
// node for each different label, which tells that label's size; and for each port
// that an edge uses, a loop from its top left corner to its bottom right one. To
// be drawn, it also has each cluster, and one edge of each look.
//
// The last class of each thing is its number. Its labels and arrows lie far out
// along x, each kind in a zone of its own, so that its markup can be cut by place.
import type { LiteralASTNode } from "../../ast/types.ts";
import { type Anchor, BOX_SIDE } from "../../drawing/types.ts";
import { Clusters } from "../../model/resolve/region.ts";
import {
  type DotSettings,
  type ResolvedDot,
  valueIn,
} from "../../model/resolve/resolve_syntax.ts";
import {
  edgeAttributes,
  nodeAttributes,
} from "../../model/resolve/resolver.ts";
import { NONE } from "../../model/resolve/settings.ts";
import { OF_FRAME } from "./can_draw.ts";
import {
  type Filter,
  OF_LAYOUTS,
  OF_PLACES,
  spellAttributes,
  spellDefaults,
  spellHeader,
  spellId,
  spellSubgraphs,
  spellValue,
} from "./spell.ts";

export interface Sheet {
  dot: string;
  /** What the name of each label's node starts with; its number follows. */
  prefix: string;
  /** For each label's number, whose it is, in Graphviz's words. */
  owners: string[];
  /** The number of each label, by its attribute and then by its owner's number. */
  labels: Record<LabelKind, Map<number, number>>;
  /** The number of each node's ports, by name. */
  ports: Map<number, Map<string, number>>;
  /** For each edge, the number of the one that is drawn for it. */
  samples: number[];
}

/** A label of the graph, a cluster or a node, or one of the four of an edge. */
export type LabelKind = "graph" | "cluster" | "node" | typeof OF_EDGES[number];

const OF_EDGES = ["label", "xlabel", "tailLabel", "headLabel"] as const;

/** What lies in each zone but the one at the origin. */
// deno-fmt-ignore
export const ZONES = new Map<number, Anchor>([
  [-1, "tail"], [1, "head"], [2, "label"], [3, "xlabel"], [4, "tailLabel"], [5, "headLabel"],
]);
export const ZONE_WIDTH = 1e6;

const [TAIL, HEAD, LABEL, XLABEL, TAIL_LABEL, HEAD_LABEL] =
  /* @__PURE__ */ Array.from(
    ZONES.keys(),
    (zone) => `${zone * ZONE_WIDTH},0`,
  );

/** What an edge looks like. All else is its place, its links or users' own data. */
const OF_LOOK = new RegExp(
  "^((fill|(label)?font|pen)?color|colorscheme|style|penwidth|dir|nojustify|" +
    "arrow(head|tail|size)|(x|head|tail)?label|(label)?font(name|size))$",
);
const OF_LINKS = /(URL|href|tooltip|target|^id)$/;
/** In a record's label: a `<` that is not escaped, or an escape that may bring one. */
const NAMES_PORT = /(?<!\\)<|\\[\\NG]/;
const COMPASS = /^([ns][ew]?|[ewc_]|)$/;

const isKept: Filter = (name) => !OF_PLACES.test(name) && name !== "class";
const isOfGraph: Filter = (name) =>
  isKept(name) && !OF_LAYOUTS.test(name) && !OF_FRAME.test(name);

/** `isDrawn`: whether pieces are wanted, and not only sizes. */
export function sheetOf(
  { graph, isDrawn }: { graph: ResolvedDot; isDrawn: boolean },
): Sheet {
  const { root, ids, tails, heads, directed } = graph;
  const arrow = directed ? "->" : "--", labels = new Labels(ids);
  const numbered = (settings: DotSettings, number: number): string =>
    `class=${
      spellValue({
        value: `${valueIn(settings, "class")} ${number}`,
        quoted: true,
      })
    }`;

  let nodes = "", defaults: DotSettings = NONE;
  const hasCells = ids.map((id, node) => {
    const settings = nodeAttributes(graph, node);
    nodes += spellDefaults("node", defaults, graph.nodeDefaults[node], isKept) +
      `${spellId(id)} [${spellAttributes(graph.nodePairs[node], isKept)}` +
      `${numbered(settings, node)}]\n`;
    defaults = graph.nodeDefaults[node];
    labels.add("node", node, settings, "xlabel", `node ${id}`, { N: id });
    const label = settings.get("label")?.value;
    return label?.quoted === "html" ||
      /^M?record$/.test(valueIn(settings, "shape")) &&
        (!label || NAMES_PORT.test(label.value));
  });

  const G = root.id ?? "";
  labels.add("graph", 0, root.attributes, "label", `graph ${G}`, { G, N: "N" });
  const clusters = new Map(new Clusters(root).all.map((it, at) => [it, at]));
  for (const [{ id: G = "", attributes }, at] of clusters) {
    labels.add("cluster", at, attributes, "label", `graph ${G}`, { G, N: "N" });
  }

  const ports: Sheet["ports"] = new Map(), looks = new Map<string, number>();
  let loops = "", loopCount = 0, edges = "";
  /** Whether Graphviz will take the port without a word. */
  function addPort(node: number, port: string): boolean {
    const [name, compass = ""] = splitPort(port);
    if (!name || !hasCells[node]) return COMPASS.test(name);
    if (!ports.has(node)) ports.set(node, new Map());
    if (!ports.get(node)!.has(name)) {
      ports.get(node)!.set(name, ~loopCount);
      const end = `${spellId(ids[node])}:${spellId(name)}`;
      loops += `${end}:nw ${arrow} ${end}:se [class="${~loopCount++}"]\n`;
    }
    return COMPASS.test(compass);
  }
  const shared = new Map<DotSettings, number>();
  const samples = tails.map((tail, edge) => {
    const settings = edgeAttributes(graph, edge), known = shared.get(settings);
    if (known !== undefined) return known;
    const head = heads[edge], [T, H] = [ids[tail], ids[head]];
    const [from, to] = [
      valueIn(settings, "tailport"),
      valueIn(settings, "headport"),
    ];
    const arePlain = [addPort(tail, from), addPort(head, to)].every(Boolean);
    const E = T + (from && `:${from}`) + arrow + H + (to && `:${to}`);
    const names = { T, H, E, N: "N" }, owner = `edge ${T} ${arrow} ${H}`;
    const count = OF_EDGES.filter((kind) =>
      labels.add(kind, edge, settings, kind.toLowerCase(), owner, names)
    ).length;

    let look = spellAttributes(settings, (name) =>
      OF_LOOK.test(name));
    // The outline of a tapered edge is no path that another curve could fill.
    if (valueIn(settings, "style").includes("tapered")) look += 'style="" ';
    // A link, and the ids in it, are one edge's alone.
    const isOwn = !arePlain ||
      /\\[ETH]|<[^>]*\b(href|tooltip|title|id)\s*=/i.test(look) ||
      [...settings.keys()].some((name) =>
        OF_LINKS.test(name) && valueIn(settings, name)
      );
    const key = look + valueIn(settings, "class");
    let sample = isOwn ? undefined : looks.get(key);
    if (sample === undefined) {
      if (!isOwn) looks.set(key, edge);
      else {
        const prefix = valueIn(root.attributes, "id").replace(/.$/s, "$&_");
        const id = `${prefix}edge${edge + 1}`;
        look += spellAttributes(
          settings,
          (name) => OF_LINKS.test(name) || /port$/.test(name),
        );
        if (!valueIn(settings, "id")) {
          look += `id=${spellValue({ value: id, quoted: true })} `;
        }
      }
      edges += `${spellId(T)} ${arrow} ${spellId(H)} [${look}${
        numbered(settings, edge)
      }]\n`;
      sample = edge;
    }
    const isPlain = !isOwn && count === 0 && !from && !to;
    if (isPlain && settings === graph.edgeDefaults[edge]) {
      shared.set(settings, sample);
    }
    return sample;
  });

  const box = [-BOX_SIDE, -BOX_SIDE, BOX_SIDE, BOX_SIDE];
  const dot = [
    spellHeader({ directed, root, strict: false }),
    spellDefaults("graph", NONE, root.attributes, isOfGraph),
    `graph [notranslate=true splines=line lp="${LABEL}" ${
      numbered(root.attributes, 0)
    }]\n`,
    `node [pos="0,0" xlp="${XLABEL}"]\n`,
    nodes,
    spellDefaults("node", defaults, NONE, isKept),
    "node [shape=plain style=invis]\n",
    labels.statements(),
    "edge [style=invis dir=none tailclip=false headclip=false]\n",
    loops,
    isDrawn &&
    spellSubgraphs(root, isOfGraph, (region) => [
      region.id,
      region.isCluster
        ? `graph [bb="${box}" ${
          numbered(region.attributes, clusters.get(region)!)
        }]`
        : "",
    ]),
    `edge [style="" dir="" pos="s,${TAIL} e,${HEAD} -3,0 -1,0 1,0 3,0" lp="${LABEL}" ` +
    `xlp="${XLABEL}" tail_lp="${TAIL_LABEL}" head_lp="${HEAD_LABEL}"]\n`,
    isDrawn && edges,
    "}",
  ].filter(Boolean).join("");
  const { prefix, owners, numbers } = labels;
  return { dot, prefix, owners, labels: numbers, ports, samples };
}

/** A port's name and its compass point, as far as an edge gives them. */
export function splitPort(port = ""): string[] {
  const colon = port.indexOf(":");
  return colon < 0 ? [port] : [port.slice(0, colon), port.slice(colon + 1)];
}

/** The different labels of a graph, other than those inside its nodes. */
class Labels {
  prefix = "label";
  readonly owners: string[] = [];
  readonly numbers = Object.fromEntries(
    ["graph", "cluster", "node", ...OF_EDGES].map((kind) => [kind, new Map()]),
  ) as Sheet["labels"];
  readonly #texts = new Map<string, number>();

  constructor(ids: string[]) {
    for (const id of ids) while (id.startsWith(this.prefix)) this.prefix += "_";
  }

  /** Notes the label `key` of a thing, and says whether it has one. */
  add(
    kind: LabelKind,
    thing: number,
    settings: DotSettings,
    key: string,
    owner: string,
    names: Record<string, string>,
  ): boolean {
    if (!valueIn(settings, key)) return false;
    let text = `label=${spellValue(filledIn(settings.get(key)!.value, names))}`;
    for (const name of ["fontname", "fontsize"]) {
      const font =
        /^(head|tail)/.test(key) && valueIn(settings, `label${name}`) ||
        valueIn(settings, name);
      if (font) text += ` ${name}=${spellValue({ value: font, quoted: true })}`;
    }
    if (!this.#texts.has(text)) {
      this.#texts.set(text, this.owners.push(owner) - 1);
    }
    this.numbers[kind].set(thing, this.#texts.get(text)!);
    return true;
  }

  /** Their nodes, which are numbered from -1 downward. */
  statements(): string {
    return Array.from(
      this.#texts,
      ([text, i]) => `${this.prefix}${i} [${text} class="${~i}"]\n`,
    )
      .join("");
  }
}

/** A label with names in place of escapes such as `\N`. */
function filledIn(
  label: LiteralASTNode,
  names: Record<string, string>,
): LiteralASTNode {
  if (!label.value.includes("\\")) return label;
  const value = label.value.replace(/\\(.)/gs, (escape, letter) => {
    if (!Object.hasOwn(names, letter)) return escape;
    return label.quoted === "html"
      ? names[letter].replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
      : names[letter];
  });
  return { ...label, value };
}
