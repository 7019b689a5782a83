// What shows of a tree of groups when some of them are open.
import { gather, sum } from "../algorithms/gather.ts";
import type { GroupTree } from "./group_tree.ts";
import { Layers } from "./layers.ts";
import { linksBetween } from "./links.ts";
import { linesOf, shorten } from "./naming.ts";
import { captionOf, noteOn, thingIn } from "./notes.ts";
import type { Frame, Group, Link, View, ViewBox } from "./types.ts";

/** The inside of `root` alone. The groups around an open one are open too. */
export function viewOf(
  tree: GroupTree,
  open: Iterable<Group> = [],
  root: Group = tree.root,
): View {
  const { graph } = tree;
  const opened = new Set(open);
  for (const { parent } of opened) if (parent) opened.add(parent);
  const shown: { group: Group; frame: number }[] = [];
  const frames: Frame[] = [];
  const boxOf = new Int32Array(graph.ids.length).fill(-1);
  const show = (around: Group, outer: number): void => {
    const inner = new Map([["", outer]]);
    for (const group of tree.partsOf(around)) {
      const { id, name, nodes, within } = group;
      if (!inner.has(within)) {
        inner.set(within, frames.length);
        const id = `${around.id} in ${within}`;
        frames.push({ id, name: shorten(within, 40), parent: outer });
      }
      const frame = inner.get(within)!;
      if (opened.has(group) && nodes.length > 1) {
        frames.push({ id, name: shorten(name, 40), parent: frame, group });
        show(group, frames.length - 1);
      } else {
        for (const node of nodes) boxOf[node] = shown.length;
        shown.push({ group, frame });
      }
    }
  };
  show(root, -1);

  const links = linksBetween(graph, boxOf, shown.length);
  const users = new Int32Array(shown.length);
  if (graph.directed) { for (const { head } of links) users[head]++; }
  const most = Math.max(8, 0.75 * shown.length);
  const thing = thingIn(tree);
  const boxes = shown.map(({ group, frame }, box): ViewBox => ({
    group,
    lines: linesOf(group.name, group.kind === "related"),
    note: noteOn(group, tree, thing, users[box] > most),
    frame,
  }));
  const caption = captionOf(root, thing, boxes.length, links);
  return { boxes, frames, links, boxOf, caption, ...shapeOf(boxes, links) };
}

/** Layers that are very wide or narrow as rows go side by side. Widths are in letters. */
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
  const length = sum(
    rows,
    (row) => row.reduce((a, box) => Math.max(a, width(box)), 0),
  );
  const fitsColumns = length <= 135 && rows.every((row) => row.length <= 14);
  const isTall = rows.length > 4 && widest < 9 * rows.length;
  const isWide = boxes.length > 12 && !isTall || widest > 120;
  const turns = fitsColumns && (isTall || widest > 150 && rows.length <= 5);
  return { rankdir: turns ? "LR" : "TB", isWide };
}
