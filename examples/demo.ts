// Draws demo.svg in the working folder.
import { digraph, html } from "@dotloom/graphviz";
import { toFile } from "@dotloom/graphviz/adapter";

const release = digraph({ rankdir: "LR" }, (g) => {
  g.node({ shape: "box", style: "rounded,filled", fontname: "Helvetica" });
  g.node({ fillcolor: "aliceblue", color: "steelblue" });
  g.subgraph("cluster_ci", { color: "gray", style: "dashed" }, (ci) => {
    ci.edge(["build", ["lint", "test"]]);
  });
  const ship = g.node("ship", { label: html`ship <b>${"v1 <beta>"}</b>` });
  g.edge(["commit", "build"]);
  g.edge([["lint", "test"], ship]);
});

await toFile(release, "demo.svg");
console.log("Drew demo.svg");
