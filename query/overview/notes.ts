// What an overview says in words: under each box's name, and as its caption.
import type { GroupTree } from "./group_tree.ts";
import { counted, figure, shorten } from "./naming.ts";
import type { Group, Link } from "./types.ts";

/** What the nodes of a tree are. */
export function thingIn(tree: GroupTree): "file" | "node" {
  const { ids, names = ids } = tree.graph;
  const sample = tree.root.nodes.slice(0, 200);
  const files = sample
    .filter((node) => /\w\.[a-z]{1,4}$/.test(names[node].slice(-6)));
  return files.length > 0.9 * sample.length ? "file" : "node";
}

/** Of a box that is `widely` used, few of the links in are drawn. */
export function noteOn(
  { kind, nodes }: Group,
  { adjacency }: GroupTree,
  thing: string,
  widely: boolean,
): string {
  const neighbours = (node: number): number[] =>
    [adjacency.out, adjacency.in].map(({ starts, others }) =>
      new Set(others.subarray(starts[node], starts[node + 1])).size
    );
  if (kind === "node") return "";
  if (kind === "hub") {
    const [uses, users] = neighbours(nodes[0]);
    if (!adjacency.directed) return counted(uses, "neighbour");
    return users > uses ? `used by ${figure(users)}` : `uses ${figure(uses)}`;
  }
  const count = counted(nodes.length, thing);
  if (kind === "folder") return widely ? `${count}, widely used` : count;
  return nodes.some((node) => neighbours(node).some(Boolean))
    ? count
    : `${figure(nodes.length)} without edges`;
}

export function captionOf(
  { name, nodes }: Group,
  thing: string,
  boxes: number,
  links: Link[],
): string {
  const hidden = links.filter(({ drawn }) => !drawn).length;
  return [
    name && `${shorten(name, 40)}: `,
    counted(nodes.length, thing),
    boxes < nodes.length ? ` in ${boxes} ${boxes > 1 ? "boxes" : "box"}` : "",
    hidden
      ? `. ${figure(hidden)} of ${figure(links.length)} edges between boxes`
      : "",
    hidden ? ` ${hidden > 1 ? "are" : "is"} left out.` : "",
  ].join("");
}
