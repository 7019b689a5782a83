// Makes the built command one file. Node takes a millisecond or two to load each
// module, which for some two hundred is most of the time of a small picture.

/** The dependencies and the assets stay files of their own. */
const OUTSIDE = /^[^./]|\/assets\//;

const IMPORT =
  /^import (?:(\w+),? )?(?:\{([^}]*)\} |\* as (\w+) )?from "([^"]+)";$/gm;

/** Replaces `entry` by its bundle. `version` is the range of esbuild to use. */
export async function bundleCommand(
  entry: string,
  version: string,
): Promise<void> {
  // Named in full, since npm builds the package with no development dependencies.
  const { build, stop } = await import(`npm:esbuild@${version}`);
  await build({
    entryPoints: [entry],
    outfile: entry,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    minify: true,
    plugins: [{
      name: "outside",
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
        onLoad({ filter: /\.js$/ }, ({ path }: { path: string }) => ({
          contents: onFirstUse(Deno.readTextFileSync(path)),
        }));
      },
    }],
  });
  await stop();
}

/** A bundle would load at its start what any of its modules imports from outside. */
function onFirstUse(source: string): string {
  return source.replace(IMPORT, (line, first, named = "", all, path) => {
    if (!OUTSIDE.test(path) || path.startsWith("node:")) return line;
    const names = `${first ? `default: ${first}, ` : ""}${
      named.replaceAll(" as ", ": ")
    }`;
    return `const ${all ?? `{ ${names} }`} = await import("${path}");`;
  });
}
