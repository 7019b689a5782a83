import assert from "node:assert/strict";
import { test } from "node:test";
import { Digraph, fromDot } from "../../mod.ts";
import {
  between,
  clusterBy,
  collapse,
  components,
  cycles,
  diff,
  edgesOf,
  filter,
  focus,
  fromEdges,
  merge,
  shortestPath,
  topologicalOrder,
  transitiveReduction,
} from "../../query/mod.ts";
import { arrowsOf, closure, idsOf, plainGraphs, read } from "./support.ts";

const directed = read(plainGraphs(120));
const undirected = read(plainGraphs(120, { kind: "graph" }));

/** Every path from a node that visits no node twice. */
function simplePaths(graph, from) {
  const paths = [[from]];
  for (const path of paths) {
    for (const { id } of graph.successors(path.at(-1))) {
      if (!path.includes(id)) paths.push([...path, id]);
    }
  }
  return paths;
}

test("a reduction keeps reachability, and has no edge to spare", () => {
  for (const graph of [...directed, ...undirected]) {
    const reduced = transitiveReduction(graph);
    assert.deepEqual(closure(reduced), closure(graph), String(graph));
    const edges = edgesOf(reduced);
    for (const edge of edges.filter(({ tail, head }) => tail !== head)) {
      const rest = fromEdges(
        [[edge.tail, null], ...edges.filter((other) => other !== edge)],
        { directed: graph.directed },
      );
      assert(!closure(rest).get(edge.tail).has(edge.head), String(graph));
    }
  }
});

test("shortestPath, focus and between agree with a list of all paths", () => {
  for (const graph of [...directed, ...undirected]) {
    if (edgesOf(graph).length > 16) continue;
    const paths = simplePaths(graph, "n0");
    const reach = closure(graph);
    const expect = (found, ids) =>
      assert.deepEqual(new Set(idsOf(found)), new Set(ids), String(graph));
    expect(
      focus(graph, "n0", { depth: 2, direction: "out" }),
      paths.filter((path) => path.length <= 3).flat(),
    );
    for (const to of idsOf(graph)) {
      const ways = paths.filter((path) => path.at(-1) === to);
      const found = shortestPath(graph, "n0", to);
      assert.equal(found?.length, ways[0]?.length);
      assert(!found || ways.some((way) => `${way}` === `${found}`));
      expect(
        between(graph, "n0", to),
        graph.directed
          ? paths.flat().filter((id) => id === to || reach.get(id).has(to))
          : ways.flat(),
      );
    }
  }
});

test("focus goes both ways, and does not turn round", () => {
  const graph = fromDot("digraph { a -> b -> c -> d; a -> x; y -> c }");
  assert.deepEqual(idsOf(focus(graph, "b")), [..."abcd"]);
  assert.deepEqual(idsOf(focus(graph, "c", { direction: "in" })), [..."abcy"]);
  assert.deepEqual(idsOf(focus(graph, ["x", "y"], { depth: 0 })), [..."xy"]);
});

test("topologicalOrder puts tails first, or shows a cycle", () => {
  for (
    const graph of [...directed, ...read(plainGraphs(50, { acyclic: true }))]
  ) {
    if (cycles(graph).length > 0) {
      assert.throws(
        () => topologicalOrder(graph),
        ({ cycle, message }) =>
          message.endsWith([...cycle, cycle[0]].join(" -> ")) &&
          cycle.every((id, at) => graph.hasEdge(cycle.at(at - 1), id)),
      );
      continue;
    }
    const order = topologicalOrder(graph);
    assert.deepEqual(order.toSorted(), idsOf(graph).sort());
    for (const { tail, head } of edgesOf(graph)) {
      assert(order.indexOf(tail) < order.indexOf(head));
    }
  }
  assert.throws(() => topologicalOrder(undirected[0]), /undirected/);
});

test("an undirected cycle uses no edge twice", () => {
  const graph = fromDot("graph { t -- a -- b -- c -- a; x -- y -- x; z -- z }");
  assert.deepEqual(cycles(graph), [[..."abc"], [..."xy"], ["z"]]);
  graph.strict = true;
  assert.deepEqual(cycles(graph), [[..."abc"], ["z"]]);
});

test("answers follow each kind of edit", () => {
  for (const graph of [fromDot("digraph {}"), new Digraph()]) {
    for (
      const edit of [
        () => graph.edge(["a", "b", "c"]),
        () => graph.node("d"),
        () => graph.subgraph("s").edge(["c", "d"]),
        () => graph.subgraph("s").subgraph("t").node("e"),
        () => graph.removeEdge("a", "b"),
        () => graph.removeNode("c"),
        () => graph.removeSubgraph("s"),
      ]
    ) {
      const before = components(graph);
      edit();
      assert.notDeepEqual(components(graph), before);
      assert.deepEqual(components(graph), components(fromDot(graph.toDot())));
    }
  }
});

test("wrong arguments get errors that say what was meant", () => {
  const graph = fromDot('digraph { parser -> "src/lexer.ts" }');
  for (
    const [call, message] of [
      [() => focus(graph, "parsr"), /no node "parsr"; did you mean "parser"/],
      [() => between(graph, "parser", "lexr"), /did you mean "src\/lexer.ts"/],
      [() => shortestPath(graph, {}, "x"), /Expected a node or its id/],
      [() => focus(graph, "parser", { dept: 1 }), /did you mean "depth"/],
      [() => focus(graph, "parser", { depth: -1 }), /whole number/],
      [() => focus(graph, "parser", { direction: "up" }), /"out", "in"/],
      [() => cycles("digraph {}"), /fromDot/],
      [() => filter(graph, ["parser"]), /keep must be a function/],
      [() => collapse(graph, () => ["x"]), /group of "parser"/],
      [() => clusterBy(graph, () => [{}]), /path of "parser"/],
      [() => merge(graph, fromDot("graph {}")), /undirected/],
    ]
  ) assert.throws(call, message);
});

test("no query recurses, along a ring or into subgraphs", () => {
  const size = 20_000;
  const ring = fromEdges(
    Array.from({ length: size }, (_, at) => [at, (at + 1) % size]),
  );
  assert.equal(cycles(ring)[0].length, size);
  assert.equal(shortestPath(ring, 1, 0).length, size);
  assert.equal(edgesOf(transitiveReduction(ring)).length, size);
  assert.throws(() => topologicalOrder(ring), /\(19975 more\)/);
  const nested = fromDot(
    `digraph { ${"subgraph cluster {".repeat(size)} a -> b ${
      "}".repeat(size)
    } }`,
    { maxDepth: Infinity },
  );
  for (
    const query of [
      (graph) => focus(graph, "a"),
      (graph) => clusterBy(graph, () => "x"),
      (graph) => merge(graph),
    ]
  ) assert.deepEqual(arrowsOf(query(nested)), ["a>b"]);
});

test("fromEdges takes pairs, rows and lists of successors", () => {
  for (
    const rows of [
      [[1, "b"], ["b", 2n], ["c", null]],
      new Set([{ from: 1, to: "b" }, { source: "b", target: 2 }, {
        from: "c",
        to: null,
      }]),
      { 1: ["b"], b: [2], c: [] },
      new Map([[1, new Set(["b"])], ["b", [2]], ["c", []]]),
    ]
  ) {
    const graph = fromEdges(rows);
    assert(diff(graph, fromDot("digraph { 1 -> b -> 2; c }")).same, `${graph}`);
  }
  for (
    const [rows, message] of [
      [[["a", "b"], ["a"]], /^TypeError: Row 2: .*a list of 1/],
      [[{ from: "a", too: "b" }], /Row 1: .*"from", "too"/],
      [[["a", NaN]], /Row 1: An id is a string or a number/],
      [{ a: "b" }, /The entry "a": Expected a list/],
      ["a,b", /Expected a list of edges/],
    ]
  ) assert.throws(() => fromEdges(rows), message);
});
