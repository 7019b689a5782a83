// What the tests of layouts share.
import assert from "node:assert/strict";
import { toLayout } from "../../adapter/mod.ts";
import { layered } from "../../layout/mod.ts";
import { move } from "../../layout/move.ts";
import { measure, textsOf } from "../../tools/layout_quality.ts";

const COMPASS = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];

/** A small graph in DOT that may use every feature of `layered`. */
export function randomGraph(random, splines) {
  const { int, pick, times, chance } = random;
  const maybe = (probability, text) => chance(probability) ? text : "";
  const words = () => times(1, 3, () => pick(["a", "lorem", "WW"])).join(" ");
  const cells = new Map();
  const ids = times(2, 22, (i) => `n${i}`);
  const nodes = ids.map((id) => {
    const kind = pick(["record", "table", "shape", "shape"]);
    const ports = times(1, 4, (i) => `p${i}`);
    cells.set(id, kind === "shape" ? [] : ports);
    const fields = ports.map((port) => `<${port}> ${words()}`).join("|");
    const rows = ports.map((port) =>
      `<tr><td port="${port}">${words()}</td></tr>`
    );
    const look = kind === "record"
      ? `shape=record label="${chance(0.5) ? fields : `{${fields}}`}"`
      : kind === "table"
      ? `shape=plain label=<<table>${rows.join("")}</table>>`
      : `shape=${
        pick(["box", "ellipse", "circle", "diamond", "point", "note"])
      }` +
        maybe(0.2, ` height=${int(1, 20) / 10}`);
    return `${id} [${look} ${maybe(0.1, `xlabel="${words()}"`)} ` +
      `${maybe(0.15, `group=g${int(0, 1)}`)}];`;
  });
  let depth = 0, clusters = 0;
  const open = [], around = new Map();
  const body = nodes.map((node, i) => {
    let text = "";
    while (depth > 0 && chance(0.3)) [text, depth] = [`${text}}`, depth - 1];
    open.length = depth;
    while (chance(0.2)) {
      depth++;
      text +=
        `subgraph cluster${clusters++} { label="${maybe(0.7, words())}" ` +
        maybe(0.2, `margin=${int(2, 20)} `) + maybe(0.2, "labelloc=b ") +
        maybe(0.2, `labeljust=${pick(["l", "r"])} `) +
        maybe(0.2, `rankdir=${pick(["TB", "LR", "BT", "RL"])} `);
      open.push(`cluster${clusters - 1}`);
    }
    around.set(ids[i], open.slice());
    const rank = pick(["min", "max", "source", "sink"]);
    return text + node + maybe(depth ? 0.08 : 0, `{ rank=${rank}; ${ids[i]} }`);
  }).join("\n") + "}".repeat(depth);

  const isDirected = chance(0.85);
  const end = (id) => {
    const cell = cells.get(id).length > 0
      ? maybe(0.5, `:${pick(cells.get(id))}`)
      : "";
    return id + cell + maybe(0.2, `:${pick(COMPASS)}`);
  };
  let pair = [ids[0], ids[1]];
  const edges = times(0, 2 * ids.length, () => {
    if (chance(0.85)) pair = [pick(ids), pick(ids)];
    const attributes = [
      maybe(0.25, `label="${words()}"`),
      maybe(0.05, `xlabel="${words()}"`),
      maybe(0.05, "headlabel=h taillabel=t"),
      maybe(0.1, `minlen=${int(0, 3)}`),
      maybe(0.1, `weight=${int(0, 9)}`),
      maybe(0.1, "constraint=false"),
      maybe(0.1, "dir=both"),
      ...["ltail", "lhead"].map((name, i) =>
        maybe(0.2, `${name}="${pick(around.get(pair[i])) ?? ""}"`)
      ),
      maybe(0.15, pick(["samehead=x", "sametail=x", "samehead=y"])),
    ];
    return `${pair.map(end).join(isDirected ? " -> " : " -- ")} ` +
      `[${attributes.join(" ")}]`;
  });
  const ranks = times(0, 2, () => {
    const rank = pick(["same", "same", "same", "min", "max", "source", "sink"]);
    return `{ rank=${rank}; ${times(1, 3, () => pick(ids)).join(" ")} }`;
  });
  return `${isDirected ? "digraph" : "graph"} {
    rankdir=${pick(["TB", "TB", "LR", "BT", "RL"])} splines=${splines}
    ${maybe(0.2, `nodesep=${int(1, 8) / 10}`)}
    ${maybe(0.2, `ranksep="${int(1, 10) / 10}${maybe(0.3, " equally")}"`)}
    ${maybe(0.15, `ordering=${pick(["in", "out"])}`)}
    ${maybe(0.15, `aspect=${pick([0.5, 1, 2])}`)}
    ${maybe(0.3, "concentrate=true")} ${maybe(0.5, "compound=true")}
    ${body}\n${ranks.join("\n")}\n${edges.join("\n")}
  }`;
}

/** The graph as an engine gets it, and as `layered` lays it out. */
export async function layOut(source, options = {}) {
  let graph;
  const keep = (sized) => layered(graph = sized);
  options = { suppressWarnings: true, ...options };
  await toLayout(source, { ...options, layout: keep });
  const layout = await toLayout(source, { ...options, layout: "layered" });
  return { graph, layout };
}

export const boxOf = ({ x, y }, { width, height }) => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const meet = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.5 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 0.5;

/** The faults that the judge finds, by name. A good drawing gives `{}`. */
export function faultsOf(layout, graph) {
  const texts = graph && textsIn(layout, graph);
  const { overlaps, through, struck, loose, straddles } = measure(
    layout,
    undefined,
    texts,
  );
  return Object.fromEntries(
    Object.entries({ overlaps, through, struck, loose, straddles })
      .filter(([, count]) => count > 0),
  );
}

/** Arrows and shapes change a drawing's bounds, and with them its origin. */
function textsIn(layout, graph) {
  const placement = layered(graph), [{ id, center }] = placement.nodes;
  const { x, y } = layout.nodes.find((node) => node.id === id).center;
  move(placement, x - center.x, y - center.y);
  return textsOf(graph, placement);
}

/** Each node must be in the boxes of its own clusters, and of no others. */
export function assertInOwnClusters({ graph, layout }, message) {
  const parents = new Map(graph.clusters.map(({ id, parent }) => [id, parent]));
  const placed = new Map(layout.nodes.map((node) => [node.id, node]));
  for (const { id, cluster } of graph.nodes) {
    const own = [];
    for (let at = cluster; at; at = parents.get(at)) own.push(at);
    const box = boxOf(placed.get(id).center, placed.get(id));
    const found = layout.clusters.filter((each) => meet(each.box, box));
    assert.deepEqual(found.map(({ id }) => id).sort(), own.sort(), message);
  }
}

/** The boxes of a placement's nodes and of all its labels. */
export function boxesOf(graph, { nodes, edges, clusters }) {
  const labels = new Map(graph.clusters?.map(({ id, label }) => [id, label]));
  return [
    ...graph.nodes.flatMap((node, i) => [
      [nodes[i].center, node],
      [nodes[i].xlabel, node.xlabel],
    ]),
    ...graph.edges.flatMap((edge, i) =>
      ["label", "xlabel", "headLabel", "tailLabel"].map((kind) => [
        edges[i][kind],
        edge[kind],
      ])
    ),
    ...clusters.map(({ id, label }) => [label, labels.get(id)]),
  ].filter(([, size]) => size).map(([center, size]) => boxOf(center, size));
}
