// Draws demo.svg in the working folder.
import { digraph, html } from "@dotloom/graphviz";
import { toFile } from "@dotloom/graphviz/adapter";

const release = digraph({ look: "clean", rankdir: "LR" }, (g) => {
  g.subgraph("cluster_ci", { label: "CI" }, (ci) => {
    ci.edge(["build", ["lint", "test"]]);
  });
  const ship = g.node("ship", { label: html`ship <b>${"v1 <beta>"}</b>` });
  g.edge(["commit", "build"]);
  g.edge([["lint", "test"], ship]);
});

await toFile(release, "demo.svg");
console.log("Drew demo.svg");
