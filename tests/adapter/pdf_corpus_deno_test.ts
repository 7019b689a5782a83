import assert from "node:assert/strict";
import { test } from "node:test";
import { toBytes, toSvg } from "../../adapter/mod.ts";
import { corpus, needs } from "../support/needs.ts";
import { ALIKE, difference } from "./poppler.ts";

/** In square points. Larger pictures are slow to compare, and show nothing new. */
const LARGEST = 100_000;

test(
  "the corpus's PDFs look like its PNGs",
  needs("corpus", "poppler"),
  async () => {
    // Poppler draws no line thinner than a pixel, so nothing may be scaled down.
    const attributes = { graph: { size: "", dpi: 0 } };
    const options = { engine: "embedded", suppressWarnings: true, attributes };
    const unlike = [];
    let compared = 0;
    for (const { name, bytes } of corpus()) {
      if (bytes.length > 4096) continue;
      const svg = await toSvg(bytes, options).catch(() => "");
      const [, width, height] = /width="(\d+)pt" height="(\d+)pt"/.exec(svg) ??
        [];
      if (!(width * height <= LARGEST)) continue;
      const most = difference(
        await toBytes(bytes, { ...options, format: "pdf" }),
        await toBytes(bytes, { ...options, format: "png" }),
      );
      if (most >= ALIKE) unlike.push([name, most]);
      compared++;
    }
    assert.deepEqual(unlike, []);
    assert.ok(compared > 100, String(compared));
  },
);
