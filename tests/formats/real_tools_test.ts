// Each file here is written by the tool whose format it is.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import cytoscape from "cytoscape";
import Graphology from "graphology";
import { arrowsOf, idsOf } from "../query/support.ts";
import { inTempDir } from "../support/graphviz.ts";
import { needs, projectDir } from "../support/needs.ts";
import { meaningOf, read } from "./support.ts";

function writeFiles(cwd, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
}

const NETWORKX = `
import json, networkx as nx
for kind in nx.Graph, nx.DiGraph, nx.MultiDiGraph:
    g, name = kind(), kind.__name__
    g.add_weighted_edges_from([("a&b", "é", 1.5), ("é", "c", 2.5)])
    if g.is_multigraph(): g.add_edge("é", "c", weight=3.5)
    g.nodes["c"].update(label="The <end>", pos="1,2")
    nx.write_graphml(g, name + ".graphml")
    nx.write_graphml(g, name + ".flat.graphml", prettyprint=False)
    nx.write_edgelist(g, name + ".dicts.txt")
    nx.write_weighted_edgelist(g, name + ".weighted.txt")
    for form in nx.node_link_data, nx.adjacency_data, nx.cytoscape_data:
        with open(f"{name}.{form.__name__}.json", "w") as file: json.dump(form(g), file)
`;

test(
  "all that NetworkX writes of one graph is that graph",
  needs("networkx"),
  () =>
    inTempDir((cwd) => {
      execFileSync("/usr/bin/python3", ["-W", "ignore", "-c", NETWORKX], {
        cwd,
      });
      const names = readdirSync(cwd);
      assert.equal(names.length, 21);
      for (const name of names) {
        const graph = read(readFileSync(join(cwd, name)));
        const { nodes, edges } = meaningOf(graph);
        assert.deepEqual(
          edges.map(({ tail, head, weight }) => `${tail} ${head} ${weight}`),
          [
            "a&b é 1.5",
            "é c 2.5",
            ...name.startsWith("Multi") ? ["é c 3.5"] : [],
          ],
          name,
        );
        if (name.endsWith(".txt")) continue;
        assert.equal(graph.directed, name.includes("Di"), name);
        assert.equal(nodes.get("c").label, "The <end>", name);
        assert.equal(nodes.get("c").data_pos, "1,2", name);
      }
    }),
);

test("graphology's export keeps each edge's direction", () => {
  const exported = (type) => {
    const graph = new Graphology({ type });
    graph.addNode("a", { label: "A", x: 1 });
    graph.mergeUndirectedEdge("a", "b", { weight: 2 });
    if (type === "mixed") graph.mergeDirectedEdge("b", "c");
    return read(JSON.stringify(graph.export()));
  };
  assert.equal(exported("undirected").directed, false);
  const { nodes, edges } = meaningOf(exported("mixed"));
  assert.deepEqual(nodes.get("a"), { label: "A", x: "1" });
  assert.deepEqual(
    edges.map(({ tail, head, weight, dir }) => [tail, head, weight, dir]),
    [
      ["a", "b", "2", "none"],
      ["b", "c", undefined, undefined],
    ],
  );
});

test("Cytoscape's compound nodes are clusters, in each form of its JSON", () => {
  const cy = cytoscape({
    elements: [
      { id: "shop", label: "Shop" },
      { id: "a", name: "Cart", parent: "shop" },
      { id: "b" },
      { id: "e", source: "a", target: "b", weight: 3 },
    ].map((data) => ({ data })),
  });
  for (const form of [cy.json(), cy.json(true), cy.elements().jsons()]) {
    const { nodes, edges, clusters, around } = meaningOf(
      read(JSON.stringify(form)),
    );
    assert.deepEqual([...nodes], [["a", { label: "Cart", name: "Cart" }], [
      "b",
      {},
    ]]);
    assert.deepEqual(edges, [{ tail: "a", head: "b", id: "e", weight: "3" }]);
    assert.deepEqual([...clusters], [["cluster_shop", { label: "Shop" }]]);
    assert.deepEqual(around.get("a"), ["cluster_shop"]);
  }
  cy.destroy();
});

test(
  "npm ls gives a node for each version of a package",
  needs("one runtime"),
  () =>
    inTempDir((cwd) => {
      const manifest = (name, version, dependencies) =>
        JSON.stringify({ name, version, dependencies });
      writeFiles(cwd, {
        "package.json": manifest("shop", "1.0.0", {
          cart: "*",
          money: "2",
          tax: "*",
        }),
        "node_modules/cart/package.json": manifest("cart", "1.0.0", {
          money: "1",
          tax: "*",
        }),
        "node_modules/cart/node_modules/money/package.json": manifest(
          "money",
          "1.0.0",
        ),
        "node_modules/money/package.json": manifest("money", "2.0.0"),
        "node_modules/tax/package.json": manifest("tax", "1.0.0", {
          money: "2",
        }),
      });
      const graph = read(
        execFileSync("npm", ["ls", "--all", "--json"], { cwd }),
      );
      assert.deepEqual(arrowsOf(graph).sort(), [
        "cart>money@1.0.0",
        "cart>tax",
        "shop>cart",
        "shop>money@2.0.0",
        "shop>tax",
        "tax>money@2.0.0",
      ]);
    }),
);

test(
  "dependency-cruiser gives every module, and marks a cycle",
  needs("time", "one runtime"),
  () =>
    inTempDir((cwd) => {
      writeFiles(cwd, {
        "src/a.js": 'import "./b.js"; import "node:fs";',
        "src/b.js": 'import("./a.js");',
        "src/alone.js": "",
      });
      const folder = join(projectDir, "node_modules/dependency-cruiser");
      const { bin } = JSON.parse(readFileSync(join(folder, "package.json")));
      const runtime = globalThis.Deno
        ? [Deno.execPath(), "run", "-A"]
        : ["node"];
      const [program, ...args] = [...runtime, join(folder, bin.depcruise)];
      const graph = read(
        execFileSync(program, [...args, "--no-config", "-T", "json", "src"], {
          cwd,
        }),
      );
      assert.deepEqual(idsOf(graph).sort(), [
        "fs",
        "src/a.js",
        "src/alone.js",
        "src/b.js",
      ]);
      assert.deepEqual(arrowsOf(graph), [
        "src/a.js>src/b.js",
        "src/a.js>fs",
        "src/b.js>src/a.js",
      ]);
      assert.equal(meaningOf(graph).edges[2].dynamic, "true");
    }),
);
