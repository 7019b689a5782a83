// Bundles the built command. Node takes a millisecond or two to load each module,
// which for some three hundred is most of the time of a small picture. It stays
// split where it loads on demand: in one file, a large layout runs a tenth slower.
import { dirname } from "node:path";

/** The dependencies and the assets stay files of their own. */
const OUTSIDE = /^[^./]|\/assets\//;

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
    plugins: [{
      name: "outside",
      // deno-lint-ignore no-explicit-any
      setup({ onResolve }: any): void {
        onResolve(
          { filter: OUTSIDE },
          ({ path, kind }: Record<string, string>) =>
            kind === "entry-point" ? undefined : {
              path: path.replace(/^.*\/assets\//, "../adapter/assets/"),
              external: true,
            },
        );
      },
    }],
  });
  await stop();
}
