// Shows that rendering JSX takes linear time, beside building the same graph
// with the plain model. Set NODE_ENV=production to measure that build of React.
import process from "node:process";
import { createElement as h, type ReactElement } from "react";
import { digraph, html, toDot } from "../mod.ts";
import { createRoot, Digraph, Edge, Node, renderToDot } from "../react/mod.ts";
import { race, report } from "./measure.ts";

function tree(ids: string[], color: string, jsxLabels = false): ReactElement {
  const nodes = ids.map((id) => {
    const label = jsxLabels ? h("dot:b", null, id) : id;
    return h(Node, { key: id, id, color, label });
  });
  const edges = ids.map((id) => h(Edge, { key: id, targets: ["hub", id] }));
  return h(Digraph, null, nodes, edges);
}

function plain(ids: string[], htmlLabels = false): string {
  return toDot(digraph((g) => {
    for (const id of ids) {
      g.node(id, { color: "red", label: htmlLabels ? html`<b>${id}</b>` : id });
      g.edge(["hub", id]);
    }
  }));
}

/** A job that renders two trees in turn into one root. */
async function alternate(
  ...trees: (() => ReactElement)[]
): Promise<() => Promise<void>> {
  const root = createRoot();
  await root.render(trees[0]());
  return () => root.render(trees.reverse()[0]());
}

const rows: (string | number)[][] = [];
for (const size of [2_500, 5_000, 10_000, 20_000, 40_000]) {
  const ids = Array.from({ length: size }, (_, at) => `n${at}`);
  if (await renderToDot(tree(ids, "red", true)) !== plain(ids, true)) {
    throw new Error("JSX and the plain model wrote different graphs");
  }
  const red = () => tree(ids, "red");
  const times = await race({
    "plain model": () => plain(ids),
    "renderToDot": () => renderToDot(red()),
    "with JSX labels": () => renderToDot(tree(ids, "red", true)),
    "recolour all": await alternate(red, () => tree(ids, "blue")),
    "reverse all": await alternate(red, () => tree(ids.toReversed(), "red")),
  }, { rounds: 5, warmup: 2 });
  if (rows.length === 0) rows.push(["nodes", ...Object.keys(times)]);
  rows.push([`${size}`, ...Object.values(times).map((ms) => 1000 * ms / size)]);
}
const build = process.env.NODE_ENV === "production"
  ? "production"
  : "development";
report(`React's ${build} build: µs for a node and an edge`, rows);
