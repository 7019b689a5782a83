import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as real from "ts-graphviz";
import * as realAst from "ts-graphviz/ast";
import * as door from "../../compat/ts_graphviz/mod.ts";
import { toDot as mainToDot } from "../../mod.ts";
import { assertSameMeaning, inTempDir, run } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { AWKWARD, seeded } from "../support/random.ts";

// The cases in which 3.0.7 is wrong are in ts_graphviz_test.ts.
const PIECES = [
  ...AWKWARD.filter((piece) => !/^\\$|[<:]/.test(piece)),
  '\\"',
  "\r\n",
  "\t",
];
const IDS = ["a", "b", "c", "d", "node", "x y", 'say "hi"', "two\nlines", "1"];
const MARKUP = [
  "<<b>x</b>>",
  " <<i>a &amp; b</i>>\n",
  '<\n<table>\n<tr><td port="p">"1"</td></tr>\n</table>\n>',
  "<plain>",
];

/** Runs the same random program for any `library`, and logs all that it sees. */
function play(library, seed, pieces = PIECES) {
  const { int, pick, times, chance, string } = seeded(seed);
  const log = [];
  const text = () => string(4, pieces);
  const id = () => chance(0.9) ? pick(IDS) : text();
  const name = () => pick(["cluster_a", "cluster_b", "s", "", undefined, id()]);
  const key = () => pick(["label", "xlabel", "color", "width", "tooltip"]);
  const value = (key) =>
    key.endsWith("label") && chance(0.3)
      ? pick(MARKUP)
      : pick([text(), text(), int(-9, 9) / 4, chance(0.5), undefined, null]);
  const pairs = () => times(0, 3, key).map((key) => [key, value(key)]);
  const attributes = () => Object.fromEntries(pairs());
  const maybe = (make) => chance(0.6) ? make() : undefined;
  // `get` gives `\"` back as the quote that it means.
  const see = (value) =>
    log.push(typeof value === "string" ? value.replaceAll('\\"', '"') : value);

  class Tagged extends library.Node {
    constructor(id, attributes) {
      super(`n_${id}`, { shape: "box", ...attributes });
    }
  }
  class Dashed extends library.Edge {
    constructor(targets) {
      super(targets, { style: "dashed" });
    }
  }
  class Framed extends library.Subgraph {
    constructor(...args) {
      super(...args);
      this.set("color", "gray");
    }
  }
  class Titled extends library.Digraph {
    constructor(...args) {
      super(...args);
      this.set("label", "title");
    }
  }
  const context = () =>
    Object.fromEntries(
      Object.entries({
        Node: Tagged,
        Edge: Dashed,
        Subgraph: Framed,
        Digraph: Titled,
      }).filter(() => chance(0.5)),
    );

  const root = pick([
    () => new library.Digraph(name(), chance(0.3), maybe(attributes)),
    () => new library.Graph(attributes()),
    () => library.digraph(name(), maybe(attributes), (g) => g.node(id())),
    () => library.strict.graph(name()),
    () => library.withContext(context()).digraph(name(), attributes()),
    () => library.withContext(context()).strict.digraph(),
  ])();
  const graphs = [root];
  const nodes = [new library.Node("a")];
  const edges = [new library.Edge([nodes[0], { id: "b" }])];
  const loose = new library.Subgraph("loose", attributes());
  const subgraphs = [loose];
  const end = () =>
    pick([
      id,
      id,
      () => id() + pick([":p", ":p:ne", "::s", ":", ":p:_"]),
      () => pick(nodes),
      () => pick(nodes).port(pick(["p", "", "a\nb", { compass: "n" }])),
      () => ({ id: id(), port: maybe(text), compass: maybe(() => "sw") }),
      () => times(1, 3, () => chance(0.5) ? id() : pick(nodes)),
    ])();
  const ends = () => times(2, 4, end);
  const holder = (g) =>
    pick([
      g,
      ...Object.values(g.attributes),
      pick(nodes).attributes,
      pick(edges).attributes,
    ]);
  const enter = (subgraph) => {
    graphs.push(subgraph);
    subgraphs.push(subgraph);
  };
  const steps = [
    (g) => nodes.push(g.node(id(), maybe(attributes))),
    (g) => g.node(id(), (node) => see(nodes.indexOf(node))),
    (g) => nodes.push(g.createNode(id(), maybe(attributes))),
    (g) => g.addNode(pick(nodes)),
    (g) => g.removeNode(chance(0.5) ? id() : pick(nodes)),
    (g) => see(nodes.indexOf(g.getNode(id()))),
    (g) => see(g.existNode(id())),
    (g) => edges.push(g.edge(ends(), maybe(attributes))),
    (g) => edges.push(g.createEdge(ends(), maybe(attributes))),
    (g) => g.addEdge(pick(edges)),
    (g) => g.removeEdge(pick(edges)),
    (g) => see(g.existEdge(pick(edges))),
    (g) => g.subgraph(name(), maybe(attributes), enter),
    (g) => enter(g.createSubgraph(name(), maybe(attributes))),
    (g) => g.addSubgraph(loose),
    () => loose.node(id()),
    () => root.addSubgraph(pick(subgraphs)),
    (g) => g.removeSubgraph(pick(subgraphs)),
    (g) => see(g.existSubgraph(pick(subgraphs))),
    (g) => see(subgraphs.indexOf(g.getSubgraph(name() ?? "s"))),
    (g) => g[pick(["node", "edge", "graph"])](attributes()),
    (g) => holder(g).apply(chance(0.5) ? pairs() : attributes()),
    (g) => g.set("label", value("label")),
    (g) => holder(g).delete(key()),
    (g) => chance(0.3) && holder(g).clear(),
    (g) => see(holder(g).get(key())),
    (g) => holder(g).values.flat().forEach(see),
    (g) => see(holder(g).size),
    (g) => pick([holder(g), pick(nodes), pick(edges)]).comment = text(),
    (g) => chance(0.3) && g.with(context()),
    (g) => see([g.nodes.length, g.edges.length, g.subgraphs.length].join()),
    (g) =>
      log.push(
        library.toDot(pick([g, pick(nodes), pick(edges), g.attributes.node])),
      ),
  ];
  times(5, 120, () => pick(steps)(pick(graphs)));
  const options = {
    convert: { commentKind: pick([undefined, "Slash", "Block", "Macro"]) },
    print: {
      indentStyle: pick([undefined, "space", "tab"]),
      indentSize: pick([undefined, 0, 1, 4]),
      endOfLine: pick([undefined, "lf", "crlf"]),
    },
  };
  return { root, log, options, dot: library.toDot(root, options) };
}

test(
  "toDot prints the bytes of ts-graphviz 3.0.7 after random calls",
  needs("one runtime"),
  () => {
    for (let seed = 0; seed < 600; seed++) {
      const ours = play(door, seed);
      const theirs = play(real, seed);
      assert.equal(ours.dot, theirs.dot, `seed ${seed}`);
      assert.deepEqual(ours.log, theirs.log, `seed ${seed}`);
    }
  },
);

test("stringify(fromModel(model)) is toDot(model)", () => {
  for (let seed = 0; seed < 200; seed++) {
    const { root, options, dot } = play(door, seed);
    const tree = door.fromModel(root, options.convert);
    assert.equal(door.stringify(tree, options.print), dot, `seed ${seed}`);
  }
});

test(
  "stringify(parse(dot)) prints the bytes of ts-graphviz 3.0.7",
  needs("one runtime"),
  () => {
    for (let seed = 0; seed < 150; seed++) {
      const { root } = play(real, seed, ["a", "b c", '"', "é", "\\n"]);
      // Its parser rejects a node statement after an edge's compass point.
      const dot = real.toDot(root).replace(/:"(?:[ns][ew]?)"/g, "");
      const theirs = realAst.stringify(realAst.parse(dot));
      assert.equal(door.stringify(door.parse(dot)), theirs, `seed ${seed}`);
    }
  },
);

test("toDot gives valid DOT whatever the strings", needs("dot"), () => {
  const graphs = Array.from({ length: 300 }, (_, seed) => {
    return play(door, seed, AWKWARD).dot;
  });
  return inTempDir((dir) => {
    writeFileSync(join(dir, "all.gv"), graphs.join("\n"));
    // Graphviz's `nop` reads without laying out.
    const { status, stdout, stderr } = run("nop", [join(dir, "all.gv")]);
    assert.equal(status, 0, stderr);
    assert.equal(
      stdout.match(/^(strict )?(di)?graph /gm).length,
      graphs.length,
    );
  });
});

test(
  "the main toDot gives a model of this entry the same meaning",
  needs("dot", "python3"),
  () => {
    const pairs = Array.from({ length: 25 }, (_, seed) => {
      const { root, dot } = play(door, seed, ["a", " ", '"', "é"]);
      // The main entry writes a line break as it is, and keeps an empty name.
      const main = mainToDot(root).replaceAll("two\nlines", "two\\nlines")
        .replaceAll('"a\nb"', '"a\\nb"').replaceAll('graph "" {', "graph {");
      return [main, dot];
    });
    return assertSameMeaning(pairs);
  },
);
