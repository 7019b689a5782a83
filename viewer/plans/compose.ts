// The boxes and links of a view that shows some of a graph's nodes. They come in
// sections, and a section with too many is grouped as an overview would be.
import { GroupTree } from "../../query/overview/group_tree.ts";
import { linksBetween } from "../../query/overview/links.ts";
import { counted, shorten } from "../../query/overview/naming.ts";
import type { Frame, Group, ViewBox } from "../../query/overview/types.ts";
import { viewOf } from "../../query/overview/view.ts";
import type { Graph } from "../graph/graph.ts";
import { groupOfNode, isNode, type PlanLink } from "./plan.ts";

/** The most letters of a node's name. */
const LONGEST_NAME = 36;

/** Gathers the boxes of a plan. */
export class Composer {
  readonly boxes: ViewBox[] = [];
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
      nodes.slice(0, 200).map((it) => graph.nameOf(it)),
    );
  }

  /** Adds a box. */
  add(group: Group, note = "", frame = -1, lines = [group.name]): void {
    for (const node of group.nodes) this.boxOf[node] = this.boxes.length;
    this.boxes.push({ group, lines, note, frame });
  }

  /** Adds a node as a box of its own. */
  addNode(node: number, frame = -1): void {
    const name = this.#graph.nameOf(node);
    const short = name.startsWith(this.folder) &&
      name.slice(this.folder.length);
    const group = groupOfNode(this.#graph, node);
    this.add(group, "", frame, [shorten(short || name, LONGEST_NAME)]);
  }

  /** Adds nodes in at most `room` boxes. `key` keeps its groups' ids from others'. */
  addSection(key: string, nodes: number[], room: number, frame = -1): void {
    if (nodes.length <= room) {
      for (const node of nodes) this.addNode(node, frame);
      return;
    }
    // A group's box has two lines.
    const maxNodes = Math.max(2, Math.round(room / 2));
    const tree = new GroupTree(this.#graph.facts, { nodes, maxNodes });
    const prefix = `${key}: `;
    const open = this.#open.flatMap((id) =>
      id.startsWith(prefix) && tree.find(id.slice(prefix.length)) || []
    );
    const { boxes, frames } = viewOf(tree, open);
    const first = this.frames.length;
    const placeOf = (at: number) => at < 0 ? frame : first + at;
    const own = (group: Group): Group =>
      isNode(group)
        ? { ...group, kind: "node" }
        : { ...group, id: prefix + group.id };
    for (const { id, name, parent, group } of frames) {
      this.frames.push({
        id: prefix + id,
        name,
        parent: placeOf(parent),
        group: group && own(group),
      });
    }
    for (const { group, lines, note, frame } of boxes) {
      this.add(own(group), isNode(group) ? "" : note, placeOf(frame), lines);
    }
  }

  /** A link for the edges from each box to each other, and for a node's loops. */
  allLinks(edges: number[]): PlanLink[] {
    const { boxes, boxOf } = this, { tails, heads, directed } = this.#graph;
    const counts = new Map<number, number>();
    for (const edge of edges) {
      let [tail, head] = [boxOf[tails[edge]], boxOf[heads[edge]]];
      if (tail === head && !isNode(boxes[tail].group)) continue;
      if (!directed && tail > head) [tail, head] = [head, tail];
      const key = tail * boxes.length + head;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return Array.from(counts, ([key, count]) => ({
      tail: Math.floor(key / boxes.length),
      head: key % boxes.length,
      count,
      drawn: true,
      ranks: true,
    }));
  }

  /** The same while they are few. Of more, those that carry the structure are drawn. */
  fewLinks(edges: number[]): PlanLink[] {
    const all = this.allLinks(edges);
    if (all.length <= Math.max(12, 2.5 * this.boxes.length)) return all;
    const { directed, tails, heads } = this.#graph;
    const ends = (of: Int32Array) => edges.map((edge) => of[edge]);
    return linksBetween(
      { directed, tails: ends(tails), heads: ends(heads) },
      this.boxOf,
      this.boxes.length,
    );
  }

  /** The sentences of a caption, and what the view leaves out. */
  caption(links: PlanLink[], ...sentences: string[]): string {
    const hidden = links.filter(({ drawn }) => !drawn).length;
    return [
      ...sentences,
      hidden ? `${counted(hidden, "lighter edge")} left out.` : "",
      this.folder && `Names leave out ${shorten(this.folder, 50)}`,
    ].filter((sentence) => sentence).join(" ");
  }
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
    const isCommon = count > 1 && count > 0.6 * names.length;
    if (isCommon && folder.length > best.length) best = folder;
  }
  return best;
}
