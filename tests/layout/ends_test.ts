// Where edges meet their nodes under `layered`, if they name no port.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toLayout } from "../../adapter/mod.ts";
import { faultsOf } from "./support.ts";

const draw = (body) =>
  toLayout(`digraph { ${body} }`, {
    layout: "layered",
    onWarning: assert.fail,
  });
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

for (const splines of ["spline", "polyline", "ortho"]) {
  test(`samehead and sametail join ends at one point (${splines})`, async () => {
    for (const rankdir of ["TB", "LR"]) {
      const layout = await draw(`splines=${splines} rankdir=${rankdir}
        { a b } -> x [samehead=one]; { c d } -> x [samehead=two]; e -> x
        x -> { p q r } [sametail=one]`);
      assert.deepEqual(faultsOf(layout), {});
      const tip = (id) => layout.edges.find(({ tail }) => tail === id).headTip;
      assert.ok(apart(tip("a"), tip("b")) < 1 && apart(tip("c"), tip("d")) < 1);
      assert.ok(apart(tip("a"), tip("c")) > 5 && apart(tip("a"), tip("e")) > 5);
      const starts = layout.edges.filter(({ tail }) => tail === "x")
        .map(({ curve }) => curve[0]);
      assert.ok(starts.every((start) => apart(start, starts[0]) < 1));
    }
  });
}

test("at right angles, edges meet a diamond at its corners", async () => {
  for (const rankdir of ["TB", "LR", "BT", "RL"]) {
    const layout = await draw(`splines=ortho rankdir=${rankdir}
      node [shape=box]; paid [shape=diamond]
      { order call } -> paid
      paid -> send [label=yes]; paid -> remind [label=no]; remind -> paid`);
    assert.deepEqual(faultsOf(layout), {});
    const { center, width, height } = layout.nodes.find(({ id }) =>
      id === "paid"
    );
    const corners = [[1, 0], [-1, 0], [0, 1], [0, -1]].map(([x, y]) => ({
      x: center.x + x * width / 2,
      y: center.y + y * height / 2,
    }));
    const used = layout.edges.map(({ tail, curve, headTip }) =>
      corners.findIndex((corner) =>
        apart(corner, tail === "paid" ? curve[0] : headTip) < 2
      )
    );
    assert.ok(!used.includes(-1), rankdir);
    // The arrivals share one, and each branch has its own.
    assert.equal(new Set(used).size, 3, rankdir);
  }
});
