// Makes the JavaScript that the suites run as on Node. A loader would do this
// anew in each suite's process, and tsx's names for closures slow them down.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Plugin, stop } from "esbuild";

const asJs = (path: string): string => path.replace(/\.tsx?$/, ".js");

const oneFileEach: Plugin = {
  name: "one file each",
  setup({ onLoad, onResolve }) {
    onResolve(
      { filter: /./ },
      ({ kind, path }) =>
        kind === "entry-point" ? null : { path: asJs(path), external: true },
    );
    // Tests find their data beside their source.
    onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
      loader: "default",
      contents: `import.meta.url = ${JSON.stringify(pathToFileURL(path))};` +
        readFileSync(path, "utf8"),
    }));
  },
};

/** Mirrors `files` of `root` in `outdir`, and tells where a file has gone. */
export async function stripTypes(
  root: string,
  files: string[],
  outdir: string,
): Promise<(file: string) => string> {
  mkdirSync(outdir);
  symlinkSync(
    join(root, "node_modules"),
    join(outdir, "node_modules"),
    "junction",
  );
  writeFileSync(join(outdir, "package.json"), '{ "type": "module" }');
  await build({
    entryPoints: files,
    outbase: root,
    outdir,
    bundle: true,
    treeShaking: false,
    format: "esm",
    platform: "node",
    target: "node20",
    plugins: [oneFileEach],
  });
  await stop();
  return (file) => join(outdir, asJs(relative(root, file)));
}
