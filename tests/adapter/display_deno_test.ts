import assert from "node:assert/strict";
import { test } from "node:test";
import { display, toSvg } from "../../adapter/mod.ts";

test("display hands the picture to the notebook, and needs one", async () => {
  await assert.rejects(display("graph { a }"), /Deno Jupyter notebook/);
  const shown = [];
  Deno.jupyter = { display: (...args) => shown.push(args) };
  await display("graph { a }");
  await display("graph { a }", { format: "png" });
  const svg = await toSvg("graph { a }");
  assert.deepEqual(shown[0], [{ "image/svg+xml": svg }, { raw: true }]);
  assert.match(atob(shown[1][0]["image/png"]), /^.PNG/);
});
