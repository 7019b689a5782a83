// Plugs ELK in as a layout engine. It needs the package `elkjs`.
//
//   deno run -A examples/elk_layout.ts [elk.svg]
import process from "node:process";
import ELK, { type ElkNode } from "elkjs/lib/elk.bundled.js";
import type { LayoutEngine } from "@dotloom/graphviz/layout";

/** ELK's layered algorithm. */
export const elk: LayoutEngine = async ({ nodes, edges }) => {
  const graph: ElkNode = await new ELK.default().layout({
    id: "root",
    layoutOptions: {
      "elk.algorithm": "layered",
      "elk.direction": "DOWN",
      "elk.layered.spacing.edgeNodeBetweenLayers": "16", // room for an arrow
    },
    children: nodes.map(({ id, width, height }) => ({ id, width, height })),
    edges: edges.map(({ tail, head }, i) => ({
      id: `edge ${i}`,
      sources: [tail],
      targets: [head],
    })),
  });
  return {
    nodes: graph.children!.map(({ id, x, y, width, height }) => ({
      id,
      center: { x: x! + width! / 2, y: y! + height! / 2 },
    })),
    edges: graph.edges!.map(({ sections }) => ({
      points: sections?.flatMap((
        { startPoint, bendPoints = [], endPoint },
      ) => [startPoint, ...bendPoints, endPoint]),
    })),
  };
};

if (import.meta.main) {
  const { toFile } = await import("@dotloom/graphviz/adapter");
  const build = `digraph {
    node [shape=box style=rounded]
    checkout -> {lint test build}; build -> {image docs}
    {lint test image} -> release
  }`;
  await toFile(build, process.argv[2] ?? "elk.svg", { layout: elk });
}
