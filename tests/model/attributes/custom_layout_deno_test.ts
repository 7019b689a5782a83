import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { inTempDir } from "../../support/graphviz.ts";
import { projectDir } from "../../support/needs.ts";

test("the custom layout example places nodes by their year", () =>
  inTempDir((dir) => {
    const file = join(dir, "timeline.json");
    const { success, stderr } = new Deno.Command(Deno.execPath(), {
      args: [
        "run",
        "-A",
        join(projectDir, "examples", "custom_layout.ts"),
        file,
      ],
      env: {
        PATH: dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH"),
      },
    }).outputSync();
    assert.ok(success, new TextDecoder().decode(stderr));
    const { objects } = JSON.parse(readFileSync(file, "utf8"));
    const origins = objects.map(({ pos, year }) =>
      Math.round(Number.parseFloat(pos)) - 24 * year
    );
    assert.deepEqual(origins, Array(5).fill(origins[0]));
    assert.equal(new Set(objects.map(({ pos }) => pos)).size, 5);
  }));
