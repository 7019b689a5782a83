// What the panel says of a selected node, group or link.
import { counted, figure } from "../../query/overview/naming.ts";
import type { Group } from "../../query/overview/types.ts";
import { isNode } from "../plans/plan.ts";
import { placeOf, type Selection } from "../views/place.ts";
import type { Scene } from "../views/scene.ts";
import {
  type Action,
  captionOfNode,
  inOrder,
  type List,
  listOf,
  noteOnEdges,
  type Report,
  type Row,
} from "./report.ts";

/** What a viewer can show besides the picture that it was given. */
export interface Abilities {
  canRedraw: boolean;
  hasOverview: boolean;
}

export function reportOnSelection(
  scene: Scene,
  selection: Selection,
  abilities: Abilities,
): Report {
  if (selection.kind === "link") {
    return onLink(scene, selection.id, selection.head!);
  }
  const group = scene.groupOf(selection);
  return selection.kind === "node"
    ? onNode(scene, group.nodes[0], abilities)
    : onGroup(scene, group);
}

function onNode(
  scene: Scene,
  node: number,
  { canRedraw, hasOverview }: Abilities,
): Report {
  const { graph, graph: { directed }, view } = scene, id = graph.ids[node];
  const list = (title: string, side: "out" | "in"): List => {
    const neighbours = graph.neighboursOf(node, side);
    return listOf(title, side, inOrder(graph, neighbours.keys()), (other) => {
      const edges = neighbours.get(other)!;
      const note = [
        edges.length > 1 && counted(edges.length, "edge"),
        noteOnEdges(graph, edges),
      ];
      return {
        ...rowOfNode(scene, other),
        note: note.filter((it) => it).join(", "),
      };
    });
  };
  const { downstream, upstream } = graph.reachOf(node);
  const sum = (of: (other: number) => number) =>
    downstream.reduce((total, _, other) => total + of(other), 0);
  const mutual = sum((other) => downstream[other] & upstream[other]);
  const chips: Report["chips"] = [
    [
      "out",
      `${directed ? "Reaches" : "Connected to"} ${
        figure(sum((it) => downstream[it]))
      }`,
    ],
  ];
  if (directed) {
    chips.push([
      "in",
      `Reached by ${figure(sum((it) => upstream[it]))}`,
    ]);
  }
  if (mutual > 0) chips.push(["both", `In a cycle with ${figure(mutual)}`]);

  const actions: Action[] = [];
  if (canRedraw && (view.kind !== "around" || view.ends[0] !== id)) {
    actions.push({ label: "Around it", place: placeOf("around", id) });
  }
  if (canRedraw) actions.push({ label: "Ways to…", waysFrom: id });
  if (hasOverview && view.kind !== "overview") {
    const overview = { ...placeOf("overview").view, toggled: [id] };
    actions.push({
      label: "In its group",
      place: { view: overview, selection: { kind: "node", id } },
    });
  }
  return {
    label: "Selected node",
    ...captionOfNode(graph, node),
    actions,
    chips,
    lists: directed
      ? [list("Outgoing", "out"), list("Incoming", "in")]
      : [list("Neighbours", "out")],
    attributes: graph.facts.attributes?.[node],
  };
}

function onGroup(scene: Scene, group: Group): Report {
  const { graph, graph: { directed } } = scene, { id, nodes } = group;
  const ties = scene.tiesOf(nodes);
  const list = (title: string, side: "out" | "in"): List => {
    const own = ties.filter((tie) => tie[side] > 0).sort((a, b) =>
      b[side] - a[side]
    );
    return listOf(title, side, own, ({ group: other, [side]: amount }) => {
      const [tail, head] = side === "out" ? [id, other.id] : [other.id, id];
      const place = scene.select({ kind: "link", id: tail, head });
      return { name: fullName(other), amount, place, nodes: other.nodes };
    });
  };
  const edges = (side: "out" | "in") =>
    counted(ties.reduce((sum, tie) => sum + tie[side], 0), "edge");
  const byWeight = nodes.toSorted((a, b) =>
    graph.degreeOf(b) - graph.degreeOf(a)
  );
  const members = listOf(
    "Holds",
    "plain",
    byWeight,
    (node) => rowOfNode(scene, node),
  );
  return {
    label: "Selected group",
    name: fullName(group),
    other: counted(nodes.length, "node"),
    actions: [{
      label: scene.frame(id) ? "Close" : "Open",
      place: scene.toggle(id),
    }, ...scene.hasOwnGroups ? [{ label: "Ways to…", waysFrom: id }] : []],
    chips: directed
      ? [["out", `${edges("out")} out`], ["in", `${edges("in")} in`]]
      : [["out", `${edges("out")} to others`]],
    lists: directed
      ? [list("Uses", "out"), list("Used by", "in"), members]
      : [list("Neighbours", "out"), members],
  };
}

function onLink(scene: Scene, tail: string, head: string): Report {
  const { graph } = scene, edges = scene.edgesOf(tail, head);
  const ends = [tail, head].map((id) => (scene.box(id) ?? scene.frame(id))!);
  const actions = ends.map((group): Action => ({
    label: group.name,
    place: scene.select({
      kind: isNode(group) ? "node" : "group",
      id: group.id,
    }),
  }));
  const back = graph.directed && tail !== head
    ? scene.edgesOf(head, tail).length
    : 0;
  if (back > 0) {
    const place = scene.select({ kind: "link", id: head, head: tail });
    actions.push({ label: `${counted(back, "edge")} back`, place });
  }
  const isCut = (edge: number) =>
    Number(scene.view.kind === "cycles" && graph.feedback[edge]);
  edges.sort((a, b) => isCut(b) - isCut(a) || graph.tails[a] - graph.tails[b]);
  return {
    label: "Selected edges",
    name: ends.map(({ name }) => name).join(graph.directed ? " → " : " — "),
    actions,
    chips: [],
    lists: [listOf("Edges", "out", edges, (edge) => {
      const row = rowOfEdge(scene, edge);
      return isCut(edge) ? { ...row, note: `to cut ${row.note}` } : row;
    })],
  };
}

export function rowOfNode(scene: Scene, node: number): Row {
  return {
    ...captionOfNode(scene.graph, node),
    place: scene.placeOfNode(node),
    nodes: [node],
  };
}

export function rowOfEdge(scene: Scene, edge: number): Row {
  const { graph } = scene, nodes = [graph.tails[edge], graph.heads[edge]];
  return {
    name: graph.pathOf(nodes[0]),
    other: `${graph.directed ? "→" : "—"} ${graph.pathOf(nodes[1])}`,
    note: noteOnEdges(graph, [edge]),
    place: scene.placeOfNode(nodes[0]),
    nodes,
  };
}

/** Away from its frame, a group's name needs the frame's too. */
function fullName({ name, within, parent }: Group): string {
  const around = within ||
    (parent?.parent && parent.kind === "folder" ? parent.name : "");
  return around ? `${around} › ${name}` : name;
}
