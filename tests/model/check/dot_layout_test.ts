import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout } from "../../../adapter/mod.ts";
import { check } from "../../../mod.ts";

const rules = (body) => check(`digraph { ${body} }`).map(({ rule }) => rule);
const KITCHEN = "subgraph cluster_kitchen { oven; sink -> drain }";

test("a rank is reported just where dot takes a node out of its cluster", async () => {
  for (
    const body of [
      `${KITCHEN} { rank=same oven porch }`,
      `{ rank=same porch oven } ${KITCHEN}`,
      `${KITCHEN} { rank=same oven drain }`,
      `${KITCHEN} { rank=sink oven }`,
      `${KITCHEN} { rank=same porch yard }`,
      `${KITCHEN} { oven porch }`,
      `newrank=true ${KITCHEN} { rank=same oven porch }`,
      `subgraph cluster_house { ${KITCHEN} { rank=same oven porch } }`,
      "subgraph cluster_kitchen { { rank=same oven drain } sink -> drain }",
      "subgraph cluster_kitchen { rank=same oven drain }",
    ]
  ) {
    const { nodes, clusters } = await toLayout(`digraph { ${body} }`, {
      suppressWarnings: true,
    });
    const { box } = clusters.find(({ id }) => id === "cluster_kitchen");
    const { x, y } = nodes.find(({ id }) => id === "oven").center;
    const isInside = x > box.x && x < box.x + box.width && y > box.y &&
      y < box.y + box.height;
    assert.equal(rules(body).includes("rank-leaves-cluster"), !isInside, body);
  }
});

test("the finding names the node, the cluster and the way out", () => {
  const [{ severity, message, location }] = check(
    `digraph { ${KITCHEN}\n{ rank=same oven drain porch } }`,
  );
  assert.deepEqual([severity, location.start.line], ["warning", 2]);
  assert.match(
    message,
    /"oven" out of .*"cluster_kitchen", and 1 more.*layered/,
  );
});

test("ports under ortho are one finding", () => {
  for (
    const edges of [
      "a:e -> b:w; b:n -> c",
      'a [shape=record label="<p>x|y"]; b -> a:p',
      "a -> b [headport=w]",
      "edge [tailport=e]; a -> b",
    ]
  ) {
    assert.deepEqual(rules(`splines=ortho; ${edges}`), ["ortho-ignores-port"]);
    assert.deepEqual(rules(edges), []);
  }
  assert.deepEqual(rules("splines=ortho; a -> b; a:c -> d:_"), []);
});

test("neither is reported under another layout", () => {
  const body =
    `splines=ortho; ${KITCHEN} { rank=same oven porch } oven:e -> porch`;
  assert.equal(rules(body).length, 2);
  assert.deepEqual(rules(`layout=fdp; ${body}`), []);
});

test("aspect is a number above 0, on the graph", () => {
  assert.deepEqual(rules("aspect=1.6"), []);
  for (const body of ["aspect=0", "aspect=wide", "a [aspect=2]"]) {
    assert.equal(rules(body).length, 1, body);
  }
});

test("rankdir in a cluster needs layered or auto", () => {
  const turned = "subgraph cluster_a { rankdir=LR; a -> b }";
  assert.deepEqual(rules(turned), ["misplaced-attribute"]);
  for (const more of ["layout=layered", "layout=auto", "rankdir=LR"]) {
    assert.deepEqual(rules(`${more}; ${turned}`), []);
  }
});
