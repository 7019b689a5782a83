// Shows that rendering JSX takes linear time, beside building the same graph
// with the plain model. Set NODE_ENV=production to measure that build of React.
import process from "node:process";
import { createElement as h, type ReactElement } from "react";
import { digraph, html, toDot } from "../mod.ts";
import { createRoot, Digraph, Edge, Node, renderToDot } from "../react/mod.ts";
import { race, report } from "./measure.ts";

type Job = () => unknown;

function idsOf(size: number): string[] {
  return Array.from({ length: size }, (_, at) => `n${at}`);
}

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
): Promise<Job> {
  const root = createRoot();
  await root.render(trees[0]());
  return () => root.render(trees.reverse()[0]());
}

const SIZES = [2_500, 5_000, 10_000, 20_000];
const JOBS: Record<string, (ids: string[]) => Job | Promise<Job>> = {
  "plain model": (ids) => () => plain(ids),
  "renderToDot": (ids) => () => renderToDot(tree(ids, "red")),
  "with JSX labels": (ids) => () => renderToDot(tree(ids, "red", true)),
  "recolour all": (ids) =>
    alternate(() => tree(ids, "red"), () => tree(ids, "blue")),
  "reverse all": (ids) =>
    alternate(() => tree(ids, "red"), () => tree(ids.toReversed(), "red")),
};

if (await renderToDot(tree(idsOf(9), "red", true)) !== plain(idsOf(9), true)) {
  throw new Error("JSX and the plain model wrote different graphs");
}
const rows: (string | number)[][] = [
  ["nodes, and as many edges", ...SIZES.map(String), "growth (8 is linear)"],
];
for (const [name, prepare] of Object.entries(JOBS)) {
  const jobs: Record<string, Job> = {};
  for (const size of SIZES) jobs[size] = await prepare(idsOf(size));
  const times = Object.values(await race(jobs, { rounds: 5, warmup: 2 }));
  rows.push([name, ...times, times.at(-1)! / times[0]]);
}
const build = process.env.NODE_ENV === "production"
  ? "production"
  : "development";
report(`React's ${build} build: milliseconds`, rows);
