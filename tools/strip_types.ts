// Makes the JavaScript that the suites run as on Node. A loader would cost
// each suite's process a second.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { stop, transform } from "esbuild";

/** A relative import of TypeScript as esbuild prints it, up to its extension. */
const IMPORT =
  /((?:^(?:import|export|\}) (?:.* )?|\bimport\(\s*)"\.[^"]*)\.tsx?"/gm;

/** Mirrors `files` of `root` in `outdir`, and tells where a file has gone. */
export async function stripTypes(
  root: string,
  files: string[],
  outdir: string,
): Promise<(file: string) => string> {
  const asJs = (file: string): string =>
    join(outdir, relative(root, file).replace(/\.tsx?$/, ".js"));
  mkdirSync(outdir);
  const modules = "node_modules";
  symlinkSync(join(root, modules), join(outdir, modules), "junction");
  writeFileSync(join(outdir, "package.json"), '{ "type": "module" }');
  await Promise.all(files.map(async (file) => {
    const { code } = await transform(readFileSync(file, "utf8"), {
      sourcefile: file,
      loader: file.endsWith("x") ? "tsx" : "ts",
      target: "node20",
      // Tests find their data beside their source.
      banner: `import.meta.url = ${JSON.stringify(pathToFileURL(file))};`,
    });
    mkdirSync(dirname(asJs(file)), { recursive: true });
    writeFileSync(asJs(file), code.replace(IMPORT, '$1.js"'));
  })).finally(stop);
  return asJs;
}
