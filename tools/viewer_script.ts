// The script of the pages that `toHtml` writes. tools/bundles.ts keeps
// it in adapter/assets/viewer.ts.
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";

/** What the script says of the code in it that is not ours. */
export const VIEWER_NOTICE =
  "Holds d3-zoom and the d3 modules that it uses. Copyright Mike Bostock. " +
  "ISC licence; d3-ease: BSD 3-Clause, also Copyright 2001 Robert Penner.";

/** The script, and the hash by which a Content Security Policy allows it. */
export async function bundleViewer(): Promise<[script: string, hash: string]> {
  const { outputFiles } = await build({
    stdin: {
      contents: 'import { start } from "./viewer/page.ts"; start();',
      resolveDir: fileURLToPath(new URL("../", import.meta.url)),
    },
    bundle: true,
    minify: true,
    target: "es2022",
    banner: { js: `/*! dotloom's viewer: MIT licence. ${VIEWER_NOTICE} */` },
    write: false,
  });
  await stop();
  // In a page, this would change where the script ends.
  const script = outputFiles[0].text.replaceAll("<!--", "\\x3c!--");
  const hash = createHash("sha256").update(script).digest("base64");
  return [script, `sha256-${hash}`];
}
