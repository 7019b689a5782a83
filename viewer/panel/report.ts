// What the panel says, as plain data. Whatever can be clicked leads to a place.
import { counted } from "../../query/overview/naming.ts";
import type { Finding } from "../graph/finder.ts";
import type { Graph } from "../graph/graph.ts";
import type { Place } from "../views/place.ts";

/** A name, and what else the thing is known by. */
export interface Caption {
  name: string;
  other?: string | undefined;
}

export interface Report extends Caption {
  /** What a screen reader calls the panel. */
  label: string;
  actions: Action[];
  /** Counts, in the colours that the things counted have in the picture. */
  chips: [tone: string, text: string][];
  lists: List[];
  attributes?: Record<string, unknown> | undefined;
}

export interface Action {
  label: string;
  /** Where it leads. With `waysFrom`, the reader chooses the other end first. */
  place?: Place;
  waysFrom?: string;
}

export interface List {
  title: string;
  tone: string;
  size: number;
  /** Rows are made as they are needed, since a list may be very long. */
  rowAt(index: number): Row;
}

export interface Row extends Caption {
  note?: string;
  amount?: number;
  place: Place;
  /** The nodes to point out in the picture. */
  nodes: readonly number[];
}

export function listOf<Item>(
  title: string,
  tone: string,
  items: readonly Item[],
  rowOf: (item: Item) => Row,
): List {
  return { title, tone, size: items.length, rowAt: (at) => rowOf(items[at]) };
}

/** A node's name, with its id, or else with the rest of its text. */
export function captionOfNode(graph: Graph, node: number): Caption {
  const name = graph.nameOf(node), id = graph.ids[node];
  const lines = graph.labelOf(node).slice(0, 200).split("\n");
  return {
    name,
    other: name !== id ? id : lines.filter((it) => it !== name).join(" · "),
  };
}

/** What a search found, and what kind of thing that is. */
export function captionOfFinding(
  graph: Graph,
  { kind, number, label }: Finding,
): Caption {
  if (kind === "node") return captionOfNode(graph, number);
  const name = label.replaceAll("\n", " ");
  if (kind === "folder") return { name, other: "Folder" };
  if (kind === "cluster") {
    return {
      name,
      other: `Cluster of ${counted(graph.members[number].length, "node")}`,
    };
  }
  const [tail, head] = [graph.tails, graph.heads].map((ends) =>
    graph.nameOf(ends[number])
  );
  return { name, other: `Edge: ${tail} ${graph.directed ? "→" : "—"} ${head}` };
}

/** What tells some edges apart: their labels, and arrows that point another way. */
export function noteOnEdges(
  { facts, directed }: Graph,
  edges: number[],
): string {
  const arrows: Record<string, string> = directed
    ? {
      back: "arrow drawn backward",
      both: "arrows drawn both ways",
      none: "no arrow drawn",
    }
    : {
      forward: "drawn with an arrow",
      back: "drawn with an arrow",
      both: "arrows drawn both ways",
    };
  const notes = edges.slice(0, 20)
    .flatMap((edge) => [facts.edgeLabels[edge], arrows[facts.dirs[edge]]]);
  return [...new Set(notes)].filter((note) => note).join(", ").replaceAll(
    "\n",
    " ",
  );
}

const ORDER = /* @__PURE__ */ new Intl.Collator("en", { numeric: true });

/** Nodes by their names. */
export function inOrder(graph: Graph, nodes: Iterable<number>): number[] {
  return [...nodes].sort((a, b) =>
    ORDER.compare(graph.nameOf(a), graph.nameOf(b))
  );
}
