import assert from "node:assert/strict";
import { test } from "node:test";
import * as peer from "ts-graphviz";
import * as ours from "../../mod.ts";

const { Digraph, digraph, Edge, fromDot, Graph, Node, Subgraph, toDot } = ours;
const ids = (items) => items.map(({ id }) => id);
const oneLine = (graph) =>
  toDot(graph).replace(/\s+/g, " ").replaceAll('"', "");

test("toDot prints a graph from code as ts-graphviz does", () => {
  const build = (lib) =>
    lib.toDot(lib.strict.digraph("G", { rankdir: "LR" }, (g) => {
      g.comment = "two\nlines";
      const a = g.node(
        "a",
        { width: 2, regular: true },
        (n) => n.comment = "n",
      );
      g.edge([a.port({ port: "p", compass: "ne" }), ["b", "c"], "d"], {
        color: "red",
      }, (edge) => edge.attributes.comment = "inside");
      g.subgraph("cluster_x", { label: "X" }, (s) => {
        s.comment = "s";
        s.subgraph((inner) => inner.node("e"));
        s.edge([{ id: "e", compass: "s" }, "f"]);
      });
      g.node({ shape: "box" });
      g.edge({ dir: "both" });
      g.graph({ fontsize: 9 });
      g.attributes.node.comment = "defaults";
    }));
  assert.equal(build(ours), build(peer));
});

test("constructors and builders take their arguments in each form", () => {
  assert.equal(oneLine(new Graph()), "graph {}");
  assert.equal(oneLine(new Graph("g", true)), "strict graph g {}");
  assert.equal(new Graph("").toDot(), 'graph "" {}');
  assert.equal(oneLine(new Digraph({ pad: 1 })), "digraph { pad = 1; }");
  assert.equal(
    oneLine(new Digraph(true, { pad: 1 })),
    "strict digraph { pad = 1; }",
  );
  assert.equal(
    oneLine(ours.graph((g) => g.edge(["a", "b"]))),
    "graph { a -- b; }",
  );
  assert.equal(oneLine(ours.strict.graph("g")), "strict graph g {}");
  assert.equal(
    oneLine(ours.subgraph({ rank: "same" })),
    "subgraph { rank = same; }",
  );
});

test("attributes have get, set, apply, delete and clear, few or many", () => {
  for (const count of [3, 40]) {
    const pairs = Array.from(
      { length: count },
      (_, at) => [`k${at}`, `k${at + 1}`],
    );
    for (const attributes of [new Node("a").attributes, new Digraph()]) {
      attributes.apply(pairs);
      attributes.apply({ k1: "new" });
      attributes.set("__proto__", "own");
      attributes.delete("k0");
      assert.deepEqual(attributes.values, [
        ["k1", "new"],
        ...pairs.slice(2),
        ["__proto__", "own"],
      ]);
      assert.deepEqual([attributes.get("k2"), attributes.size], ["k3", count]);
      attributes.clear();
      assert.deepEqual([attributes.get("k2"), attributes.size], [undefined, 0]);
    }
  }
});

test("add, create, get, exist and remove agree for nodes, edges and subgraphs", () => {
  const graph = new Digraph();
  const inner = new Subgraph("inner");
  const [a, b] = [new Node("a"), inner.createNode("b")];
  const edge = new Edge([a, b]);
  graph.addNode(a);
  graph.createSubgraph("outer").addSubgraph(inner);
  inner.addEdge(edge);
  inner.addEdge(edge);
  assert.deepEqual([graph.nodes, graph.edges, inner.edges], [[a], [], [edge]]);
  assert.deepEqual(ids(graph.allSubgraphs()), ["outer", "inner"]);
  assert.ok(graph.getNode("b") === b && graph.getSubgraph("inner") === inner);
  assert.ok(graph.getEdge("a", b) === edge && !graph.getEdge("b", "a"));
  assert.ok(graph.existEdge(edge) && graph.existSubgraph(inner));
  graph.removeEdge(edge);
  assert.ok(!graph.existEdge(edge) && !inner.existNode("a"));
  graph.removeSubgraph(inner);
  assert.ok(!graph.existNode("b") && !graph.getSubgraph("inner"));
  assert.ok(inner.existNode("b"));
  assert.equal(oneLine(graph), "digraph { a; subgraph outer {} }");
  assert.throws(() => inner.addSubgraph(inner), /inside itself/);
  assert.throws(() => graph.addNode("a"), /instance of Node, not a string/);
});

test("node gives one object for an id, whichever subgraph asks", () => {
  const graph = new Digraph();
  const first = graph.subgraph("s").node("a", { color: "red" });
  assert.equal(graph.subgraph("t").node("a", { color: "blue" }), first);
  assert.equal(graph.node("a"), first);
  assert.equal(
    oneLine(graph),
    "digraph { subgraph s { a [ color = blue; ]; } subgraph t { a; } }",
  );
  graph.removeSubgraph("s");
  assert.equal(
    oneLine(graph),
    "digraph { subgraph t { a [ color = blue; ]; } }",
  );
});

test("getNode gives the object that wins when an id has several", () => {
  const graph = new Digraph();
  const late = graph.subgraph("s").createNode("a", { color: "red" });
  graph.createNode("a", { color: "blue", shape: "box" });
  assert.equal(graph.getNode("a"), late);
  assert.deepEqual(graph.effectiveAttributes("a"), {
    color: "red",
    shape: "box",
  });
});

test("a group with ports is written as a list, where Graphviz keeps them", () => {
  const edge = new Edge(["a", [{ id: "b", port: "p" }, "c"]]);
  assert.equal(toDot(edge), '"a" -> "b":"p", "c";');
});

test("a subgraph as an end stands for its nodes", () => {
  const graph = new Digraph();
  graph.edge(["a", ours.subgraph("s", (s) => s.edge(["b", "c"]))]);
  assert.equal(
    oneLine(graph),
    "digraph { subgraph s { b -> c; } a -> {b c}; }",
  );
});

test("a subgraph may be in two graphs, and both follow it", () => {
  const legend = new Subgraph("legend");
  const graphs = [new Digraph(), new Graph()];
  for (const graph of graphs) {
    graph.addSubgraph(legend);
    assert.ok(!graph.existNode("key"));
  }
  legend.node("key");
  assert.ok(graphs.every((graph) => graph.existNode("key")));
});

class Task extends Node {
  done = false;
  constructor(id) {
    super(`task_${id}`, { shape: "note" });
  }
}
class Needs extends Edge {}
class Plan extends Digraph {
  constructor() {
    super("plan");
  }
}

test("with and withContext reach nested subgraphs", () => {
  const early = new Digraph();
  const inner = early.subgraph("a").subgraph("b");
  early.with({ Node: Task });
  assert.equal(inner.createNode("x").id, "task_x");

  const builders = ours.withContext({ Digraph: Plan, Node: Task, Edge: Needs });
  const plan = builders.strict.digraph((g) =>
    g.subgraph((s) => s.subgraph((t) => t.edge([t.node("x"), "y"])))
  );
  assert.ok(plan instanceof Plan && plan.strict);
  assert.ok(plan.getNode("task_x") instanceof Task);
  assert.ok(plan.allEdges()[0] instanceof Needs);
  assert.equal(plan.getNode("y").id, "y");
  const read = fromDot("digraph { {a -> b} }", { models: { Edge: Needs } });
  assert.ok(read.allEdges()[0] instanceof Needs);
});

test("clone keeps classes and fields, and shares nothing", () => {
  const plan = new Plan().with({ Node: Task });
  const task = plan.subgraph("s").node("x");
  task.done = true;
  plan.edge([task, "y"]);
  const before = plan.toDot();
  const copy = plan.clone();
  const twin = copy.getNode("task_x");
  assert.ok(copy instanceof Plan && twin instanceof Task && twin.done);
  assert.equal(copy.edges[0].targets[0], twin);
  twin.attributes.clear();
  copy.edges[0].attributes.set("color", "red");
  assert.equal(copy.getSubgraph("s").node("z").id, "task_z");
  assert.equal(plan.toDot(), before);
});

test("the guards tell the kinds of model apart", () => {
  const graph = new Graph();
  const models = {
    isRootGraphModel: graph,
    isSubgraphModel: new Subgraph(),
    isNodeModel: new Node("a"),
    isEdgeModel: new Edge(["a", "b"]),
    isAttributeListModel: graph.attributes.node,
  };
  for (const [guard, model] of Object.entries(models)) {
    assert.deepEqual([...Object.values(models), null].filter(ours[guard]), [
      model,
    ]);
  }
});

test("toDotStream yields what toDot writes, only as it is read", async () => {
  let written = 0;
  class Counted extends Node {
    get comment() {
      return void written++;
    }
  }
  const graph = digraph((g) => {
    for (let at = 0; at < 50_000; at++) {
      const node = new Counted(`é${at}`);
      delete node.comment;
      g.addNode(node);
    }
  });
  const reader = ours.toDotStream(graph).getReader();
  await reader.read();
  await reader.cancel();
  assert.ok(written > 0 && written < 5000);
  assert.equal(
    await new Response(ours.toDotStream(graph)).text(),
    toDot(graph),
  );
});

test("toDot writes a part of a graph with that graph's edges", async () => {
  const [part] = fromDot("graph { subgraph s { a -- b } }").subgraphs;
  for (const model of [part, part.edges[0]]) {
    assert.match(toDot(model), /"a" -- "b"/);
    assert.match(
      await new Response(ours.toDotStream(model)).text(),
      /"a" -- "b"/,
    );
    assert.match(toDot(model, { directed: true }), /"a" -> "b"/);
  }
  assert.throws(() => toDot(part, { commentKind: "block" }), /commentKind/);
});
