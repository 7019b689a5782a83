// Runs the benchmarks on Deno and on Node, one at a time.
//
//   deno task bench [NAME…]
import { spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";

const all = [
  "dot",
  "edit",
  "lsp",
  "scale",
  "shapes",
  "render",
  "text",
  "layout",
  "steady",
  "trunks",
  "overlap",
  "query",
  "formats",
  "react",
  "schema",
  "viewer",
  "markdown",
];
const runtimes = [[Deno.execPath(), "run", "-A"], ["node", "--import=tsx"]];

for (const name of Deno.args.length > 0 ? Deno.args : all) {
  if (!all.includes(name)) {
    console.error(`No benchmark "${name}". Benchmarks: ${all.join(", ")}`);
    process.exit(2);
  }
  const script = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  // The viewer runs in Chromium, whichever runtime drives it.
  const drivers = name === "viewer" ? runtimes.slice(0, 1) : runtimes;
  for (const [program, ...flags] of drivers) {
    const run = spawnSync(program, [...flags, script], { stdio: "inherit" });
    if (run.status !== 0) process.exitCode = 1;
  }
}
