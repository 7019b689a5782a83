// A graph's nodes in groups within groups, each few enough to show at once. A
// group is split when its parts are first asked for.
import { Adjacency } from "../algorithms/adjacency.ts";
import { bundle, upTo, type Weighted } from "../algorithms/bundle.ts";
import { type Entry, Folders, innermost, nodesIn, sizeOf } from "./folders.ts";

import { namer } from "./chiefs.ts";
import { relate } from "./relate.ts";
import { type Item, roomIn, sharedRoom } from "./room.ts";
import { spread } from "./spread.ts";
import type { Group, PlainGraph } from "./types.ts";
import { findUnits } from "./units.ts";

export interface GroupTreeOptions {
  /** How many parts the root may have. By default, 40. */
  maxNodes?: number;
  /** The nodes to group. By default, all. */
  nodes?: readonly number[];
}

interface Branch extends Group {
  readonly entries: Entry[];
  readonly depth: number;
  parts?: Branch[];
}

export class GroupTree {
  readonly graph: PlainGraph;
  readonly adjacency: Adjacency;
  readonly root: Group;
  readonly #maxNodes: number;
  readonly #folders: Folders;
  readonly #numbers = new Map<string, number>();
  /** Scratch space: the item of each node of the group being split, or -1. */
  readonly #itemOf: Int32Array;

  constructor(graph: PlainGraph, options: GroupTreeOptions = {}) {
    const { ids, tails, heads, directed } = this.graph = graph;
    const { maxNodes = 40, nodes = upTo(ids.length) } = options;
    ids.forEach((id, node) => this.#numbers.set(id, node));
    this.adjacency = new Adjacency(ids.length, tails, heads, directed);
    this.#maxNodes = maxNodes;
    this.#itemOf = new Int32Array(ids.length).fill(-1);
    this.#folders = new Folders(graph, nodes, (id) => this.#numbers.has(id));
    const { root } = this.#folders;
    const branch: Branch = {
      id: root.id,
      kind: "folder",
      name: root.size > 1 ? this.#folders.nameOf(root, undefined) : "",
      nodes: nodesIn([root]),
      parent: undefined,
      within: "",
      entries: [root],
      depth: 0,
    };
    this.root = branch;
  }

  /** The groups that show when one is opened. A node has none. */
  partsOf(group: Group): readonly Group[] {
    const branch = group as Branch;
    if (group.parent && group.nodes.length === 1) return [];
    return branch.parts ??= this.#split(branch);
  }

  /** The groups around a node, from a part of the root down to its own. */
  pathTo(node: number): Group[] {
    const path: Group[] = [];
    for (let group: Group | undefined = this.root; group;) {
      group = this.partsOf(group).find(({ nodes }) => nodes.includes(node));
      if (group) path.push(group);
    }
    return path;
  }

  /**
   * The group with an id. For a folder that is no box, it is the group among whose
   * parts that folder's show. For a related group of another `maxNodes`, or of the
   * graph before an edit, it is the one most like it.
   */
  find(id: string): Group | undefined {
    const known = (id: string): Entry | undefined =>
      this.#numbers.get(id) ?? this.#folders.byId.get(id);
    const [, chief = id, others] = known(id) === undefined &&
        /^(.*) \+(\d+)'*$/s.exec(id) || [];
    const entry = known(chief);
    if (entry === undefined) return undefined;
    const nodes = nodesIn([entry]);
    const path = this.pathTo(nodes[0]);
    const exact = path.find((group) => group.id === id);
    if (exact || path.length === 0) return exact;
    if (others) {
      const miss = ({ nodes }: Group): number =>
        Math.abs(nodes.length - 1 - Number(others));
      return path.filter(({ kind }) => kind === "related")
        .sort((a, b) => miss(a) - miss(b))[0];
    }
    return path.findLast((group) => {
      const held = new Set(group.nodes);
      return nodes.every((node) => held.has(node));
    }) ?? this.root;
  }

  #split(parent: Branch): Branch[] {
    const { depth, nodes: { length: size } } = parent;
    if (size === 0) return [];
    const folders = this.#folders;
    const own = roomIn({ size, depth }, {
      size: this.root.nodes.length,
      folders: folders.byId.size,
      maxNodes: this.#maxNodes,
    });
    const { entries, members, frames, base } = spread(
      parent.entries,
      folders,
      own,
    );
    const { graph, uses, users } = this.#graphOf(members);
    const items = entries.map((entry, at): Item => ({
      name: folders.nameOf(entry, frames[at] ?? base),
      size: sizeOf(entry),
      uses: uses[at],
      users: users[at],
      within: frames[at] ? folders.nameOf(frames[at], base) : "",
    }));
    const branchOf = (box: number[], chief = box[0]): Branch => {
      const entry = innermost(entries[chief]);
      const isNode = typeof entry === "number";
      const held = box.map((at) => entries[at]);
      return {
        id: isNode ? this.graph.ids[entry] : entry.id,
        kind: isNode ? "node" : "folder",
        name: items[chief].name,
        nodes: nodesIn(held),
        parent,
        within: items[chief].within,
        entries: held,
        depth: depth + 1,
      };
    };
    const room = sharedRoom({ size, depth }, items, own);
    if (!room) return entries.map((_, at) => branchOf([at]));

    const units = findUnits(graph, items, room);
    const nameForChiefs = namer(graph, items, units);
    return relate(graph, items, units, room).map((box): Branch => {
      const [first, last] = [box.items[0], box.items.at(-1)!];
      if (first === last) {
        const branch = branchOf(box.items);
        return units.hubs.has(first) ? { ...branch, kind: "hub" } : branch;
      }
      const { chief, name } = box.isRun
        ? { chief: first, name: `${items[first].name} – ${items[last].name}` }
        : nameForChiefs(box.items);
      const branch = branchOf(box.items, chief);
      let id = `${branch.id} +${branch.nodes.length - 1}`;
      while (this.#numbers.has(id) || folders.byId.has(id)) id += "'";
      return { ...branch, id, kind: "related", name };
    }).sort((a, b) => a.nodes[0] - b.nodes[0]);
  }

  /** The edges among sets of nodes, and how many leave and reach each set. */
  #graphOf(
    members: number[][],
  ): { graph: Weighted; uses: Int32Array; users: Int32Array } {
    const { out, in: into, directed } = this.adjacency;
    const { length } = members;
    const itemOf = this.#itemOf;
    members.forEach((nodes, at) => nodes.forEach((node) => itemOf[node] = at));
    const [tails, heads]: number[][] = [[], []];
    const [uses, users] = [out, into].map(({ starts, others }, isIn) => {
      const counts = new Int32Array(length);
      members.forEach((nodes, item) => {
        for (const node of nodes) {
          for (let at = starts[node]; at < starts[node + 1]; at++) {
            const other = itemOf[others[at]];
            if (other === item) continue;
            counts[item]++;
            if (isIn || other < (directed ? 0 : item)) continue;
            tails.push(item);
            heads.push(other);
          }
        }
      });
      return counts;
    });
    for (const nodes of members) for (const node of nodes) itemOf[node] = -1;
    const graph = bundle({ directed, tails, heads }, upTo(length), length);
    return { graph, uses, users };
  }
}
