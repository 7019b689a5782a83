// Draws which of this project's folders import which.
//
//   deno run -A examples/import_graph.ts
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { html, strict } from "@dotloom/graphviz";
import { toFile } from "@dotloom/graphviz/adapter";

const root = fileURLToPath(new URL("..", import.meta.url));
const { publish } = JSON.parse(readFileSync(join(root, "deno.json"), "utf8"));
// Every folder may use `common/`, so its arrows would say nothing.
const folders = (publish.include as string[])
  .filter((name) => /^[a-z]+$/.test(name) && name !== "common").sort();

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
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(root, folder, name));
  const used = files.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.\.\/.+?)"/g)]
      .map(([, path]) => folderOf(join(dirname(file), path)))
  );
  imports.node(folder, { label: html`<b>${folder}/</b>` });
  for (const other of folders) {
    if (other !== folder && used.includes(other)) imports.edge([folder, other]);
  }
}

await toFile(imports, "imports.svg");
