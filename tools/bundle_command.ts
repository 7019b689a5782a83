// Bundles the built command. Node takes a millisecond or two to load each module,
// which for some three hundred is most of the time of a small picture. It stays
// split where it loads on demand: in one file, a large layout runs a tenth slower.
import { dirname, join, relative, sep } from "node:path";

/** The dependencies and the assets stay files of their own. */
const OUTSIDE = /^[^./]|\/assets\//;

/** What a picture needs, from the command's folder. */
const CORE = [
  "render.js",
  "../adapter/pipeline.js",
  "../adapter/layout/steps.js",
  "../adapter/engines/embedded/graphviz.js",
];

/** Replaces `entry` by its bundle. `version` is the range of esbuild to use. */
export async function bundleCommand(
  entry: string,
  version: string,
): Promise<void> {
  // Named in full, since npm builds the package with no development dependencies.
  const { build, stop } = await import(`npm:esbuild@${version}`);
  await build({
    entryPoints: [entry],
    outdir: dirname(entry),
    allowOverwrite: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    minify: true,
    ignoreAnnotations: true,
    plugins: [{
      name: "chunks",
      // deno-lint-ignore no-explicit-any
      setup({ onResolve, onLoad }: any): void {
        onResolve(
          { filter: OUTSIDE },
          ({ path, kind }: Record<string, string>) =>
            kind === "entry-point" ? undefined : {
              path: path.replace(/^.*\/assets\//, "../adapter/assets/"),
              external: true,
            },
        );
        // esbuild has a chunk for each set of importers. With the same, the core is one.
        onResolve(
          { filter: /^\./ },
          ({ path, kind, resolveDir }: Record<string, string>) =>
            kind === "dynamic-import"
              ? { path: join(resolveDir, path), namespace: "with-core" }
              : undefined,
        );
        onLoad(
          { filter: /./, namespace: "with-core" },
          ({ path }: { path: string }) => ({
            contents: CORE.map((name) => `import "./${name}";`).join("") +
              `export * from "./${
                relative(dirname(entry), path).replaceAll(sep, "/")
              }";`,
            resolveDir: dirname(entry),
          }),
        );
      },
    }],
  });
  await stop();
}
