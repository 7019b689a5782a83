import assert from "node:assert/strict";
import { toSvg } from "../../adapter/mod.ts";
import { onEachEngine } from "./support.ts";

onEachEngine("a bad record is named by its node and its line", async (base) => {
  const source = `digraph {
    plain [label="{a|b"]
    node [shape=record]
    good [label="{a|b}"]
    "the one" [
      label="{a|b"]
  }`;
  for (const layout of ["dot", "layered"]) {
    await assert.rejects(toSvg(source, { ...base, layout }), {
      kind: "label",
      line: 6,
      message: /line 6, in node "the one": .* has a { that no } closes/,
    });
  }
});
