// What the panel says of a view while nothing in it is selected.
import { counted, figure } from "../../query/overview/naming.ts";
import { waysBetween } from "../graph/ways.ts";
import { countOfWays } from "../plans/between.ts";
import { placeOf } from "../views/place.ts";
import type { Scene } from "../views/scene.ts";
import { rowOfEdge, rowOfNode } from "./of_selection.ts";
import { type Action, listOf, type Report } from "./report.ts";

export function reportOnView(scene: Scene): Report | undefined {
  const { kind } = scene.view;
  return kind === "between"
    ? onWays(scene)
    : kind === "cycles"
    ? onCycles(scene)
    : undefined;
}

function onWays(scene: Scene): Report {
  const { graph, view, view: { ends } } = scene;
  const [from, to] = scene.ends;
  const { steps, count, first, all } = waysBetween(graph, from, to);
  const actions: Action[] = [];
  if (count > 0) {
    actions.push({
      label: view.all ? "Only the shortest" : "All ways",
      place: { view: { ...view, all: !view.all, toggled: [] } },
    });
  }
  const hasWayBack = graph.directed && ends[0] !== ends[1] &&
    waysBetween(graph, to, from).count > 0;
  if (hasWayBack) {
    actions.push({
      label: "The way back",
      place: placeOf("between", ends[1], ends[0]),
    });
  }
  actions.push({ label: "Another end…", waysFrom: ends[0] });
  const list = (title: string, nodes: number[]) =>
    listOf(title, "out", nodes, (node) => rowOfNode(scene, node));
  return {
    label: "Ways",
    name: `From ${from.name} to ${to.name}`,
    other: count > 0
      ? `${countOfWays(count)}, of ${counted(steps.length - 1, "step")}`
      : hasWayBack
      ? "There is no way, but there is one back"
      : "There is no way",
    actions,
    chips: count > 0
      ? [["out", `${counted(all.length, "node")} on some way`]]
      : [],
    lists: count === 0 ? [] : [
      list(count > 1 ? "One of the shortest" : "The shortest", first),
      list("On some way", view.all ? all : []),
    ],
  };
}

function onCycles(scene: Scene): Report {
  const { knots, feedback } = scene.graph;
  const cut = [...feedback.keys()].filter((edge) => feedback[edge]);
  const size = knots.reduce((sum, { length }) => sum + length, 0);
  return {
    label: "Cycles",
    name: knots.length > 0 ? counted(knots.length, "knot") : "No cycles",
    other: knots.length > 0 ? "In a knot, each node leads to every other" : "",
    actions: [],
    chips: knots.length > 0
      ? [["both", `${counted(size, "node")} in cycles`], [
        "cut",
        `${figure(cut.length)} to cut`,
      ]]
      : [],
    lists: [
      listOf("Edges to cut", "cut", cut, (edge) => rowOfEdge(scene, edge)),
    ],
  };
}
