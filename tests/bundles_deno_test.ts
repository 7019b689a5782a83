import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { makeBundles } from "../tools/bundles.ts";

test("the committed bundles hold the source as it is now", async () => {
  for (const [name, code] of Object.entries(await makeBundles())) {
    const { packed } = await import(`../adapter/assets/${name}.ts`);
    const kept = [packed].flat()
      .map((part) => String(gunzipSync(Buffer.from(part, "base64"))));
    assert.ok(
      kept.join() === [code].flat().join(),
      `adapter/assets/${name}.ts is stale: run "deno task bundles"`,
    );
  }
});
