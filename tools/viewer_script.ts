// The script of the pages that `toHtml` writes. tools/bundles.ts keeps
// it in adapter/assets/viewer.ts.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { build, type Plugin, stop } from "esbuild";
import { packed } from "../adapter/assets/viewer.ts";
import { release } from "./assets/files.ts";
import { internalNames } from "./viewer_names.ts";

/** What the script says of itself. */
export const VIEWER_NOTICE = "dotloom's viewer: MIT licence.";

const TERSER = {
  ecma: 2020,
  compress: { passes: 2, keep_fargs: false },
} as const;

/** Takes the comments and the spare spaces out of the CSS in viewer/styles.ts. */
const tightCss: Plugin = {
  name: "tight-css",
  setup: ({ onLoad }) =>
    onLoad({ filter: /viewer[\\/]styles\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /(?<=const CSS = `)[^`]+/,
        (css) =>
          css.replace(/\/\*.*?\*\//gs, "").replace(/\s+/g, " ")
            .replace(
              /(".*?"|'.*?')| ?;? ?(}) ?| ?([{;,>]) ?|(:) /g,
              "$1$2$3$4",
            ),
      ),
    })),
};

/**
 * The script, the hash by which a Content Security Policy allows it, and a digest
 * of what terser made it from. terser takes seconds, so while that digest is the
 * same, the script in the asset is used again.
 */
export async function bundleViewer(): Promise<string[]> {
  const { outputFiles } = await build({
    stdin: {
      contents: 'import { start } from "./viewer/page.ts"; start();',
      resolveDir: fileURLToPath(new URL("../", import.meta.url)),
    },
    bundle: true,
    minify: true,
    target: "es2022",
    plugins: [tightCss],
    write: false,
  });
  await stop();
  const input = `/*! ${VIEWER_NOTICE} */${outputFiles[0].text}`;
  const names = internalNames(input);
  const digest = sha256(
    JSON.stringify([release("terser"), TERSER, names.source, input]),
  );
  const [kept, , keptDigest] = packed
    .map((part) => String(gunzipSync(Buffer.from(part, "base64"))));
  const script = digest === keptDigest ? kept : await shrink(input, names);
  return [script, `sha256-${sha256(script)}`, digest];
}

async function shrink(input: string, names: RegExp): Promise<string> {
  const { minify } = await import("terser");
  const { code } = await minify(input, {
    ...structuredClone(TERSER),
    mangle: { properties: { regex: names } },
  });
  // In a page, this would change where the script ends.
  return code!.replaceAll("<!--", "\\x3c!--");
}

function sha256(text: string): string {
  return createHash("sha256").update(text).digest("base64");
}
