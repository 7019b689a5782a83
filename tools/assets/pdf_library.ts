// Bundles PDFKit and fontkit as they are built for browsers. Their builds for
// Node read tables from disk, which Deno must permit and a bundle leaves behind.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, stop } from "esbuild";
import { ROOT } from "./files.ts";

/** PDFKit's own build holds copies of these. */
const WITHIN_PDFKIT = ["@noble/ciphers", "@noble/hashes"];

/** The module's code, and the name and licence of each package in it. */
export async function bundlePdfLibrary(): Promise<
  { code: string; licences: string[][] }
> {
  const root = fileURLToPath(ROOT);
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: 'export { PDFDocument } from "pdfkit";' +
        'export { create as openFont } from "fontkit";',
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
  const pdfkit = [...folders].find((path) => path.endsWith("/pdfkit"))!;
  for (const name of WITHIN_PDFKIT) folders.add(join(pdfkit, "..", name));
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
