import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { toSvg } from "../../adapter/mod.ts";
import door, { Digraph, Graph } from "../../compat/graphviz_node/mod.ts";
import { toDot } from "../../mod.ts";
import { assertSameMeaning, inTempDir } from "../support/graphviz.ts";
import { needs, projectDir } from "../support/needs.ts";
import { seeded } from "../support/random.ts";

const real = createRequire(import.meta.url)("graphviz-node");

/** Runs the same random program for any `library`. */
function play(library, seed) {
  const { pick, times, chance } = seeded(seed);
  const Class = chance(0.5) ? library.Graph : library.Digraph;
  const id = () => pick(["a", "b", "c", "x y", "2", "10", "p:q", 'q\\"']);
  const some = (all) =>
    Object.fromEntries(Object.entries(all).filter(() => chance(0.4)));
  const label = () => pick(["one", "a\\lb", "<<b>x</b>>", 'a \\"b\\"', "c\nd"]);
  const color = () => pick(["red", "#00ff00"]);
  const ofGraph = () => some({ label: label(), ranksep: '"1 equally"' });
  const ofNode = () => some({ label: label(), color: color(), width: 2 });
  const ofEdge = () =>
    some({ color: color(), constraint: false, style: ["bold", "dashed"] });
  const cell = () => ({
    data: pick(["x", "<b>y</b><br/>z", 3]),
    attributes: some({ port: "p", bgcolor: color(), href: "?a&amp;b" }),
  });
  const graphs = [new Class("root")];
  const nodes = [graphs[0].addNode("a")];
  const edges = [graphs[0].addEdge("a", "b")];
  const end = () => chance(0.5) ? id() : pick(nodes);
  const log = [];
  const steps = [
    (g) => nodes.push(g.addNode(id(), ofNode())),
    (g) => edges.push(g.addEdge(end(), end(), ofEdge())),
    (g) => g.set(ofGraph()),
    (g) => g.setNodesAttributes(ofNode()),
    (g) => g.setEdgesAttributes(ofEdge()),
    () => pick(nodes).set(ofNode()),
    () => pick(edges).set(ofEdge()),
    () => pick(edges).setNodeOnePort(pick(["p", "p:ne", null])),
    () => pick(edges).setNodeTwoPort(pick(["p", undefined]), "s"),
    (g) => {
      const node = g.addHTMLNode(pick(["b", "10", "x y", "h"]), ofNode());
      times(1, 2, () => node.addRow(times(1, 3, cell)));
      node.setTableAttributes(some({ border: "0", cellpadding: 4 }));
      log.push(node.generateTable());
      nodes.push(node);
    },
    (g) => graphs.push(g.addSubgraph(new Class(pick(["cluster0", "s", "7"])))),
    (g) => g.removeNode(pick(["a", "2"])),
    (g) =>
      log.push(g.nodeCount(), g.edgeCount(), !!g.getNode(pick(["a", "b"]))),
    (g) => log.push(g.getEdgesAttributes().color, pick(edges).get().color),
  ];
  times(5, 50, () => pick(steps)(pick(graphs)));
  return { root: graphs[0], log };
}

test(
  "toDot means what graphviz-node's does after random calls",
  needs("dot", "python3"),
  () => {
    const pairs = Array.from({ length: 50 }, (_, seed) => {
      const ours = play(door, seed);
      const theirs = play(real, seed);
      assert.deepEqual(ours.log, theirs.log, `seed ${seed}`);
      const dot = seed % 2 ? ours.root.toDot() : toDot(ours.root);
      return [dot, theirs.root.toDot()];
    });
    return assertSameMeaning(pairs);
  },
);

test("a cluster's defaults reach the nodes that its parent added", () => {
  const g = new Digraph();
  const [pump, tank] = [g.addNode("pump"), g.addNode("tank")];
  g.addNode("sea");
  const hall = g.addSubgraph(new Digraph("cluster_hall"));
  hall.setNodesAttributes({ color: "red" });
  hall.addEdge(pump, tank);
  const model = g.toModel();
  assert.deepEqual(model.effectiveAttributes("pump"), { color: "red" });
  assert.deepEqual(model.effectiveAttributes("sea"), {});
  assert.match(g.toDot(), /^digraph \{\n {2}subgraph "cluster_hall"/);
});

test("addSubgraph keeps all graphs without a name, and refuses misfits", () => {
  const g = new Graph();
  const inner = g.addSubgraph(new Graph());
  g.addSubgraph(inner);
  g.addSubgraph(new Graph());
  assert.equal(g.toModel().subgraphs.length, 2);
  assert.throws(() => g.addSubgraph(new Digraph()), /cannot hold one another/);
  assert.throws(() => inner.addSubgraph(g), /inside itself/);
  assert.throws(() => g.addSubgraph("s"), /takes a graph, not a string/);
});

test("removeNode with force takes the node's edges too", () => {
  const g = new Graph();
  g.addEdge("a", "b");
  const kept = g.addEdge("b", "c");
  g.removeNode("a", true);
  assert.deepEqual(g.toModel().allNodes().map(({ id }) => id), ["b", "c"]);
  assert.equal(kept.toDot(), '"b" -- "c";');
});

test(
  "ids and values stay text, and only a cell's data is markup",
  needs("one runtime"),
  async () => {
    const g = new Digraph('the "plant"');
    g.addNode("__proto__", { label: 'x"]; evil ["', class: "new" });
    g.addHTMLNode("empty");
    const node = g.addHTMLNode("table");
    node.addRow([{ data: "<b>bold</b>", attributes: { port: '"><i>&' } }, {}]);
    assert.throws(() => node.addRow([]), /row of the node "table"/);
    assert.throws(() => node.setTableAttributes({ "a>": 1 }), /"a>" cannot be/);
    const svg = await toSvg(g);
    assert.equal(svg.match(/class="node/g).length, 3);
    assert.match(svg, /font-weight="bold"[^>]*>bold</);
    assert.match(svg, />empty</);
  },
);

test("render saves the source and a picture in the given format", () =>
  inTempDir(async (dir) => {
    const g = new Digraph();
    g.addEdge("pump", "tank");
    const name = join(dir, "plant");
    await Promise.all([g.render(name, "png"), g.render(name, "dot")]);
    assert.equal(readFileSync(`${name}.dot`, "utf8"), g.toDot());
    assert.match(readFileSync(`${name}.png`, "latin1"), /^.PNG/);
    assert.match(readFileSync(`${name}.dot.dot`, "utf8"), /pos=/);
    await assert.rejects(g.render(join(dir, "no", "plant")), /ENOENT/);
  }));

test("render needs neither await nor Graphviz", () =>
  inTempDir((dir) => {
    const entry = new URL("../../compat/graphviz_node/mod.ts", import.meta.url);
    const script = join(dir, "draw.mjs");
    const run = (body) => {
      writeFileSync(
        script,
        `import { Digraph } from "${entry}";
        process.chdir(${JSON.stringify(dir)});
        const g = new Digraph();
        ${body}`,
      );
      const flags = process.versions.deno
        ? ["run", "-A", "--config", join(projectDir, "deno.json")]
        : ["--import", "tsx"];
      return spawnSync(process.execPath, [...flags, script], {
        cwd: projectDir,
        env: { ...process.env, PATH: "" },
        encoding: "utf8",
      });
    };
    const drawn = run('g.addNode("early"); g.render(); g.addNode("late");');
    assert.equal(drawn.status, 0, drawn.stderr);
    const svg = readFileSync(join(dir, "out.svg"), "utf8");
    assert.ok(svg.includes(">early<") && !svg.includes(">late<"));

    const failed = run(
      'g.addHTMLNode("a").addRow([{ data: "<b>" }]); g.render("bad");',
    );
    assert.notEqual(failed.status, 0);
    assert.ok(existsSync(join(dir, "bad.dot")));
    assert.ok(!existsSync(join(dir, "bad.svg")));
  }));
