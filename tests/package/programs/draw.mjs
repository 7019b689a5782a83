// Builds a graph and draws it, on the calling thread and in workers.
import assert from "node:assert/strict";
import { digraph, fromDot, html, toDot } from "@dotloom/graphviz";
import { renderAll, toBytes, toSvg } from "@dotloom/graphviz/adapter";
import { format } from "@dotloom/graphviz/ast";
import { fromJsonSchema, scopeGraph } from "@dotloom/graphviz/schema";

const graph = digraph((g) => {
  g.edge([g.node("sow", { label: html`<b>${"<sow>"}</b>` }), "reap"]);
});
const svg = await toSvg(fromDot(format(toDot(graph))));
assert.match(svg, />&lt;sow&gt;</);
assert.match(
  await toSvg(scopeGraph(fromJsonSchema({ title: "Crop" }))),
  /Crop/,
);

const png = await toBytes(graph, { format: "png" });
assert.equal(String.fromCharCode(...png.subarray(1, 4)), "PNG");

// With no fonts these would be four equal boxes.
const boxes = ["", "Times", "Helvetica", "Courier"].map((font) =>
  `graph { a [fixedsize=true fontname="${font}" label="${font && "Ag"}"] }`
);
const pictures = [];
for await (const result of renderAll([graph, ...boxes], { format: "png" })) {
  assert.ifError(result.error);
  pictures.push(result.bytes.join());
}
assert.equal(pictures[0], png.join());
assert.equal(new Set(pictures).size, 5);
console.log("drawn");
