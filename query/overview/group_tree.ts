// A graph's nodes in groups within groups, each few enough to show at once. A
// group is split when its parts are first asked for.
import { Adjacency } from "../algorithms/adjacency.ts";
import { bundle, upTo, type Weighted } from "../algorithms/bundle.ts";
import {
  type Entry,
  type Folder,
  Folders,
  innermost,
  nodesIn,
  sizeOf,
} from "./folders.ts";
import { nameOfGroup } from "./naming.ts";
import { gather, type Item, relate } from "./relate.ts";
import type { Group, PlainGraph } from "./types.ts";

export interface GroupTreeOptions {
  /** How many parts the root may have. By default, 40. */
  maxNodes?: number;
  /** The nodes to group. By default, all. */
  nodes?: readonly number[];
}

/** How many parts any other group may have, and how many when some must share. */
const INSIDE = { most: 26, shared: 18 };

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
    const most = depth ? INSIDE.most : this.#maxNodes;
    const boxes = depth
      ? INSIDE.shared
      : Math.max(Math.min(most, 12), Math.ceil(0.7 * most));
    // Each opening but the first divides by four, so five reach any of 10,000.
    const scale = Math.max(1, this.root.nodes.length / 1e4);
    const reach = Math.floor(scale * INSIDE.most * 4 ** (4 - depth));
    const showsAll = size <= (depth ? 10 : most) || depth > 4 && size <= most;
    const largest = showsAll
      ? 1
      : Math.min(Math.max(reach, INSIDE.most), size * 2 / 3);
    const { entries, frames, base } = this.#spread(parent, largest, most);
    const members = entries.map((entry) => nodesIn([entry]));
    const { graph, degrees } = this.#graphOf(members);
    const items = entries.map((entry, at): Item => ({
      name: this.#folders.nameOf(entry, frames[at] ?? base),
      size: sizeOf(entry),
      degree: degrees[at],
      within: frames[at] ? this.#folders.nameOf(frames[at], base) : "",
    }));
    const related = entries.length <= most
      ? { boxes: entries.map((_, at) => [at]), hubs: new Set() }
      : relate(graph, items, { boxes, largest });
    return related.boxes.map((box): Branch => {
      const chief = innermost(entries[box[0]]);
      const isNode = typeof chief === "number";
      const nodes = box.flatMap((at) => members[at]).sort((a, b) => a - b);
      const { name, within } = items[box[0]];
      const part = {
        id: isNode ? this.graph.ids[chief] : chief.id,
        name,
        nodes,
        parent,
        within: box.every((at) => items[at].within === within) ? within : "",
        entries: box.map((at) => entries[at]),
        depth: depth + 1,
      };
      if (box.length === 1) {
        const isHub = related.hubs.has(box[0]);
        return { ...part, kind: isHub ? "hub" : isNode ? "node" : "folder" };
      }
      let id = `${part.id} +${nodes.length - 1}`;
      while (this.#numbers.has(id) || this.#folders.byId.has(id)) id += "'";
      const names = box.map((at) => items[at].name);
      return { ...part, id, kind: "related", name: nameOfGroup(names) };
    }).sort((a, b) => a.nodes[0] - b.nodes[0]);
  }

  /**
   * A group's entries, with the contents of the folders that are too large in
   * their place; the frame of each; and the folder that all are in.
   */
  #spread(
    group: Branch,
    largest: number,
    most: number,
  ): { entries: Entry[]; frames: (Folder | undefined)[]; base?: Folder } {
    const size = group.nodes.length;
    const folders = this.#folders;
    const isFolder = (entry: Entry): entry is Folder =>
      typeof entry !== "number";
    const entries: Entry[] = [];
    const opened = new Set<Folder | undefined>();
    for (const stack = [...group.entries]; stack.length > 0;) {
      const entry = stack.pop()!;
      const inner = innermost(entry);
      const isLarge = isFolder(inner) &&
        (inner.size > largest ||
          inner.size > 0.4 * size && inner.size > most &&
            inner.entries.every((it) => sizeOf(it) > 0) &&
            inner.entries.reduce<number>(
                (sum, it) => sum + (isFolder(it) ? it.size : 0),
                0,
              ) > inner.size / 2);
      if (!isLarge) entries.push(entry);
      else {
        opened.add(inner);
        for (const it of inner.entries) stack.push(it);
      }
    }
    const homes = gather(entries, (entry) => folders.parentOf(entry));
    const base = commonFolder([...homes.keys()]);
    const held = (home: Folder | undefined): number =>
      homes.get(home)!.reduce<number>((sum, it) => sum + sizeOf(it), 0);
    const fits = entries.length <= most;
    const framed = new Set(
      [...homes.keys()]
        .filter((home) =>
          home !== base && homes.get(home)!.length > 1 &&
          (fits || held(home) > size / 8)
        )
        .sort((a, b) => held(b) - held(a))
        .slice(0, fits ? most : most / 10),
    );
    const frames = entries.map((entry) => {
      const home = folders.parentOf(entry);
      return framed.has(home) ? home : undefined;
    });
    return { entries, frames, base };
  }

  /** The edges among sets of nodes, and how many leave or reach each set. */
  #graphOf(members: number[][]): { graph: Weighted; degrees: number[] } {
    const { out, in: into, directed } = this.adjacency;
    const itemOf = this.#itemOf;
    members.forEach((nodes, at) => nodes.forEach((node) => itemOf[node] = at));
    const [tails, heads]: number[][] = [[], []];
    const degrees = members.map((nodes, item) => {
      let degree = 0;
      for (const node of nodes) {
        for (let at = out.starts[node]; at < out.starts[node + 1]; at++) {
          const other = itemOf[out.others[at]];
          if (other !== item) degree++;
          if (other < 0 || (directed ? other === item : other <= item)) {
            continue;
          }
          tails.push(item);
          heads.push(other);
        }
        if (!directed) continue;
        for (let at = into.starts[node]; at < into.starts[node + 1]; at++) {
          if (itemOf[into.others[at]] !== item) degree++;
        }
      }
      return degree;
    });
    for (const nodes of members) for (const node of nodes) itemOf[node] = -1;
    const { length } = members;
    const graph = bundle({ directed, tails, heads }, upTo(length), length);
    return { graph, degrees };
  }
}

/** The innermost folder that is or holds all of these. */
function commonFolder(folders: (Folder | undefined)[]): Folder | undefined {
  const steps = new Map<Folder | undefined, number>();
  const way: Folder[] = [];
  for (let at = folders[0]; at; at = at.parent) steps.set(at, way.push(at) - 1);
  let highest = 0;
  for (let at of folders) {
    for (; at && !steps.has(at); at = at.parent) steps.set(at, 0);
    highest = Math.max(highest, steps.get(at) ?? 0);
  }
  return way[highest];
}
