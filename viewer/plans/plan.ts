import { shorten } from "../../query/overview/naming.ts";
import type {
  Group,
  Link,
  View as Boxes,
  ViewBox,
} from "../../query/overview/types.ts";
import type { Graph } from "../graph/graph.ts";

/** What a view shows, before it is laid out: boxes, frames and links. */
export interface Plan extends Omit<Boxes, "rankdir" | "isWide"> {
  readonly boxes: PlanBox[];
  readonly links: PlanLink[];
  /** The direction to prefer. Another is taken if it fits the screen much better. */
  readonly rankdir?: string | undefined;
  /** The direction to take, since it has proved the better. */
  readonly only?: string | undefined;
}

export interface PlanBox extends ViewBox {
  /** What an open group shows in its frame. Its links to others are the box's own. */
  readonly inside?: Plan | undefined;
}

export interface PlanLink extends Link {
  /**
   * What it is marked as: edges from the chief node or on the shortest way, edges
   * to that node, or edges without which no cycle is left.
   */
  readonly tone?: "out" | "in" | "cut";
  /** Whether its count says nothing that its box does not. */
  readonly isCountKnown?: boolean;
}

/** Whether a box is a node itself, and not a group that can be opened. */
export function isNode({ kind }: Group): boolean {
  return kind === "node" || kind === "hub";
}

/** A name in little room: of a path, the file, with its folder if it is just an index. */
export function briefly(name: string): string {
  const steps = name.split("/").filter((step) => step);
  const isIndex = /^(index|mod|__init__)\.\w+$/.test(steps.at(-1) ?? "");
  return shorten(steps.slice(isIndex ? -2 : -1).join("/") || name, 30);
}

/** A node as a box of its own. */
export function groupOfNode(
  graph: Graph,
  node: number,
  name = graph.nameOf(node),
): Group {
  const id = graph.ids[node];
  return {
    id,
    kind: "node",
    name,
    nodes: [node],
    parent: undefined,
    within: "",
  };
}

/** A group of the viewer's own making, with an id that no node has. */
export function groupOfNodes(
  graph: Graph,
  id: string,
  name: string,
  nodes: readonly number[],
): Group {
  while (graph.numberOf(id) !== undefined) id += "'";
  return { id, kind: "folder", name, nodes, parent: undefined, within: "" };
}
