// Writes the bundles of our own code in adapter/assets/: the programs of the two
// workers, and the script of a page. They are committed, since a clone and JSR
// have no build step.
//
//     deno task bundles
import { Buffer } from "node:buffer";
import { writeAsset } from "./assets/files.ts";
import { bundleConverter, bundleWorker } from "./assets/workers.ts";
import { bundleViewer, VIEWER_NOTICE } from "./viewer_script.ts";

const NOTICE = "Holds code of others, under the licences in LICENSES.txt.\n" +
  "Viz.js: MIT, Copyright (c) Michael Daines.\n" +
  "Delaunator: ISC, Copyright (c) Mapbox.\n" +
  "resvg-js: Mozilla Public License 2.0 (https://mozilla.org/MPL/2.0/).\n" +
  "Source: https://github.com/yisibl/resvg-js";

/** What each bundle holds now, by the name of its module. */
export async function makeBundles(): Promise<
  Record<string, string | string[]>
> {
  return {
    worker: await bundleWorker(),
    converter: await bundleConverter(),
    viewer: await bundleViewer(),
  };
}

if (import.meta.main) {
  for (const [name, code] of Object.entries(await makeBundles())) {
    writeAsset(
      name,
      name === "viewer" ? VIEWER_NOTICE : NOTICE,
      Array.isArray(code)
        ? code.map((part) => Buffer.from(part))
        : Buffer.from(code),
    );
  }
}
