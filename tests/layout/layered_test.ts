// `layered` alone: boxes in, places out.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { layered } from "../../layout/mod.ts";
import { seeded } from "../support/random.ts";
import { boxesOf, boxOf, meet } from "./support.ts";
import { needs } from "../support/needs.ts";

/** A graph of 54 by 36 boxes, from pairs such as `"a b"` or `["a b", more]`. */
function boxes(pairs, attributes = {}, more = {}) {
  const edges = pairs.map((pair) => {
    const [text, rest] = Array.isArray(pair) ? pair : [pair];
    const [tail, head] = text.split(" ");
    return { tail, head, ...rest };
  });
  const ids = new Set(edges.flatMap(({ tail, head }) => [tail, head]));
  const nodes = Array.from(
    ids,
    (id) => ({ id, width: 54, height: 36, ...more.nodes?.[id] }),
  );
  return { directed: true, attributes, ...more, nodes, edges };
}

const centers = (...args) =>
  Object.fromEntries(
    layered(boxes(...args)).nodes.map(({ id, center }) => [id, center]),
  );

function warningsOf(graph) {
  const warnings = [];
  layered(graph, { warn: (message) => warnings.push(message) });
  return warnings;
}

function sizeOf(graph, { nodes, edges }) {
  const points = edges.flatMap(({ curve }) => curve);
  nodes.forEach(({ center }, i) => {
    const { x, y, width, height } = boxOf(center, graph.nodes[i]);
    points.push({ x: x + width, y: y + height });
  });
  const most = (key) => points.reduce((max, p) => Math.max(max, p[key]), 0);
  return { width: most("x"), height: most("y") };
}

function someImports(seed, count) {
  const { int } = seeded(seed);
  return Array.from({ length: 2 * count }, (_, i) => {
    const head = 1 + (i >> 1);
    return `n${int(0, Math.ceil(head / 8) - 1)} n${head}`;
  });
}

test("a chain is straight, and a parent is centred over its children", () => {
  const { a, b, c } = centers(["a b", "b c"]);
  assert.deepEqual([a, b, c], [18, 90, 162].map((y) => ({ x: 27, y })));
  for (const children of ["xy", "xyz", "wxyz"]) {
    const at = centers(Array.from(children, (id) => `p ${id}`));
    const xs = Array.from(children, (id) => at[id].x);
    assert.deepEqual(xs, xs.map((_, i) => 27 + 72 * i));
    assert.equal(at.p.x, (xs[0] + xs.at(-1)) / 2);
  }
});

test("a parent at the side of a drawing is centred too", () => {
  const pairs = ["a b", "a c", "b d", "b e", "c f", "c g", "d h", "d i", "x y"];
  const { d, h, i, x, g } = centers(pairs, {}, { clusters: [{ id: "empty" }] });
  assert.equal(d.x, (h.x + i.x) / 2);
  assert.ok(h.x === 27 && x.x <= g.x + 72);
});

test("a straight edge gets the node that it passes out of its way", () => {
  const { a, b, c } = centers(["a b", "b c", "a c"], { splines: "line" });
  assert.ok(a.x === c.x && Math.abs(b.x - a.x) > 27);
});

test("the arrows of parallel edges have room", () => {
  const { edges } = layered(boxes(["a b", "a b", "a b"]));
  const [x, y, z] = edges.map(({ curve }) => curve.at(-1).x);
  assert.ok(y - x > 10 && z - y > 10);
});

test("an edge that is not clipped starts in the middle of its cell", () => {
  const tailPort = { x: 15, y: 0, width: 24, height: 36 };
  const { nodes: [{ center }], edges } = layered(
    boxes([["a b", { tailPort, attributes: { tailclip: "false" } }]]),
  );
  assert.deepEqual(edges[0].curve[0], { x: center.x + 15, y: center.y });
});

test("rankdir turns the drawing", () => {
  const steps = { TB: [0, 72], BT: [0, -72], LR: [90, 0], RL: [-90, 0] };
  for (const [rankdir, step] of Object.entries(steps)) {
    const { a, b } = centers(["a b"], { rankdir });
    assert.deepEqual([b.x - a.x, b.y - a.y], step, rankdir);
  }
});

test("nodesep and ranksep are the gaps, in inches", () => {
  const { a, b, c } = centers(["a b", "a c"], { nodesep: "1", ranksep: "2" });
  assert.equal(c.x - b.x, 54 + 72);
  assert.equal(b.y - a.y, 36 + 144);
});

test("ranksep=equally spaces the centres of the ranks alike", () => {
  const nodes = { a: { height: 100 } };
  const { a, b, c } = centers(["a b", "b c"], { ranksep: "equally" }, {
    nodes,
  });
  assert.equal(c.y - b.y, b.y - a.y);
});

test("the five kinds of rank", () => {
  const pairs = ["a b", "b c", "c d", "e c", "b f"];
  const ranked = (rank, ...nodes) =>
    centers(pairs, {}, { ranks: [{ rank, nodes }] });
  let at = ranked("same", "e", "f");
  assert.equal(at.e.y, at.f.y);
  at = ranked("min", "e");
  assert.equal(at.e.y, at.a.y);
  at = ranked("source", "e");
  assert.ok(at.e.y < at.a.y);
  at = ranked("max", "f");
  assert.equal(at.f.y, at.d.y);
  at = ranked("sink", "f");
  assert.ok(at.f.y > at.d.y);
});

test("minlen, constraint and weight decide the ranks", () => {
  const edge = (text, attributes) => [text, { attributes }];
  let at = centers(["a b", "b c", edge("a d", { minlen: "2" })]);
  assert.equal(at.d.y, at.c.y);
  at = centers([edge("a b", { minlen: "0" })]);
  assert.equal(at.a.y, at.b.y);
  at = centers(["a b", "a c", edge("b c", { constraint: "false" })]);
  assert.equal(at.b.y, at.c.y);

  const long = ["a b", "b c", "c d"], heavy = { weight: "9" };
  at = centers([...long, edge("a x", heavy), "x d"]);
  assert.equal(at.x.y, at.b.y);
  at = centers([...long, "a x", edge("x d", heavy)]);
  assert.equal(at.x.y, at.c.y);
});

test("a heavy edge, and one within a group, is straight", () => {
  let at = centers([["a b", { attributes: { weight: "9" } }], "a c", "a d"]);
  assert.equal(at.a.x, at.b.x);
  const main = { attributes: { group: "main" } };
  at = centers(["a b", "a c", "a d"], {}, { nodes: { a: main, d: main } });
  assert.equal(at.a.x, at.d.x);
});

test("ordering keeps edges in the order given, at the cost of a crossing", () => {
  const pairs = ["a x", "a y", "a z", "x p", "z p", "y q", "b x", "b z"];
  const out = centers(pairs, { ordering: "out" });
  assert.ok(out.x.x < out.y.x && out.y.x < out.z.x);
  const reversed = pairs.map((pair) => pair.split(" ").reverse().join(" "));
  const into = centers(reversed, { ordering: "in" });
  assert.ok(into.x.x < into.y.x && into.y.x < into.z.x);
});

test("a graph that can be drawn without a crossing is", () => {
  const at = centers(["a x", "b y", "c z", "a z", "b w", "c y"]);
  const order = (ids) => Array.from(ids).sort((p, q) => at[p].x - at[q].x);
  assert.match(
    `${order("abc")} ${order("wxyz")}`,
    /^(a,c,b x,z,y,w|b,c,a w,y,z,x)$/,
  );
});

test("nested clusters keep their margins and room for their labels", () => {
  const label = { width: 200, height: 16 };
  const graph = boxes(["a b", "b c"], {}, {
    nodes: { a: { cluster: "outer" }, b: { cluster: "inner" } },
    clusters: [
      { id: "outer", label },
      { id: "inner", parent: "outer", attributes: { margin: "30" } },
    ],
  });
  const placement = layered(graph), [a, b, c] = placement.nodes;
  const find = (id) => placement.clusters.find((each) => each.id === id);
  const { box: outer, label: title } = find("outer");
  const inner = find("inner").box;
  assert.deepEqual(inner, boxOf(b.center, { width: 114, height: 96 }));
  assert.ok(outer.width >= 200 && outer.x < inner.x && outer.y < inner.y);
  assert.ok(outer.y + outer.height > inner.y + inner.height);
  assert.ok(outer.y + outer.height < c.center.y - 18);
  assert.ok(outer.y <= title.y - 8 && title.y + 8 <= a.center.y - 18);
});

test("an edge ends at the compass point that it names", () => {
  const points = { n: [0, -18], e: [27, 0], s: [0, 18], w: [-27, 0] };
  for (const rankdir of ["TB", "LR", "BT", "RL"]) {
    for (const splines of ["spline", "polyline", "ortho"]) {
      for (const [compass, [x, y]] of Object.entries(points)) {
        const port = { x, y, compass };
        const { nodes: [a, b], edges: [{ curve }] } = layered(boxes(
          [["a b", { tailPort: port, headPort: port }]],
          { rankdir, splines },
        ));
        assert.deepEqual(
          [curve[0], curve.at(-1)],
          [a, b].map(({ center }) => ({ x: center.x + x, y: center.y + y })),
          `${rankdir} ${splines} ${compass}`,
        );
      }
    }
  }
});

test("edges from the fields of a node do not cross", () => {
  const field = (x) => ({ tailPort: { x, y: 0, width: 50, height: 36 } });
  const { x, y, z } = centers(
    [["a x", field(50)], ["a y", field(-50)], ["a z", field(0)]],
    {},
    { nodes: { a: { width: 150 } } },
  );
  assert.ok(y.x < z.x && z.x < x.x);
});

test("loops, parallel edges and edges within a rank each get their own way", () => {
  const label = { width: 40, height: 14 };
  const pairs = ["a a", "a a", "a b", "a b", "b a", "b c", "b c", "c b"];
  const graph = boxes(pairs.map((pair) => [pair, { label }]), {}, {
    ranks: [{ rank: "same", nodes: ["b", "c"] }],
  });
  const placement = layered(graph);
  const ways = placement.edges.map(({ curve }) =>
    curve.map(({ x, y }) => `${x},${y}`).sort().join(" ")
  );
  assert.equal(new Set(ways).size, pairs.length);
  const all = boxesOf(graph, placement);
  assert.equal(all.length, 3 + pairs.length);
  assert.ok(all.every((box, i) => !all.slice(0, i).some((b) => meet(b, box))));
});

test("splines chooses the kind of route", () => {
  const pairs = ["a b", "b c", "a c", "a d", "c a"];
  const routes = (splines) => layered(boxes(pairs, { splines })).edges;
  assert.ok(routes("none").every(({ curve, points }) => !curve && !points));
  assert.ok(routes("line").every(({ curve }) => curve.length === 4));
  assert.ok(routes("polyline").some(({ points }) => points.length > 2));
  for (const { points } of routes("ortho")) {
    points.slice(1).forEach(({ x, y }, i) =>
      assert.ok(x === points[i].x || y === points[i].y)
    );
  }
  for (const { curve } of routes("true")) {
    for (let i = 3; i + 1 < curve.length; i += 3) {
      const angle = (p, q) => Math.atan2(q.y - p.y, q.x - p.x);
      const turn = angle(curve[i - 1], curve[i]) -
        angle(curve[i], curve[i + 1]);
      assert.ok(Math.cos(turn) > 0.999, "a curve has a corner");
    }
  }
});

test("at right angles, an edge takes no step that its nodes can spare", () => {
  const label = { width: 30, height: 14 };
  const pairs = ["a b", "b c", "c d", "d a", ["b e", { label }]];
  const { edges } = layered(boxes(pairs, { splines: "ortho" }));
  const corners = edges.map(({ points }) => points.length - 2);
  assert.deepEqual([corners[0], corners[2]], [0, 0]);
  assert.ok(corners[4] <= 2);
});

test("at right angles, the edges of a point share one bar", () => {
  const { edges } = layered(
    boxes(["q a", "q b", "q c", "q d"], { splines: "ortho" }, {
      nodes: { q: { width: 4, height: 4 } },
    }),
  );
  assert.equal(
    new Set(edges.map(({ points }) => JSON.stringify(points[1]))).size,
    1,
  );
});

test("aspect spreads small parts beside a chain, and folds what is free of rank", () => {
  const many = (make) => Array.from({ length: 40 }, (_, i) => make(i));
  const chain = boxes(many((i) => `a${i} a${i + 1}`).slice(28), {
    aspect: "1.6",
  });
  chain.nodes.push(...many((i) => ({ id: `n${i}`, width: 54, height: 36 })));
  const free = { attributes: { constraint: "false" } };
  for (
    const graph of [
      chain,
      boxes(many((i) => [`r n${i}`, free]), { aspect: "1.6" }),
    ]
  ) {
    const { width, height } = sizeOf(graph, layered(graph));
    assert.ok(Math.abs(Math.log(width / height / 1.6)) < Math.log(1.5));
  }
});

test(
  "aspect gives a wide graph its shape, in at most three times the area",
  needs("one runtime"),
  () => {
    const kinds = {
      imports: someImports(1, 150),
      star: Array.from({ length: 120 }, (_, i) => `hub n${i}`),
      parts: Array.from({ length: 80 }, (_, i) => `a${i} b${i}`),
    };
    for (const [kind, pairs] of Object.entries(kinds)) {
      const plain = sizeOf(boxes(pairs), layered(boxes(pairs)));
      assert.ok(plain.width > 8 * plain.height);
      for (const aspect of [1, 1.6, 3]) {
        const graph = boxes(pairs, { aspect: `${aspect}` });
        const placement = layered(graph), name = `${kind} at ${aspect}`;
        const { width, height } = sizeOf(graph, placement);
        assert.ok(
          Math.abs(Math.log(width / height / aspect)) < Math.log(1.5),
          name,
        );
        assert.ok(width * height <= 3 * plain.width * plain.height, name);
        assert.ok(
          placement.edges.every(({ curve }) => curve[0].y < curve.at(-1).y),
          `${name}: an edge points up`,
        );
      }
    }
  },
);

test("an aspect that is out of reach gets a warning", () => {
  const chain = Array.from({ length: 40 }, (_, i) => `n${i} n${i + 1}`);
  const [warning, ...rest] = warningsOf(boxes(chain, { aspect: "2" }));
  assert.match(warning, /came no nearer to aspect=2 than/);
  assert.deepEqual(rest, []);
});

test("an attribute that is not honoured gets one warning", () => {
  const graph = boxes(["a c", "b c"], {
    mclimit: "2",
    concentrate: "true",
    splines: "curved",
    pack: "false",
    aspect: "wide",
    newrank: "true",
  });
  assert.deepEqual(
    warningsOf(graph),
    ["mclimit", "splines=curved", "aspect=wide"].map((name) =>
      `The layout "layered" does not honour ${name}`
    ),
  );
});

test("a graph that makes no sense gets an error that names the place", () => {
  const node = { id: "a", width: 1, height: 1 }, nodes = [node], edges = [];
  const loop = { tail: "a", head: "a" };
  const faults = [
    [{ nodes }, /edges must be an array/],
    [{ nodes: [node, node], edges }, /nodes\[1\], "a", is used twice/],
    [{ nodes: [{ ...node, width: NaN }], edges }, /width of node "a".*NaN/],
    [{ nodes: [{ ...node, cluster: "c" }], edges }, /"c", which is no cluster/],
    [{ nodes, edges: [{ ...loop, head: "b" }] }, /head of edges\[0\] is "b"/],
    [{ nodes, edges: [{ ...loop, tailPort: { x: 0 } }] }, /port of edges\[0\]/],
    [{ nodes, edges, clusters: [{ id: "c", parent: "c" }] }, /inside itself/],
    [{ nodes, edges, ranks: [{ rank: "min", nodes: ["b"] }] }, /holds "b"/],
  ];
  for (const [graph, message] of faults) {
    assert.throws(() => layered(graph), { name: "TypeError", message });
  }
});

test("an empty graph, and boxes of no size, are laid out", () => {
  const nothing = { nodes: [], edges: [], clusters: [] };
  assert.deepEqual(layered({ nodes: [], edges: [] }), nothing);
  const point = { width: 0, height: 0 };
  const { a, b } = centers(["a b", "b a", "a a"], { aspect: "1" }, {
    nodes: { a: point, b: point },
  });
  assert.ok(Number.isFinite(a.x + b.x) && a.y < b.y);
});

test("the input stays as it was, and every runtime gives the same output", () => {
  const graph = boxes([...someImports(2, 120), "n90 n1"], { aspect: "1.6" });
  const before = structuredClone(graph);
  const text = JSON.stringify(layered(graph));
  assert.deepEqual(graph, before);
  // Deno and Node both run this. A change to the algorithm changes the digest.
  assert.equal(
    createHash("sha256").update(text).digest("hex").slice(0, 16),
    "4da5e2167b6158c3",
  );
});

test("a long cycle and deep clusters need no deep stack", () => {
  const length = 30_000, depth = 12_000;
  const ring = Array.from({ length }, (_, i) => `n${i} n${(i + 1) % length}`);
  const ys = layered(boxes(ring)).nodes.map(({ center }) => center.y);
  assert.equal(new Set(ys).size, length);

  const clusters = Array.from(
    { length: depth },
    (_, i) => ({ id: `c${i}`, parent: i ? `c${i - 1}` : undefined }),
  );
  const nodes = { a: { cluster: `c${depth - 1}` } };
  const placed = layered(boxes(["a b"], {}, { nodes, clusters })).clusters;
  assert.equal(new Set(placed.map(({ box }) => box.width)).size, depth);
});
