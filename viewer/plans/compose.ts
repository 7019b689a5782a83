// The boxes and links of a view that shows some of a graph's nodes. They come in
// sections, and a section with too many is grouped as an overview would be.
import { GroupTree } from "../../query/overview/group_tree.ts";
import { counted, shorten } from "../../query/overview/naming.ts";
import type { Frame } from "../../query/overview/types.ts";
import type { Graph } from "../graph/graph.ts";
import { type Fitting, planOverview } from "./overview.ts";
import {
  groupOfNode,
  isNode,
  type Plan,
  type PlanBox,
  type PlanLink,
} from "./plan.ts";

/** The most letters of a node's name. */
const LONGEST_NAME = 36;

/** Gathers the boxes of a plan. */
export class Composer {
  readonly boxes: PlanBox[] = [];
  readonly frames: Frame[] = [];
  readonly boxOf: Int32Array;
  /** The folder that most nodes are in, and that their names leave out. */
  readonly folder: string;
  readonly #graph: Graph;
  readonly #open: string[];

  /** `nodes` are all that it will be given, and `open` the ids of open groups. */
  constructor(graph: Graph, nodes: number[], open: string[]) {
    [this.#graph, this.#open] = [graph, open];
    this.boxOf = new Int32Array(graph.size).fill(-1);
    this.folder = commonFolder(
      nodes.slice(0, 200).map((it) => graph.pathOf(it)),
    );
  }

  /** Adds a box. */
  add(box: PlanBox): void {
    for (const node of box.group.nodes) this.boxOf[node] = this.boxes.length;
    this.boxes.push(box);
  }

  /** Adds a node that the view is about. It stands out as a hub does. */
  addChief(node: number): void {
    this.addNode(node);
    const box = this.boxes.pop()!;
    this.boxes.push({ ...box, group: { ...box.group, kind: "hub" } });
  }

  /** Adds a node as a box of its own. */
  addNode(node: number, frame = -1): void {
    const name = this.#graph.pathOf(node);
    const short = name.startsWith(this.folder) &&
      name.slice(this.folder.length);
    const group = groupOfNode(this.#graph, node);
    this.add({
      group,
      note: "",
      frame,
      lines: [shorten(short || name, LONGEST_NAME)],
    });
  }

  /**
   * Adds nodes in at most `room` boxes. `key` keeps its groups' ids from others',
   * and `relink` gives those that are open their links.
   */
  addSection(
    key: string,
    nodes: number[],
    room: number,
    frame = -1,
    relink?: Fitting["relink"],
  ): void {
    if (nodes.length <= room) {
      for (const node of nodes) this.addNode(node, frame);
      return;
    }
    // A group's box has two lines.
    const maxNodes = Math.max(2, Math.round(room / 2));
    const tree = treeOf(this.#graph, nodes, maxNodes);
    const { boxes, frames } = planOverview(tree, this.#open, {
      prefix: `${key}: `,
      relink,
    });
    for (const box of boxes) {
      if (isNode(box.group)) {
        this.addNode(box.group.nodes[0], frame);
        continue;
      }
      const [first, ...rest] = box.lines;
      // Its sections have frames enough, so a folder is named and not framed.
      const within = frames[box.frame]?.name;
      const lines = within && box.group.kind !== "related"
        ? [`${within}/${first}`, ...rest]
        : box.lines;
      this.add({ ...box, lines, frame });
    }
  }

  /** The plan, with a caption that also says what it leaves out. */
  finish(links: PlanLink[], summary: string, rankdir?: string): Plan {
    const { boxes, frames, boxOf, folder } = this;
    const hidden = links.filter(({ drawn }) => !drawn).length;
    const caption = [
      summary,
      hidden ? `${counted(hidden, "lighter edge")} left out.` : "",
      folder && `Paths are from ${shorten(folder, 50)}`,
    ].filter((sentence) => sentence).join(" ");
    return { boxes, frames, boxOf, links, caption, rankdir };
  }
}

/** The latest trees of each graph, since opening a group asks for the same again. */
const trees = /* @__PURE__ */ new WeakMap<
  Graph,
  [key: string, tree: GroupTree][]
>();

function treeOf(graph: Graph, nodes: number[], maxNodes: number): GroupTree {
  const key = `${maxNodes} ${nodes}`, latest = trees.get(graph) ?? [];
  const known = latest.find((entry) => entry[0] === key)?.[1];
  if (known) return known;
  const tree = new GroupTree(graph.facts, { nodes, maxNodes });
  trees.set(graph, [[key, tree], ...latest.slice(0, 7)]);
  return tree;
}

/** The longest folder that most of some paths start with. */
function commonFolder(names: string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) {
    for (let at = 0; (at = name.indexOf("/", at) + 1) > 0;) {
      const folder = name.slice(0, at);
      counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
  }
  let best = "";
  for (const [folder, count] of counts) {
    const isCommon = count > 1 && count > 0.8 * names.length;
    if (isCommon && folder.length > best.length) best = folder;
  }
  return best;
}
