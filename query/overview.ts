import { checkOptionNames } from "../common/check_option_names.ts";
import { show } from "../common/describe.ts";
import { PALETTE } from "../common/palette.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import type { Pair } from "../model/internal.ts";
import { escapeHtmlText } from "../model/labels/html_escape.ts";
import { HtmlLabel } from "../model/labels/label.ts";
import { Block, newNode } from "./graph/block.ts";
import { asLabel } from "./graph/data_text.ts";
import { Resolved } from "./graph/resolve.ts";
import type { Settings } from "./graph/settings.ts";

import { groupsToOpen } from "./groups_to_open.ts";
import { GroupTree } from "./overview/group_tree.ts";
import { COLORS, penWidthOf, STYLE } from "./overview/style.ts";
import type { View, ViewBox } from "./overview/types.ts";
import { viewOf } from "./overview/view.ts";
import { plainGraphOf } from "./plain_graph.ts";

/** How much `overview` shows. */
export interface OverviewOptions {
  /** The most boxes that it has while no group is open. By default, 40. */
  maxNodes?: number;
  /**
   * The groups to show from inside, beyond that count: each by its id, or by the
   * name on its box. The groups around one open too, as do all around a node.
   */
  open?: Iterable<string>;
}

/** What `overview` gives. */
export interface Overview {
  /** The boxes, and the few edges that carry the structure. */
  graph: RootGraph;
  /** For the id of each box, the ids of the nodes that it stands for. */
  members: Map<string, string[]>;
}

/**
 * A graph of any size as a picture that fits a screen. Each node is in one box:
 * that of its cluster, of the folder in its id or label, or of the nodes that it
 * belongs with by its edges. Edges are counted, and about two for each box are kept.
 *
 * ```ts
 * import { fromEdges, overview } from "@dotloom/graphviz/query";
 *
 * const files = fromEdges({ "ui/a": ["ui/b", "db/x"], "ui/b": ["db/y"] });
 * const { graph, members } = overview(files, { maxNodes: 3 });
 * console.log(members.get("db")); // [ "db/x", "db/y" ]
 * console.log(graph.hasEdge("ui", "db")); // true
 * ```
 */
export function overview(
  graph: RootGraph,
  options: OverviewOptions = {},
): Overview {
  const resolved = new Resolved(graph);
  checkOptionNames(options, ["maxNodes", "open"]);
  const { maxNodes = 40, open = [] } = options;
  if (!(Number.isInteger(maxNodes) && maxNodes > 0 || maxNodes === Infinity)) {
    throw new RangeError(
      `maxNodes must be a whole number from 1, not ${show(maxNodes)}`,
    );
  }
  const tree = new GroupTree(plainGraphOf(resolved), { maxNodes });
  const view = viewOf(tree, groupsToOpen(tree, open));
  return {
    graph: write(view, resolved),
    members: new Map(view.boxes.map(({ group: { id, nodes } }) => [
      id,
      nodes.map((node) => resolved.ids[node]),
    ])),
  };
}

function write(view: View, resolved: Resolved): RootGraph {
  const { boxes, frames, links, rankdir, caption } = view;
  const { id, directed } = resolved.graph;
  const { font, fontSize, noteSize, margin, spacing } = STYLE;
  const labels = new Map(boxes.map((box) => [box.group.id, box]));
  const root = Block.root({ id, directed, strict: false }, (id) => {
    const box = labels.get(id)!;
    const [node, other] = box.group.nodes;
    const own = other === undefined ? resolved.nodeAttributes(node) : undefined;
    return newNode(id, attributesOf(box, own));
  });
  const text: Pair[] = [["fontname", font], ["fontsize", noteSize]];
  root.defaults("Graph", [
    ["look", "clean"],
    ["rankdir", rankdir],
    ...view.isWide ? [["aspect", 1.6] as Pair] : [],
    ["newrank", true],
    ...Object.entries(boxes.length > 32 ? STYLE.tightSpacing : spacing),
    ...text,
  ]);
  root.defaults("Node", [
    ["shape", "box"],
    ["style", "rounded,filled"],
    ["fontname", font],
    ["fontsize", fontSize],
    ["height", 0.4],
    ["fillcolor", COLORS.node[0]],
    ["margin", [margin.x, margin.y].map((it) => (it / 72).toFixed(2)).join()],
  ]);
  root.defaults("Edge", [...text, ["color", PALETTE.edge[0]], [
    "arrowsize",
    0.7,
  ], ...sharedDir(resolved)]);
  const blocks = [root];
  for (const { id, name, parent } of frames) {
    const block = blocks[parent + 1].subgraph(`cluster ${id}`);
    block.defaults("Graph", [
      ["label", new HtmlLabel(bold(escapeHtmlText(name)))],
      ["labeljust", "l"],
      ["style", "rounded"],
      ["color", PALETTE["cluster-line"][0]],
      ["bgcolor", PALETTE.cluster[0]],
    ]);
    blocks.push(block);
  }
  for (const { group, frame } of boxes) blocks[frame + 1].node(group.id);
  for (const link of links) {
    if (!link.drawn) continue;
    const pairs: Pair[] = link.count > 1
      ? [["label", String(link.count)], ["penwidth", penWidthOf(link)]]
      : [];
    if (!link.ranks) pairs.push(["constraint", false]);
    else if (link.span > 1) pairs.push(["minlen", link.span]);
    root.edge(boxes[link.tail].group.id, boxes[link.head].group.id, pairs);
  }
  // Last, or the frames would inherit it.
  root.defaults("Graph", [["label", asLabel(`${caption}\n `)], [
    "labelloc",
    "t",
  ]]);
  return root.graph;
}

/** Doxygen and others turn all their arrows round. */
function sharedDir(resolved: Resolved): Pair[] {
  const dirOf = (edge: number) => resolved.edgeAttributes(edge).get("dir");
  const dir = resolved.tails.length > 0 && dirOf(0);
  return dir && resolved.tails.every((_, edge) => dirOf(edge) === dir)
    ? [["dir", dir]]
    : [];
}

/** The shapes that hold a name in little more room than a box does. */
const SNUG =
  /^(ellipse|oval|egg|\w*(hexa|octa)gon|note|tab|folder|component|cylinder|box3d)$/;

/** A node that stands alone keeps its links, and the colours and shape it has. */
function attributesOf(
  { group: { kind }, lines, note }: ViewBox,
  own?: Settings,
): Pair[] {
  const [first, second] = lines.map(escapeHtmlText);
  const markup = [
    bold(first),
    ...second ? [kind === "related" ? second : bold(second)] : [],
    `<font point-size="${STYLE.noteSize}">${note}</font>`,
  ].join("<br/>");
  const label = note ? new HtmlLabel(markup) : asLabel(lines.join("\n"));
  const pairs: Pair[] = [["label", label]];
  const keep = (keys: RegExp): void => {
    for (const pair of own ?? []) if (keys.test(pair[0])) pairs.push(pair);
  };
  keep(/^(URL|href|target|tooltip|class)$/);
  if (SNUG.test(String(own?.get("shape")))) {
    pairs.push(["shape", own!.get("shape")!], ["style", "filled"]);
  }
  const [fill, line] = COLORS[kind];
  if (own?.get("fillcolor")) keep(/^(fill|font)?color(scheme)?$/);
  else if (own?.get("color") && !own.get("colorscheme")) keep(/^color$/);
  else pairs.push(["fillcolor", fill], ["color", line]);
  return pairs;
}

/** Graphviz takes an empty element for a fault. */
function bold(markup: string): string {
  return `<b>${markup || " "}</b>`;
}
