// Bundles the libraries behind PNG and PDF as they are built for browsers.
// PDFKit's build for Node reads tables from disk, which Deno must permit and a
// bundle leaves behind.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";
import { ROOT } from "./files.ts";

/** What each module of adapter/assets/ exports. */
export const LIBRARIES: Record<string, string> = {
  pdf_library: 'export { PDFDocument } from "pdfkit";' +
    'export { create as openFont } from "fontkit";',
  color_library:
    'export { color, serializeRGB } from "@csstools/css-color-parser";' +
    'export { parseComponentValue } from "@csstools/css-parser-algorithms";' +
    'export { tokenize } from "@csstools/css-tokenizer";',
  jpeg_library: 'export { default as decode } from "jpeg-js/lib/decoder.js";',
};

/** PDFKit's own build holds copies of these. */
const WITHIN_PDFKIT = ["@noble/ciphers", "@noble/hashes"];

/** The module's code, and the name and licence of each package in it. */
export async function bundleLibrary(name: string): Promise<
  { code: string; licences: string[][] }
> {
  const root = fileURLToPath(ROOT);
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: LIBRARIES[name],
      resolveDir: root,
    },
    absWorkingDir: root,
    plugins: [{
      // A third of the whole, and only for WOFF2, which `fonts` does not take.
      name: "without Brotli",
      setup(bundler): void {
        bundler.onResolve(
          { filter: /^brotli/ },
          ({ path }) => ({ path, namespace: "absent" }),
        );
        bundler.onLoad(
          { filter: /^/, namespace: "absent" },
          () => ({ contents: "export let decompress;" }),
        );
      },
    }],
    // It only names a colour profile that is in the code. A bundler would look
    // for the file, or warn.
    define: { "import.meta.url": '"file:///"' },
    bundle: true,
    format: "esm",
    minify: true,
    target: "es2022",
    legalComments: "none",
    metafile: true,
    write: false,
  });
  await stop();
  const folders = new Set(
    Object.keys(metafile.inputs).flatMap((path) =>
      /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []
    ),
  );
  const pdfkit = [...folders].find((path) => path.endsWith("/pdfkit"));
  if (pdfkit) {
    for (const name of WITHIN_PDFKIT) folders.add(join(pdfkit, "..", name));
  }
  const licences = [...folders].map((path) => licenceIn(join(root, path)));
  return { code: outputFiles[0].text.trim(), licences: licences.sort() };
}

function licenceIn(folder: string): string[] {
  const read = (file: string) => readFileSync(join(folder, file), "utf8");
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  const stated = `${license} licence. By ${author?.name ?? author}`;
  return [`${name} ${version}`, file ? read(file) : stated];
}
