import assert from "node:assert/strict";
import { test } from "node:test";
import { createElement as h, Fragment } from "react";
import * as door from "../../compat/ts_graphviz/mod.ts";
import { createRoot, Edge, Node, Subgraph } from "../../react/mod.ts";

test("React renders into a graph of ./ts-graphviz, and leaves it as it was", async () => {
  const container = door.digraph((g) => g.node("pump", { color: "red" }));
  const before = door.toDot(container);
  const root = createRoot({ container, tsGraphviz: true });
  const plant = (label) =>
    h(
      Fragment,
      null,
      h(Subgraph, { id: "hall" }, h(Node, { id: "tank", label })),
      h(Edge, { targets: ["pump:e", "tank"] }),
    );
  await root.render(plant("<<b>Tank</b>>"));
  assert.match(door.toDot(container), /= <<b>Tank<\/b>>;[^]*"pump":"e" ->/);
  await root.render(plant("<a> and <b>"));
  assert.match(door.toDot(container), /= "<a> and <b>";/);
  assert.equal(root.getTopLevelModels(door.isNodeModel)[0].id, "tank");
  root.unmount();
  assert.equal(door.toDot(container), before);
});
