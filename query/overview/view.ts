// What shows of a tree of groups when some of them are open.
import { gather, sum } from "../algorithms/gather.ts";
import type { GroupTree } from "./group_tree.ts";
import { Layers } from "./layers.ts";
import { linksBetween } from "./links.ts";
import { counted, figure, linesOf, shorten } from "./naming.ts";
import type { Frame, Group, Link, View, ViewBox } from "./types.ts";

/** The groups around an open one are open too. */
export function viewOf(tree: GroupTree, open: Iterable<Group> = []): View {
  const { graph, root } = tree;
  const opened = new Set<Group>();
  for (const group of open) opened.add(group);
  for (const { parent } of opened) if (parent) opened.add(parent);
  const thing = holdsFiles(tree) ? "file" : "node";
  const isLone = (node: number): boolean =>
    [tree.adjacency.out, tree.adjacency.in].every(({ starts }) =>
      starts[node] === starts[node + 1]
    );
  const boxes: ViewBox[] = [];
  const frames: Frame[] = [];
  const boxOf = new Int32Array(graph.ids.length).fill(-1);
  const show = (around: Group, outer: number): void => {
    const inner = new Map([["", outer]]);
    for (const group of tree.partsOf(around)) {
      const { id, name, kind, nodes, within } = group;
      if (!inner.has(within)) {
        inner.set(within, frames.length);
        const id = `${around.id} in ${within}`;
        frames.push({ id, name: shorten(within, 40), parent: outer });
      }
      const frame = inner.get(within)!;
      if (opened.has(group) && nodes.length > 1) {
        frames.push({ id, name: shorten(name, 40), parent: frame, group });
        show(group, frames.length - 1);
        continue;
      }
      for (const node of nodes) boxOf[node] = boxes.length;
      const note = kind === "hub"
        ? noteOnHub(tree, nodes[0])
        : nodes.length === 1
        ? ""
        : kind === "related" && nodes.every(isLone)
        ? `${figure(nodes.length)} without edges`
        : counted(nodes.length, thing);
      const lines = linesOf(name, kind === "related");
      boxes.push({ group, lines, note, frame });
    }
  };
  show(root, -1);
  const links = linksBetween(graph, boxOf, boxes.length);
  // Few of the links into such a folder are drawn.
  for (const [head, { length }] of gather(links, ({ head }) => head)) {
    const box = boxes[head];
    const isHub = graph.directed && length > Math.max(8, 0.75 * boxes.length);
    if (isHub && box.group.kind === "folder") {
      boxes[head] = { ...box, note: `${box.note}, widely used` };
    }
  }
  const hidden = links.filter(({ drawn }) => !drawn).length;
  const caption = [
    root.name && `${shorten(root.name, 40)}: `,
    counted(root.nodes.length, thing),
    boxes.length < root.nodes.length ? ` in ${boxes.length} boxes` : "",
    hidden ? `. ${figure(hidden)} of ${figure(links.length)} edges` : "",
    hidden ? ` ${hidden > 1 ? "are" : "is"} left out.` : "",
  ].join("");
  return { boxes, frames, links, boxOf, caption, ...shapeOf(boxes, links) };
}

function holdsFiles({ graph: { ids, names = ids }, root }: GroupTree): boolean {
  const sample = root.nodes.slice(0, 200);
  const files = sample
    .filter((node) => /\w\.[a-z]{1,4}$/.test(names[node].slice(-6)));
  return files.length > 0.9 * sample.length;
}

function noteOnHub({ adjacency }: GroupTree, node: number): string {
  const [uses, users] = [adjacency.out, adjacency.in].map((rows) =>
    new Set(rows.others.subarray(rows.starts[node], rows.starts[node + 1])).size
  );
  if (!adjacency.directed) return counted(uses, "neighbour");
  return users > uses ? `used by ${figure(users)}` : `uses ${figure(uses)}`;
}

/** A few layers, too wide as rows, go side by side if they fit as columns. */
function shapeOf(
  boxes: ViewBox[],
  links: Link[],
): Pick<View, "rankdir" | "isWide"> {
  const layers = new Layers(boxes.length);
  for (const link of links) if (link.ranks) layers.add(link);
  const rows = [...gather(boxes.keys(), (box) => layers.depths[box]).values()];
  const width = (box: number): number =>
    Math.max(8, ...boxes[box].lines.map((line) => line.length)) + 5;
  const widest = rows.reduce((most, row) => Math.max(most, sum(row, width)), 0);
  const fitsColumns = rows.length <= 5 && rows.every((row) => row.length <= 14);
  return {
    rankdir: widest > 150 && fitsColumns ? "LR" : "TB",
    isWide: boxes.length > 12 && widest > 7 * rows.length || widest > 120,
  };
}
