import assert from "node:assert/strict";
import { test } from "node:test";
import { digraph, fromDot, Node, toDot } from "../../mod.ts";
import { parse, toModel } from "../../model/ast.ts";

const ids = (items) => items.map(({ id }) => id);

/** The body of a digraph after `edit`, on one line and without quotes. */
function edited(body, edit) {
  const graph = fromDot(`digraph {\n${body}\n}`);
  edit(graph);
  return toDot(graph).slice(9, -1).replace(/\s+/g, " ").replaceAll('"', "")
    .trim();
}

test("what is set on a node wins, wherever it was named", () => {
  const paint = (g) => g.getNode("b").attributes.set("color", "red");
  assert.equal(edited("a -> b", paint), "a -> b; b [ color = red; ];");
  assert.equal(
    edited("b [color=blue]; { b [color=green, width=1] }", paint),
    "b [ color = red; width = 1; ]; subgraph { b; }",
  );
  assert.equal(edited("a -> b", (g) => g.allNodes()), "a -> b;");
  assert.equal(
    edited(
      "a -> b",
      (g) => assert.equal(g.getNode("b"), g.node("b", { width: 1 })),
    ),
    "a -> b; b [ width = 1; ];",
  );
  assert.equal(
    edited("a [width=1]; b", (g) => g.addNode(new Node("a", { height: 2 }))),
    "a [ height = 2; ]; b;",
  );
});

test("what code adds comes after what was read, and its defaults before", () => {
  assert.equal(
    edited(
      "subgraph s { a } node [color=blue, width=1]; subgraph s { b }",
      (g) => {
        g.edge(["x", "y"]);
        g.subgraph("t");
        g.node("z");
        g.subgraph("s").node("c");
        g.node({ color: "red" });
      },
    ),
    "node [ color = red; ]; subgraph s { a; } node [ width = 1; ]; " +
      "subgraph s { b; c; } z; subgraph t {} x -> y;",
  );
});

test("a graph attribute that was read changes in its place, in either spelling", () => {
  const body = "subgraph cluster {} graph [label=old]; pad=1";
  assert.equal(
    edited(body, (g) => {
      assert.deepEqual([g.get("label"), g.get("pad")], ["old", "1"]);
      g.apply({ label: "new", pad: 2 });
      assert.equal(g.attributes.graph.get("label"), "new");
    }),
    "subgraph cluster {} graph [ label = new; ]; pad = 2;",
  );
  assert.equal(edited(body, (g) => g.clear()), "subgraph cluster {}");
  assert.equal(
    edited(body, (g) => g.graph({ pad: 3 })),
    "graph [ pad = 3; ]; subgraph cluster {} graph [ label = old; ];",
  );
});

test("removeNode keeps the rest of chains and groups, and the other nodes", () => {
  const drop = (g) => g.removeNode("x");
  assert.equal(edited("a -> x -> b -> c [w=1]", drop), "a; b -> c [ w = 1; ];");
  assert.equal(
    edited("a -> {x b}; {rank=same; x}", drop),
    "a -> {b}; subgraph { rank = same; }",
  );
  assert.equal(edited("a; a -> x; x -> x", drop), "a;");
  assert.equal(
    edited("x -> subgraph s { a -> b }", drop),
    "subgraph s { a -> b; }",
  );
  assert.equal(
    edited("x -> a; b", (g) => {
      g.getNode("x").attributes.set("color", "red");
      g.removeNode("x");
      g.edge(["b", "x"]);
    }),
    "a; b; b -> x;",
  );
});

test("removeNode keeps a chain whole that opens one subgraph twice", () => {
  assert.equal(
    edited(
      "a -> subgraph s {} -> x -> subgraph s { b }",
      (g) => g.removeNode("x"),
    ),
    "a -> subgraph s {} -> {} -> subgraph s { b; };",
  );
});

test("an edge that loses an end is still the object that was made", () => {
  const graph = digraph();
  const chain = graph.edge(["a", "b", "c"]);
  graph.removeNode("c");
  assert.ok(graph.existEdge(chain));
  assert.equal(graph.edges[0], chain);
  assert.deepEqual(ids(chain.targets), ["a", "b"]);
  graph.removeNode("b");
  assert.ok(!graph.existEdge(chain) && graph.existNode("a"));
});

test("removeNode on a subgraph takes the node out of that subgraph alone", () => {
  assert.equal(
    edited(
      "subgraph s { a; b } a -> b",
      (g) => g.getSubgraph("s").removeNode("a"),
    ),
    "subgraph s { b; } a -> b;",
  );
});

test("removeEdge leaves the nodes of an edge that was read as they were", () => {
  assert.equal(
    edited(
      "{ a -> b } node [color=red]; a -> b",
      (g) => g.removeEdge(g.allEdges()[0]),
    ),
    "subgraph { a; b; } node [ color = red; ]; a -> b;",
  );
});

test("getEdge and removeEdge touch one edge of a chain or fan", () => {
  assert.equal(
    edited(
      "a; b; c; a -> b -> c [w=1] // note",
      (g) => g.getEdge("a", "b").attributes.set("w", 2),
    ),
    "a; b; c; a -> b [ w = 2; ]; b -> c [ w = 1; ]; // note",
  );
  assert.equal(
    edited("a -> {b c}", (g) => g.removeEdge("a", "b")),
    "a; b; c; a -> c;",
  );
  assert.equal(
    edited(
      "a -> {b c}",
      (g) => assert.ok(g.existEdge("a", "c") && !g.existEdge("c", "a")),
    ),
    "a -> {b c};",
  );
});

test("of several edges between two nodes, getEdge gives the one that wins", () => {
  const graph = fromDot("strict digraph { a -> b; a -> b [color=blue] }");
  assert.equal(graph.getEdge("a", "b").attributes.get("color"), "blue");
  const last = graph.edge(["a", "b"]);
  graph.subgraph("s").edge(["a", "b"]);
  assert.equal(graph.getEdge("a", "b"), last);
  graph.removeEdge("a", "b");
  assert.deepEqual(graph.allEdges(), []);
});

test("getEdge goes by the order of writing, also after a split or in a subgraph", () => {
  const colour = (graph) => graph.getEdge("a", "b").attributes.get("color");
  const fan = fromDot(
    "digraph { a -> {b c} [color=red]; a -> b [color=blue] }",
  );
  assert.equal(colour(fan), "blue");
  const nested = fromDot("digraph { subgraph s {} a -> b [color=blue] }");
  nested.subgraph("s").edge(["a", "b"], { color: "red" });
  assert.equal(colour(nested), "blue");
});

test("a new title does not spread to the clusters that were read", () => {
  assert.equal(
    edited("subgraph cluster {}", (g) => g.apply({ label: "T", pad: 1 })),
    "pad = 1; subgraph cluster {} label = T;",
  );
});

test("a node that is still named keeps its attributes when its declaration goes", () => {
  const body = "subgraph s { db [shape=egg]; gone [x=1] } api -> db";
  assert.equal(
    edited(body, (g) => g.removeSubgraph("s")),
    "api -> db; db [ shape = egg; ];",
  );
  assert.match(
    edited(body, (g) => g.getSubgraph("s").removeNode("db")),
    /} api -> db; db \[ shape = egg; \];$/,
  );
});

test("node takes a Node, and apply takes other attributes but no model", () => {
  assert.equal(
    edited("a [x=1]; b", (g) => {
      const a = g.getNode("a");
      g.subgraph("s").node(a);
      g.getNode("b").attributes.apply(a.attributes);
      assert.throws(() => g.graph(a), /not an instance of Node/);
      assert.throws(() => g.node(["ab", "cd"]), /must hold pairs/);
    }),
    "a [ x = 1; ]; b [ x = 1; ]; subgraph s { a; }",
  );
  assert.equal(edited("a [/**/]; a [x=1]", () => {}), "a; a [ x = 1; ];");
});

test("removeSubgraph takes every opening, also one that is an edge's end", () => {
  assert.equal(
    edited(
      "subgraph s { a } b -> subgraph s { c }",
      (g) => g.removeSubgraph("s"),
    ),
    "b;",
  );
});

test("comments are kept, and go with what they are about", () => {
  const source = `// top
digraph {
  // about a
  "a"; // beside a
  // about the edge
  "a" -> "b" [
    // inside
    weight = "2";
  ];
  // about s
  subgraph "s" {
    // alone
  }
}
// bottom`;
  const graph = fromDot(source);
  assert.equal(graph.toDot(), source);
  assert.deepEqual(
    [graph, graph.nodes[0], graph.edges[0], graph.subgraphs[0]].map((m) =>
      m.comment
    ),
    ["top", "about a", "about the edge", "about s"],
  );
  graph.removeNode("a");
  assert.doesNotMatch(graph.toDot(), /about a|beside|edge|inside/);
});

test("effectiveAttributes follows the order of statements and later edits", () => {
  const graph = fromDot(
    "digraph { a; node [color=red]; edge [w=1]; { node [shape=box]; a -> b [x=2] } }",
  );
  assert.deepEqual(graph.effectiveAttributes("a"), {});
  assert.deepEqual(graph.effectiveAttributes("b"), {
    color: "red",
    shape: "box",
  });
  assert.deepEqual(graph.effectiveAttributes(graph.allEdges()[0]), {
    w: "1",
    x: "2",
  });
  graph.node({ color: "blue" });
  graph.getNode("b").attributes.set("shape", "egg");
  assert.deepEqual(graph.effectiveAttributes("b"), {
    color: "blue",
    shape: "egg",
  });
  assert.throws(() => graph.effectiveAttributes("z"), /no node "z"/);
});

test("toModel makes a model of a fragment", () => {
  const model = (source, startRule) => toModel(parse(source, { startRule }));
  assert.equal(model("a [x=1]", "Node").attributes.get("x"), "1");
  assert.equal(toDot(model("a:p -> {b c}", "Edge")), '"a":"p" -> {"b" "c"};');
  const graph = digraph();
  graph.addSubgraph(model("subgraph s { a -> b }", "Subgraph"));
  assert.deepEqual(ids(graph.successors("a")), ["b"]);
});

test("existEdge follows the removal of nodes from a large fan", () => {
  const ids = Array.from({ length: 40 }, (_, at) => `n${at}`).join(" ");
  for (const group of [`{ ${ids} }`, `{ rank=same; ${ids} }`]) {
    const graph = fromDot(`digraph { hub -> ${group}; x -> y }`);
    assert.ok(graph.existEdge("hub", "n7") && !graph.existEdge("hub", "y"));
    graph.removeNode("n7");
    graph.edge(["x", "n7"]);
    assert.ok(!graph.existEdge("hub", "n7") && graph.existEdge("hub", "n8"));
  }
});

test("getEdge changes nothing until something is set", () => {
  const graph = fromDot("graph { a -- {b c} -- d:n [w=1] }");
  const [before, [chain]] = [graph.toDot(), graph.edges];
  const edge = graph.getEdge("d", "c");
  assert.deepEqual(edge.targets, [{ id: "c" }, { id: "d", port: "n" }]);
  assert.equal(graph.getEdge("c", "d"), edge);
  edge.set("w", undefined);
  graph.addEdge(edge);
  assert.deepEqual([graph.toDot(), graph.edges], [before, [chain]]);
  chain.set("w", 2);
  assert.deepEqual(graph.effectiveAttributes(edge), { w: 2 });
  assert.match(toDot(edge), /^"c" -- "d":"n"/);
});

test("no edit is lost, be it of a chain or of its single edges", () => {
  const after = (edit) =>
    edited("a; b; c; a -> b -> c", (g) => {
      edit(g, g.edges[0], g.getEdge("a", "b"), g.getEdge("b", "c"));
    }).replace("a; b; c; ", "");
  assert.equal(
    after((_, chain, first, second) => {
      first.set("x", 1);
      chain.attributes.apply({ y: 2, z: 3 });
      second.set("y", 4);
      chain.attributes.delete("z");
    }),
    "a -> b [ x = 1; y = 2; ]; b -> c [ y = 4; ];",
  );
  assert.equal(
    after((_, chain, __, second) => {
      second.comment = "two";
      chain.comment = "one";
    }),
    "// one a -> b; // two b -> c;",
  );
  assert.equal(
    after((g, chain, first) => {
      g.removeEdge(first);
      chain.set("x", 1);
      assert.ok(g.hasEdge(chain) && !g.hasEdge(first));
    }),
    "b -> c [ x = 1; ];",
  );
  assert.equal(
    after((g, chain, first) => {
      first.set("x", 1);
      g.removeEdge(chain);
      g.node("d");
    }),
    "d;",
  );
});

test("an edge that was looked up outlives a cut in its chain", () => {
  const result = edited("a -> b -> c -> d -> e", (g) => {
    const edges = [g.getEdge("a", "b"), g.getEdge("d", "e")];
    g.removeNode("c");
    g.toDot();
    edges.forEach((edge, at) => edge.set("x", at));
  });
  assert.match(result, /a -> b \[ x = 0; \];.*d -> e \[ x = 1; \];$/);
});

test("a call that would lose its ends or its label shows the right one", () => {
  const g = fromDot("digraph {}");
  const calls = [
    [() => g.edge({ from: "a", to: "b" }), /edge\(\["a", "b"\]\)/],
    [() => g.edge({ source: "a", target: "b" }, {}), /edge\(\["a", "b"\]\)/],
    [() => g.edge("a", "b"), /edge\(\["a", "b"\]\)/],
    [() => g.edge(["a", "b"], "Label"), /\{ label: "Label" \}/],
    [() => g.node("a", "Label"), /\{ label: "Label" \}/],
    [() => g.subgraph("s", "Label"), /\{ label: "Label" \}/],
    [() => g.node({ id: "a" }, { label: "L" }), /node\(id, attributes\)/],
  ];
  for (const [call, message] of calls) {
    assert.throws(call, { name: "TypeError", message });
  }
  assert.equal(String(g).trim(), "digraph {}");
  g.edge({ target: "_blank" });
});
