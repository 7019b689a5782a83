// DOT in, an edit, DOT out: what stays, and how new text is spelled.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Digraph, digraph, editDot, fromDot, html } from "../../../mod.ts";

const aligned = readFileSync(new URL("aligned.gv", import.meta.url), "utf8");

/** The lines that an edit of `aligned` removes and adds. */
function diff(edit) {
  const [before, after] = [aligned, editDot(aligned, edit)]
    .map((text) => text.split("\n"));
  const only = (lines, others, sign) =>
    lines.filter((line) => !others.includes(line)).map((line) => sign + line);
  return [...only(before, after, "-"), ...only(after, before, "+")];
}

/** Asserts what an edit makes of the lines of a digraph. */
function assertEdit(before, edit, after) {
  const file = (lines) => `digraph {\n  ${lines.join("\n  ")}\n}\n`;
  assert.equal(editDot(file(before), edit), file(after));
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  assert.equal(editDot(crlf(file(before)), edit), crlf(file(after)));
}

test("one attribute changes one line, and nothing else in it", () => {
  const cdn = (list) => `        cdn        [${list}]  // owner: edge-1`;
  const old = `-${cdn('label="Cdn",        fillcolor=lightblue')}`;
  const cases = [
    [(it) => it.set("label", "CDN"), 'label="CDN",        fillcolor=lightblue'],
    [(it) => it.delete("label"), "fillcolor=lightblue"],
    [(it) => it.delete("fillcolor"), 'label="Cdn"'],
    [
      (it) => it.set("width", 2),
      'label="Cdn",        fillcolor=lightblue, width=2',
    ],
  ];
  for (const [edit, list] of cases) {
    const lines = diff((graph) => edit(graph.getNode("cdn").attributes));
    assert.deepEqual(lines, [old, `+${cdn(list)}`]);
  }
});

test("defaults and graph attributes change where they stand", () => {
  assert.deepEqual(
    diff((graph) => {
      graph.edge({ color: "blue", style: "dashed" });
      graph.apply({ rankdir: "TB", nodesep: 1 });
    }),
    [
      "-    rankdir = LR",
      "-    edge [color=gray40]",
      "+    rankdir = TB",
      "+    nodesep = 1",
      "+    edge [color=blue, style=dashed]",
    ],
  );
});

test("a default moves up if it must reach what came before it", () => {
  assertEdit(
    ["a", "node [color=red, shape=box]", "b"],
    (graph) => graph.node({ color: "blue" }),
    ["node [color=blue]", "a", "node [shape=box]", "b"],
  );
});

test("a rename changes only the lines that name the node", () => {
  assert.equal(
    editDot(aligned, (graph) => graph.renameNode("orders", "order book")),
    aligned.replaceAll("orders", '"order book"'),
  );
  assertEdit(
    ['"a":p:n -> {b a}', "{rank=same a}", "root=a", "x [label=a]"],
    (graph) => graph.renameNode("a", "z"),
    ['"z":p:n -> {b z}', "{rank=same z}", "root=z", "x [label=a]"],
  );
});

test("setting what is there already changes nothing", () => {
  const same = (graph) => {
    graph.getNode("cdn").set("label", "Cdn");
    graph.getEdge("checkout", "fraud").attributes.delete("color");
    graph.node({ shape: "box" });
    graph.renameNode(graph.renameNode("tax", "duty"), "tax");
  };
  assert.equal(editDot(aligned, same), aligned);
});

test("a node's attributes stay in the statements that gave them", () => {
  assertEdit(
    ["a", "a [color=red]", "a -> b", "a [shape=box]"],
    (graph) => graph.node("a", { shape: "oval", width: 2 }),
    ["a", "a [color=red, width=2]", "a -> b", "a [shape=oval]"],
  );
  assertEdit(
    ["x, y, z [shape=box];"],
    (graph) => graph.getNode("x").set("color", "red"),
    ["x [shape=box, color=red];", "y, z [shape=box];"],
  );
});

test("a list with a line for each attribute gains or loses one line", () => {
  const list = (...lines) => ["a [", ...lines.map((line) => `  ${line}`), "]"];
  const add = (graph) => graph.getNode("a").set("z", 3);
  assertEdit(list("x = 1;", "y = 2;"), add, list("x = 1;", "y = 2;", "z = 3;"));
  assertEdit(list("x=1,", "y=2"), add, list("x=1,", "z=3,", "y=2"));
  assertEdit(
    list("x=1,", "y=2"),
    (graph) => graph.getNode("a").attributes.delete("x"),
    list("y=2"),
  );
});

test("a chain or fan is cut only where an edge changes", () => {
  const chain = ["a -> b -> c -> d [color=red]; // why"];
  assertEdit(chain, (graph) => graph.getEdge("a", "b").set("weight", 2), [
    "a -> b [color=red, weight=2];",
    "b -> c -> d [color=red]; // why",
  ]);
  assertEdit(chain, (graph) => graph.removeEdge("b", "c"), [
    "a -> b [color=red];",
    "c -> d [color=red]; // why",
  ]);
  assertEdit(chain, (graph) => graph.removeEdge("c", "d"), [
    "a -> b -> c [color=red]; // why",
    "d;",
  ]);
  assert.deepEqual(diff((graph) => graph.removeEdge("checkout", "payments")), [
    "-    checkout   -> { orders payments fraud }   // fan-out",
    "+    checkout   -> { orders fraud }   // fan-out",
  ]);
});

test("what is removed takes its line and the comment on it, and no other", () => {
  assertEdit(
    ["// stores", "a // old", "b", "c -> a", "c -> b", "{ rank=same; a; b }"],
    (graph) => graph.removeNode("a"),
    ["// stores", "b", "c -> b", "{ rank=same; b }"],
  );
  const remove = (graph) => graph.removeNode("b");
  assert.equal(editDot('graph{a"b"c}', remove), "graph{a c}");
});

test("new statements stand beside their kind, in the file's style", () => {
  const add = (graph) => {
    graph.node("c", { label: "C", width: 1 });
    graph.edge(["b", "c"]);
  };
  assertEdit(
    ["a [label=A]", "b", "a->b", "{rank=same a b}"],
    add,
    [
      "a [label=A]",
      "b",
      "c [label=C, width=1]",
      "a->b",
      "b->c",
      "{rank=same a b}",
    ],
  );
  assertEdit(
    ['"a"[ label = "A" width = 2 ];', '"b";', '"a" -> "b";'],
    add,
    [
      '"a"[ label = "A" width = 2 ];',
      '"b";',
      '"c"[ label = "C" width = 1 ];',
      '"a" -> "b";',
      '"b" -> "c";',
    ],
  );
  assert.equal(
    editDot("graph {\n\ta\n}", (graph) => graph.subgraph("s").edge(["a", "b"])),
    "graph {\n\ta\n\tsubgraph s {\n\t\ta -- b\n\t}\n}",
  );
  assert.equal(
    editDot("graph { a -- b }", (graph) => graph.edge(["b", "c"])),
    "graph { a -- b; b -- c }",
  );
});

test("a new node does not move above what would change its order or defaults", () => {
  const add = (graph) => graph.node("n");
  assertEdit(["a", "a -> b"], add, ["a", "a -> b", "n"]);
  assertEdit(["a", "node [x=1]", "a -> a"], add, [
    "a",
    "node [x=1]",
    "a -> a",
    "n",
  ]);
});

test("comments that code sets replace those that were there", () => {
  assertEdit(
    ["// old", "a", "b", "// gone", "a -> b"],
    (graph) => {
      graph.getNode("a").comment = "new";
      graph.getNode("b").comment = "two\nlines";
      graph.getEdge("a", "b").comment = undefined;
    },
    ["// new", "a", "// two", "// lines", "b", "a -> b"],
  );
});

test("data never becomes syntax", () => {
  const text = '"]; evil [x="\\';
  const graph = fromDot(editDot("graph { a [x=1, y=<b>] }", (graph) => {
    graph.renameNode("a", text).attributes.apply({
      x: text,
      y: "<b>",
      [text]: html`<i>${text}</i>`,
    });
  }));
  assert.deepEqual(graph.allNodes().map(({ id }) => id), [text]);
  const { x, y } = graph.effectiveAttributes(text);
  assert.deepEqual([x, y], [text, "<b>"]);
});

test("bytes keep their encoding and their mark", () => {
  const file = (charset, id) => `graph {\r\n${charset}é -- ${id} // ü\r\n}`;
  const encodings = [
    ["", (text) => Buffer.from(text)],
    ["", (text) => Buffer.from(`\ufeff${text}`)],
    ["", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["", (text) => Buffer.from(text, "utf16le").swap16()],
    ["", (text) => Buffer.from(text, "latin1")],
    ["charset=latin1 ", (text) => Buffer.from(text, "latin1")],
  ];
  for (const [charset, encode] of encodings) {
    const bytes = encode(file(charset, "b"));
    assert.deepEqual(Buffer.from(editDot(bytes, () => {})), bytes);
    const edited = editDot(bytes, (graph) => graph.renameNode("b", "ñé"));
    assert.deepEqual(Buffer.from(edited), encode(file(charset, "ñé")));
  }
});

test("a file becomes UTF-8 if its encoding cannot hold the edit", () => {
  const bytes = Buffer.from("graph { charset=latin1 é }", "latin1");
  assert.equal(
    Buffer.from(editDot(bytes, (graph) => graph.node("日"))).toString(),
    'graph { charset="UTF-8" é 日 }',
  );
});

test("each graph of a file is edited", () => {
  assert.equal(
    editDot("graph { a } digraph { a }", (graph) => graph.edge(["a", "b"])),
    "graph { a; a -- b } digraph { a; a -> b }",
  );
});

test("editDot refuses what would lose an edit", () => {
  assert.throws(() => editDot("graph {}", async () => {}), /async/);
  assert.throws(() => editDot("graph {}"), /needs a function/);
  assert.throws(() => editDot("", () => {}), /has no graph/);
  assert.throws(
    () => editDot("graph {}", () => {}, { maxDeph: 1 }),
    /maxDepth/,
  );
});

test("renameNode refuses an id that is taken, and a node that is not there", () => {
  const graph = fromDot("digraph { subgraph s { a } b -> c }");
  const before = graph.toDot();
  assert.throws(
    () => graph.getSubgraph("s").renameNode("a", "c"),
    /"c" already/,
  );
  assert.throws(() => graph.renameNode("x", "y"), /no node "x"/);
  assert.throws(() => graph.renameNode("a", 1), TypeError);
  assert.equal(graph.toDot(), before);
});

test("renameNode keeps the order, and what the user holds", () => {
  const graph = new Digraph();
  const [a] = ["a", "b"].map((id) => graph.node(id));
  const chain = graph.edge([a, "b", "c"]);
  const link = graph.getEdge("a", "b");
  graph.renameNode(a, "z");
  graph.node("last");
  a.set("color", "red");
  link.set("weight", 2);
  assert.deepEqual(graph.nodes.map(({ id }) => id), ["z", "b", "last"]);
  assert.equal(chain.targets[0].id, "z");
  assert.deepEqual(graph.effectiveAttributes("z"), { color: "red" });
  assert.equal(graph.getEdge("z", "b").get("weight"), 2);
});

test("renameNode leaves a clone alone, and a graph that shares objects", () => {
  const graph = digraph((g) => g.edge([g.node("a"), { id: "a", port: "p" }]));
  const other = new Digraph();
  other.addNode(graph.nodes[0]);
  other.addEdge(graph.edges[0]);
  const [before, clone] = [graph.toDot(), graph.clone()];
  graph.renameNode("a", "z");
  assert.equal(graph.toDot(), before.replaceAll('"a"', '"z"'));
  assert.deepEqual([other.toDot(), clone.toDot()], [before, before]);
});

test("a comment before a comma does not hide the habit of commas", () => {
  assertEdit(
    ["a [x=1 /* why */, y=2]", "b [x=1]"],
    (graph) => graph.getNode("b").set("color", "red"),
    ["a [x=1 /* why */, y=2]", "b [x=1, color=red]"],
  );
});
