// Draws which of this project's folders import which, for docs/architecture.md.
//
//   deno run -A examples/import_graph.ts docs/architecture.svg
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { html, strict } from "@dotloom/graphviz";
import { toFile } from "@dotloom/graphviz/adapter";

const root = fileURLToPath(new URL("..", import.meta.url));
const folders = ["cli", "compat", "react", "schema", "adapter", "model", "ast"];

/** The folder that a path lies in. `mod.ts` is the entry of `model/`. */
function folderOf(path: string): string {
  const [first] = relative(root, path).split(sep);
  return first === "mod.ts" ? "model" : first;
}

const imports = strict.digraph({ rankdir: "LR" }, (g) => {
  g.node({ shape: "box", style: "rounded,filled", fontname: "Helvetica" });
  g.node({ fillcolor: "aliceblue", color: "steelblue", margin: 0.12 });
  g.edge({ color: "gray40", arrowsize: 0.7 });
});

for (const folder of folders) {
  const options = { recursive: true, encoding: "utf8" } as const;
  const files = readdirSync(join(root, folder), options)
    .filter((name) => name.endsWith(".ts")).sort()
    .map((name) => join(root, folder, name));
  imports.node(folder, { label: html`<b>${folder}/</b>` });
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    for (
      const [, path] of source.matchAll(/(?:from |import\()"(\.\.\/[^"]+)"/g)
    ) {
      const used = folderOf(join(dirname(file), path));
      if (
        used !== folder && folders.includes(used) &&
        !imports.getEdge(folder, used)
      ) {
        imports.edge([folder, used]);
      }
    }
  }
}

await toFile(imports, process.argv[2] ?? "imports.svg");
