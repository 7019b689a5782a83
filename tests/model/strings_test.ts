import assert from "node:assert/strict";
import { test } from "node:test";
import { instance } from "@viz-js/viz";
import {
  Digraph,
  digraph,
  Edge,
  fromDot,
  html,
  Node,
  record,
  toDot,
} from "../../mod.ts";
import { run, systemDot } from "../support/graphviz.ts";
import { needs } from "../support/needs.ts";
import { AWKWARD, seeded } from "../support/random.ts";

/** The lines of text that Graphviz draws in the first node. */
function drawn(attributes) {
  const graph = digraph((g) => g.node("n", attributes));
  const [node] = JSON.parse(systemDot(graph.toDot(), "-Tjson")).objects;
  return node._ldraw_.filter(({ op }) => op === "T").map(({ text }) => text);
}

/** The nodes and edges that Graphviz's reader finds, byte for byte. */
function seen(source) {
  const program =
    'N { printf("%s\\001", $.name) } E { printf("%s\\002%s\\001", $.tail.name, $.head.name) }';
  const { stdout, stderr } = run("gvpr", [program], source);
  assert.equal(stderr, "");
  return stdout.split("\x01").slice(0, -1).sort();
}

// deno-fmt-ignore
const HARD_IDS = [
  "std::vector", "https://example.com/a", "node", "", "__proto__", "dir\\",
  "dir\\\\", "\\", 'a\\"b', 'a\\\\"b', "a\\\nb", "ab", "\n", '"\n"', '""',
  "<a>", "a\r\nb", "a\\\r\nb", "é".repeat(9000), `${"x".repeat(17000)}\\`,
];

function chainOf(ids) {
  return digraph((g) => {
    for (const id of ids) g.node(id, { label: "" });
    g.edge(ids);
  });
}

function randomIds() {
  const random = seeded(7);
  const pieces = [...AWKWARD, "\r", "\t", "\ufeff"];
  const ids = random.times(1500, 1500, () => random.string(5, pieces));
  return [...new Set([...HARD_IDS, ...ids])];
}

test(
  "Graphviz sees exactly the nodes and edges that were made",
  needs("dot"),
  () => {
    const ids = randomIds();
    const edges = ids.slice(1).map((id, at) => `${ids[at]}\x02${id}`);
    assert.deepEqual(seen(chainOf(ids).toDot()), [...ids, ...edges].sort());
  },
);

test("the embedded Graphviz, and fromDot, see the same ids", async () => {
  const ids = randomIds();
  const source = chainOf(ids).toDot();
  assert.deepEqual(fromDot(source).allNodes().map(({ id }) => id), ids);
  const { objects } = (await instance()).renderJSON(source, {
    engine: "osage",
  });
  assert.equal(objects.length, ids.length);
  assert.deepEqual(
    objects.slice(0, HARD_IDS.length).map(({ name }) => name),
    HARD_IDS,
  );
});

test(
  "no key, value, port, name or comment becomes syntax",
  needs("dot"),
  () => {
    const random = seeded(11);
    const any = () =>
      random.string(6, [...AWKWARD, "\r", "*/ x /*", '"; x; "']);
    const sources = random.times(300, 300, () => {
      const graph = new Digraph(any(), { [any()]: any(), label: any() });
      const inner = graph.subgraph(any(), { [any()]: any() });
      const node = inner.node("a", { [any()]: any(), label: any() });
      const edge = graph.edge([node.port(any()), { id: "b", compass: any() }]);
      graph.node({ [any()]: any() });
      for (const item of [graph, inner, node, edge, node.attributes]) {
        item.comment = any();
      }
      return graph.toDot({
        commentKind: random.pick(["Block", "Slash", "Macro"]),
      });
    });
    const expected = sources.flatMap(() => ["a", "b", "a\x02b"]).sort();
    assert.deepEqual(seen(sources.join("\n")), expected);
  },
);

test("labels that look like syntax are drawn as text", needs("dot"), () => {
  assert.deepEqual(drawn({ label: "dir\\" }), ["dir\\"]);
  assert.deepEqual(drawn({ label: 'a\\\\"b' }), ['a\\"b']);
  assert.deepEqual(drawn({ label: "<a> and <b>" }), ["<a> and <b>"]);
  assert.deepEqual(drawn({ label: "<unknown>" }), ["<unknown>"]);
  assert.deepEqual(drawn({ label: "one\ntwo\\l\\N" }), ["one", "two", "n"]);
  assert.deepEqual(drawn({ label: html`<b>${"<i>"}</b>` }), ["<i>"]);
  assert.equal(drawn({ shape: "record", label: "<l> left|<r>" })[0], "left");
});

test(
  "long labels, long comments and small numbers are valid DOT",
  needs("dot"),
  () => {
    const label = `${"x".repeat(99)}🙂 `.repeat(170).trim();
    assert.deepEqual(drawn({ label, fontsize: 1 }), [label]);
    const graph = digraph((g) => g.node("a", { width: 1e-7 }).comment = label);
    assert.match(graph.toDot(), /width = "1e-7"/);
    assert.deepEqual(seen(graph.toDot()), ["a"]);
  },
);

test("port names a field of a record as the record does", needs("dot"), () => {
  const graph = digraph((g) => {
    for (const name of ["é", "a:b", "a\\b"]) {
      const node = g.node(name, {
        shape: "record",
        label: record`<${name}> x|y`,
      });
      g.edge(["from", node.port(name)]);
    }
  });
  assert.equal(run("dot", [], graph.toDot()).stderr, "");
});

test(
  "html draws its data as given in a node whose shape is record",
  needs("dot"),
  () => {
    for (const data of ["a|b", "{id}", "a}", "x\\|y\\"]) {
      const label = html`
        <table>
          <tr>
            <td port="${data}">${data}</td>
          </tr>
        </table>
      `;
      assert.deepEqual(drawn({ shape: "record", label }), [data]);
    }
  },
);

test("undefined leaves an attribute unset", () => {
  assert.equal(toDot(new Node("a", { color: undefined, label: null })), '"a";');
});

test("what DOT cannot hold is refused by name", () => {
  const refused = [
    [() => new Node("a", { width: NaN }), /"width" cannot be NaN/],
    [() => new Node("a", { width: -Infinity }), /"width" cannot be -Infinity/],
    [() => new Node("a", { label: "x\0" }), /"label" cannot hold a NUL/],
    [() => new Node("a", { label: {} }), /"label" must be .* not an object/],
    [() => new Node("a\0"), /id cannot hold a NUL/],
    [() => new Node(1), /id must be a string, not the number 1/],
    [() => new Digraph().node(1), /id must be a string/],
    [() => new Edge(["a"]), /at least two ends, but has 1/],
    [() => new Edge(["a", []]), /at least one node/],
    [() => new Edge(["a", undefined]), /end must be .* not undefined/],
    [() => new Digraph().edge("a", "b"), /ends must be an array/],
    [
      () => toDot(digraph((g) => g.comment = "\0")),
      /comment cannot hold a NUL/,
    ],
    [() => toDot(new Node("a", { label: html.raw("a> b <") })), /pair|balanc/],
    [() => toDot("digraph {}"), /Expected a graph.*not a string/],
  ];
  for (const [act, message] of refused) assert.throws(act, message);
});
