// The graph that an outline describes.
//
// Needs: an outline whose edges and groups name only its nodes.
// Leaves: a graph in which each thing has just the outline's attributes.
// Method: nodes, subgraphs and edges are written in turn. Defaults that all share
// go to the top, and those of a run of nodes or edges into braces around it. A
// graph attribute that a subgraph lacks is set after the subgraphs.
import type { ForwardRefNode } from "../../model/elements/node.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import { type Pair, store } from "../../model/internal.ts";
import { Block } from "../graph/block.ts";
import {
  NONE,
  overlay,
  overrides,
  type Settings,
  shared,
} from "../graph/settings.ts";
import {
  type EdgeItem,
  type Group,
  type Item,
  type Outline,
  ROOT,
} from "./outline.ts";

export function assemble(outline: Outline): RootGraph {
  const { nodes, edges, groups } = outline;
  const root = Block.root(outline);
  root.graph.comment = groups.get(ROOT)!.comment;
  const children = childrenOf(groups);
  const names = new Set(
    [...children.keys()].map((key) => groups.get(key)!.id),
  );
  const todo: [string, Block, Settings][] = [[ROOT, root, NONE]];
  for (const [key, block, inherited] of todo) {
    const { attributes, members, remarks } = groups.get(key)!;
    const inner = children.get(key)!.map((key) => groups.get(key)!);
    const isEarly = ([name]: Pair): boolean =>
      (key !== ROOT || !/^(rank|cluster)$/.test(name)) &&
      inner.every(({ attributes }) => attributes.has(name));
    const pairs = overrides("Graph", inherited, attributes);
    const early = pairs.filter(isEarly);
    for (const text of remarks) block.comment(text);
    block.defaults("Graph", early);
    if (key === ROOT) {
      const ids = [...nodes.keys()];
      writeAll(
        root,
        "Node",
        [...nodes.values()],
        (block, item, pairs, at) => writeNode(block, ids[at], item, pairs),
      );
    }
    for (const id of members) block.node(id, true);
    const passed = overlay(inherited, early);
    children.get(key)!.forEach((key, at) =>
      todo.push([key, block.subgraph(inner[at].id, inner[at].comment), passed])
    );
    if (key === ROOT) {
      const gone = new Set([...groups.values()].map(({ id }) => id));
      for (const id of names) gone.delete(id);
      writeAll(
        root,
        "Edge",
        edges.map((edge) => unclipped(edge, gone)),
        writeEdge,
      );
    }
    block.defaults("Graph", pairs.filter((pair) => !isEarly(pair)));
    block.flush();
  }
  return root.graph;
}

/** For the root and each group that holds a node, the like groups in it. */
function childrenOf(groups: Map<string, Group>): Map<string, string[]> {
  const children = new Map<string, string[]>([[ROOT, []]]);
  for (const [key, { members, parent }] of [...groups].reverse()) {
    if (parent === undefined || !(members.size || children.has(key))) continue;
    for (const it of [key, parent]) {
      if (!children.has(it)) children.set(it, []);
    }
    children.get(parent)!.push(key);
  }
  for (const keys of children.values()) keys.reverse();
  return children;
}

function writeAll<T extends Item>(
  root: Block,
  kind: "Node" | "Edge",
  items: T[],
  write: (block: Block, item: T, pairs: Pair[], at: number) => void,
): void {
  const common = items.reduce(
    (common, { defaults }) => shared(kind, common, defaults),
    items[0]?.defaults ?? NONE,
  );
  root.defaults(kind, [...common]);
  for (let start = 0, end = 0; start < items.length; start = end) {
    const { defaults } = items[start];
    while (items[end]?.defaults === defaults) end++;
    const further = end - start > 1 ? overrides(kind, common, defaults) : [];
    const block = further.length > 0 ? root.subgraph(undefined) : root;
    block.defaults(kind, further);
    const inForce = block === root ? common : defaults;
    for (let at = start; at < end; at++) {
      write(
        block,
        items[at],
        overrides(kind, inForce, items[at].attributes),
        at,
      );
    }
    if (block !== root) block.flush();
  }
}

function writeNode(
  block: Block,
  id: string,
  { comments }: Item,
  pairs: Pair[],
): void {
  if (pairs.length === 0 && !comments) return block.name(id);
  const node = block.node(id);
  for (const pair of pairs) store(node.attributes, ...pair);
  node.comment = comments?.comment;
  node.attributes.comment = comments?.inside;
}

function writeEdge(
  block: Block,
  { tail, head, comments }: EdgeItem,
  pairs: Pair[],
): void {
  const isPort = ([key, value]: Pair): boolean =>
    (key === "tailport" || key === "headport") && typeof value === "string" &&
    value !== "";
  if (!pairs.some(isPort)) return block.edge(tail, head, pairs, comments);
  const ports = new Map(pairs.filter(isPort));
  const ends = [[tail, "tailport"], [head, "headport"]].map(([id, key]) => {
    const [, port, compass] = /^([^:]*)(?::(.*))?$/s.exec(`${ports.get(key)}`)!;
    return (ports.has(key) ? { id, port, compass } : { id }) as ForwardRefNode;
  });
  block.chain(ends, pairs.filter((pair) => !isPort(pair)), comments);
}

/** An edge without an `lhead` or `ltail` whose cluster is gone. */
function unclipped(edge: EdgeItem, gone: Set<unknown>): EdgeItem {
  const stays = ([key, value]: Pair): boolean =>
    !((key === "lhead" || key === "ltail") && gone.has(value));
  if (gone.size === 0 || [...edge.attributes].every(stays)) return edge;
  const attributes = new Map([...edge.attributes].filter(stays));
  return { ...edge, attributes, defaults: NONE };
}
