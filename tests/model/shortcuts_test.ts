import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import * as door from "../../compat/ts_graphviz/mod.ts";
import { Edge, fromDot, Node, toDot } from "../../mod.ts";

const HOUSE = `digraph house {
  rankdir=LR; tap [shape=box]; tap -> sink:w [color=blue]
  subgraph cellar { drain }
}`;

test("get and set on a node or an edge reach its attributes", () => {
  const house = fromDot(HOUSE);
  assert.equal(house.getNode("tap").get("shape"), "box");
  assert.equal(house.getEdge("tap", "sink").get("color"), "blue");
  house.getNode("sink").set("color", "red");
  house.getEdge("tap", "sink").set("style", "dashed");
  const again = fromDot(toDot(house));
  assert.equal(again.effectiveAttributes("sink").color, "red");
  assert.equal(again.edges[0].attributes.get("style"), "dashed");
  assert.throws(() => new Node("a").set("width", NaN), /cannot be NaN/);
});

test("hasNode, hasEdge and hasSubgraph say what a graph holds", () => {
  const house = fromDot(HOUSE);
  assert.deepEqual(
    [
      house.hasNode("drain"),
      house.hasEdge("tap", "sink"),
      house.hasEdge(house.edges[0]),
      house.hasSubgraph("cellar"),
    ],
    [true, true, true, true],
  );
  assert.deepEqual(
    [
      house.hasNode("bath"),
      house.hasEdge("sink", "tap"),
      house.hasEdge(new Edge(["tap", "sink"])),
      house.hasSubgraph("attic"),
    ],
    [false, false, false, false],
  );
  assert.throws(
    () => house.hasEdge("tap"),
    /hasEdge takes an instance of Edge/,
  );
});

test("a graph as a string is its DOT", () => {
  assert.equal(String(fromDot(HOUSE)), toDot(fromDot(HOUSE)));
  assert.equal(`${door.fromDot(HOUSE)}`, door.toDot(door.fromDot(HOUSE)));
});

test("console.log shows a model's id and attributes, and changes nothing", () => {
  const house = fromDot(HOUSE);
  const shown = (model) =>
    inspect(model).replace(/\s+/g, " ").replace(/["']/g, "");
  assert.equal(
    shown([house.getNode("tap")]),
    "[ Node { id: tap, attributes: { shape: box } } ]",
  );
  assert.equal(
    shown(house.edges[0]),
    "Edge { targets: [ tap, { id: sink, port: w } ], attributes: { color: blue } }",
  );
  assert.equal(
    shown(house.getNode("tap").attributes),
    "Attributes { shape: box }",
  );
  assert.equal(
    shown(house),
    "Digraph { id: house, attributes: { rankdir: LR }, strict: false, nodes: 3, edges: 1, subgraphs: 1 }",
  );
  assert.equal(toDot(house), toDot(fromDot(HOUSE)));
});

test("a model shows itself to a caller that passes no inspect, as Chai does", () => {
  const house = fromDot(HOUSE);
  const shown = (model) => model[inspect.custom](2, {});
  const tap = house.getNode("tap");
  assert.deepEqual(shown(tap), {
    Node: { id: "tap", attributes: { shape: "box" } },
  });
  assert.deepEqual(shown(tap.attributes), { Attributes: { shape: "box" } });
  assert.deepEqual(shown(house.edges[0]).Edge.attributes, { color: "blue" });
  assert.equal(shown(house).Digraph.nodes, 3);
});
