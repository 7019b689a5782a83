import type { GroupTree } from "../../query/overview/group_tree.ts";
import type { Group } from "../../query/overview/types.ts";
import { viewOf } from "../../query/overview/view.ts";
import { isNode, type Plan } from "./plan.ts";

/** How the groups of a tree are fitted into a view of some nodes. */
export interface Fitting {
  /** What keeps their ids from those of its other trees. */
  prefix: string;
  /** Gives the inside of a group the links that this view is about. */
  relink?: ((plan: Plan) => Plan) | undefined;
}

/** The parts of a tree's root, and inside them those of the groups that are `open`. */
export function planOverview(
  tree: GroupTree,
  open: string[],
  fitting?: Fitting,
): Plan {
  const { prefix = "", relink } = fitting ?? {};
  const opened = new Set(
    open.flatMap((id) =>
      id.startsWith(prefix) && tree.find(id.slice(prefix.length)) || []
    ),
  );
  for (const { parent } of opened) if (parent) opened.add(parent);
  const planOf = (root: Group): Plan => {
    const view = viewOf(tree, [], root);
    const boxes = view.boxes.map((box) => {
      const { group } = box;
      // Among only some of a graph's nodes, none counts as a hub.
      if (isNode(group)) {
        return fitting
          ? { ...box, group: { ...group, kind: "node" as const }, note: "" }
          : box;
      }
      const inside = opened.has(group) ? planOf(group) : undefined;
      return {
        ...box,
        group: { ...group, id: prefix + group.id },
        inside: inside && relink ? relink(inside) : inside,
      };
    });
    const frames = view.frames.map((frame) => ({
      ...frame,
      id: prefix + frame.id,
    }));
    // Each frame says what it holds, and what it leaves out.
    const caption = boxes.some((box) => "inside" in box && box.inside)
      ? view.caption.replace(/ in [\d,]+ boxes/, "").replace(
        / edges? (?=is|are)/,
        " outer$&",
      )
      : view.caption;
    return { ...view, boxes, frames, caption };
  };
  return planOf(tree.root);
}
