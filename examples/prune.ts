// Cuts a large graph down to what one node reaches, and keeps its look.
//
//   deno run -A examples/prune.ts [FILE NODE]
import { readFileSync } from "node:fs";
import process from "node:process";
import { fromDot } from "@dotloom/graphviz";

const [file, start = "parse"] = process.argv.slice(2);
const graph = fromDot(
  file ? readFileSync(file) : "digraph { main -> {parse draw}; parse -> lex }",
  { filename: file },
);

const first = graph.getNode(start);
if (!first) throw new Error(`The graph has no node "${start}"`);
first.attributes.set("penwidth", 3);

const reached = new Set([first]);
for (const node of reached) {
  for (const next of graph.successors(node)) reached.add(next);
}
for (const node of graph.allNodes()) {
  if (!reached.has(node)) graph.removeNode(node);
}
console.log(graph.toDot());
