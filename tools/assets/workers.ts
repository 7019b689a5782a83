// Bundles the workers' programs, each with all that it imports, as one script.
import { fileURLToPath } from "node:url";
import { build, type Plugin, stop } from "esbuild";
import { ROOT } from "./files.ts";

/** The program that reads, lays out and finishes. */
export function bundleWorker(): Promise<string> {
  return bundle("runTask", "tasks.ts", []);
}

/** The program that makes PNG and PDF. It is handed its fonts and WebAssembly. */
export function bundleConverter(): Promise<string> {
  return bundle("convert", "converter.ts", [{
    name: "converter",
    setup({ onLoad }): void {
      const filter =
        /assets.(arimo|cousine|emoji|harfbuzz|resvg|symbols|tinos)\.ts$/;
      onLoad({ filter }, ({ path }) => ({
        contents: `export const { packed } = ASSETS.${filter.exec(path)![1]}`,
      }));
      // It starts no worker itself, and resvg is the one task that it performs.
      onLoad({ filter: /workers.perform\.ts$/ }, () => ({
        contents: `import { runResvg } from "../png/resvg.ts";
          export const perform = (_, input) => runResvg(input);`,
      }));
    },
  }]);
}

async function bundle(
  task: string,
  file: string,
  plugins: Plugin[],
): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { serve } from "./worker.ts";
        import { ${task} } from "./${file}";
        serve(${task});`,
      resolveDir: fileURLToPath(new URL("adapter/workers/", ROOT)),
    },
    bundle: true,
    minify: true,
    charset: "utf8",
    target: "es2022",
    legalComments: "none",
    write: false,
    plugins,
  });
  await stop();
  return outputFiles[0].text;
}
