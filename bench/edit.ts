// One edit through `editDot`, beside reading the same text with `fromDot`.
//
//   deno run -A bench/edit.ts [EDGES…]
import process from "node:process";
import { editDot, fromDot, type RootGraph } from "../mod.ts";
import { source } from "./graphs.ts";
import { race, report } from "./measure.ts";

const edits: Record<string, (graph: RootGraph) => unknown> = {
  "a node's attribute": (graph) => graph.getNode("n7")!.set("color", "red"),
  "an edge's attribute": (graph) =>
    graph.getEdge("n0", "n13")!.set("color", "red"),
  "a link of a chain": (graph) =>
    graph.getEdge("n2", "n6")!.set("color", "red"),
  "an edge of a fan": (graph) => graph.removeEdge("n3", "n6"),
  "a default": (graph) => graph.edge({ color: "red" }),
  "a new node": (graph) => graph.node("new"),
  "a node removed": (graph) => graph.removeNode("n7"),
  "a node renamed": (graph) => graph.renameNode("n7", "new"),
};

const sizes = process.argv.slice(2).map(Number);
const rows: (string | number)[][] = [
  ["edges", "`fromDot`, ms", ...Object.keys(edits)],
];
for (const edges of sizes.length > 0 ? sizes : [1e4, 1e5, 1e6]) {
  const more = "  n1 -> n2 -> n6 -> n4;\n  n3 -> { n1 n6 n5 };\n}\n";
  const text = source(edges).slice(0, -2) + more;
  const jobs = Object.entries(edits)
    .map(([name, edit]) => [name, () => editDot(text, edit)]);
  const { read, ...ms } = await race<string>(
    { read: () => fromDot(text), ...Object.fromEntries(jobs) },
    edges < 1e6
      ? { rounds: 7, warmup: Math.floor(50_000 / edges) }
      : { rounds: 3, warmup: 0 },
  );
  rows.push([`${edges}`, read, ...Object.values(ms).map((it) => it / read)]);
}
report("One edit with `editDot`, in times `fromDot`", rows);
