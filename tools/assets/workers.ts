// Bundles the workers' programs, each with all that it imports, as one script.
import { fileURLToPath } from "node:url";
import { build, type Plugin, stop } from "esbuild";
import { ROOT } from "./files.ts";

/** A worker starts none itself, and must not hold a copy of its own code. */
const NO_WORKERS: Plugin = {
  name: "no workers",
  setup: ({ onLoad }) =>
    onLoad({ filter: /workers.pool\.ts$/ }, () => ({
      contents: "export function runInWorker() {}",
    })),
};

/** The program that reads, lays out and finishes. */
export function bundleWorker(): Promise<string> {
  return bundle("runTask", "tasks.ts", []);
}

/** The program that makes PNG and PDF. It is handed its fonts and WebAssembly. */
export function bundleConverter(): Promise<string> {
  return bundle("convert", "convert/converter.ts", [{
    name: "converter",
    setup({ onLoad }): void {
      const filter =
        /assets.(arimo|cousine|emoji|harfbuzz|resvg|symbols|tinos)\.ts$/;
      onLoad({ filter }, ({ path }) => ({
        contents: `export const { packed } = ASSETS.${filter.exec(path)![1]}`,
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
      contents: `import { serve } from "./workers/worker.ts";
        import { ${task} } from "./${file}";
        serve(${task});`,
      resolveDir: fileURLToPath(new URL("adapter/", ROOT)),
    },
    bundle: true,
    minify: true,
    charset: "utf8",
    target: "es2022",
    legalComments: "none",
    write: false,
    plugins: [...plugins, NO_WORKERS],
  });
  await stop();
  return outputFiles[0].text;
}
